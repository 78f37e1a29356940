//! Knuth-Morris-Pratt: after a mismatch, slide the pattern so that what already agrees stays so.
//!
//! A *border* of a string is a proper prefix that is also its suffix. The prefix function π(q) is
//! the length of the longest border of the pattern's first q symbols.

use std::rc::Rc;

use super::{Event, Machine, Matcher, Phase, Steps};
use crate::problem::{Occurrence, PatternId, Problem};
use crate::support::shared_array::SharedArray;

/// Indexed by q, from 1.
pub type PrefixFunction = SharedArray<u32>;

/// `border` is the length of the border that symbol `q` was tried against.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PrefixEvent {
    /// One symbol has no border.
    First,
    Extended {
        q: usize,
        border: usize,
    },
    Shortened {
        q: usize,
        border: usize,
        shorter: usize,
    },
    NoBorder {
        q: usize,
    },
}

impl PrefixEvent {
    pub fn is_comparison(self) -> bool {
        self != PrefixEvent::First
    }
}

#[derive(Clone, Debug)]
pub struct PrefixBuilder {
    problem: Rc<Problem>,
    pattern: PatternId,
    pub pi: PrefixFunction,
    /// π(q) is being sought.
    pub q: usize,
    pub border: usize,
    /// π is known from 1 up to here.
    pub written: usize,
}

impl Steps for PrefixBuilder {
    fn strides(&self) -> usize {
        self.problem.pattern(self.pattern).len()
    }

    fn begin_stride(&mut self) {
        self.q += 1;
    }

    fn step(&mut self) -> Option<Event> {
        if self.written == self.q {
            return None;
        }
        let (pattern, q, border) = (self.problem.pattern(self.pattern), self.q, self.border);
        let event = if q == 1 {
            PrefixEvent::First
        } else if pattern[border] == pattern[q - 1] {
            self.border += 1;
            PrefixEvent::Extended { q, border }
        } else if border > 0 {
            // The next shorter border is the longest border of this one.
            self.border = self.pi.get(border) as usize;
            return Some(Event::Prefix(PrefixEvent::Shortened { q, border, shorter: self.border }));
        } else {
            PrefixEvent::NoBorder { q }
        };
        self.pi.set(q, self.border as u32);
        self.written = q;
        Some(Event::Prefix(event))
    }
}

/// `agreed` symbols of the pattern agreed with the text before position `at`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KmpEvent {
    Advanced { at: usize, agreed: usize },
    Slid { at: usize, agreed: usize, border: usize },
    Passed { at: usize },
    SlidAfterMatch { border: usize },
}

impl KmpEvent {
    pub fn is_comparison(self) -> bool {
        !matches!(self, KmpEvent::SlidAfterMatch { .. })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Next {
    Compare,
    Report,
    Slide,
    Nothing,
}

#[derive(Clone, Debug)]
pub struct Kmp {
    problem: Rc<Problem>,
    pattern: PatternId,
    pub pi: PrefixFunction,
    /// How many symbols of the text have been read, the present one included.
    pub read: usize,
    /// How many symbols of the pattern agree with the text.
    pub agreed: usize,
    /// Each moves on in the text or slides the pattern, so there are at most 2n.
    pub iterations: u64,
    next: Next,
}

impl Kmp {
    fn compare(&mut self) -> KmpEvent {
        let pattern = self.problem.pattern(self.pattern);
        let (at, agreed) = (self.read - 1, self.agreed);
        self.iterations += 1;
        if pattern[agreed] == self.problem.text.symbols[at] {
            self.agreed += 1;
            self.next = if self.agreed == pattern.len() { Next::Report } else { Next::Nothing };
            KmpEvent::Advanced { at, agreed }
        } else if agreed > 0 {
            self.agreed = self.pi.get(agreed) as usize;
            KmpEvent::Slid { at, agreed, border: self.agreed }
        } else {
            self.next = Next::Nothing;
            KmpEvent::Passed { at }
        }
    }
}

impl Steps for Kmp {
    fn strides(&self) -> usize {
        self.problem.text.len()
    }

    fn begin_stride(&mut self) {
        self.read += 1;
        self.next = Next::Compare;
    }

    fn step(&mut self) -> Option<Event> {
        match self.next {
            Next::Compare => Some(Event::Kmp(self.compare())),
            Next::Report => {
                self.next = Next::Slide;
                let start = self.read - self.agreed;
                Some(Event::Found(Occurrence { start, pattern: self.pattern }))
            }
            Next::Slide => {
                self.next = Next::Nothing;
                self.agreed = self.pi.get(self.agreed) as usize;
                Some(Event::Kmp(KmpEvent::SlidAfterMatch { border: self.agreed }))
            }
            Next::Nothing => None,
        }
    }
}

pub struct KmpMatcher {
    problem: Rc<Problem>,
    pi: Vec<PrefixFunction>,
}

impl KmpMatcher {
    pub fn new(problem: Rc<Problem>) -> Self {
        let table = |id| SharedArray::new(problem.pattern(id).len() + 1, 0);
        KmpMatcher { pi: problem.pattern_ids().map(table).collect(), problem }
    }

    pub fn prefix_builder(&self, pattern: PatternId) -> PrefixBuilder {
        let (problem, pi) = (self.problem.clone(), self.pi[pattern.index()].clone());
        PrefixBuilder { problem, pattern, pi, q: 0, border: 0, written: 0 }
    }
}

impl Matcher for KmpMatcher {
    fn phases(&self) -> &'static [Phase] {
        &[Phase::Prefix, Phase::KmpSearch]
    }

    fn machine(&self, phase: Phase, pattern: PatternId) -> Machine {
        let builder = self.prefix_builder(pattern);
        if phase == Phase::Prefix {
            return Machine::PrefixBuilder(builder);
        }
        let PrefixBuilder { problem, pi, .. } = builder;
        Machine::Kmp(Kmp {
            problem,
            pattern,
            pi,
            read: 0,
            agreed: 0,
            iterations: 0,
            next: Next::Nothing,
        })
    }

    fn cells(&self) -> usize {
        self.problem.patterns.items().len()
    }
}
