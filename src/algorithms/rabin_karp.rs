//! Rabin-Karp: compare a number, the hash, in place of each window of the text.
//!
//! A string is read as a number in base X, modulo k. When the window moves on by one symbol, its
//! hash follows in a few operations. Equal hashes prove nothing, so the symbols are then checked.

use std::rc::Rc;

use super::{Event, Machine, Matcher, Phase, Steps};
use crate::message::{Message, msg};
use crate::problem::{Alphabet, Occurrence, PatternId, Problem, Symbol};
use crate::support::ring::{Ring, SCREENFUL};
use crate::support::shared_array::SharedArray;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hashing {
    base: u64,
    modulus: u64,
}

impl Default for Hashing {
    fn default() -> Self {
        Hashing { base: 257, modulus: 1_000_000_007 }
    }
}

impl Hashing {
    /// This hashing, with whichever of the two numbers are given.
    pub fn with(self, base: Option<u64>, modulus: Option<u64>) -> Result<Hashing, Message> {
        match modulus.unwrap_or(self.modulus) {
            modulus @ 0..2 => Err(msg!("refuse-modulus", modulus = modulus)),
            modulus => Ok(Hashing { base: base.unwrap_or(self.base), modulus }),
        }
    }

    pub fn base(self) -> u64 {
        self.base
    }

    pub fn modulus(self) -> u64 {
        self.modulus
    }

    /// (hash · X + value) mod k. Any product of two 64-bit numbers, plus a third, fits 128 bits.
    fn append(self, hash: u64, value: u64) -> u64 {
        self.reduce(u128::from(hash) * u128::from(self.base) + u128::from(value))
    }

    /// (hash · X − leaving · power + entering) mod k, never below zero on the way.
    fn roll(self, hash: u64, leaving: u64, power: u64, entering: u64) -> u64 {
        let lost = self.reduce(u128::from(leaving) * u128::from(power));
        self.reduce(u128::from(self.append(hash, entering)) + u128::from(self.modulus - lost))
    }

    fn reduce(self, number: u128) -> u64 {
        (number % u128::from(self.modulus)) as u64
    }
}

/// What each symbol counts as: a = 0 … z = 25 where all are such, else its rank.
#[derive(Clone, Debug)]
pub struct Values(Rc<[u32]>);

impl Values {
    fn of_alphabet(alphabet: &Alphabet) -> Values {
        let letter = |symbol| match *alphabet.name(symbol).as_bytes() {
            [letter @ b'a'..=b'z'] => Some(u32::from(letter - b'a')),
            [letter @ b'A'..=b'Z'] if alphabet.ignores_case => Some(u32::from(letter - b'A')),
            _ => None,
        };
        let letters: Option<Vec<_>> = alphabet.symbols().map(letter).collect();
        Values(letters.unwrap_or_else(|| alphabet.ranks()).into())
    }

