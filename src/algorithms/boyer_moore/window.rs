//! The pattern on the text, compared from its end. A round is one alignment, and its position is
//! that of the pattern's last symbol.

use std::ops::Range;
use std::rc::Rc;

use crate::problem::{Occurrence, PatternId, Problem};
use crate::support::ring::{Ring, SCREENFUL};

/// Symbol `j` of the pattern, from 1, where `start` symbols of the text lie before the pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AlignedSymbol {
    pub start: usize,
    pub j: usize,
}

impl AlignedSymbol {
    /// The index of the text's symbol over it.
    pub fn at(self) -> usize {
        self.start + self.j - 1
    }
}

/// One comparison of the pattern with the text, and its result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Compared {
    pub spot: AlignedSymbol,
    pub equal: bool,
}

/// Where the pattern lies on the text, and how much of it agrees there.
#[derive(Clone, Debug)]
pub struct Window {
    pub problem: Rc<Problem>,
    pub pattern: PatternId,
    pub m: usize,
    /// The position of the present round.
    pub end: usize,
    /// The symbols of the pattern after this one agree with the text.
    pub j: usize,
    /// 0 until the round has decided on it.
    pub shift: usize,
    /// The latest symbols of the text that have been compared, kept to be shown.
    read: Ring<()>,
    symbols_read: usize,
}

impl Window {
    pub fn new(problem: Rc<Problem>, pattern: PatternId) -> Self {
        let m = problem.pattern(pattern).len();
        let read = Ring::new(m + SCREENFUL);
        Window { problem, pattern, m, end: 0, j: m, shift: m, read, symbols_read: 0 }
    }

    #[inline]
    pub fn next_position(&self) -> Option<usize> {
        Some(self.end + self.shift).filter(|&end| end <= self.problem.text.len())
    }

    #[inline]
    pub fn move_to(&mut self, end: usize) {
        (self.end, self.j, self.shift) = (end, self.m, 0);
    }

    pub fn start(&self) -> usize {
        self.end.saturating_sub(self.m)
    }

    pub fn spot(&self) -> AlignedSymbol {
        AlignedSymbol { start: self.start(), j: self.j }
    }

    pub fn occurrence(&self) -> Occurrence {
        Occurrence { start: self.start(), pattern: self.pattern }
    }

    /// Compares symbol `j`, and moves left if it agrees.
    #[inline]
    pub fn compare(&mut self) -> Compared {
        let (spot, pattern) = (self.spot(), self.problem.pattern(self.pattern));
        let equal = pattern[spot.j - 1] == self.problem.text.symbols[spot.at()];
        self.j -= usize::from(equal);
        self.symbols_read += usize::from(!self.has_read(spot.at()));
        self.read.set(spot.at(), ());
        Compared { spot, equal }
    }

    /// The part of the text for which [`Window::has_read`] still knows the answer.
    pub fn remembered(&self) -> Range<usize> {
        self.start().saturating_sub(SCREENFUL)..self.passed()
    }

    #[inline]
    pub fn has_read(&self, at: usize) -> bool {
        self.read.get(at).is_some()
    }

    /// Of the symbols that the pattern has reached or passed.
    pub fn never_read(&self) -> usize {
        self.passed() - self.symbols_read
    }

    /// Once the pattern fits no more, the rest of the text is passed too.
    fn passed(&self) -> usize {
        self.next_position().map_or(self.problem.text.len(), |_| self.end)
    }

    pub fn heap_bytes(&self) -> usize {
        self.read.bytes()
    }
}
