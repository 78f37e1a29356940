//! The C[] pane: each start's votes, lined up under the text.

use super::{Heading, text};
use crate::figure::Room;
use crate::message::msg;
use crate::tui::canvas::Canvas;
use crate::tui::view::View;

pub fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let (look, room) = (view.look, Room { width: canvas.width(), height: canvas.height() });
    let counters = view.run.machine.counters(view.moment, room);
    let columns = text::columns(view, &view.run.tape(view.moment), canvas.width());
    for (y, track) in counters.tracks.iter().enumerate() {
        text::draw_track(view, track, &columns, &mut canvas.part(0, y, usize::MAX, 1));
    }
    if counters.tracks.is_empty() {
        canvas.put(1, 0, &look.text(&msg!("counters-wait")), look.muted());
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
