//! The trie as a list of rows, each state above its subtree. Nothing here recurses.

use super::{StateId, Trie};

#[derive(Debug)]
pub struct Outline {
    rows: Vec<StateId>,
    row_of: Vec<u32>,
    /// Of each state's subtree, itself included.
    sizes: Vec<u32>,
}

impl Outline {
    pub fn of(trie: &Trie) -> Outline {
        // A child's number is greater than its parent's, so one pass each way is enough.
        let mut sizes = vec![1; trie.len()];
        for state in trie.states().rev().take(trie.len() - 1) {
            sizes[trie.parent(state).index()] += sizes[state.index()];
        }
        let (mut rows, mut row_of) = (vec![StateId::ROOT; trie.len()], vec![0; trie.len()]);
        for state in trie.states() {
            let mut row = row_of[state.index()] + 1;
            for &child in trie.children(state) {
                (rows[row as usize], row_of[child.index()]) = (child, row);
                row += sizes[child.index()];
            }
        }
        Outline { rows, row_of, sizes }
    }

    pub fn row_of(&self, state: StateId) -> usize {
        self.row_of[state.index()] as usize
    }

    pub fn state_in(&self, row: usize) -> Option<StateId> {
        self.rows.get(row).copied()
    }

    /// How many states the subtree of `state` has, itself included.
    pub fn size(&self, state: StateId) -> usize {
        self.sizes[state.index()] as usize
    }

    /// Whether `state` is `ancestor` or lies below it.
    pub fn holds(&self, ancestor: StateId, state: StateId) -> bool {
        let top = self.row_of(ancestor);
        (top..top + self.size(ancestor)).contains(&self.row_of(state))
    }
}
