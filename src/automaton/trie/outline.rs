//! The trie as a list of rows, each state above its subtree. Nothing here recurses.
//!
//! A state's first child is the next on its branch, so a branch takes rows that follow each other.
//! After them come the branches that fork from it, those of its deepest state first.

use super::{StateId, Trie};

#[derive(Debug)]
pub(super) struct BranchRows {
    /// For each branch: the row of its first state, and how many rows that state's subtree takes.
    tops: Vec<u32>,
    sizes: Vec<u32>,
    /// Each branch's top row and first state, from the top.
    from_the_top: Vec<(u32, StateId)>,
}

impl BranchRows {
    fn of(trie: &Trie) -> BranchRows {
        // A branch's number is greater than that of the one that it forks from, so one pass each way
        // is enough.
        let count = trie.branches.len();
        let mut sizes: Vec<_> =
            (0..count).map(|branch| trie.states_of(branch).len() as u32).collect();
        for branch in (1..count).rev() {
            sizes[trie.branch_of(trie.branches[branch].parent)] += sizes[branch];
        }
        let mut tops = vec![0; count];
        for branch in 0..count {
            let states = trie.states_of(branch);
            let mut row = tops[branch] + states.len() as u32;
            for forking in
                (trie.has_forks.rank(states.start)..trie.has_forks.rank(states.end)).rev()
            {
                for fork in trie.forked[forking].iter().map(|&first| trie.branch_of(first)) {
                    (tops[fork], row) = (row, row + sizes[fork]);
                }
            }
        }
        let mut from_the_top: Vec<_> =
            tops.iter().zip(&trie.branches).map(|(&top, it)| (top, it.first)).collect();
        from_the_top.sort_unstable_by_key(|&(top, _)| top);
        BranchRows { tops, sizes, from_the_top }
    }
}

impl Trie {
    fn rows(&self) -> &BranchRows {
        self.rows.get_or_init(|| BranchRows::of(self))
    }

    pub fn row_of(&self, state: StateId) -> usize {
        let branch = self.branch_of(state);
        self.rows().tops[branch] as usize + state.index() - self.branches[branch].first.index()
    }

    pub fn state_in(&self, row: usize) -> Option<StateId> {
        let branches = &self.rows().from_the_top;
        let (top, first) = branches[branches.partition_point(|&(top, _)| top as usize <= row) - 1];
        (row < self.len()).then(|| StateId::new(first.index() + row - top as usize))
    }

    /// All states, in the order of their rows.
    pub fn states_by_row(&self) -> impl Iterator<Item = StateId> + Clone {
        let branches = self.rows().from_the_top.iter().map(|&(_, first)| self.branch_of(first));
        branches.flat_map(|branch| self.states_of(branch)).map(StateId::new)
    }

    /// The row after the subtree of `state`.
    pub fn row_after(&self, state: StateId) -> usize {
        let (rows, branch) = (self.rows(), self.branch_of(state));
        let first = self.branches[branch].first;
        // The nearest state above it on the branch that has forks: they come next.
        match self.has_forks.rank(state.index()) {
            above if above > self.has_forks.rank(first.index()) => {
                self.row_of(self.forked[above - 1][0])
            }
            _ => (rows.tops[branch] + rows.sizes[branch]) as usize,
        }
    }

    /// Whether `state` is `ancestor` or lies below it.
    pub fn holds(&self, ancestor: StateId, state: StateId) -> bool {
        (self.row_of(ancestor)..self.row_after(ancestor)).contains(&self.row_of(state))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use crate::testing::{Case, seeded};

    proptest! {
        #![proptest_config(seeded(200))]

        /// Rows are the states sorted by the numbers on their paths.
        #[test]
        fn rows_follow_the_definition(patterns in prop::collection::vec("[abc]{1,6}", 1..14)) {
            let plan = Case { patterns, ..Case::default() }.plan(Default::default()).unwrap();
            let trie = plan.words().trie();
            let path = |state| {
                let step = |at: &mut _, &symbol| {
                    *at = trie.child(*at, symbol)?;
                    Some(*at)
                };
                Vec::from_iter(trie.spelling(state).iter().scan(super::StateId::ROOT, step))
            };
            let mut rows: Vec<_> = trie.states().collect();
            rows.sort_by_key(|&state| path(state));
            prop_assert!(trie.states_by_row().eq(rows.iter().copied()));
            for (row, &state) in rows.iter().enumerate() {
                prop_assert_eq!((trie.row_of(state), trie.state_in(row)), (row, Some(state)));
                for &other in &rows {
                    prop_assert_eq!(trie.holds(state, other), path(other).starts_with(&path(state)));
                }
            }
        }
    }
}
