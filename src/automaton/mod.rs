//! Automata as data: a trie with its links, or a table of transitions. The machines that build
//! them are in `algorithms`.

mod fail_tree;
mod links;
mod pieces;
mod state_counts;
mod transitions;
mod trie;

use std::rc::Rc;

pub use fail_tree::FailTree;
pub use links::Links;
pub use pieces::{PieceId, Pieces};
pub use state_counts::StateCounts;
pub use transitions::{SortedAlphabet, Transitions};
pub use trie::{Children, StateId, Trie};

/// Cheap to clone: the tables are shared.
#[derive(Clone, Debug)]
pub struct Automaton {
    pub trie: Rc<Trie>,
    pub links: Rc<Links>,
}

impl Automaton {
    pub fn new(trie: Trie) -> Automaton {
        let trie = Rc::new(trie);
        Automaton { links: Rc::new(Links::new(trie.clone())), trie }
    }

    /// The most fail links that lie between any state and the root.
    pub fn longest_fail_chain(&self) -> usize {
        let mut lengths = vec![0u32; self.trie.len()];
        for state in self.links.breadth_first().skip(1) {
            lengths[state.index()] = lengths[self.links.fail(state).index()] + 1;
        }
        lengths.into_iter().max().unwrap_or(0) as usize
    }
}
