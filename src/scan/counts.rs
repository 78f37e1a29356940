//! What a search can tell of its matches without visiting each.

use crate::problem::PatternId;

pub(super) const NO_START: usize = usize::MAX;

/// How much a search is to tell. The less it is, the sooner a text full of matches is done.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Wanted {
    /// How many matches there are.
    Total,
    /// And how many each pattern has.
    ByPattern,
    /// And where each pattern first matches. Enough matches are told to show what is covered, and
    /// which overlap. A match that is not told overlaps another.
    Outline,
    /// Every match is told, and nothing is counted.
    Matches,
}

/// The matches in numbers. What was not [`Wanted`] is empty.
#[derive(Clone, Debug, Default)]
pub struct Counts {
    pub total: u64,
    pub by_pattern: Vec<u64>,
    pub(super) first_starts: Vec<usize>,
}

impl Counts {
    pub(super) fn new(wanted: Wanted, patterns: usize) -> Counts {
        let cells = |least| if wanted >= least { patterns } else { 0 };
        Counts {
            total: 0,
            by_pattern: vec![0; cells(Wanted::ByPattern)],
            first_starts: vec![NO_START; cells(Wanted::Outline)],
        }
    }

    /// A match of `pattern`, which stands for `weight` matches in the total.
    #[inline]
    pub(super) fn add(&mut self, start: usize, pattern: PatternId, weight: u64) {
        self.total += weight;
        if let Some(count) = self.by_pattern.get_mut(pattern.index()) {
            *count += 1;
        }
        if let Some(first) = self.first_starts.get_mut(pattern.index()) {
            *first = start.min(*first);
        }
    }

    pub fn first_start(&self, pattern: PatternId) -> Option<usize> {
        Some(self.first_starts[pattern.index()]).filter(|&start| start != NO_START)
    }
}
