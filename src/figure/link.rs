//! The arrows between states.

use crate::automaton::StateId;
use crate::message::role::Role;

/// The kind of an arrow between two states.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Stroke {
    Edge,
    Fail,
    Output,
    /// A transition that does not lead forward.
    Back,
}

impl Stroke {
    pub fn role(self) -> Option<Role> {
        match self {
            Stroke::Edge => None,
            Stroke::Fail | Stroke::Back => Some(Role::Fail),
            Stroke::Output => Some(Role::Output),
        }
    }

    pub fn link(self, from: StateId, to: StateId) -> Link {
        Link { stroke: self, from, to }
    }

    /// Between two states of a row, by how many symbols of the pattern they stand for.
    pub fn between(self, from: usize, to: usize) -> Link {
        self.link(StateId::new(from), StateId::new(to))
    }
}

/// An arrow between two states: an edge, a link or a transition.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Link {
    pub stroke: Stroke,
    pub from: StateId,
    pub to: StateId,
}

impl Link {
    /// The parent and the child, where this is an edge of a trie or of a fail tree.
    pub fn parent_and_child(self) -> (StateId, StateId) {
        if self.stroke == Stroke::Fail { (self.to, self.from) } else { (self.from, self.to) }
    }
}

/// Where a link leads, which may not have been worked out yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LinkTarget {
    Unknown,
    /// Only an output link can be absent.
    Absent,
    To(StateId),
}

impl LinkTarget {
    pub fn target(self) -> Option<StateId> {
        if let LinkTarget::To(target) = self { Some(target) } else { None }
    }
}
