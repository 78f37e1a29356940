//! An array laid out sideways: its indices, and a row for each field.

use unicode_width::UnicodeWidthStr;

use super::{Cuts, cuts};
use crate::figure::{Bracket, Table};
use crate::message::role::Role;
use crate::tui::canvas::{Canvas, Target};
use crate::tui::columns::{ColumnFocus, Columns, THIN};
use crate::tui::view::View;

pub fn draw(
    view: &View<'_>,
    table: &Table<'_>,
    names: &[&str],
    bars: bool,
    canvas: &mut Canvas<'_>,
) -> Cuts {
    let (height, base) = (names.len(), table.entries.start);
    let mark = |canvas: &mut Canvas<'_>, columns: &Columns, brackets: &[Bracket]| {
        for (y, Bracket { entries, role, name }) in (height..).zip(brackets) {
            let (span, pen) =
                (entries.start - base..entries.end - base, (THIN, view.look.strong(*role)));
            columns.named_bracket(canvas, y, &span, pen, &view.look.text(name));
        }
    };
    let columns = band(view, table, names, (table.focus.0, table.also), table.cursor, canvas);
    let far = table.also.filter(|also| !columns.visible().contains(&also.saturating_sub(base)));
    let (near, rest) =
        table.brackets.split_at(table.brackets.len().min(far.map_or(usize::MAX, |_| 1)));
    mark(canvas, &columns, near);
    if let Some(far) = far.filter(|_| canvas.height() > 2 * height) {
        // It has scrolled out of sight, so it gets a band of its own.
        let top = height + 1 + usize::from(canvas.height() > 2 * height + 2);
        let mut lower = canvas.part(0, top, usize::MAX, usize::MAX);
        let columns = band(view, table, names, (far, None), None, &mut lower);
        mark(&mut lower, &columns, rest);
    }
    if bars {
        hang_bars(view, table, &columns, &mut canvas.part(0, height, usize::MAX, usize::MAX));
    }
    Cuts { across: cuts(columns.visible(), table.entries.len()), ..Cuts::default() }
}

fn band(
    view: &View<'_>,
    table: &Table<'_>,
    names: &[&str],
    (focus, also): (usize, Option<usize>),
    cursor: Option<usize>,
    canvas: &mut Canvas<'_>,
) -> Columns {
    let (look, base) = (view.look, table.entries.start);
    let names: Vec<_> = names.iter().map(|&name| look.spelt(name.to_owned())).collect();
    let margin = names.iter().map(|name| name.width()).max().unwrap_or(0);
    let cells = |index| (0..table.fields).map(move |field| (table.cell)(base + index, field));
    let ink = |index| cells(index).map(|cell| view.span(&cell, 0).width()).max().unwrap_or(0);
    let aim = ColumnFocus {
        len: table.entries.len(),
        focus: focus - base,
        also: also.map(|also| also.saturating_sub(base)),
        pitch: 3,
    };
    let columns = Columns::new(aim, margin..canvas.width().max(margin), ink);
    columns.ruler(canvas, 0, base, cursor.and_then(|cursor| cursor.checked_sub(base)), look);
    for (y, name) in names.iter().enumerate() {
        canvas.put(0, y, name, look.muted());
    }
    for index in columns.visible() {
        for (y, cell) in (1..).zip(cells(index)) {
            columns.span(canvas, index, y, &view.span(&cell, 0));
        }
    }
    let mut rows = canvas.part(0, 0, usize::MAX, names.len());
    columns.targets(&mut rows, |index| {
        cells(index).find_map(|cell| cell.subject).map(Target::Subject)
    });
    // Where a column has several cells, each has its own row.
    for field in 0..table.fields {
        let subject = |index| (table.cell)(base + index, field).subject.map(Target::Subject);
        columns.targets(&mut canvas.part(0, field + 1, usize::MAX, 1), subject);
    }
    columns
}

fn hang_bars(view: &View<'_>, table: &Table<'_>, columns: &Columns, canvas: &mut Canvas<'_>) {
    let value = |index| table.bar(table.entries.start + index);
    let most = columns.visible().map(value).max().unwrap_or(0).max(canvas.height()).max(1);
    for index in columns.visible() {
        for y in 0..(value(index) * canvas.height()).div_ceil(most) {
            let (glyph, role) = if y == 0 { ("▌", Role::Muted) } else { ("█", Role::Dropped) };
            columns.put(canvas, index, y, glyph, view.look.tint(role));
        }
    }
}
