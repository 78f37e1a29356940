//! The Z algorithm, over the string s = pattern, separator, text.
//!
//! z[i] is the length of the longest stretch from i that is also a prefix of s. The separator
//! equals no symbol, so past it z[i] is at most the pattern's length, and that much is a match.

use std::rc::Rc;

use super::{Event, Machine, Matcher, Phase, Steps};
use crate::problem::{Occurrence, PatternId, Problem, Symbol};
use crate::support::ring::{Ring, SCREENFUL};
use crate::support::shared_array::SharedArray;

/// Of the stretches found equal to a prefix, the one that reaches furthest: s[left..=right].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block {
    pub left: usize,
    pub right: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ZEvent {
    /// z[0] is the pattern's length, by convention.
    First,
    /// No block covers `i`, so nothing is known.
    Outside {
        i: usize,
    },
    /// `twin` is z[i − left]. It ends inside the block, so it is z[i] too.
    Copied {
        i: usize,
        block: Block,
        twin: usize,
    },
    /// `twin` reaches the block's end, and what lies beyond must be compared.
    Reaches {
        i: usize,
        block: Block,
        twin: usize,
    },
    /// s[i + length] with s[length].
    Compared {
        i: usize,
        length: usize,
        equal: bool,
    },
    Written {
        i: usize,
        length: usize,
        moves_block: bool,
    },
}

impl ZEvent {
    pub fn is_comparison(self) -> bool {
        matches!(self, ZEvent::Compared { .. })
    }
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
    pattern: PatternId,
    /// The pattern's values, and the separator's. No others are ever read.
    of_pattern: SharedArray<u32>,
    /// The latest values of the text, kept to be shown.
    of_text: Ring<u32>,
    strides: usize,
    /// z is known below this index.
    pub written: usize,
    pub i: usize,
    /// How much of s from `i` is known to equal the prefix.
    pub length: usize,
    pub block: Option<Block>,
    /// In this phase; and what the method without a block would have made.
    pub comparisons: u64,
    pub trivial_comparisons: u64,
    next: Next,
}

impl Z {
    /// s[index]; the separator is `None`.
    pub fn symbol(&self, index: usize) -> Option<Symbol> {
        let pattern = self.problem.pattern(self.pattern);
        match index.checked_sub(pattern.len() + 1) {
            Some(position) => Some(self.problem.text.symbols[position]),
            None => pattern.get(index).copied(),
        }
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
            self.length = self.problem.pattern(self.pattern).len();
            self.store();
            return ZEvent::First;
        }
        let Some(block) = self.block.filter(|block| i <= block.right) else {
            (self.length, self.next) = (0, Next::Extend);
            return ZEvent::Outside { i };
        };
        // The block equals the prefix, so up to its end s[i..] looks like s[i − left..].
        let (twin, room) = (self.of_pattern.get(i - block.left) as usize, block.right - i + 1);
        self.length = twin.min(room);
        self.trivial_comparisons += self.length as u64 + u64::from(twin < room);
        if twin < room {
            self.store();
            ZEvent::Copied { i, block, twin }
        } else {
            self.next = Next::Extend;
            ZEvent::Reaches { i, block, twin }
        }
    }

    fn extend(&mut self) -> ZEvent {
        let (i, length) = (self.i, self.length);
        if i + length == self.len() {
            return self.write();
        }
        self.comparisons += 1;
        self.trivial_comparisons += 1;
        let equal = self.symbol(i + length) == self.symbol(length);
        if equal {
            self.length += 1;
        } else {
            self.next = Next::Write;
        }
        ZEvent::Compared { i, length, equal }
    }

    fn write(&mut self) -> ZEvent {
        let (i, length) = (self.i, self.length);
        let right = i + length - 1;
        let moves_block = length > 0 && self.block.is_none_or(|block| right > block.right);
        if moves_block {
            self.block = Some(Block { left: i, right });
        }
        self.store();
        ZEvent::Written { i, length, moves_block }
    }

    fn store(&mut self) {
        let (i, length) = (self.i, self.length);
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

impl Steps for Z {
    fn strides(&self) -> usize {
        self.strides
    }

    fn begin_stride(&mut self) {
        self.i = self.written;
        self.next = Next::Start;
    }

    fn step(&mut self) -> Option<Event> {
        match self.next {
            Next::Start => Some(Event::Z(self.start())),
            Next::Extend => Some(Event::Z(self.extend())),
            Next::Write => Some(Event::Z(self.write())),
            Next::Report => {
                self.next = Next::Nothing;
                let start = self.i - self.of_pattern.len();
                Some(Event::Found(Occurrence { start, pattern: self.pattern }))
            }
            Next::Nothing => None,
        }
    }

    fn heap_bytes(&self) -> usize {
        self.of_text.bytes()
    }
}

pub struct ZMatcher {
    problem: Rc<Problem>,
    of_patterns: Vec<SharedArray<u32>>,
}

impl ZMatcher {
    pub fn new(problem: Rc<Problem>) -> Self {
        let table = |id| SharedArray::new(problem.pattern(id).len() + 1, 0);
        ZMatcher { of_patterns: problem.pattern_ids().map(table).collect(), problem }
    }
}

impl Matcher for ZMatcher {
    fn phases(&self) -> &'static [Phase] {
        &[Phase::ZArray, Phase::ZSearch]
    }

    fn machine(&self, phase: Phase, pattern: PatternId) -> Machine {
        let of_pattern = self.of_patterns[pattern.index()].clone();
        // No block crosses the separator, so the search starts without one.
        let (written, strides) = match phase {
            Phase::ZArray => (0, of_pattern.len()),
            _ => (of_pattern.len(), self.problem.text.len()),
        };
        Machine::Z(Z {
            problem: self.problem.clone(),
            pattern,
            of_pattern,
            of_text: Ring::new(SCREENFUL),
            strides,
            written,
            i: written,
            length: 0,
            block: None,
            comparisons: 0,
            trivial_comparisons: 0,
            next: Next::Nothing,
        })
    }

    fn cells(&self) -> usize {
        self.problem.patterns.items().len()
    }
}
