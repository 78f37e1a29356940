//! The prefix function and the search, a comparison at a time. A round is one symbol.

use std::rc::Rc;

use crate::algorithms::machine::{Machine, Step};
use crate::problem::{Occurrence, PatternId, Problem};
use crate::story::Phase;
use crate::support::shared_array::SharedArray;

pub const PREFIX: Phase = Phase("prefix");

/// Indexed by q, from 1.
pub type PrefixFunction = SharedArray<u32>;

/// `border` is the length of the border that symbol `q` was tried against.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PrefixEvent {
    /// One symbol has no border.
    First,
    /// Symbol `q` follows the border too.
    Extended { q: usize, border: usize },
    /// It does not, so the next shorter border is tried.
    Shortened { q: usize, border: usize, shorter: usize },
    /// It does not even start the pattern.
    NoBorder { q: usize },
}

/// The machine that fills the prefix function π.
#[derive(Clone, Debug)]
pub struct PrefixBuilder {
    pub problem: Rc<Problem>,
    pub pattern: PatternId,
    pub pi: PrefixFunction,
    /// π(q) is being sought.
    pub q: usize,
    pub border: usize,
    /// π is known from 1 up to here.
    pub written: usize,
}

impl PrefixBuilder {
    pub fn new(problem: Rc<Problem>, pattern: PatternId, pi: PrefixFunction) -> Self {
        PrefixBuilder { problem, pattern, pi, q: 0, border: 0, written: 0 }
    }
}

impl Machine for PrefixBuilder {
    type Event = PrefixEvent;

    fn is_comparison(event: PrefixEvent) -> bool {
        event != PrefixEvent::First
    }

    fn length(&self) -> usize {
        self.problem.pattern(self.pattern).len()
    }

    fn begin_round(&mut self, position: usize) {
        self.q = position;
    }

    fn step(&mut self) -> Option<Step<Self::Event>> {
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
            return Some(Step::Own(PrefixEvent::Shortened { q, border, shorter: self.border }));
        } else {
            PrefixEvent::NoBorder { q }
        };
        self.pi.set(q, self.border as u32);
        self.written = q;
        Some(Step::Own(event))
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Next {
    Compare,
    Report,
    Slide,
    Nothing,
}

/// The machine of the search.
#[derive(Clone, Debug)]
pub struct Kmp {
    pub problem: Rc<Problem>,
    pub pattern: PatternId,
    pub pi: PrefixFunction,
    /// How many symbols of the text have been read, the present one included.
    pub read: usize,
    /// How many symbols of the pattern agree with the text.
    pub agreed: usize,
    next: Next,
}

impl Kmp {
    pub fn new(problem: Rc<Problem>, pattern: PatternId, pi: PrefixFunction) -> Self {
        Kmp { problem, pattern, pi, read: 0, agreed: 0, next: Next::Nothing }
    }

    fn compare(&mut self) -> KmpEvent {
        let pattern = self.problem.pattern(self.pattern);
        let (at, agreed) = (self.read - 1, self.agreed);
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

impl Machine for Kmp {
    type Event = KmpEvent;

    fn is_comparison(event: KmpEvent) -> bool {
        !matches!(event, KmpEvent::SlidAfterMatch { .. })
    }

    fn length(&self) -> usize {
        self.problem.text.len()
    }

    fn begin_round(&mut self, position: usize) {
        self.read = position;
        self.next = Next::Compare;
    }

    fn step(&mut self) -> Option<Step<Self::Event>> {
        match self.next {
            Next::Compare => Some(Step::Own(self.compare())),
            Next::Report => {
                self.next = Next::Slide;
                let start = self.read - self.agreed;
                Some(Step::Found(Occurrence { start, pattern: self.pattern }))
            }
            Next::Slide => {
                self.next = Next::Nothing;
                self.agreed = self.pi.get(self.agreed) as usize;
                Some(Step::Own(KmpEvent::SlidAfterMatch { border: self.agreed }))
            }
            Next::Nothing => None,
        }
    }
}
