//! Which tree the states hang in, and the counts that stand beside them.

use super::StepFigure;
use crate::automaton::StateId;
use crate::figure::{Cell, Diagram, TreeKind, TrieView};
use crate::lesson::AutomatonView;
use crate::message::{Message, msg};

impl<'a> StepFigure<'a> {
    fn wants_fail_tree(self) -> bool {
        matches!(self.stepper.script.view, AutomatonView::FailTree | AutomatonView::FailGraph)
    }

    /// The fail tree needs all the links. It would also give away the answers of a quiz on the search.
    pub fn tree_kind(self) -> TreeKind {
        let is_built = self.stepper.trie().is_some_and(TrieView::has_fail_tree);
        let is_secret = self.is_in_quiz && self.run.is_search();
        if self.wants_fail_tree() && is_built && !is_secret {
            TreeKind::Fail
        } else {
            TreeKind::Trie
        }
    }

    /// The states of a trie, hung in the tree that is shown.
    pub fn tree(self) -> Option<TrieView<'a>> {
        Some(self.stepper.trie()?.hung_as(self.tree_kind()))
    }

    pub fn diagram(self) -> Option<Diagram<'a>> {
        Some(self.run.diagram().ok()?.hung_as(self.tree_kind()))
    }

    /// The count of `state`, in a run that counts.
    pub fn count(self, state: StateId) -> Option<Cell<'static>> {
        Some(self.run.machine.counting()?.cell(state))
    }

    /// The title of the automaton, and what follows it.
    pub fn automaton_title(self) -> (Message, Option<Message>) {
        let Some(trie) = self.stepper.trie() else { return (msg!("pane-automaton"), None) };
        let detail = match self.wants_fail_tree() && !trie.has_fail_tree() {
            true => msg!("fail-tree-waits"),
            false => msg!("trie-states", count = trie.states),
        };
        (self.tree_kind().title(), Some(detail))
    }
}
