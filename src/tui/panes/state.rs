//! The State pane: the algorithm's variables.

use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::Heading;
use crate::figure::{Cell, Room};
use crate::message::role::Role;
use crate::message::{Message, msg};
use crate::tui::canvas::Canvas;
use crate::tui::pane::Pane;
use crate::tui::view::View;
use crate::tui::wrap::wrap;

pub fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let (look, width, height) = (view.look, canvas.width(), canvas.height());
    let room = Room { width: width.saturating_sub(9), height };
    let mut variables = view.run.machine.variables(view.moment, room);
    if let Some(state) = super::broken::state(view).filter(|_| !view.moment.is_asking) {
        let state = Cell::words(Message::verbatim(state)).strong(Role::Dropped);
        variables.rows.insert(variables.rows.len().min(1), (msg!("label-broken"), vec![state]));
    }
    let labels: Vec<_> = variables.rows.iter().map(|(label, _)| look.text(label)).collect();
    let indent = labels.iter().map(|label| label.width()).max().unwrap_or(0) + 1;
    let row = |(label, (_, cells)): (&String, &(Message, Vec<Cell<'_>>))| {
        let label = Span::styled(format!("{label:indent$}"), look.muted());
        Line::from_iter(
            [label].into_iter().chain(cells.iter().map(|cell| view.span(cell, room.width))),
        )
    };
    let mut rows: Vec<_> = labels.iter().zip(&variables.rows).map(row).collect();

    // The search's comparisons stand over the text.
    let work = view.run.tally.preparation;
    let cost = look.line(&msg!("state-cost", comparisons = work.comparisons));
    let cost = Some(cost).filter(|_| rows.len() < height && !view.run.is_search());
    let room = height - usize::from(cost.is_some());
    for aside in variables.asides.iter().filter(|_| !view.moment.is_asking) {
        let aside = wrap(&look.line(aside), width.saturating_sub(1));
        let Some(spare) = room.checked_sub(rows.len() + aside.len()) else { break };
        rows.extend((spare > 1).then(Line::default).into_iter().chain(aside));
    }
    view.prose(Pane::State, &mut canvas.part(0, 0, width, room), &rows);
    if let Some(cost) = cost {
        canvas.line(0, room, &cost.style(look.muted()));
    }
    Heading::new(msg!("pane-state"), variables.detail)
}
