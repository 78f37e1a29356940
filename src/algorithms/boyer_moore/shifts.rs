//! What the preparation leaves for the search. The pattern's symbols count from 1.
//!
//! Shifts are tried from the smallest up, and a cell keeps the first that it is offered. So no cell
//! is written twice, and its value says in which round it was written.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::problem::Symbol;
use crate::support::shared_array::SharedArray;

/// It holds only the pattern's own symbols, however large the alphabet is.
#[derive(Clone, Debug)]
pub struct BadCharacter {
    shifts: Rc<RefCell<FxHashMap<Symbol, u32>>>,
    m: usize,
}

impl BadCharacter {
    pub fn new(m: usize) -> Self {
        BadCharacter { shifts: Rc::default(), m }
    }

    /// How far before the pattern's last symbol `symbol` stands at its nearest, or else m.
    #[inline]
    pub fn shift(&self, symbol: Symbol) -> usize {
        self.shifts.borrow().get(&symbol).map_or(self.m, |&shift| shift as usize)
    }

    pub fn offer(&self, symbol: Symbol, shift: usize) {
        self.shifts.borrow_mut().entry(symbol).or_insert(shift as u32);
    }

    /// Those that have a cell, in no order.
    pub fn symbols(&self) -> Vec<Symbol> {
        self.shifts.borrow().keys().copied().collect()
    }

    pub fn cells(&self) -> usize {
        self.shifts.borrow().len()
    }
}

/// One pattern's three tables: `bad`, `suff` and `good`.
#[derive(Clone, Debug)]
pub struct Shifts {
    pub bad: BadCharacter,
    suffixes: SharedArray<u32>,
    good: SharedArray<u32>,
}

impl Shifts {
    pub fn new(m: usize) -> Self {
        let blank = || SharedArray::new(m + 1, 0);
        Shifts { bad: BadCharacter::new(m), suffixes: blank(), good: blank() }
    }

    /// The length of the longest suffix of the pattern that also ends at symbol `i`.
    #[inline]
    pub fn suffix(&self, i: usize) -> usize {
        self.suffixes.get(i) as usize
    }

    pub fn set_suffix(&self, i: usize, length: usize) {
        self.suffixes.set(i, length as u32);
    }

    /// The good-suffix shift for a mismatch at symbol `j`; 0 until one has been offered.
    #[inline]
    pub fn good(&self, j: usize) -> usize {
        self.good.get(j) as usize
    }

    /// Returns whether the cell has that shift now.
    pub fn offer_good(&self, j: usize, shift: usize) -> bool {
        if self.good(j) == 0 {
            self.good.set(j, shift as u32);
        }
        self.good(j) == shift
    }

    /// The least shift after which the pattern agrees with itself.
    pub fn period(&self) -> usize {
        self.good(1)
    }

    pub fn cells(&self) -> usize {
        self.bad.cells() + 2 * self.bad.m
    }
}