    pub fn of(&self, symbol: Symbol) -> u64 {
        u64::from(self.0[symbol.index()])
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HashEvent {
    /// A step of Horner's rule.
    Appended {
        symbol: Symbol,
        before: u64,
        hash: u64,
    },
    /// X^m mod k is known.
    Power {
        power: u64,
    },
    Rolled {
        leaving: Symbol,
        entering: Symbol,
        before: u64,
        hash: u64,
    },
    HashesCompared {
        start: usize,
        hash: u64,
        equal: bool,
    },
    /// A symbol was checked. Where it differs, the equal hashes were a collision.
    Checked {
        start: usize,
        offset: usize,
        equal: bool,
    },
}

impl HashEvent {
    pub fn is_comparison(self) -> bool {
        matches!(self, HashEvent::Checked { .. })
    }
}

/// What the preparation leaves for the search.
#[derive(Clone, Debug)]
pub struct PatternHash {
    pub hashing: Hashing,
    pub values: Values,
    /// The hash of each prefix of the pattern, by its length; and last, X^m mod k.
    cells: SharedArray<u64>,
}

impl PatternHash {
    pub fn of_prefix(&self, length: usize) -> u64 {
        self.cells.get(length)
    }

    pub fn whole(&self) -> u64 {
        self.of_prefix(self.cells.len() - 2)
    }

    pub fn power(&self) -> u64 {
        self.cells.get(self.cells.len() - 1)
    }
}

#[derive(Clone, Debug)]
pub struct PatternHasher {
    problem: Rc<Problem>,
    pattern: PatternId,
    pub target: PatternHash,
    /// X to the power of the symbols hashed.
    power: u64,
    strides_begun: usize,
    /// How many cells after the empty prefix's are known.
    pub written: usize,
}

impl Steps for PatternHasher {
    fn strides(&self) -> usize {
        self.problem.pattern(self.pattern).len() + 1
    }

    fn begin_stride(&mut self) {
        self.strides_begun += 1;
    }

    fn step(&mut self) -> Option<Event> {
        if self.written == self.strides_begun {
            return None;
        }
        let PatternHash { hashing, values, cells } = &self.target;
        let (cell, event) = match self.problem.pattern(self.pattern).get(self.written) {
            Some(&symbol) => {
                let before = cells.get(self.written);
                let hash = hashing.append(before, values.of(symbol));
                self.power = hashing.append(self.power, 0);
                (hash, HashEvent::Appended { symbol, before, hash })
            }
            None => (self.power, HashEvent::Power { power: self.power }),
        };
        self.written += 1;
        cells.set(self.written, cell);
        Some(Event::Hash(event))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Next {
    Hash,
    CompareHashes,
    Check,
    Nothing,
}

#[derive(Clone, Debug)]
pub struct RabinKarp {
    problem: Rc<Problem>,
    pattern: PatternId,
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
    fn hash_window(&mut self, m: usize) -> HashEvent {
        let (PatternHash { hashing, values, .. }, text) =
            (&self.target, &self.problem.text.symbols);
        let (before, entering) = (self.hash, text[self.read - 1]);
        let event = if self.read <= m {
            self.hash = hashing.append(before, values.of(entering));
            HashEvent::Appended { symbol: entering, before, hash: self.hash }
        } else {
            let (leaving, power) = (text[self.read - 1 - m], self.target.power());
            self.hash = hashing.roll(before, values.of(leaving), power, values.of(entering));
            HashEvent::Rolled { leaving, entering, before, hash: self.hash }
        };
        self.next = Next::Nothing;
        if self.read >= m {
            self.window_hashes.set(self.read - m, self.hash);
            self.next = Next::CompareHashes;
        }
        event
    }

    fn check(&mut self, start: usize) -> Event {
        let offset = self.agreed;
        let Some(&wanted) = self.problem.pattern(self.pattern).get(offset) else {
            self.next = Next::Nothing;
            return Event::Found(Occurrence { start, pattern: self.pattern });
        };
        let equal = wanted == self.problem.text.symbols[start + offset];
        if equal {
            self.agreed += 1;
        } else {
            self.collisions += 1;
            self.next = Next::Nothing;
        }
        Event::Hash(HashEvent::Checked { start, offset, equal })
    }
}

impl Steps for RabinKarp {
    fn strides(&self) -> usize {
        self.problem.text.len()
    }

    fn begin_stride(&mut self) {
        self.read += 1;
        self.agreed = 0;
        self.next = Next::Hash;
    }

    fn step(&mut self) -> Option<Event> {
        let m = self.problem.pattern(self.pattern).len();
        match self.next {
            Next::Hash => Some(Event::Hash(self.hash_window(m))),
            Next::CompareHashes => {
                let (start, hash) = (self.read - m, self.hash);
                let equal = hash == self.target.whole();
                self.next = if equal { Next::Check } else { Next::Nothing };
                Some(Event::Hash(HashEvent::HashesCompared { start, hash, equal }))
            }
            Next::Check => Some(self.check(self.read - m)),
            Next::Nothing => None,
        }
    }

    fn heap_bytes(&self) -> usize {
        self.window_hashes.bytes()
    }
}

pub struct RabinKarpMatcher {
    problem: Rc<Problem>,
    targets: Vec<PatternHash>,
}

impl RabinKarpMatcher {
    pub fn new(problem: Rc<Problem>, hashing: Hashing) -> Self {
        let values = Values::of_alphabet(&problem.alphabet);
        let target = |id| {
            let cells = SharedArray::new(problem.pattern(id).len() + 2, 0);
            PatternHash { hashing, values: values.clone(), cells }
        };
        RabinKarpMatcher { targets: problem.pattern_ids().map(target).collect(), problem }
    }
}

impl Matcher for RabinKarpMatcher {
    fn phases(&self) -> &'static [Phase] {
        &[Phase::Hash, Phase::HashSearch]
    }

    fn machine(&self, phase: Phase, pattern: PatternId) -> Machine {
        let (problem, target) = (self.problem.clone(), self.targets[pattern.index()].clone());
        match phase {
            Phase::Hash => Machine::PatternHasher(PatternHasher {
                problem,
                pattern,
                target,
                power: 1,
                strides_begun: 0,
                written: 0,
            }),
            _ => Machine::RabinKarp(RabinKarp {
                problem,
                pattern,
                target,
                read: 0,
                hash: 0,
                agreed: 0,
                collisions: 0,
                window_hashes: Ring::new(SCREENFUL),
                next: Next::Nothing,
            }),
        }
    }

    /// A pattern's hash and X^m.
    fn cells(&self) -> usize {
        2 * self.targets.len()
    }
}
