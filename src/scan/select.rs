//! Choosing matches that do not overlap, from occurrences that arrive by start.

use crate::problem::{Occurrence, Problem};

pub struct Selector<'a> {
    problem: &'a Problem,
    /// The best occurrence since the last match.
    candidate: Option<Occurrence>,
}

impl<'a> Selector<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        Selector { problem, candidate: None }
    }

    /// Returns the candidate once nothing that is still to come can beat it.
    pub fn offer(&mut self, next: Occurrence) -> Option<Occurrence> {
        match self.candidate {
            Some(candidate) if next.start < self.problem.span(candidate).end => {
                if self.problem.prefers(next, candidate).is_some() {
                    self.candidate = Some(next);
                }
                None
            }
            _ => self.candidate.replace(next),
        }
    }

    pub fn finish(self) -> Option<Occurrence> {
        self.candidate
    }
}
