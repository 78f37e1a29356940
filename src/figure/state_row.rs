//! One pattern as a row of states, where state q stands for its first q symbols.

use super::link::{Link, Stroke};
use crate::automaton::Transitions;
use crate::problem::{PatternId, Symbol};
use crate::support::shared_array::SharedArray;

/// What leads back along a row of states.
#[derive(Clone, Copy)]
pub enum RowLinks<'a> {
    /// Indexed by state.
    Fail(&'a SharedArray<u32>),
    Transitions(&'a Transitions),
}

/// The automaton of one pattern: state q stands for its first q symbols.
#[derive(Clone, Copy)]
pub struct StateRow<'a> {
    pub id: PatternId,
    pub pattern: &'a [Symbol],
    pub current: usize,
    pub links: RowLinks<'a>,
    /// How many of the links' cells are filled.
    pub written: usize,
}

impl StateRow<'_> {
    pub fn has_transitions(self) -> bool {
        matches!(self.links, RowLinks::Transitions(_))
    }

    pub fn has_edge_into(self, q: usize) -> bool {
        match self.links {
            _ if !(1..=self.pattern.len()).contains(&q) => false,
            RowLinks::Fail(_) => true,
            RowLinks::Transitions(table) => table.index(q - 1, self.pattern[q - 1]) < self.written,
        }
    }

    /// Those out of state `q` that are filled in.
    pub fn transitions(self, q: usize) -> impl Iterator<Item = (Symbol, usize)> {
        let table = if let RowLinks::Transitions(table) = self.links { Some(table) } else { None };
        table.into_iter().flat_map(move |table| {
            let symbols = table.alphabet.symbols.iter();
            let filled = symbols.take_while(move |&&symbol| table.index(q, symbol) < self.written);
            filled.map(move |&symbol| (symbol, table.get(q, symbol)))
        })
    }

    pub fn links_from(self, q: usize) -> Vec<Link> {
        match self.links {
            RowLinks::Fail(fail) if (1..=self.written).contains(&q) => {
                vec![Stroke::Fail.between(q, fail.get(q) as usize)]
            }
            _ => {
                let backward = self.transitions(q).map(|(_, to)| to).filter(|&to| to <= q);
                let mut links: Vec<_> = backward.map(|to| Stroke::Back.between(q, to)).collect();
                links.sort_unstable();
                links.dedup();
                links
            }
        }
    }

    /// The state that a cell of the links belongs to.
    pub fn state_of(self, cell: usize) -> usize {
        match self.links {
            RowLinks::Fail(_) => cell,
            RowLinks::Transitions(table) => cell / table.alphabet.symbols.len(),
        }
    }
}
