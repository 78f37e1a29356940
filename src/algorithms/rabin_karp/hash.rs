//! The arithmetic. Any product of two 64-bit numbers, plus a third, fits 128 bits.

use std::rc::Rc;

use super::values::Values;
use crate::algorithms::settings::Hashing;
use crate::problem::Symbol;
use crate::support::shared_array::SharedArray;

/// A base, a modulus and the symbols' values: all that a hash depends on.
#[derive(Clone, Debug)]
pub struct Hasher {
    pub hashing: Hashing,
    pub values: Rc<Values>,
}

impl Hasher {
    pub fn value(&self, symbol: Symbol) -> u64 {
        self.values.of(symbol)
    }

    pub fn times_base(&self, number: u64) -> u64 {
        self.product_plus(number, self.hashing.base(), 0)
    }

    /// (hash · X + value) mod k.
    pub fn append(&self, hash: u64, symbol: Symbol) -> u64 {
        self.product_plus(hash, self.hashing.base(), self.value(symbol))
    }

    /// (hash · X − leaving · power + entering) mod k, never below zero on the way.
    pub fn roll(&self, hash: u64, leaving: Symbol, power: u64, entering: Symbol) -> u64 {
        let lost = self.product_plus(self.value(leaving), power, 0);
        self.product_plus(self.append(hash, entering), 1, self.hashing.modulus() - lost)
    }

    fn product_plus(&self, a: u64, b: u64, c: u64) -> u64 {
        ((u128::from(a) * u128::from(b) + u128::from(c)) % u128::from(self.hashing.modulus()))
            as u64
    }
}

/// What the preparation leaves for the search.
#[derive(Clone, Debug)]
pub struct PatternHash {
    pub hasher: Hasher,
    /// The hash of each prefix of the pattern, by its length; and last, X^m mod k.
    pub cells: SharedArray<u64>,
}

impl PatternHash {
    pub fn new(hasher: Hasher, m: usize) -> Self {
        PatternHash { hasher, cells: SharedArray::new(m + 2, 0) }
    }

    pub fn whole(&self) -> u64 {
        self.cells.get(self.cells.len() - 2)
    }

    pub fn power(&self) -> u64 {
        self.cells.get(self.cells.len() - 1)
    }
}
