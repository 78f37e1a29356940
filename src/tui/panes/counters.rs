//! The C[] pane: each start's votes, lined up under the text.

use super::{Declaration, Heading, Importance, text};
use crate::figure::AvailableSize;
use crate::message::msg;
use crate::tui::canvas::Canvas;
use crate::tui::layout::{Needs, Region};
use crate::tui::view::View;

pub static PANE: Declaration = Declaration {
    region: Region::Text,
    importance: Importance::Usual,
    needs,
    is_idle: |_| false,
    draw,
};

/// With more pieces than these, none gets a row of its own votes.
const MOST_VOTERS: usize = 8;

fn needs(view: &View<'_>) -> Option<Needs> {
    let (arrays, pieces) = view.figure.counter_arrays()?;
    let (arrays, voters) = (arrays.min(4), if pieces <= MOST_VOTERS { pieces } else { 0 });
    // The title lists the pieces, each with its offset.
    let title = (20 + 2 * view.measures.longest_pattern + 12 * pieces).min(76);
    Some(Needs::new(
        [1, title, 0, 0, 0],
        [1, 0, arrays.min(2), arrays + voters.min(3), arrays + voters],
    ))
}

fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let (look, room) =
        (view.look, AvailableSize { width: canvas.width(), height: canvas.height() });
    let counters = view.figure.counters(room);
    let columns = text::columns(view, &view.figure.tape(), canvas.width());
    for (y, track) in counters.tracks.iter().enumerate() {
        text::draw_track(view, track, &columns, &mut canvas.part(0, y, usize::MAX, 1));
    }
    if let Some(emptiness) = counters.emptiness() {
        canvas.put(1, 0, &look.text(&emptiness), look.muted());
    }
    // The rule gives way to the pieces.
    let cut = counters.cut.as_ref().map_or(0, |cut| look.line(cut).width());
    let rule = counters
        .rule
        .map(|rule| look.line(&rule))
        .filter(|rule| cut + rule.width() + 10 <= room.width);
    Heading {
        corner: rule.unwrap_or_default(),
        ..Heading::new(msg!("pane-counters"), counters.cut)
    }
}
