//! The tables, a cell or a comparison at a time. Each phase has m rounds, from the pattern's end.

use std::rc::Rc;

use crate::algorithms::boyer_moore::shifts::{BadCharacter, Shifts};
use crate::algorithms::machine::{Machine, Step};
use crate::problem::{PatternId, Problem};
use crate::story::Phase;

pub const BAD_CHARACTER: Phase = Phase("bad-character");
pub const SUFFIXES: Phase = Phase("suffixes");
pub const GOOD_SUFFIX: Phase = Phase("good-suffix");

/// `shift` is how far symbol `j` stands before the last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BadCharacterEvent {
    Nearest {
        j: usize,
        shift: usize,
    },
    /// The same symbol was met nearer to the end, `shift` before it.
    Repeated {
        j: usize,
        shift: usize,
    },
    /// Any other symbol shifts by m.
    Others,
}

/// The machine that fills the table `bad`.
#[derive(Clone, Debug)]
pub struct BadCharacterBuilder {
    problem: Rc<Problem>,
    pub pattern: PatternId,
    pub bad: BadCharacter,
    /// The shift in hand, which is the number of the round.
    pub shift: usize,
    is_done: bool,
}

impl BadCharacterBuilder {
    pub fn new(problem: Rc<Problem>, pattern: PatternId, bad: BadCharacter) -> Self {
        BadCharacterBuilder { problem, pattern, bad, shift: 0, is_done: true }
    }
}

impl Machine for BadCharacterBuilder {
    type Event = BadCharacterEvent;

    fn is_comparison(_: BadCharacterEvent) -> bool {
        false
    }

    fn length(&self) -> usize {
        self.problem.pattern(self.pattern).len()
    }

    fn begin_round(&mut self, position: usize) {
        (self.shift, self.is_done) = (position, false);
    }

    fn step(&mut self) -> Option<Step<Self::Event>> {
        if std::mem::replace(&mut self.is_done, true) {
            return None;
        }
        let j = self.length() - self.shift;
        if j == 0 {
            return Some(Step::Own(BadCharacterEvent::Others));
        }
        let symbol = self.problem.pattern(self.pattern)[j - 1];
        self.bad.offer(symbol, self.shift);
        Some(Step::Own(match self.bad.shift(symbol) {
            shift if shift == self.shift => BadCharacterEvent::Nearest { j, shift },
            shift => BadCharacterEvent::Repeated { j, shift },
        }))
    }
}

/// The symbols after `left` up to `right` repeat the pattern's end, and no stretch found so far
/// reaches further left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SuffixBlock {
    pub left: usize,
    pub right: usize,
}

