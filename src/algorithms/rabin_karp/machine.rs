//! Hashing the pattern, and then the search. A round is one symbol that enters the hash.

use std::rc::Rc;

use super::hash::PatternHash;
use crate::algorithms::machine::{Machine, Step};
use crate::problem::{Occurrence, PatternId, Problem, Symbol};
use crate::story::Phase;
use crate::support::ring::{Ring, SCREENFUL};

pub const HASH: Phase = Phase("hash");
pub const HASH_SEARCH: Phase = Phase("hash-search");

/// A step of hashing the pattern, or of the search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HashEvent {
    /// A step of Horner's rule.
    Appended { symbol: Symbol, before: u64, hash: u64 },
    /// X^m mod k is known.
    Power { power: u64 },
    /// The window moves on by one symbol.
    Rolled { leaving: Symbol, entering: Symbol, before: u64, hash: u64 },
    /// The window's hash with the pattern's.
    HashesCompared { start: usize, hash: u64, equal: bool },
    /// A symbol was checked. Where it differs, the equal hashes were a collision.
    Checked { start: usize, offset: usize, equal: bool },
}

/// The machine that hashes the pattern, and finds X^m mod k.
#[derive(Clone, Debug)]
pub struct PatternHasher {
    problem: Rc<Problem>,
    pub pattern: PatternId,
    pub target: PatternHash,
    /// X to the power of the symbols hashed.
    power: u64,
    rounds_begun: usize,
    /// How many cells after the empty prefix's are known.
    pub written: usize,
}

impl PatternHasher {
    pub fn new(problem: Rc<Problem>, pattern: PatternId, target: PatternHash) -> Self {
        PatternHasher { problem, pattern, target, power: 1, rounds_begun: 0, written: 0 }
    }
}

impl Machine for PatternHasher {
    type Event = HashEvent;

    fn is_comparison(event: HashEvent) -> bool {
        matches!(event, HashEvent::Checked { .. })
    }

    fn length(&self) -> usize {
        self.problem.pattern(self.pattern).len() + 1
    }

    fn begin_round(&mut self, position: usize) {
        self.rounds_begun = position;
    }

    fn step(&mut self) -> Option<Step<Self::Event>> {
        if self.written == self.rounds_begun {
            return None;
        }
        let PatternHash { hasher, cells } = &self.target;
        let (cell, event) = match self.problem.pattern(self.pattern).get(self.written) {
            Some(&symbol) => {
                let before = cells.get(self.written);
                let hash = hasher.append(before, symbol);
                self.power = hasher.times_base(self.power);
                (hash, HashEvent::Appended { symbol, before, hash })
            }
            None => (self.power, HashEvent::Power { power: self.power }),
        };
        self.written += 1;
        cells.set(self.written, cell);
        Some(Step::Own(event))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Next {
    Hash,
    CompareHashes,
    Check,
    Nothing,
}

/// The machine of the search.
#[derive(Clone, Debug)]
pub struct RabinKarp {
    problem: Rc<Problem>,
    pub pattern: PatternId,
    pub target: PatternHash,
    /// How many symbols of the text have been read, the present one included.
    pub read: usize,
    /// Of the window that ends with the last symbol read.
    pub hash: u64,
    /// How many symbols of the window have passed the check.
    pub agreed: usize,
    pub collisions: u64,
    /// The latest windows' hashes, by start, kept to be shown.
    pub window_hashes: Ring<u64>,
    next: Next,
}

impl RabinKarp {
    pub fn new(problem: Rc<Problem>, pattern: PatternId, target: PatternHash) -> Self {
        let (window_hashes, next) = (Ring::new(SCREENFUL), Next::Nothing);
        let (read, hash, agreed, collisions) = (0, 0, 0, 0);
        RabinKarp { problem, pattern, target, read, hash, agreed, collisions, window_hashes, next }
    }

    /// Whether the latest window's hash is the pattern's, and its symbols have no verdict yet.
    pub fn is_checking(&self) -> bool {
        self.next != Next::Nothing
    }

    fn hash_window(&mut self, m: usize) -> HashEvent {
        let (hasher, text) = (&self.target.hasher, &self.problem.text.symbols);
        let (before, entering) = (self.hash, text[self.read - 1]);
        let event = if self.read <= m {
            self.hash = hasher.append(before, entering);
            HashEvent::Appended { symbol: entering, before, hash: self.hash }
        } else {
            let (leaving, power) = (text[self.read - 1 - m], self.target.power());
            self.hash = hasher.roll(before, leaving, power, entering);
            HashEvent::Rolled { leaving, entering, before, hash: self.hash }
        };
        self.next = Next::Nothing;
        if self.read >= m {
            self.window_hashes.set(self.read - m, self.hash);
            self.next = Next::CompareHashes;
        }
        event
    }

    fn check(&mut self, start: usize) -> Step<HashEvent> {
        let offset = self.agreed;
        let Some(&wanted) = self.problem.pattern(self.pattern).get(offset) else {
            self.next = Next::Nothing;
            return Step::Found(Occurrence { start, pattern: self.pattern });
        };
        let equal = wanted == self.problem.text.symbols[start + offset];
        if equal {
            self.agreed += 1;
        } else {
            self.collisions += 1;
            self.next = Next::Nothing;
        }
        Step::Own(HashEvent::Checked { start, offset, equal })
    }
}

impl Machine for RabinKarp {
    type Event = HashEvent;

    fn is_comparison(event: HashEvent) -> bool {
        matches!(event, HashEvent::Checked { .. })
    }

    fn length(&self) -> usize {
        self.problem.text.len()
    }

    fn begin_round(&mut self, position: usize) {
        self.read = position;
        self.agreed = 0;
        self.next = Next::Hash;
    }

    fn step(&mut self) -> Option<Step<Self::Event>> {
        let m = self.problem.pattern(self.pattern).len();
        match self.next {
            Next::Hash => Some(Step::Own(self.hash_window(m))),
            Next::CompareHashes => {
                let (start, hash) = (self.read - m, self.hash);
                let equal = hash == self.target.whole();
                self.next = if equal { Next::Check } else { Next::Nothing };
                Some(Step::Own(HashEvent::HashesCompared { start, hash, equal }))
            }
            Next::Check => Some(self.check(self.read - m)),
            Next::Nothing => None,
        }
    }

    fn heap_bytes(&self) -> usize {
        self.window_hashes.bytes()
    }
}
