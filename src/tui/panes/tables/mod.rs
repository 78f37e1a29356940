//! An algorithm's own table, in the place of the Trie pane. A file a shape.

mod array;
mod list;
mod states;

use super::Heading;
use crate::figure::{Shape, Table};
use crate::tui::canvas::Canvas;
use crate::tui::view::View;

pub fn draw(view: &View<'_>, table: Table<'_>, canvas: &mut Canvas<'_>) -> Heading {
    match &table.shape {
        Shape::Array { names, bars } => array::draw(view, &table, names, *bars, canvas),
        Shape::List { words } => list::draw(view, &table, words, canvas),
        Shape::States(state) => states::draw(view, &table, state, canvas),
    }
    Heading::new(table.title, table.detail)
}
