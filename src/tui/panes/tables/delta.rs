//! The table δ: a row a state, a column a symbol. It scrolls both ways.

use unicode_width::UnicodeWidthStr;

use super::{cell, selected, written};
use crate::algorithms::Event;
use crate::algorithms::automaton::{Delta, DeltaEvent};
use crate::explain::why::Subject;
use crate::message::msg;
use crate::message::role::Role;
use crate::timeline::Breakpoint;
use crate::tui::canvas::{Canvas, Target, top_row};
use crate::tui::columns::{Aim, Columns};
use crate::tui::look::{BOLD, PLAIN};
use crate::tui::panes::Heading;
use crate::tui::view::View;

pub fn draw(view: &View<'_>, delta: &Delta, canvas: &mut Canvas<'_>) -> Heading {
    let (look, alphabet, states) = (view.look, &delta.columns.symbols, delta.states());
    let pattern = view.words.problem.pattern(view.run.pattern());
    let latest = view.study.timeline.route().events().rev().find_map(|event| match event {
        Event::Delta(event) => Some(event),
        _ => None,
    });
    // The cell that the step wrote or read, the cell that it was copied from, and the state.
    let (own, source, state) = match latest {
        Some(DeltaEvent::Forward { q, symbol }) => (Some(delta.index(q, symbol)), None, q),
        Some(DeltaEvent::Zero { symbol }) => (Some(delta.index(0, symbol)), None, 0),
        Some(DeltaEvent::Copied { q, symbol, border, .. }) => {
            (Some(delta.index(q, symbol)), Some(delta.index(border, symbol)), q)
        }
        Some(DeltaEvent::Moved { q, symbol, to }) => (Some(delta.index(q, symbol)), None, to),
        None => (None, None, 0),
    };
    let focus = selected(view).or(own).unwrap_or(0);
    let (row, height) = (focus / alphabet.len(), canvas.height().saturating_sub(1));
    let other = source.map_or(state, |source| source / alphabet.len());
    let middle = if row.abs_diff(other) < height && selected(view).is_none() {
        (row + other).div_ceil(2)
    } else {
        row
    };
    let top = top_row(states, height, middle);

    let digits = (states - 1).to_string().len();
    let name = |column: usize| view.words.name(alphabet[column]);
    let aim =
        Aim { len: alphabet.len(), focus: focus % alphabet.len(), also: None, pitch: digits + 2 };
    let columns = Columns::new(aim, digits + 3..canvas.width().max(digits + 3), |column| {
        name(column).width()
    });
    let after = columns.extent(&columns.visible()).map_or(0, |cells| cells.end) + 3;
    for column in columns.visible() {
        let is_own = own.is_some_and(|own| own % alphabet.len() == column);
        columns.put(
            canvas,
            column,
            0,
            &name(column),
            if is_own { look.strong(Role::Current) } else { BOLD },
        );
    }
    for (y, q) in (1..).zip(top..states).take(height) {
        let style = if q == state { look.strong(Role::Current) } else { PLAIN };
        let mark = if view.stops_at(Breakpoint::State(q)) {
            "■"
        } else if q == state {
            "▶"
        } else {
            " "
        };
        let x = canvas.put(0, y, &format!("{mark}{q:digits$}"), style);
        canvas.put(x, y, if q + 1 == states { "●" } else { "" }, look.tint(Role::Match));
        canvas.put(x + 1, y, "│", look.muted());
        for column in columns.visible() {
            let index = delta.index(q, alphabet[column]);
            let own_role = if view.run.is_search() { Role::Current } else { Role::Written };
            let role = [(own, own_role), (source, Role::Fail)]
                .into_iter()
                .find(|pair| pair.0 == Some(index));
            let (text, style) =
                cell(view, index, Some(delta.get(q, alphabet[column])), role.map(|pair| pair.1));
            if source == Some(index) {
                columns.put(canvas, column, y, &format!("▸{text}"), look.strong(Role::Fail));
            }
            columns.put(canvas, column, y, &text, style);
        }
        let room = canvas.width().saturating_sub(after);
        canvas.put(after, y, &view.words.spell_within(&pattern[..q], room), look.muted());
        columns.targets(&mut canvas.part(0, y, usize::MAX, 1), |column| {
            let index = Some(delta.index(q, alphabet[column]))
                .filter(|index| written(view.run).contains(index));
            index.map(|index| Target::Subject(Subject::Cell(index)))
        });
    }
    Heading::new(msg!("pane-delta"), msg!("delta-size", rows = states, columns = alphabet.len()))
}
