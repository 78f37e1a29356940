//! An answer to "why?", ready to be shown.

use crate::message::{Message, msg};
use crate::problem::{Occurrence, PatternId};
use crate::timeline::Place;

/// An answer to "why?": a title and its lines.
#[derive(Clone, Debug)]
pub struct Explanation {
    pub title: Message,
    pub lines: Vec<AnswerLine>,
}

impl Default for Explanation {
    fn default() -> Self {
        Explanation { title: msg!("none"), lines: Vec::new() }
    }
}

/// A line of an [`Explanation`].
#[derive(Clone, Debug)]
pub enum AnswerLine {
    /// It speaks of the lines after it.
    Heading(Message),
    Plain(Message, Option<JumpTarget>),
    /// Of a place in the text, which is given as `line:column`.
    At(String, Message, Option<JumpTarget>),
}

/// Where a line can be followed up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum JumpTarget {
    Step(Place),
    /// The step that reports an occurrence, or drops it.
    Report(Occurrence),
    /// The step at which the pattern, laid at this start, met the first symbol that differs.
    Mismatch {
        laid: Occurrence,
        at: usize,
    },
    /// The same question, asked of another pattern.
    Pattern(PatternId),
}
