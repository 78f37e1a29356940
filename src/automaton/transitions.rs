//! A table with a row for each state and a column for each symbol.

use std::rc::Rc;

use crate::problem::{Alphabet, Symbol};
use crate::support::shared_array::SharedArray;

/// The order of the columns.
#[derive(Debug)]
pub struct SortedAlphabet {
    pub symbols: Vec<Symbol>,
    ranks: Vec<u32>,
}

impl SortedAlphabet {
    pub fn of(alphabet: &Alphabet) -> Self {
        SortedAlphabet { symbols: alphabet.sorted(), ranks: alphabet.ranks() }
    }

    pub fn column_of(&self, symbol: Symbol) -> usize {
        self.ranks[symbol.index()] as usize
    }
}

/// The table δ: the next state, for each state and symbol.
#[derive(Clone, Debug)]
pub struct Transitions {
    pub alphabet: Rc<SortedAlphabet>,
    pub cells: SharedArray<u32>,
}

impl Transitions {
    pub fn get(&self, state: usize, symbol: Symbol) -> usize {
        self.cells.get(self.index(state, symbol)) as usize
    }

    pub fn states(&self) -> usize {
        self.cells.len() / self.alphabet.symbols.len()
    }

    /// Cells are counted, and filled, row by row.
    pub fn index(&self, state: usize, symbol: Symbol) -> usize {
        state * self.alphabet.symbols.len() + self.alphabet.column_of(symbol)
    }
}
