//! The State pane: the algorithm's variables, and what it has cost so far.

mod aho_corasick;
mod lecture;

use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::Heading;
use crate::message::role::Role;
use crate::message::{Arg, Message, msg};
use crate::timeline::scene::Scene;
use crate::tui::canvas::{Canvas, wrap};
use crate::tui::layout::Pane;
use crate::tui::view::View;

#[derive(Default)]
struct Card {
    rows: Vec<(Message, Line<'static>)>,
    /// Explanations, shown as far as there is room.
    asides: Vec<Line<'static>>,
}

pub fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let (look, width, height) = (view.look, canvas.width(), canvas.height());
    let (mut card, detail) = match Scene::of(view.run) {
        Some(scene) => aho_corasick::card(view, scene, width.saturating_sub(9), height),
        None => (lecture::card(view, width.saturating_sub(11)), None),
    };
    if let Some(state) = super::broken::state(view).filter(|_| !view.is_veiled()) {
        let state = look.line(&Message::verbatim(Arg::coloured(Role::Dropped, state)));
        card.rows.insert(card.rows.len().min(1), (msg!("label-broken"), state));
    }
    let labels: Vec<_> = card.rows.iter().map(|(label, _)| look.text(label)).collect();
    let indent = labels.iter().map(|label| label.width()).max().unwrap_or(0) + 1;
    let row = |(label, (_, value)): (&String, (Message, Line<'static>))| {
        let label = Span::styled(format!("{label:indent$}"), look.muted());
        Line::from_iter([label].into_iter().chain(value.spans))
    };
    let mut rows: Vec<_> = labels.iter().zip(card.rows).map(row).collect();

    let tally = view.run.tally;
    let steps = if view.run.is_search() { tally.search } else { tally.preparation };
    let cost = |id| look.line(&msg!(id, comparisons = steps.comparisons, steps = steps.steps));
    let cost =
        ["state-cost", "state-cost-short"].map(cost).into_iter().find(|line| line.width() <= width);
    let cost = cost.filter(|_| rows.len() < height);
    let room = height - usize::from(cost.is_some());
    for aside in card.asides.iter().filter(|_| !view.is_veiled()) {
        let aside = wrap(aside, width.saturating_sub(1));
        let spare = room.checked_sub(rows.len() + aside.len());
        let Some(spare) = spare else { break };
        rows.extend((spare > 1).then(Line::default).into_iter().chain(aside));
    }
    view.prose(Pane::State, &mut canvas.part(0, 0, width, room), &rows);
    if let Some(cost) = cost {
        canvas.line(0, room, &cost.style(look.muted()));
    }
    Heading::new(msg!("pane-state"), detail)
}
