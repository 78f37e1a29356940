//! What a step does, in terms that all algorithms share. Breakpoints, arrows and "why?" read this.

use super::link::{Link, Stroke};
use crate::automaton::PieceId;
use crate::problem::Occurrence;
use crate::story::Written;

/// What one small step does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Effect {
    pub enters: Option<usize>,
    /// The edge or link that it follows or makes.
    pub link: Option<Link>,
    /// It gives up what agreed for a shorter suffix.
    pub falls_back: bool,
    pub writes: Option<Written>,
    pub vote: Option<Vote>,
    /// It only works something out for a later step, and the search stands still.
    pub is_lookup: bool,
}

/// A piece that has been found, and the cell of C[] that it adds to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Vote {
    pub piece: PieceId,
    /// `None` where the pattern would hang off the text.
    pub cell: Option<Occurrence>,
}

impl Effect {
    /// The step is about `link`, and stays where it is.
    pub fn shows(link: Link) -> Effect {
        Effect { link: Some(link), ..Effect::default() }
    }

    /// The step goes along `link` to its far end.
    pub fn follows(link: Link) -> Effect {
        let (enters, falls_back) = (Some(link.to.index()), link.stroke == Stroke::Fail);
        Effect { enters, falls_back, ..Effect::shows(link) }
    }

    /// Whether a search goes along an output link. Making one is another matter.
    pub fn follows_output_link(self) -> bool {
        let is_output = self.link.is_some_and(|link| link.stroke == Stroke::Output);
        is_output && self.writes.is_none() && !self.is_lookup
    }
}
