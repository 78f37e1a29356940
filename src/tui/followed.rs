//! A pattern that has been looked up. The stepper follows it alone, until `Esc`.

use std::ops::Range;

use anyhow::Result;

use crate::automaton::StateId;
use crate::problem::{Occurrence, PatternId};
use crate::scan;
use crate::support::watch::ProgressWatcher;
use crate::timeline::Plan;

/// A pattern that has been looked up, with all its occurrences.
pub struct Followed {
    pub pattern: PatternId,
    /// Where it ends in the trie, or its first piece does.
    pub state: Option<StateId>,
    length: usize,
    /// Of its occurrences in the whole text, the dropped ones too.
    starts: Vec<u32>,
}

impl Followed {
    pub fn new(
        plan: &Plan,
        pattern: PatternId,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Followed> {
        let (symbols, trie) = (plan.problem.pattern(pattern), plan.words().trie);
        let state =
            trie.and_then(|trie| Some(trie.end_of(trie.pieces.of_pattern(pattern).next()?)));
        let starts = scan::starts_of(&plan.problem, symbols, watch)?;
        Ok(Followed { pattern, state, length: symbols.len(), starts })
    }

    pub fn len(&self) -> usize {
        self.starts.len()
    }

    pub fn get(&self, index: usize) -> Option<Occurrence> {
        Some(Occurrence { start: *self.starts.get(index)? as usize, pattern: self.pattern })
    }

    /// How many of them end within the first `read` symbols.
    pub fn ended_by(&self, read: usize) -> usize {
        self.starts.partition_point(|&start| start as usize + self.length <= read)
    }

    /// The indices of those that lie over `position`.
    pub fn over(&self, position: usize) -> Range<usize> {
        self.ended_by(position)..self.ended_by(position + self.length)
    }
}
