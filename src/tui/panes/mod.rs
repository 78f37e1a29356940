//! A file a pane. Panes only draw, and each costs what it shows.

mod broken;
mod code;
pub mod counters;
pub mod footer;
mod graph;
pub mod header;
mod matches;
mod note;
mod state;
mod step;
pub mod tables;
mod tape;
mod text;
pub mod trie;

use super::canvas::Canvas;
use super::layout::Pane;
use super::view::View;
use crate::message::Message;
use crate::timeline::scene::Scene;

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
    match (pane, Scene::of(view.run)) {
        (Pane::Table, Some(scene)) => trie::draw(view, scene, canvas),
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
