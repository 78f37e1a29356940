//! Which occurrences are matches, and what is wrong with the others.

use super::{DropReason, Occurrence, Problem};

/// In the leftmost modes, an occurrence can lose to one that is found later. The referee knows the
/// outcome beforehand, so that a match once shown is never taken back.
#[derive(Debug, Default)]
pub struct MatchFilter {
    /// All matches by start, in a mode without overlaps.
    pub kept: Vec<Occurrence>,
}

impl MatchFilter {
    #[inline]
    pub fn drop_reason(&self, problem: &Problem, found: Occurrence) -> Option<DropReason> {
        if problem.drops_nothing() {
            return None;
        }
        problem.drop_reason(found).or_else(|| {
            let first = self.kept.partition_point(|&kept| problem.span(kept).end <= found.start);
            let rival = *self.kept.get(first)?;
            Some(DropReason::Overlaps { rival, preference: problem.prefers(rival, found)? })
        })
    }
}
