//! What a file shows, in words and without coordinates.

use crate::automaton::StateId;
use crate::figure::Stroke;
use crate::message::Lang;
use crate::message::role::Role;

/// How much of the present moment a picture tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marks {
    Nothing,
    /// The current state and its path.
    Position,
    /// Those, and the link that the latest step followed.
    Step,
}

#[derive(Clone, Copy, Debug)]
pub struct PictureOptions {
    pub lang: Lang,
    pub marks: Marks,
    /// Also the links that lead to the root.
    pub all_links: bool,
}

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

#[derive(Clone, Debug)]
pub struct Arrow {
    pub stroke: Stroke,
    /// Indices into [`Picture::nodes`].
    pub from: usize,
    pub to: usize,
    pub label: Option<String>,
    /// It is on the current path, or has just been followed.
    pub is_marked: bool,
}

impl Arrow {
    pub fn role(&self) -> Option<Role> {
        self.stroke.role().or(self.is_marked.then_some(Role::Current))
    }
}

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

#[derive(Clone, Debug)]
pub struct Picture {
    /// In the order of their states.
    pub(super) nodes: Vec<Node>,
    pub(super) arrows: Vec<Arrow>,
    pub(super) legend: Legend,
    pub(super) is_row: bool,
}
