//! The Aho-Corasick automaton as it stands at one step: the finished tables, less what is still to
//! be built. Panes and pictures both draw from this.

use crate::algorithms::aho_corasick::{
    Call, LazyEvent, LinkEvent, Reporter, SearchEvent, TrieEvent,
};
use crate::algorithms::{Event, Machine};
use crate::automaton::{Automaton, StateId, Trie};
use crate::timeline::Run;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ArrowKind {
    Edge,
    Fail,
    Output,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arrow {
    pub kind: ArrowKind,
    pub from: StateId,
    pub to: StateId,
}

impl Arrow {
    /// The edge or link that a step follows or creates.
    pub fn of(event: Event, trie: &Trie) -> Option<Arrow> {
        use ArrowKind::{Edge, Fail, Output};
        let (kind, from, to) = match event {
            Event::Trie(TrieEvent::Walked { from, to, .. } | TrieEvent::Added { from, to, .. })
            | Event::Search(SearchEvent::Edge { from, to, .. }) => (Edge, from, to),
            Event::Search(SearchEvent::Fail { from, to, .. }) => (Fail, from, to),
            Event::Search(SearchEvent::Output { from, to }) => (Output, from, to),
            Event::Link(event) => match event {
                LinkEvent::Began { state, candidate } => (Fail, trie.parent(state), candidate),
                LinkEvent::Rejected { candidate, next, .. } => (Fail, candidate, next),
                LinkEvent::Accepted { state, fail, .. } => (Fail, state, fail),
                LinkEvent::Shallow { state } | LinkEvent::Exhausted { state } => {
                    (Fail, state, StateId::ROOT)
                }
                LinkEvent::OutputSet { state, output, .. } => (Output, state, output?),
                LinkEvent::Dequeued { .. } | LinkEvent::Enqueued { .. } => return None,
            },
            Event::Lazy(LazyEvent::Answered { call, answer, .. }) => match call {
                Call::Link(state) => (Fail, state, answer),
                Call::Out(state) if answer != StateId::ROOT => (Output, state, answer),
                _ => return None,
            },
            Event::Lazy(LazyEvent::Moved { from, to, .. })
                if to != from && trie.parent(to) == from =>
            {
                (Edge, from, to)
            }
            _ => return None,
        };
        Some(Arrow { kind, from, to })
    }
}

/// A link, which may not have been worked out yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Link {
    Unknown,
    /// Only an output link can be absent.
    Absent,
    To(StateId),
}

impl Link {
    pub fn target(self) -> Option<StateId> {
        match self {
            Link::To(target) => Some(target),
            Link::Unknown | Link::Absent => None,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub trie: &'a Trie,
    automaton: &'a Automaton,
    run: &'a Run,
}

impl<'a> Scene<'a> {
    /// `None` for the other algorithms.
    pub fn of(run: &'a Run) -> Option<Scene<'a>> {
        let automaton = run.plan.automaton()?;
        Some(Scene { trie: &automaton.trie, automaton, run })
    }

    /// How many states there are so far. They are the first by number.
    pub fn states(self) -> usize {
        match &self.run.machine {
            Machine::TrieReplay(replay) => replay.inserter.states,
            _ => self.trie.len(),
        }
    }

    pub fn has(self, state: StateId) -> bool {
        state.index() < self.states()
    }

    /// The children that `state` has so far.
    pub fn children(self, state: StateId) -> &'a [StateId] {
        let children = self.trie.children(state);
        &children[..children.partition_point(|&child| self.has(child))]
    }

    /// How many pieces have their ends marked so far. They are the first by number.
    pub fn marked(self) -> usize {
        match &self.run.machine {
            Machine::TrieReplay(replay) => replay.inserter.marked,
            _ => self.trie.pieces.len(),
        }
    }

    pub fn is_terminal(self, state: StateId) -> bool {
        let pattern = self.trie.patterns_at(state).first();
        let whole = pattern.map(|pattern| self.trie.pieces.before(pattern.index()));
        let voter = self.trie.voters_at(state).first().map(|piece| piece.index());
        whole.into_iter().chain(voter).any(|piece| piece < self.marked())
    }

    /// Where the search is, or the state that the construction has in hand.
    pub fn current(self) -> StateId {
        match &self.run.machine {
            Machine::TrieReplay(replay) => replay.inserter.state,
            Machine::LinkBuilder(builder) => builder.state,
            Machine::Search(search) => search.state,
            Machine::LazySearch(search) => search.state,
            _ => StateId::ROOT,
        }
    }

    /// Whether `state` lies on the path from the root to the current state.
    pub fn is_on_path(self, state: StateId) -> bool {
        self.trie.outline().holds(state, self.current())
    }

    pub fn fail(self, state: StateId) -> Link {
        let links = &self.automaton.links;
        let is_known = match &self.run.machine {
            Machine::TrieReplay(_) => false,
            Machine::LinkBuilder(builder) => links.turn_of(state) < builder.fails_set,
            Machine::LazySearch(search) => {
                state == StateId::ROOT || search.recall(Call::Link(state)).is_some()
            }
            _ => true,
        };
        if is_known { Link::To(links.fail(state)) } else { Link::Unknown }
    }

    pub fn output(self, state: StateId) -> Link {
        let links = &self.automaton.links;
        let is_known = match &self.run.machine {
            Machine::TrieReplay(_) => false,
            Machine::LinkBuilder(builder) => links.turn_of(state) < builder.outputs_set,
            Machine::LazySearch(search) => {
                state == StateId::ROOT || search.recall(Call::Out(state)).is_some()
            }
            _ => true,
        };
        if is_known { links.output(state).map_or(Link::Absent, Link::To) } else { Link::Unknown }
    }

    /// The edge or link of the latest step.
    pub fn followed(self) -> Option<Arrow> {
        Arrow::of(self.run.event, self.trie)
    }

    /// `None` before the search.
    pub fn reporter(self) -> Option<&'a Reporter> {
        match &self.run.machine {
            Machine::Search(search) => Some(&search.reporter),
            Machine::LazySearch(search) => Some(&search.reporter),
            _ => None,
        }
    }
}
