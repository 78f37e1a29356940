//! The smallest part of a figure: a value, and what it is to the present step.

use super::subject::{Breakpoint, Subject};
use crate::message::role::Role;
use crate::message::{Lang, Message};
use crate::problem::Symbol;
use crate::story::Wording;

const VACANT: &str = "·";

/// What a cell says.
#[derive(Clone, Debug)]
pub enum CellValue<'a> {
    Number(u64),
    /// The same in every language, and fit to be shown.
    Text(String),
    Words(Message),
    /// Shortened to whatever room there is.
    Symbols(&'a [Symbol]),
}

/// How strongly a cell stands out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Emphasis {
    #[default]
    Plain,
    Bold,
    Underlined,
    /// For the one thing that has just changed.
    Reversed,
}

/// A value in a figure, with what it is to the present step.
#[derive(Clone, Debug)]
pub struct Cell<'a> {
    pub content: CellValue<'a>,
    /// Says by its shape what the role says by its colour.
    pub glyph: &'static str,
    pub role: Option<Role>,
    pub emphasis: Emphasis,
    pub subject: Option<Subject>,
    /// The breakpoint that is marked here, if it is set.
    pub breakpoint: Option<Breakpoint>,
}

impl<'a> Cell<'a> {
    pub fn new(content: CellValue<'a>) -> Self {
        Cell {
            content,
            glyph: "",
            role: None,
            emphasis: Emphasis::Plain,
            subject: None,
            breakpoint: None,
        }
    }

    pub fn number(number: usize) -> Self {
        Cell::new(CellValue::Number(number as u64))
    }

    pub fn text(text: impl ToString) -> Self {
        Cell::new(CellValue::Text(text.to_string()))
    }

    pub fn words(message: Message) -> Self {
        Cell::new(CellValue::Words(message))
    }

    /// A place that has no value yet.
    pub fn vacant() -> Self {
        Cell::text(VACANT).tinted(Role::Muted)
    }

    pub fn is_vacant(&self) -> bool {
        self.role == Some(Role::Muted)
            && matches!(&self.content, CellValue::Text(it) if it == VACANT)
    }

    /// Cell `index` of an algorithm's table, marked where the step has read or written it.
    pub fn value(index: usize, value: Option<usize>, role: Option<Role>) -> Self {
        let Some(cell) = value.map(Cell::number) else { return Cell::vacant() };
        role.into_iter().fold(cell, Cell::badge).about(Subject::Cell(index))
    }

    pub fn bold(self) -> Self {
        Cell { emphasis: Emphasis::Bold, ..self }
    }

    pub fn tinted(self, role: Role) -> Self {
        Cell { role: Some(role), emphasis: Emphasis::Plain, ..self }
    }

    pub fn strong(self, role: Role) -> Self {
        self.tinted(role).bold()
    }

    pub fn badge(self, role: Role) -> Self {
        Cell { emphasis: Emphasis::Reversed, ..self.tinted(role) }
    }

    pub fn after(self, glyph: &'static str) -> Self {
        Cell { glyph, ..self }
    }

    pub fn about(self, subject: Subject) -> Self {
        Cell { subject: Some(subject), ..self }
    }

    pub fn marking(self, breakpoint: Breakpoint) -> Self {
        Cell { breakpoint: Some(breakpoint), ..self }
    }

    pub fn hidden_if(self, is_hidden: bool) -> Self {
        if is_hidden { Cell { content: CellValue::Text("?".into()), ..self } } else { self }
    }

    /// Only a string of symbols is held to `width`.
    pub fn shown(&self, words: Wording<'_>, lang: Lang, width: usize) -> String {
        match &self.content {
            CellValue::Number(number) => number.to_string(),
            CellValue::Text(text) => text.clone(),
            CellValue::Words(message) => message.text(lang),
            CellValue::Symbols(symbols) => words.spell_within(symbols, width),
        }
    }
}