/// A step of finding one value of the table `suff`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SuffixEvent {
    /// The whole pattern ends at its last symbol.
    Whole,
    /// Symbol `i` lies in the block, and looks like symbol `twin`. Unless the twin's suffix
    /// `reaches` the block's edge, it is the answer.
    InBlock {
        i: usize,
        block: SuffixBlock,
        twin: usize,
        reaches: bool,
    },
    /// Symbol i − length with symbol m − length.
    Compared {
        i: usize,
        length: usize,
        equal: bool,
    },
    Written {
        i: usize,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Next {
    Start,
    Extend,
    Write,
    Nothing,
}

/// The machine that fills the table `suff`. It is the Z algorithm, run from the right.
#[derive(Clone, Debug)]
pub struct SuffixBuilder {
    problem: Rc<Problem>,
    pub pattern: PatternId,
    pub shifts: Shifts,
    pub m: usize,
    pub i: usize,
    /// How much of the pattern's end is known to end at `i`, and how much of that the block gave.
    pub length: usize,
    pub from_block: usize,
    pub block: SuffixBlock,
    /// How many values are known.
    pub written: usize,
    next: Next,
}

impl SuffixBuilder {
    pub fn new(problem: Rc<Problem>, pattern: PatternId, shifts: Shifts) -> Self {
        let m = problem.pattern(pattern).len();
        let (block, next) = (SuffixBlock { left: m, right: m }, Next::Nothing);
        let (i, length, from_block, written) = (m, 0, 0, 0);
        SuffixBuilder { problem, pattern, shifts, m, i, length, from_block, block, written, next }
    }

    fn start(&mut self) -> SuffixEvent {
        let (i, block) = (self.i, self.block);
        if i == self.m {
            self.length = self.m;
            self.store();
            return SuffixEvent::Whole;
        }
        self.next = Next::Extend;
        if i <= block.left {
            return self.extend();
        }
        let (twin, room) = (i + self.m - block.right, i - block.left);
        self.from_block = self.shifts.suffix(twin).min(room);
        self.length = self.from_block;
        if self.length < room {
            self.store();
        }
        SuffixEvent::InBlock { i, block, twin, reaches: self.length == room }
    }

    fn extend(&mut self) -> SuffixEvent {
        let (pattern, i, length) = (self.problem.pattern(self.pattern), self.i, self.length);
        if length == i {
            return self.write();
        }
        let equal = pattern[i - length - 1] == pattern[self.m - length - 1];
        if equal {
            self.length += 1;
        } else {
            self.next = Next::Write;
        }
        SuffixEvent::Compared { i, length, equal }
    }

    fn write(&mut self) -> SuffixEvent {
        self.block = SuffixBlock { left: self.i - self.length, right: self.i };
        self.store();
        SuffixEvent::Written { i: self.i }
    }

    fn store(&mut self) {
        self.shifts.set_suffix(self.i, self.length);
        (self.written, self.next) = (self.written + 1, Next::Nothing);
    }
}

impl Machine for SuffixBuilder {
    type Event = SuffixEvent;

    fn is_comparison(event: SuffixEvent) -> bool {
        matches!(event, SuffixEvent::Compared { .. })
    }

    fn length(&self) -> usize {
        self.problem.pattern(self.pattern).len()
    }

    fn begin_round(&mut self, position: usize) {
        self.i = self.m + 1 - position;
        (self.length, self.from_block, self.next) = (0, 0, Next::Start);
    }

    fn step(&mut self) -> Option<Step<Self::Event>> {
        Some(Step::Own(match self.next {
            Next::Start => self.start(),
            Next::Extend => self.extend(),
            Next::Write => self.write(),
            Next::Nothing => return None,
        }))
    }
}

/// What comes of laying the pattern `shift` further on under itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GoodSuffixEvent {
    /// The two agree after symbol `j` and differ at it, so the shift suits a mismatch at `j`.
    Differs { shift: usize, j: usize, is_least: bool },
    /// All of the overlap agrees, so the shift suits any mismatch that it leaves behind. `last` is
    /// the last of the cells that had no shift yet.
    Overlaps { shift: usize, last: Option<usize> },
}

/// The machine that fills the table `good` from the table `suff`.
#[derive(Clone, Debug)]
pub struct GoodSuffixBuilder {
    pub pattern: PatternId,
    pub shifts: Shifts,
    pub m: usize,
    /// The shift in hand, which is the number of the round.
    pub shift: usize,
    /// Every cell up to here has its shift.
    filled: usize,
    is_done: bool,
}

impl GoodSuffixBuilder {
    pub fn new(problem: &Problem, pattern: PatternId, shifts: Shifts) -> Self {
        let m = problem.pattern(pattern).len();
        GoodSuffixBuilder { pattern, shifts, m, shift: 0, filled: 0, is_done: true }
    }
}

impl Machine for GoodSuffixBuilder {
    type Event = GoodSuffixEvent;

    fn is_comparison(_: GoodSuffixEvent) -> bool {
        false
    }

    fn length(&self) -> usize {
        self.m
    }

    fn begin_round(&mut self, position: usize) {
        (self.shift, self.is_done) = (position, false);
    }

    fn step(&mut self) -> Option<Step<Self::Event>> {
        if std::mem::replace(&mut self.is_done, true) {
            return None;
        }
        let (shift, overlap) = (self.shift, self.m - self.shift);
        let agreeing = self.shifts.suffix(overlap);
        if agreeing < overlap {
            let j = self.m - agreeing;
            let is_least = self.shifts.offer_good(j, shift);
            return Some(Step::Own(GoodSuffixEvent::Differs { shift, j, is_least }));
        }
        let mut last = None;
        for j in self.filled + 1..=shift {
            last = self.shifts.offer_good(j, shift).then_some(j).or(last);
        }
        self.filled = shift;
        Some(Step::Own(GoodSuffixEvent::Overlaps { shift, last }))
    }
}
