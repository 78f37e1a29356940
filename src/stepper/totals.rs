//! What the whole text holds, however far the stepper has come.

use std::cmp::Reverse;

use anyhow::Result;

use crate::problem::{PatternId, Problem};
use crate::scan::{self, Counts};
use crate::support::bits::Bits;
use crate::support::watch::ProgressWatcher;

/// The matches of the whole text, counted for each pattern.
pub struct Totals {
    counts: Vec<u64>,
    /// The most frequent first, and so those that never match last.
    pub by_count: Vec<PatternId>,
    /// The positions that lie in a match.
    pub matched: Bits,
}

impl Totals {
    pub fn of(problem: &Problem, watch: &mut dyn ProgressWatcher) -> Result<Totals> {
        let (mut matched, mut reach) = (Bits::default(), 0);
        let Counts { by_pattern: counts, .. } = scan::outline(problem, watch, |found| {
            (found.span.start.max(reach)..found.span.end).for_each(|at| matched.insert(at));
            reach = found.span.end.max(reach);
        })?;
        let mut by_count: Vec<_> = problem.pattern_ids().collect();
        by_count.sort_by_key(|pattern| Reverse(counts[pattern.index()]));
        Ok(Totals { counts, by_count, matched })
    }

    pub fn count(&self, pattern: PatternId) -> u64 {
        self.counts[pattern.index()]
    }

    pub fn never_matching(&self) -> usize {
        self.by_count.len() - self.by_count.partition_point(|&pattern| self.count(pattern) > 0)
    }
}
