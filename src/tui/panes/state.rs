//! The State pane: the algorithm's variables.

use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::{Declaration, Heading, Importance, Pane};
use crate::figure::{AvailableSize, Cell};
use crate::lesson::Part;
use crate::message::{Message, msg};
use crate::tui::canvas::Canvas;
use crate::tui::layout::{Needs, Region};
use crate::tui::view::View;
use crate::tui::wrap::wrap;

pub static PANE: Declaration = Declaration {
    region: Region::Facts,
    importance: Importance::Usual,
    needs,
    is_idle: |_| false,
    draw,
};

/// What the explanations under the variables take.
const ASIDE_ROWS: usize = 6;

fn needs(view: &View<'_>) -> Option<Needs> {
    view.shows(Pane::State, Part::State).then_some(())?;
    let rows = view.survey().variables + usize::from(view.stepper.second_run.is_some());
    Some(Needs::new([20, 24, 0, 28, 40], [2, rows.min(5), rows, rows, rows + ASIDE_ROWS]))
}

fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let canvas = &mut canvas.part(1, 0, usize::MAX, usize::MAX);
    let (look, width, height) = (view.look, canvas.width(), canvas.height());
    let room = AvailableSize { width: width.saturating_sub(9), height };
    let variables = view.figure.variables(room);
    let labels: Vec<_> = variables.rows.iter().map(|(label, _)| look.text(label)).collect();
    let indent = labels.iter().map(|label| label.width()).max().unwrap_or(0) + 1;
    let row = |(label, (_, cells)): (&String, &(Message, Vec<Cell<'_>>))| {
        let label = Span::styled(format!("{label:indent$}"), look.muted());
        Line::from_iter(
            [label].into_iter().chain(cells.iter().map(|cell| view.span(cell, room.width))),
        )
    };
    let mut rows: Vec<_> = labels.iter().zip(&variables.rows).map(row).collect();

    let cost =
        view.figure.preparation_cost().filter(|_| rows.len() < height).map(|it| look.line(&it));
    let room = height - usize::from(cost.is_some());
    for aside in &variables.asides {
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
