//! Which occurrences are matches, and what is wrong with the others.

use anyhow::Result;

use crate::algorithms::Method;
use crate::problem::{Mode, Objection, Occurrence, Problem};
use crate::scan;
use crate::support::watch::Watch;

/// In the leftmost modes, an occurrence can lose to one that is found later. The referee knows the
/// outcome beforehand, so that a match once shown is never taken back.
#[derive(Debug)]
pub struct Referee {
    /// All matches, in a mode without overlaps.
    kept: Vec<Occurrence>,
}

impl Referee {
    pub fn new(problem: &Problem, watch: &mut dyn Watch) -> Result<Referee> {
        let mut kept = Vec::new();
        if problem.mode != Mode::Overlapping {
            scan::matches(problem, Method::default(), watch, |found| {
                kept.push(found);
                Ok(())
            })?;
        }
        Ok(Referee { kept })
    }

    pub fn objection(&self, problem: &Problem, found: Occurrence) -> Option<Objection> {
        problem.objection(found).or_else(|| {
            let first = self.kept.partition_point(|&kept| problem.span(kept).end <= found.start);
            let rival = *self.kept.get(first)?;
            Some(Objection::Overlaps { rival, preference: problem.prefers(rival, found)? })
        })
    }
}
