//! The naive search: try the pattern at every start, symbol by symbol.

use std::rc::Rc;

use super::{Event, Machine, Matcher, Phase, Steps};
use crate::problem::{Occurrence, PatternId, Problem, Symbol};
use crate::support::ring::{Ring, SCREENFUL};

/// `offset` counts within the pattern, which lies at `start`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NaiveEvent {
    /// `times` is how often this symbol of the text has been compared by now.
    Compared {
        start: usize,
        offset: usize,
        equal: bool,
        times: usize,
    },
    Joker {
        start: usize,
        offset: usize,
    },
    NoRoom {
        start: usize,
    },
}

impl NaiveEvent {
    pub fn is_comparison(self) -> bool {
        matches!(self, NaiveEvent::Compared { .. })
    }
}

#[derive(Clone, Debug)]
pub struct Naive {
    problem: Rc<Problem>,
    pattern: PatternId,
    /// How many starts have been tried, the present one included.
    pub tried: usize,
    /// How many symbols agree at the present start.
    pub agreed: usize,
    is_decided: bool,
    /// How often each symbol of the text has been compared: the waste, kept to be shown.
    pub times_compared: Ring<u32>,
}

impl Steps for Naive {
    fn strides(&self) -> usize {
        self.problem.text.len()
    }

    fn begin_stride(&mut self) {
        self.tried += 1;
        self.agreed = 0;
        self.is_decided = false;
    }

    fn step(&mut self) -> Option<Event> {
        if self.is_decided {
            return None;
        }
        let (pattern, text) = (self.problem.pattern(self.pattern), &self.problem.text.symbols);
        let (start, offset) = (self.tried - 1, self.agreed);
        if start + pattern.len() > text.len() {
            self.is_decided = true;
            return Some(Event::Naive(NaiveEvent::NoRoom { start }));
        }
        if offset == pattern.len() {
            self.is_decided = true;
            return Some(Event::Found(Occurrence { start, pattern: self.pattern }));
        }
        if pattern[offset] == Symbol::JOKER {
            self.agreed += 1;
            return Some(Event::Naive(NaiveEvent::Joker { start, offset }));
        }
        let equal = pattern[offset] == text[start + offset];
        if equal {
            self.agreed += 1;
        } else {
            self.is_decided = true;
        }
        let times = self.times_compared.bump(start + offset);
        Some(Event::Naive(NaiveEvent::Compared { start, offset, equal, times }))
    }

    fn heap_bytes(&self) -> usize {
        self.times_compared.bytes()
    }
}

pub struct NaiveMatcher(pub Rc<Problem>);

impl Matcher for NaiveMatcher {
    fn phases(&self) -> &'static [Phase] {
        &[Phase::NaiveSearch]
    }

    fn machine(&self, _: Phase, pattern: PatternId) -> Machine {
        Machine::Naive(Naive {
            problem: self.0.clone(),
            pattern,
            tried: 0,
            agreed: 0,
            is_decided: true,
            times_compared: Ring::new(self.0.pattern(pattern).len() + SCREENFUL),
        })
    }

    fn cells(&self) -> usize {
        0
    }
}
