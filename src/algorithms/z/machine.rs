//! The Z array, a comparison at a time. A round is one index of s.

use std::rc::Rc;

use crate::algorithms::machine::{Machine, Step};
use crate::problem::{Occurrence, PatternId, Problem, Symbol};
use crate::story::Phase;
use crate::support::ring::{Ring, SCREENFUL};
use crate::support::shared_array::SharedArray;

pub const Z_ARRAY: Phase = Phase("z-array");
pub const Z_SEARCH: Phase = Phase("z-search");

/// Of the stretches found equal to a prefix, the one that reaches furthest: s[left..=right].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ZBlock {
    pub left: usize,
    pub right: usize,
}

/// A step of finding one value of the Z array.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ZEvent {
    /// z[0] is the pattern's length, by convention.
    First,
    /// No block covers `i`, so nothing is known.
    Outside { i: usize },
    /// `mirrored` is z[i − left]. It ends inside the block, so it is z[i] too.
    Copied { i: usize, block: ZBlock, mirrored: usize },
    /// `mirrored` reaches the block's end, and what lies beyond must be compared.
    Reaches { i: usize, block: ZBlock, mirrored: usize },
    /// s[i + length] with s[length].
    Compared { i: usize, length: usize, equal: bool },
    /// z[i] is `length`.
    Written { i: usize, length: usize, moves_block: bool },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Next {
    Start,
    Extend,
    Write,
    Report,
    Nothing,
}

/// One machine serves both phases: the pattern with the separator, then the text.
#[derive(Clone, Debug)]
pub struct Z {
    problem: Rc<Problem>,
    pub pattern: PatternId,
    /// The pattern's values, and the separator's. No others are ever read.
    of_pattern: SharedArray<u32>,
    /// The latest values of the text, kept to be shown.
    of_text: Ring<u32>,
    pub is_search: bool,
    rounds: usize,
    /// z is known below this index.
    pub written: usize,
    pub i: usize,
    /// How much of s from `i` is known to equal the prefix.
    pub agreed: usize,
    pub block: Option<ZBlock>,
    /// In this phase; and what the method without a block would have made.
    pub comparisons: u64,
    pub trivial_comparisons: u64,
    next: Next,
}

impl Z {
    /// No block crosses the separator, so the search starts without one.
    pub fn new(
        problem: Rc<Problem>,
        pattern: PatternId,
        of_pattern: SharedArray<u32>,
        is_search: bool,
    ) -> Self {
        let (written, rounds) =
            if is_search { (of_pattern.len(), problem.text.len()) } else { (0, of_pattern.len()) };
        Z {
            problem,
            pattern,
            of_pattern,
            of_text: Ring::new(SCREENFUL),
            is_search,
            rounds,
            written,
            i: written,
            agreed: 0,
            block: None,
            comparisons: 0,
            trivial_comparisons: 0,
            next: Next::Nothing,
        }
    }

    /// s[index]; the separator is `None`.
    pub fn symbol(&self, index: usize) -> Option<Symbol> {
        let pattern = self.problem.pattern(self.pattern);
        match index.checked_sub(pattern.len() + 1) {
            Some(position) => Some(self.problem.text.symbols[position]),
            None => pattern.get(index).copied(),
        }
    }

    pub fn pattern_length(&self) -> usize {
        self.of_pattern.len() - 1
    }

    /// The length of s.
    pub fn len(&self) -> usize {
        self.of_pattern.len() + self.problem.text.len()
    }

    /// z[index], where it is known and still kept.
    pub fn value(&self, index: usize) -> Option<usize> {
        let value = match index < self.of_pattern.len() {
            true => Some(self.of_pattern.get(index)),
            false => self.of_text.get(index),
        };
        value.filter(|_| index < self.written).map(|value| value as usize)
    }

    fn start(&mut self) -> ZEvent {
        let i = self.i;
        if i == 0 {
            self.agreed = self.problem.pattern(self.pattern).len();
            self.store();
            return ZEvent::First;
        }
        let Some(block) = self.block.filter(|block| i <= block.right) else {
            (self.agreed, self.next) = (0, Next::Extend);
            return ZEvent::Outside { i };
        };
        // The block equals the prefix, so up to its end s[i..] looks like s[i − left..].
        let (mirrored, room) = (self.of_pattern.get(i - block.left) as usize, block.right - i + 1);
        self.agreed = mirrored.min(room);
        self.trivial_comparisons += self.agreed as u64 + u64::from(mirrored < room);
        if mirrored < room {
            self.store();
            ZEvent::Copied { i, block, mirrored }
        } else {
            self.next = Next::Extend;
            ZEvent::Reaches { i, block, mirrored }
        }
    }

    fn extend(&mut self) -> ZEvent {
        let (i, length) = (self.i, self.agreed);
        if i + length == self.len() {
            return self.write();
        }
        self.comparisons += 1;
        self.trivial_comparisons += 1;
        let equal = self.symbol(i + length) == self.symbol(length);
        if equal {
            self.agreed += 1;
        } else {
            self.next = Next::Write;
        }
        ZEvent::Compared { i, length, equal }
    }

    fn write(&mut self) -> ZEvent {
        let (i, length) = (self.i, self.agreed);
        let right = i + length - 1;
        let moves_block = length > 0 && self.block.is_none_or(|block| right > block.right);
        if moves_block {
            self.block = Some(ZBlock { left: i, right });
        }
        self.store();
        ZEvent::Written { i, length, moves_block }
    }

    fn store(&mut self) {
        let (i, length) = (self.i, self.agreed);
        let is_in_text = i >= self.of_pattern.len();
        if is_in_text {
            self.of_text.set(i, length as u32);
        } else {
            self.of_pattern.set(i, length as u32);
        }
        self.written = i + 1;
        let is_match = is_in_text && length == self.problem.pattern(self.pattern).len();
        self.next = if is_match { Next::Report } else { Next::Nothing };
    }
}

impl Machine for Z {
    type Event = ZEvent;

    fn is_comparison(event: ZEvent) -> bool {
        matches!(event, ZEvent::Compared { .. })
    }

    fn length(&self) -> usize {
        self.rounds
    }

    fn begin_round(&mut self, _: usize) {
        self.i = self.written;
        self.next = Next::Start;
    }

    fn step(&mut self) -> Option<Step<Self::Event>> {
        match self.next {
            Next::Start => Some(Step::Own(self.start())),
            Next::Extend => Some(Step::Own(self.extend())),
            Next::Write => Some(Step::Own(self.write())),
            Next::Report => {
                self.next = Next::Nothing;
                let start = self.i - self.of_pattern.len();
                Some(Step::Found(Occurrence { start, pattern: self.pattern }))
            }
            Next::Nothing => None,
        }
    }

    fn heap_bytes(&self) -> usize {
        self.of_text.bytes()
    }
}
