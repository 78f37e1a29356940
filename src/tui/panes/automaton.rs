//! The main pane: the trie as a tree, an algorithm's own table, or the drawn graph in their place.

use super::{Declaration, Heading, Importance, digits, graph, tables, text, trie};
use crate::lesson::Part;
use crate::tui::canvas::Canvas;
use crate::tui::layout::{Needs, Region};
use crate::tui::view::View;

pub static PANE: Declaration = Declaration {
    region: Region::Automaton,
    importance: Importance::Usual,
    needs,
    is_idle: |_| false,
    draw,
};

/// A step names three states at most. With the root and a line on the rest, that is five rows.
const NAMED_ROWS: usize = 5;
const ENOUGH_ROWS: usize = 10;
/// A longer or wider table is no easier to take in, and scrolls anyway.
const WANTED_ROWS: usize = 16;
const WANTED_COLUMNS: usize = 64;

fn needs(view: &View<'_>) -> Option<Needs> {
    let survey = view.survey();
    view.figure.shows(Part::Table).then_some(())?;
    if let Some([tight, open]) = view.figure.is_graph().then(|| graph::sizes(view)).flatten() {
        let columns = [18, tight.0.min(44), tight.0, tight.0, open.0];
        let rows = [2, NAMED_ROWS, tight.1.min(ENOUGH_ROWS), tight.1.min(WANTED_ROWS), open.1];
        return Some(Needs::new(columns, rows));
    }
    let (columns, least_columns, rows, least_rows) = match view.stepper.trie().map(|it| it.trie) {
        None => (survey.table_width, 44, survey.table_rows, survey.least_table_rows),
        Some(trie) => match view.figure.transitions() {
            Some(table) => {
                let pitch = (digits(trie.len()) + 2 + view.figure.widest_mark())
                    .max(text::symbol_width(view) + 1);
                let strings = (trie.pieces.longest * text::symbol_width(view)).min(12);
                ((pitch * (table.fields + 1) + strings + 6).max(30), 30, trie.len() + 1, NAMED_ROWS)
            }
            None => {
                let columns = 26 + 2 * digits(trie.len()) + 2 * trie.pieces.longest.min(16);
                let columns = columns + 3 * view.figure.widest_mark();
                (columns, 30 + 3 * view.figure.widest_mark(), trie.len(), NAMED_ROWS)
            }
        },
    };
    Some(Needs::new(
        [18, columns.min(least_columns), 0, columns.min(WANTED_COLUMNS), columns],
        [2, rows.min(least_rows), rows.min(ENOUGH_ROWS), rows.min(WANTED_ROWS), rows],
    ))
}

fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let (name, detail) = view.figure.automaton_title();
    match (view.figure.tables().into_iter().next(), view.figure.tree()) {
        _ if view.figure.is_graph() => graph::paint(view, Heading::new(name, detail), canvas),
        (Some(table), _) => tables::draw(view, table, canvas),
        (None, Some(trie)) => trie::draw(view, trie, canvas),
        (None, None) => Heading::new(name, detail),
    }
}
