//! The trie as rows, less what is folded or not built yet. Only the rows on screen are visited.

use std::collections::BTreeSet;
use std::iter::successors;

use super::trie_view::TrieView;
use crate::automaton::StateId;

#[derive(Clone, Copy)]
pub struct TrieRows<'a> {
    pub view: TrieView<'a>,
    pub folds: &'a BTreeSet<StateId>,
}

impl TrieRows<'_> {
    /// The row that stands for `state`: its own, or that of the outermost fold around it.
    pub fn showing(self, state: StateId) -> StateId {
        let outline = self.view.trie.outline();
        self.folds.iter().copied().find(|&fold| outline.holds(fold, state)).unwrap_or(state)
    }

    pub fn below(self, state: StateId) -> Option<StateId> {
        let (trie, outline) = (self.view.trie, self.view.trie.outline());
        let past = |state| outline.state_in(outline.row_of(state) + outline.size(state));
        let child = self.view.children(state).first().filter(|_| !self.folds.contains(&state));
        // A state that is not built yet has no later sibling that is.
        let mut candidates =
            successors(child.copied().or_else(|| past(state)), |&next| past(trie.parent(next)));
        candidates.find(|&next| self.view.has(next))
    }

    pub fn above(self, state: StateId) -> Option<StateId> {
        let (trie, outline) = (self.view.trie, self.view.trie.outline());
        let previous = outline.state_in(outline.row_of(state).checked_sub(1)?)?;
        if self.view.has(previous) {
            return Some(self.showing(previous));
        }
        let siblings = trie.children(trie.parent(state));
        let elder = siblings[..siblings.partition_point(|&sibling| sibling < state)].last();
        let last = successors(elder.copied(), |&at| self.view.children(at).last().copied()).last();
        last.map(|last| self.showing(last))
    }

    pub fn has_later_sibling(self, state: StateId) -> bool {
        state != StateId::ROOT
            && self.view.children(self.view.trie.parent(state)).last() != Some(&state)
    }

    /// `height` rows that hold `anchor`, and as many of `others` as fit, the earlier ones first.
    /// They are in order, but may have a gap.
    pub fn window(self, anchor: StateId, others: &[StateId], height: usize) -> Vec<StateId> {
        let anchor = self.showing(anchor);
        let mut rows: Vec<_> =
            successors(Some(anchor), |&at| self.above(at)).take(height).collect();
        rows.reverse();
        let at = rows.len().saturating_sub(1);
        rows.extend(successors(self.below(anchor), |&at| self.below(at)).take(height));
        let (mut first, mut last) = (at, at);
        for index in others
            .iter()
            .filter_map(|&other| rows.iter().position(|&row| row == self.showing(other)))
        {
            if last.max(index) - first.min(index) < height {
                (first, last) = (first.min(index), last.max(index));
            }
        }
        // A small trie stands still for as long as it can.
        let is_near_root = rows.first() == Some(&StateId::ROOT) && last < height;
        let centred = first.saturating_sub(height.saturating_sub(last - first + 1) / 2);
        let top = if is_near_root { 0 } else { centred.min(rows.len().saturating_sub(height)) };
        let mut window: Vec<_> = rows.into_iter().skip(top).take(height).collect();
        // The first that is too far off takes the place of the row at that edge.
        let mut others = others.iter().map(|&other| self.showing(other));
        let kept: Vec<_> =
            others.clone().filter(|other| window.contains(other)).chain([anchor]).collect();
        if let Some(far) = others.find(|other| !kept.contains(other)).filter(|_| height >= 4) {
            let row_of = |state| self.view.trie.outline().row_of(state);
            let is_above = row_of(far) < row_of(anchor);
            let mut spare = (0..window.len()).filter(|&index| !kept.contains(&window[index]));
            let edge = if is_above { spare.next() } else { spare.next_back() };
            if let Some(edge) = edge {
                window[edge] = far;
                window.sort_unstable_by_key(|&state| row_of(state));
            }
        }
        window
    }
}
