//! A trie as it stands at one step: the finished one, less what is still to be built.

use super::effect::Effect;
use super::link::{Link, LinkTarget, Stroke};
use crate::automaton::{Children, StateId, Trie};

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
}

impl<'a> TrieView<'a> {
    pub fn whole(trie: &'a Trie, links: &'a dyn KnownLinks, current: StateId) -> Self {
        let (states, marked) = (trie.len(), trie.pieces.len());
        TrieView { trie, links, states, marked, current, has_route: false }
    }

    pub fn has(self, state: StateId) -> bool {
        state.index() < self.states
    }

    /// The children that `state` has so far.
    pub fn children(self, state: StateId) -> Children<'a> {
        self.trie.children(state).before(self.states)
    }

    pub fn is_terminal(self, state: StateId) -> bool {
        let pattern = self.trie.patterns_at(state).first();
        let whole = pattern.map(|pattern| self.trie.pieces.before(pattern.index()));
        let voter = self.trie.voters_at(state).first().map(|piece| piece.index());
        whole.into_iter().chain(voter).any(|piece| piece < self.marked)
    }

    /// Whether `state` lies on the path from the root to the current state.
    pub fn is_on_path(self, state: StateId) -> bool {
        self.trie.holds(state, self.current)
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
