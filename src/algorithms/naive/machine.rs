//! The naive search, a comparison at a time. A round is one start.

use std::rc::Rc;

use crate::algorithms::machine::{Machine, Step};
use crate::problem::{Occurrence, PatternId, Problem, Symbol};
use crate::support::ring::{Ring, SCREENFUL};

/// `offset` counts within the pattern, which lies at `start`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NaiveEvent {
    /// `times` is how often this symbol of the text has been compared by now.
    Compared { start: usize, offset: usize, equal: bool, times: usize },
    /// A joker takes any symbol.
    Joker { start: usize, offset: usize },
    /// The pattern would hang off the text.
    NoRoom { start: usize },
}

/// The machine of the search.
#[derive(Clone, Debug)]
pub struct Naive {
    problem: Rc<Problem>,
    pub pattern: PatternId,
    /// How many starts have been tried, the present one included.
    pub tried: usize,
    /// How many symbols agree at the present start.
    pub agreed: usize,
    is_decided: bool,
    /// How often each symbol of the text has been compared: the waste, kept to be shown.
    pub times_compared: Ring<u32>,
}

impl Naive {
    pub fn new(problem: Rc<Problem>, pattern: PatternId) -> Self {
        let times_compared = Ring::new(problem.pattern(pattern).len() + SCREENFUL);
        Naive { problem, pattern, tried: 0, agreed: 0, is_decided: true, times_compared }
    }
}

impl Machine for Naive {
    type Event = NaiveEvent;

    fn is_comparison(event: NaiveEvent) -> bool {
        matches!(event, NaiveEvent::Compared { .. })
    }

    fn length(&self) -> usize {
        self.problem.text.len()
    }

    fn begin_round(&mut self, position: usize) {
        self.tried = position;
        self.agreed = 0;
        self.is_decided = false;
    }

    fn step(&mut self) -> Option<Step<Self::Event>> {
        if self.is_decided {
            return None;
        }
        let (pattern, text) = (self.problem.pattern(self.pattern), &self.problem.text.symbols);
        let (start, offset) = (self.tried - 1, self.agreed);
        if start + pattern.len() > text.len() {
            self.is_decided = true;
            return Some(Step::Own(NaiveEvent::NoRoom { start }));
        }
        if offset == pattern.len() {
            self.is_decided = true;
            return Some(Step::Found(Occurrence { start, pattern: self.pattern }));
        }
        if pattern[offset] == Symbol::JOKER {
            self.agreed += 1;
            return Some(Step::Own(NaiveEvent::Joker { start, offset }));
        }
        let equal = pattern[offset] == text[start + offset];
        if equal {
            self.agreed += 1;
        } else {
            self.is_decided = true;
        }
        let times = self.times_compared.bump(start + offset);
        Some(Step::Own(NaiveEvent::Compared { start, offset, equal, times }))
    }

    fn heap_bytes(&self) -> usize {
        self.times_compared.bytes()
    }
}
