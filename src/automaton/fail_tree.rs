//! The fail tree: every state hung under the target of its fail link.
//!
//! A fail link leads to a shorter string, so the links have no cycle and all end at the root. The path
//! from a state to the root holds exactly those of its suffixes that are states.

use super::{Children, Links, StateId};
use crate::support::groups::Groups;

/// The fail tree as a list of rows, each state above its subtree. Nothing here recurses.
#[derive(Debug)]
pub struct FailTree {
    nodes: Vec<Node>,
    children: Groups<StateId>,
    by_row: Vec<StateId>,
    /// The level of the deepest state.
    pub height: usize,
}

#[derive(Clone, Copy, Debug)]
struct Node {
    parent: StateId,
    /// How many fail links lie between the state and the root.
    level: u32,
    row: u32,
    /// How many states its subtree has.
    size: u32,
}

impl FailTree {
    pub(super) fn of(links: &Links) -> FailTree {
        // Breadth first, a state comes after the target of its fail link.
        let order: Vec<_> = links.breadth_first().collect();
        let node =
            |index| Node { parent: links.fail(StateId::new(index)), level: 0, row: 0, size: 1 };
        let mut nodes: Vec<_> = (0..order.len()).map(node).collect();
        for state in order[1..].iter().rev() {
            let Node { parent, size, .. } = nodes[state.index()];
            nodes[parent.index()].size += size;
        }
        let hung = (1..nodes.len()).map(|index| (nodes[index].parent.index(), StateId::new(index)));
        let (children, mut by_row) = (Groups::deal(nodes.len(), hung), order.clone());
        for state in order {
            let Node { level, mut row, .. } = nodes[state.index()];
            by_row[row as usize] = state;
            for child in &children[state.index()] {
                let child = &mut nodes[child.index()];
                (child.level, child.row) = (level + 1, row + 1);
                row += child.size;
            }
        }
        let height = nodes.iter().map(|node| node.level as usize).max().unwrap_or(0);
        FailTree { nodes, children, by_row, height }
    }

    /// The root's is the root.
    pub fn parent(&self, state: StateId) -> StateId {
        self.nodes[state.index()].parent
    }

    pub fn children(&self, state: StateId) -> Children<'_> {
        Children::listed(&self.children[state.index()])
    }

    pub fn level(&self, state: StateId) -> usize {
        self.nodes[state.index()].level as usize
    }

    pub fn row_of(&self, state: StateId) -> usize {
        self.nodes[state.index()].row as usize
    }

    /// The row after the subtree of `state`.
    pub fn row_after(&self, state: StateId) -> usize {
        self.row_of(state) + self.nodes[state.index()].size as usize
    }

    /// All states, in the order of their rows.
    pub fn by_row(&self) -> &[StateId] {
        &self.by_row
    }

    /// The child of `state` whose subtree holds `below`, if there is one.
    pub fn child_towards(&self, state: StateId, below: StateId) -> Option<StateId> {
        let (children, row) = (&self.children[state.index()], self.row_of(below));
        let before = children.partition_point(|&child| self.row_of(child) <= row);
        children[..before].last().copied().filter(|&child| row < self.row_after(child))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use crate::testing::{Case, seeded};

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn a_state_lies_under_exactly_its_suffixes(patterns in prop::collection::vec("[ab]{1,6}", 1..10)) {
            let plan = Case { patterns, ..Case::default() }.plan(Default::default()).unwrap();
            let (trie, tree) = (plan.words().trie(), plan.automaton().unwrap().links.fail_tree());
            for state in trie.states() {
                let is_suffix = |&other: &_| trie.spelling(state).ends_with(trie.spelling(other));
                prop_assert_eq!(tree.by_row()[tree.row_of(state)], state);
                prop_assert_eq!(tree.level(state) + 1, trie.states().filter(is_suffix).count());
                for other in trie.states() {
                    let holds = (tree.row_of(other)..tree.row_after(other)).contains(&tree.row_of(state));
                    prop_assert_eq!(holds, is_suffix(&other));
                    let towards = tree.children(other).iter().find(is_suffix);
                    prop_assert_eq!(tree.child_towards(other, state), towards);
                }
            }
        }
    }
}
