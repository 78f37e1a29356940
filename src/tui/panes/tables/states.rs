//! A table with a row for each state and a column for each symbol. It scrolls both ways.

use crate::figure::{Breakpoint, Table};
use crate::message::role::Role;
use crate::problem::Symbol;
use crate::support::window::first_shown;
use crate::tui::canvas::{Canvas, Target};
use crate::tui::columns::{Aim, Columns};
use crate::tui::look::PLAIN;
use crate::tui::view::View;

pub fn draw<'a>(
    view: &View<'_>,
    table: &Table<'a>,
    state: &dyn Fn(usize) -> (&'a [Symbol], bool),
    canvas: &mut Canvas<'_>,
) {
    let (look, states, (row, focus)) = (view.look, table.entries.end, table.focus);
    let height = canvas.height().saturating_sub(1);
    let other = table.also.filter(|other| row.abs_diff(*other) < height);
    let top = first_shown(states, height, other.map_or(row, |other| (row + other).div_ceil(2)));

    let digits = (states - 1).to_string().len();
    let heading = |column| view.span(&(table.heading)(column), 0);
    let aim = Aim { len: table.fields, focus, also: None, pitch: digits + 2 };
    let room = digits + 3..canvas.width().max(digits + 3);
    let columns = Columns::new(aim, room, |column| heading(column).width());
    let after = columns.extent(&columns.visible()).map_or(0, |cells| cells.end) + 3;
    for column in columns.visible() {
        columns.span(canvas, column, 0, &heading(column));
    }
    for (y, q) in (1..).zip(top..states).take(height) {
        let ((spelling, is_terminal), is_current) = (state(q), table.cursor == Some(q));
        let (mark, style) =
            if is_current { ("▶", look.strong(Role::Current)) } else { (" ", PLAIN) };
        let mark = if view.stops_at(Breakpoint::State(q)) { "■" } else { mark };
        let x = canvas.put(0, y, &format!("{mark}{q:digits$}"), style);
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
}
