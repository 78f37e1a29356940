//! A file a pane. Panes only draw, and each costs what it shows.

mod broken;
mod code;
mod counters;
pub mod footer;
mod graph;
pub mod header;
mod matches;
mod note;
mod state;
mod step;
mod tables;
mod text;
mod trie;

use super::canvas::Canvas;
use super::layout::Pane;
use super::view::View;
use crate::message::Message;

/// What a pane wants on its top border.
pub struct Heading {
    pub name: Message,
    pub detail: Option<Message>,
    /// At the right end: the titles of columns.
    pub corner: String,
}

impl Heading {
    fn new(name: Message, detail: impl Into<Option<Message>>) -> Heading {
        Heading { name, detail: detail.into(), corner: String::new() }
    }
}

pub fn draw(pane: Pane, view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let padded = canvas.width().saturating_sub(2);
    // The graph cannot hide its links, so a quiz has the tree.
    if let (Pane::Table, None, Some(layout)) = (pane, view.quiz, view.study.graph()) {
        return graph::draw(view, layout, canvas);
    }
    match (pane, view.study.trie()) {
        (Pane::Table, Some(trie)) => trie::draw(view, trie, canvas),
        (Pane::Table, None) => tables::draw(view, &mut canvas.part(1, 0, padded, usize::MAX)),
        (Pane::Text, _) => text::draw(view, canvas),
        (Pane::Counters, _) => counters::draw(view, canvas),
        (Pane::Matches, _) => matches::draw(view, canvas),
        (Pane::Code, _) => code::draw(view, canvas),
        (Pane::State, _) => state::draw(view, &mut canvas.part(1, 0, usize::MAX, usize::MAX)),
        (Pane::Step, _) => step::draw(view, &mut canvas.part(1, 0, padded, usize::MAX)),
        (Pane::Note, _) => note::draw(view, &mut canvas.part(1, 0, padded, usize::MAX)),
    }
}
