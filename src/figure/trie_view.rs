//! A trie as it stands at one step: the finished one, less what is still to be built.

use super::effect::Effect;
use super::link::{Link, LinkTarget, Stroke};
use crate::automaton::{Children, FailTree, Links, StateId, Trie};
use crate::message::{Message, msg};

/// The two trees that the states of a trie form.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum TreeKind {
    /// A state hangs under its longest proper prefix.
    #[default]
    Trie,
    /// A state hangs under its longest proper suffix that is a state.
    Fail,
}

impl TreeKind {
    pub fn title(self) -> Message {
        if self == TreeKind::Fail { msg!("pane-fail-tree") } else { msg!("pane-trie") }
    }
}

/// The links of a trie, as far as they have been worked out at this step.
pub trait KnownLinks {
    /// The fail link or the output link of `state`.
    fn link(&self, stroke: Stroke, state: StateId) -> LinkTarget;
}

/// A trie as it stands at one step.
#[derive(Clone, Copy)]
pub struct TrieView<'a> {
    pub trie: &'a Trie,
    pub links: &'a dyn KnownLinks,
    /// How many states there are so far, and how many pieces have their ends marked. They are the
    /// first by number.
    pub states: usize,
    pub marked: usize,
    /// Where the search is, or the state that the construction has in hand.
    pub current: StateId,
    /// Whether the links of a round make one route. Otherwise each replaces the one before.
    pub has_route: bool,
    /// Once every link is known.
    pub finished_links: Option<&'a Links>,
    /// Where the states hang in that, and not in the trie.
    pub fail_tree: Option<&'a FailTree>,
}

impl<'a> TrieView<'a> {
    pub fn whole(trie: &'a Trie, links: &'a dyn KnownLinks, current: StateId) -> Self {
        let (states, marked) = (trie.len(), trie.pieces.len());
        TrieView {
            trie,
            links,
            states,
            marked,
            current,
            has_route: false,
            finished_links: None,
            fail_tree: None,
        }
    }

    pub fn finished(trie: &'a Trie, links: &'a Links, current: StateId) -> Self {
        TrieView { finished_links: Some(links), ..TrieView::whole(trie, links, current) }
    }

    pub fn has_fail_tree(self) -> bool {
        self.finished_links.is_some()
    }

    /// It stays a trie while it has no fail tree.
    pub fn hung_as(self, kind: TreeKind) -> Self {
        let links = self.finished_links.filter(|_| kind == TreeKind::Fail);
        TrieView { fail_tree: links.map(Links::fail_tree), ..self }
    }

    /// The root's is the root.
    pub fn parent(self, state: StateId) -> StateId {
        self.fail_tree.map_or_else(|| self.trie.parent(state), |tree| tree.parent(state))
    }

    /// How many states lie above `state`.
    pub fn level(self, state: StateId) -> usize {
        self.fail_tree.map_or_else(|| self.trie.depth(state), |tree| tree.level(state))
    }

    /// The level of the deepest state that there will be.
    pub fn height(self) -> usize {
        self.fail_tree.map_or(self.trie.pieces.longest, |tree| tree.height)
    }

    /// In the outline of the finished tree, where each state stands above its subtree.
    pub fn row_of(self, state: StateId) -> usize {
        self.fail_tree.map_or_else(|| self.trie.row_of(state), |tree| tree.row_of(state))
    }

    pub fn row_after(self, state: StateId) -> usize {
        self.fail_tree.map_or_else(|| self.trie.row_after(state), |tree| tree.row_after(state))
    }

    pub fn state_in(self, row: usize) -> Option<StateId> {
        self.fail_tree
            .map_or_else(|| self.trie.state_in(row), |tree| tree.by_row().get(row).copied())
    }

    /// Whether `state` is `ancestor` or lies below it.
    pub fn holds(self, ancestor: StateId, state: StateId) -> bool {
        match self.fail_tree {
            Some(tree) => {
                (tree.row_of(ancestor)..tree.row_after(ancestor)).contains(&tree.row_of(state))
            }
            None => self.trie.holds(ancestor, state),
        }
    }

    pub fn has(self, state: StateId) -> bool {
        state.index() < self.states
    }

    /// The children that `state` has so far.
    pub fn children(self, state: StateId) -> Children<'a> {
        let all = self.fail_tree.map_or_else(|| self.trie.children(state), |it| it.children(state));
        all.before(self.states)
    }

    pub fn is_terminal(self, state: StateId) -> bool {
        let pattern = self.trie.patterns_at(state).first();
        let whole = pattern.map(|pattern| self.trie.pieces.before(pattern.index()));
        let voter = self.trie.voters_at(state).first().map(|piece| piece.index());
        whole.into_iter().chain(voter).any(|piece| piece < self.marked)
    }

    /// Whether `state` lies on the path from the root to the current state.
    pub fn is_on_path(self, state: StateId) -> bool {
        self.holds(state, self.current)
    }

    /// The fail links and the output links to mark. Of each kind they are those that this round
    /// has followed or, failing that, the one of `subject`: never two that have nothing in common.
    pub fn marked_links(self, subject: StateId, route: &[Effect]) -> Vec<Link> {
        let steps = if self.has_route { route } else { &route[route.len().saturating_sub(1)..] };
        let of_kind = |stroke| {
            let links = steps.iter().filter_map(|effect| effect.link);
            let followed: Vec<_> = links.filter(|link| link.stroke == stroke).collect();
            let own = self.links.link(stroke, subject).target().map(|to| stroke.link(subject, to));
            if followed.is_empty() { Vec::from_iter(own) } else { followed }
        };
        let links = [Stroke::Fail, Stroke::Output].into_iter().flat_map(of_kind);
        links.filter(|link| link.from != link.to).collect()
    }

    pub fn fail(self, state: StateId) -> LinkTarget {
        self.links.link(Stroke::Fail, state)
    }

    pub fn output(self, state: StateId) -> LinkTarget {
        self.links.link(Stroke::Output, state)
    }
}
