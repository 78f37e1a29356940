//! The C[] pane: each start's votes, lined up under the text.

use super::{Heading, text};
use crate::figure::Room;
use crate::message::msg;
use crate::tui::canvas::{Canvas, Target};
use crate::tui::view::View;
use crate::tui::wrap::wrap;

pub fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let room = Room { width: canvas.width().saturating_sub(2), height: canvas.height() };
    let counters = view.run.machine.counters(view.moment, room);
    let pieces: Vec<_> = counters.pieces.iter().map(|piece| view.look.text(piece)).collect();
    canvas
        .part(1, 0, room.width, usize::MAX)
        .lines(0, &wrap(&pieces.join(";  ").into(), room.width));
    let columns = text::columns(view, &view.run.tape(view.moment), canvas.width());
    for (y, track) in counters.tracks.iter().enumerate() {
        let mut row = canvas.part(0, y, usize::MAX, 1);
        row.line(0, 0, &track.label.iter().map(|label| view.span(label, 0)).collect());
        for (start, cell) in
            columns.visible().filter_map(|start| Some((start, (track.cell)(start)?)))
        {
            columns.span(&mut row, start, 0, &view.span(&cell, 0));
        }
        columns.targets(&mut row, |start| (track.cell)(start)?.subject.map(Target::Subject));
    }
    Heading::new(msg!("pane-counters"), counters.detail)
}
