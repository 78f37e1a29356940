//! An algorithm's variables, each with a label.

use super::cell::Cell;
use crate::message::Message;

/// How many columns a value may take, and how many rows there are.
#[derive(Clone, Copy, Debug)]
pub struct AvailableSize {
    pub width: usize,
    pub height: usize,
}

/// An algorithm's variables, each with a label.
#[derive(Default)]
pub struct Variables<'a> {
    /// Whose they are, if not the present state's.
    pub detail: Option<Message>,
    pub rows: Vec<(Message, Vec<Cell<'a>>)>,
    /// Explanations, shown as far as there is room.
    pub asides: Vec<Message>,
}

impl<'a> Variables<'a> {
    pub fn explained_by(aside: Message) -> Self {
        Variables { asides: vec![aside], ..Variables::default() }
    }

    pub fn with(mut self, label: Message, value: Cell<'a>) -> Self {
        self.rows.push((label, vec![value]));
        self
    }

    /// Under the name that the pseudocode has for it.
    pub fn named(self, name: &str, value: Cell<'a>) -> Self {
        self.with(Message::verbatim(name), value)
    }
}
