//! An algorithm's own table, in the place of the Trie pane. A file a shape.

mod array;
mod list;
mod states;

use std::ops::Range;

use super::Heading;
use crate::figure::{Shape, Table};
use crate::tui::canvas::Canvas;
use crate::tui::view::View;

/// Whether a table goes on before what is drawn of it, and after.
#[derive(Default)]
struct Cuts {
    across: [bool; 2],
    down: [bool; 2],
}

fn cuts(shown: Range<usize>, len: usize) -> [bool; 2] {
    [shown.start > 0, shown.end < len]
}

pub fn draw(view: &View<'_>, table: Table<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let (right, bottom) = (canvas.width().saturating_sub(1), canvas.height().saturating_sub(1));
    let inner = &mut canvas.part(1, 0, right.saturating_sub(1), usize::MAX);
    let Cuts { across, down } = match &table.shape {
        Shape::Array { names, bars } => array::draw(view, &table, names, *bars, inner),
        Shape::List { words } => list::draw(view, &table, words, inner),
        Shape::States(state) => states::draw(view, &table, state, inner),
    };
    let signs = [(0, 0, "…"), (right, 0, "…"), (right, bottom.min(1), "▲"), (right, bottom, "▼")];
    for (is_cut, (x, y, sign)) in across.into_iter().chain(down).zip(signs) {
        canvas.put(x, y, if is_cut { sign } else { "" }, view.look.muted());
    }
    Heading::new(table.title, table.detail)
}
