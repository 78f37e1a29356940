//! A table with an entry a row.

use super::{Cuts, cuts};
use crate::figure::{CellValue, Table};
use crate::support::window::first_shown;
use crate::tui::canvas::{Canvas, Target};
use crate::tui::view::View;

const WIDEST_STRING: usize = 24;

pub fn draw(view: &View<'_>, table: &Table<'_>, words: &[usize], canvas: &mut Canvas<'_>) -> Cuts {
    let (entries, height) = (&table.entries, canvas.height());
    let top = entries.start + first_shown(entries.len(), height, table.focus.0 - entries.start);
    let row = |entry| (0..table.fields).map(|field| (table.cell)(entry, field)).collect::<Vec<_>>();
    let rows: Vec<_> = (top..entries.end).take(height).map(row).collect();
    let widest = |field: usize, room| {
        rows.iter().map(|row| view.span(&row[field], room).width()).max().unwrap_or(0)
    };
    let digits = entries.end.saturating_sub(1).to_string().len();
    let numbers: usize = (0..table.fields)
        .filter(|field| !words.contains(field))
        .map(|field| widest(field, 0))
        .sum();
    let room = canvas.width().saturating_sub(digits + numbers + 8).min(WIDEST_STRING);
    let widths: Vec<_> = (0..table.fields).map(|field| widest(field, room)).collect();
    for (y, row) in rows.iter().enumerate() {
        let mut x = canvas.put(0, y, &format!("{:digits$}", top + y), view.look.muted()) + 2;
        for (field, (cell, width)) in row.iter().zip(&widths).enumerate() {
            let span = view.span(cell, room);
            let indent = if words.contains(&field) { 0 } else { width - span.width() };
            canvas.line(x + indent, y, &span.into());
            x += width + if matches!(cell.content, CellValue::Symbols(_)) { 2 } else { 1 };
        }
        if let Some(subject) = row.iter().find_map(|cell| cell.subject) {
            canvas.part(0, y, usize::MAX, 1).target(Target::Subject(subject));
        }
    }
    let first = top - entries.start;
    Cuts { down: cuts(first..first + rows.len(), entries.len()), ..Cuts::default() }
}
