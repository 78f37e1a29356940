//! A table with a row for each state and a column for each symbol. It scrolls both ways.

use std::collections::BTreeSet;

use super::{Cuts, cuts};
use crate::figure::{Breakpoint, Table};
use crate::message::role::Role;
use crate::problem::Symbol;
use crate::support::window::first_shown;
use crate::tui::canvas::{Canvas, Target};
use crate::tui::columns::{ColumnFocus, Columns};
use crate::tui::look::{BOLD, PLAIN};
use crate::tui::view::View;

pub fn draw<'a>(
    view: &View<'_>,
    table: &Table<'a>,
    state: &dyn Fn(usize) -> (&'a [Symbol], bool),
    canvas: &mut Canvas<'_>,
) -> Cuts {
    let (look, states, (row, focus)) = (view.look, table.entries.end, table.focus);
    let height = canvas.height().saturating_sub(1);
    let cursor = table.cursor.filter(|_| table.also.is_some());
    let wanted: Vec<_> = [Some(row), table.also, cursor].into_iter().flatten().collect();

    let digits = (states - 1).to_string().len();
    let heading = |column| view.span(&(table.heading)(column), 0);
    let pitch = digits + 2 + view.figure.widest_mark();
    let aim = ColumnFocus { len: table.fields, focus, also: None, pitch };
    let room = digits + 3..canvas.width().max(digits + 3);
    let columns = Columns::new(aim, room, |column| heading(column).width());
    let after = columns.extent(&columns.visible()).map_or(0, |cells| cells.end) + 3;
    for column in columns.visible() {
        columns.span(canvas, column, 0, &heading(column));
    }
    let rows = rows(states, height, &wanted);
    for (y, &q) in (1..).zip(&rows) {
        let Some(q) = q else {
            canvas.put(digits, y, "…", look.muted());
            continue;
        };
        let ((spelling, is_terminal), is_current) = (state(q), table.cursor == Some(q));
        let (mark, style) =
            if is_current { ("▶", look.strong(Role::Current)) } else { (" ", PLAIN) };
        let mark = if view.stops_at(Breakpoint::State(q)) { "■" } else { mark };
        let own = (table.entry_subject)(q);
        let is_selected = own.is_some() && own == view.context.selection;
        let x = canvas.put(
            0,
            y,
            &format!("{mark}{q:digits$}"),
            if is_selected { BOLD.reversed() } else { style },
        );
        own.into_iter().for_each(|own| canvas.part(0, y, x, 1).target(Target::Subject(own)));
        canvas.put(x, y, if is_terminal { "●" } else { "" }, look.tint(Role::Match));
        canvas.put(x + 1, y, "│", look.muted());
        for column in columns.visible() {
            columns.span(canvas, column, y, &view.span(&(table.cell)(q, column), 0));
        }
        let room = canvas.width().saturating_sub(after);
        canvas.put(after, y, &view.words.spell_within(spelling, room), look.muted());
        let target = |column| (table.cell)(q, column).subject.map(Target::Subject);
        columns.targets(&mut canvas.part(0, y, usize::MAX, 1), target);
    }
    let down = [0, states - 1].map(|end| !rows.contains(&Some(end)));
    Cuts { across: cuts(columns.visible(), table.fields), down }
}

/// The rows to show: one stretch if it holds all that are `wanted`, and otherwise a stretch around
/// each, with `None` for the gaps. Where even that does not fit, the last wanted is given up.
fn rows(states: usize, height: usize, wanted: &[usize]) -> Vec<Option<usize>> {
    let around = |row, size: usize| (first_shown(states, size, row)..states).take(size);
    let (first, last) =
        wanted.iter().fold((usize::MAX, 0), |(a, b), &row| (row.min(a), row.max(b)));
    if last - first < height.max(1) {
        return around((first + last).div_ceil(2), height).map(Some).collect();
    }
    let stretches = |size| {
        let shown = BTreeSet::from_iter(wanted.iter().flat_map(|&row| around(row, size)));
        let with_gap = |&row: &usize| {
            let has_gap = Some(&row) != shown.first() && !shown.contains(&(row - 1));
            has_gap.then_some(None).into_iter().chain([Some(row)])
        };
        Vec::from_iter(shown.iter().flat_map(with_gap))
    };
    let fitting = (1..height).rev().map(stretches).find(|rows| rows.len() <= height);
    fitting.unwrap_or_else(|| rows(states, height, &wanted[..wanted.len() - 1]))
}
