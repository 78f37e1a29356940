//! A file a pane. Panes only draw, and each costs what it shows.

pub mod broken;
mod code;
mod counters;
pub mod footer;
mod graph;
pub mod header;
mod matches;
pub mod note;
mod pattern_lists;
mod state;
pub mod step;
mod tables;
pub mod text;
mod trie;

use ratatui::text::Line;

use super::canvas::Canvas;
use super::pane::Pane;
use super::view::View;
use crate::message::Message;

/// What a pane wants on its top border.
pub struct Heading {
    pub name: Message,
    pub detail: Option<Message>,
    /// At the right end.
    pub corner: Line<'static>,
}

impl Heading {
    fn new(name: Message, detail: impl Into<Option<Message>>) -> Heading {
        Heading { name, detail: detail.into(), corner: Line::default() }
    }
}

pub fn draw(pane: Pane, view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let padded = canvas.width().saturating_sub(2);
    let graph = match pane {
        Pane::Graph => view.study.graph_layout(),
        // The graph cannot hide its links, so a quiz has the tree.
        Pane::Table if view.quiz.is_none() => view.study.graph(),
        _ => None,
    };
    if let Some(layout) = graph {
        return graph::draw(view, layout, pane, canvas);
    }
    match pane {
        Pane::Table | Pane::Graph => {
            match (view.transitions().or_else(|| view.run.table(view.moment)), view.study.trie()) {
                (Some(table), _) => tables::draw(view, table, canvas),
                (None, Some(trie)) => trie::draw(view, trie, canvas),
                (None, None) => Heading::new(Message::verbatim(""), None),
            }
        }
        Pane::Text => text::draw(view, canvas),
        Pane::Counters => counters::draw(view, canvas),
        Pane::Matches => match (view.followed, &view.study.totals) {
            (Some(followed), _) => pattern_lists::occurrences(view, followed, canvas),
            (None, Some(totals)) if view.shows_counts => {
                pattern_lists::counts(view, totals, canvas)
            }
            (None, _) => matches::draw(view, canvas),
        },
        Pane::Code => code::draw(view, canvas),
        Pane::State => state::draw(view, &mut canvas.part(1, 0, usize::MAX, usize::MAX)),
        Pane::Step => step::draw(view, &mut canvas.part(1, 0, padded, usize::MAX)),
        Pane::Note => note::draw(view, &mut canvas.part(1, 0, padded, usize::MAX)),
    }
}
