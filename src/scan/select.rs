//! Choosing the matches of a mode, from occurrences that arrive by start.

use anyhow::Result;

use crate::problem::{Mode, Occurrence, PatternId, Problem};

/// Keeps the occurrences that the mode counts as matches.
pub struct Selector<'a> {
    problem: &'a Problem,
    /// The best occurrence since the last match, where matches may not overlap.
    candidate: Option<Occurrence>,
}

impl<'a> Selector<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        Selector { problem, candidate: None }
    }

    /// Takes all the occurrences at `start`, and passes on whatever is now sure to be a match.
    #[inline]
    pub fn offer(
        &mut self,
        start: usize,
        found: &[PatternId],
        mut sink: impl FnMut(usize, &[PatternId]) -> Result<()>,
    ) -> Result<()> {
        if self.problem.mode == Mode::Overlapping {
            return if found.is_empty() { Ok(()) } else { sink(start, found) };
        }
        self.settle(start, sink)?;
        // The leftmost modes never prefer a later start.
        if self.candidate.is_none() || self.problem.mode == Mode::Earliest {
            for next in found.iter().map(|&pattern| Occurrence { start, pattern }) {
                if self.candidate.is_none_or(|best| self.problem.prefers(next, best).is_some()) {
                    self.candidate = Some(next);
                }
            }
        }
        Ok(())
    }

    /// The start of the occurrence that may yet become a match.
    pub fn undecided(&self) -> Option<usize> {
        self.candidate.map(|best| best.start)
    }

    /// Passes the candidate on if nothing from `position` onwards can overlap it.
    pub fn settle(
        &mut self,
        position: usize,
        mut sink: impl FnMut(usize, &[PatternId]) -> Result<()>,
    ) -> Result<()> {
        match self.candidate.take_if(|best| self.problem.span(*best).end <= position) {
            Some(best) => sink(best.start, &[best.pattern]),
            None => Ok(()),
        }
    }
}
