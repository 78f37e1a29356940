//! The trie or its fail tree as rows, less what is folded or not built yet. Only the rows on screen are visited.

use std::collections::BTreeSet;
use std::iter::successors;

use super::trie_view::TrieView;
use crate::automaton::StateId;

/// The trie as the rows of a tree, less what is folded.
#[derive(Clone, Copy)]
pub struct TrieRows<'a> {
    pub view: TrieView<'a>,
    pub folds: &'a BTreeSet<StateId>,
}

/// A row hangs from the nearest of its ancestors that is shown, so the symbols on the way down
/// always spell its state, whatever is left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TrieRow {
    pub state: StateId,
    /// The root's is 0.
    pub level: usize,
    /// How many edges lead here from the row that it hangs from. In a trie, each is a symbol.
    pub symbols: usize,
    /// Another row hangs from the same one, further down.
    pub has_later_sibling: bool,
    /// Some of its children have no row.
    pub is_cut: bool,
}

impl TrieRows<'_> {
    /// The row that stands for `state`: its own, or that of the outermost fold around it.
    pub fn showing(self, state: StateId) -> StateId {
        let around = self.folds.iter().copied().filter(|&fold| self.view.holds(fold, state));
        around.min_by_key(|&fold| self.view.row_of(fold)).unwrap_or(state)
    }

    fn below(self, state: StateId) -> Option<StateId> {
        let tree = self.view;
        let past = |state| tree.state_in(tree.row_after(state));
        let child =
            self.view.children(state).iter().next().filter(|_| !self.folds.contains(&state));
        // A state that is not built yet has no later sibling that is.
        let mut candidates =
            successors(child.or_else(|| past(state)), |&next| past(tree.parent(next)));
        candidates.find(|&next| self.view.has(next))
    }

    fn above(self, state: StateId) -> Option<StateId> {
        let tree = self.view;
        let previous = tree.state_in(tree.row_of(state).checked_sub(1)?)?;
        if self.view.has(previous) {
            return Some(self.showing(previous));
        }
        let elder = tree.children(tree.parent(state)).before(state.index()).iter().next_back();
        let last = successors(elder, |&at| self.view.children(at).iter().next_back()).last();
        last.map(|last| self.showing(last))
    }

    /// The row `by` rows below that of `state`, or as far as there are rows.
    pub fn moved(self, state: StateId, by: isize) -> StateId {
        let next = |&at: &StateId| if by < 0 { self.above(at) } else { self.below(at) };
        let last_child = |&at: &StateId| self.view.children(at).iter().next_back();
        let reached = match by.unsigned_abs() >= self.view.states {
            true if by < 0 => None,
            true => successors(Some(StateId::ROOT), last_child).last(),
            false => successors(Some(self.showing(state)), next).take(by.unsigned_abs() + 1).last(),
        };
        self.showing(reached.unwrap_or(StateId::ROOT))
    }

    /// Up to `height` rows: those of `wanted`, the earlier first, and then the neighbours of the
    /// first of them. The root's is always one.
    pub fn window(self, wanted: &[StateId], height: usize) -> Vec<TrieRow> {
        let wanted: Vec<_> = wanted.iter().map(|&state| self.showing(state)).collect();
        let top: Vec<_> =
            successors(Some(StateId::ROOT), |&at| self.below(at)).take(height).collect();
        // A small trie stands still for as long as it can.
        if wanted.iter().all(|state| top.contains(state)) {
            return self.hang(top);
        }
        let mut up = successors(self.above(wanted[0]), |&at| self.above(at));
        let mut down = successors(self.below(wanted[0]), |&at| self.below(at));
        let neighbours = (0..height).flat_map(|_| [up.next(), down.next()]).flatten();
        let mut chosen = Vec::new();
        for state in [StateId::ROOT].into_iter().chain(wanted.iter().copied()).chain(neighbours) {
            if chosen.len() < height.max(2) && !chosen.contains(&state) {
                chosen.push(state);
            }
        }
        chosen.sort_unstable_by_key(|&state| self.view.row_of(state));
        self.hang(chosen)
    }

    /// `states` are in the order of the outline, from the root.
    fn hang(self, states: Vec<StateId>) -> Vec<TrieRow> {
        let (tree, mut rows) = (self.view, Vec::<TrieRow>::new());
        // The rows from the root down to the last one, each with how many of its children have rows.
        let (mut path, mut children) = (Vec::<usize>::new(), vec![0; states.len()]);
        for state in states {
            let mut elder = None;
            while path.last().is_some_and(|&last| !tree.holds(rows[last].state, state)) {
                elder = path.pop();
            }
            elder.into_iter().for_each(|elder| rows[elder].has_later_sibling = true);
            let symbols =
                tree.level(state) - path.last().map_or(0, |&last| tree.level(rows[last].state));
            path.last().into_iter().for_each(|&last| children[last] += 1);
            rows.push(TrieRow {
                state,
                level: path.len(),
                symbols,
                has_later_sibling: false,
                is_cut: false,
            });
            path.push(rows.len() - 1);
        }
        for (row, shown) in rows.iter_mut().zip(children) {
            row.is_cut = shown < self.view.children(row.state).len();
        }
        rows
    }
}
