//! Automata as data: a trie with its links, or a table of transitions. The machines that build
//! them are in `algorithms`.

mod links;
mod outline;
mod pieces;
mod transitions;
mod trie;

use std::rc::Rc;

pub use links::{Chain, Links};
pub use outline::Outline;
pub use pieces::{PieceId, Pieces};
pub use transitions::{SortedAlphabet, Transitions};
pub use trie::{StateId, Trie};

/// Cheap to clone: the tables are shared.
#[derive(Clone, Debug)]
pub struct Automaton {
    pub trie: Rc<Trie>,
    pub links: Rc<Links>,
}

impl Automaton {
    /// What lies along the output links of each state, indexed by state.
    pub fn output_chains(&self) -> Vec<Chain> {
        let mut chains = vec![Chain::default(); self.trie.len()];
        for state in self.links.breadth_first() {
            let rest = self.links.output(state).map(|output| chains[output.index()]);
            let own =
                if self.trie.is_terminal(state) { self.trie.patterns_at(state).len() } else { 0 };
            chains[state.index()] = Chain {
                links: rest.map_or(0, |rest| rest.links + 1),
                patterns: rest.map_or(0, |rest| rest.patterns) + own as u32,
            };
        }
        chains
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
