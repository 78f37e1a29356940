//! What a file shows, in words and without coordinates.

use crate::automaton::StateId;
use crate::figure::{Stroke, TreeKind};
use crate::message::Lang;
use crate::message::role::Role;

/// What the user has chosen to see in a picture.
#[derive(Clone, Copy, Debug)]
pub struct PictureOptions {
    pub lang: Lang,
    /// The current state and the path to it are marked.
    pub has_position: bool,
    /// Also the links that lead to the root.
    pub all_links: bool,
}

/// A state in a picture.
#[derive(Clone, Debug)]
pub struct Node {
    pub state: StateId,
    /// An index into [`Picture::nodes`].
    pub parent: Option<usize>,
    pub is_terminal: bool,
    pub is_current: bool,
    /// Whether states below it are left out.
    pub is_cut: bool,
    /// The lines written beside it.
    pub caption: Vec<(Option<Role>, String)>,
}

/// An edge or a link in a picture.
#[derive(Clone, Debug)]
pub struct Arrow {
    pub stroke: Stroke,
    /// Indices into [`Picture::nodes`].
    pub from: usize,
    pub to: usize,
    pub label: Option<String>,
    /// It is on the current path.
    pub is_marked: bool,
    /// It shows only at the steps that follow it, so no other link makes way for it.
    pub is_spare: bool,
}

impl Arrow {
    pub fn role(&self) -> Option<Role> {
        self.is_marked.then_some(Role::Current).or(self.stroke.role())
    }
}

/// A sample that the legend explains.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LegendKey {
    Line(Stroke),
    Terminal,
    Current,
    Cut,
}

#[derive(Clone, Debug)]
pub struct Legend {
    /// Not drawn, for a report gives a picture its own caption.
    pub title: String,
    pub keys: Vec<(LegendKey, String)>,
    pub notes: Vec<String>,
}

/// How the links of a trie are bent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Routing {
    /// Links to one state may flow together.
    Joined,
    /// Each is whole, for they come and go.
    Apart,
    /// The same with the least effort, for the next step may need another picture.
    Hasty,
}

/// The states, arrows and legend to draw, with no coordinates yet.
#[derive(Clone, Debug)]
pub struct Picture {
    /// In the order of their states.
    pub nodes: Vec<Node>,
    pub arrows: Vec<Arrow>,
    pub legend: Legend,
    pub is_row: bool,
    pub tree_kind: TreeKind,
    pub routing: Routing,
}

impl Picture {
    /// The nodes of a parent and its child, if `arrow` is one of those that the tree is made of.
    pub fn branch(&self, arrow: &Arrow) -> Option<(usize, usize)> {
        match self.tree_kind {
            TreeKind::Trie => (arrow.stroke == Stroke::Edge).then_some((arrow.from, arrow.to)),
            TreeKind::Fail => Some((arrow.to, arrow.from)),
        }
    }
}
