//! The naive search has no table, so its pane shows the waste: how often each symbol was compared.

use super::band::Band;
use crate::algorithms::Event;
use crate::algorithms::naive::{Naive, NaiveEvent};
use crate::explain::why::Subject;
use crate::message::msg;
use crate::message::role::Role;
use crate::tui::canvas::Canvas;
use crate::tui::look::{BOLD, PLAIN};
use crate::tui::panes::Heading;
use crate::tui::view::View;

pub fn draw(view: &View<'_>, naive: &Naive, canvas: &mut Canvas<'_>) -> Heading {
    let (look, text) = (view.look, &view.words.problem.text.symbols);
    let times = |position| naive.times_compared.get(position).unwrap_or(0) as usize;
    let cursor = match view.run.event {
        Event::Naive(NaiveEvent::Compared { start, offset, .. }) => Some(start + offset),
        _ => None,
    };
    let band = Band {
        len: text.len(),
        base: 1,
        labels: ["", "T", "×"],
        symbols: &|position| (view.words.name(text[position]), BOLD),
        values: &|position| match times(position) {
            0 => ("·".to_owned(), look.muted()),
            times => (
                times.to_string(),
                if cursor == Some(position) { look.badge(Role::Current) } else { PLAIN },
            ),
        },
        subject: &|position| Some(Subject::Position(position)),
    };
    let columns = band.draw(
        cursor.unwrap_or(naive.tried + naive.agreed).saturating_sub(1),
        cursor,
        look,
        canvas,
    );
    // A bar hangs under each count. Its first block was needed, and the rest are waste.
    let room = canvas.height().saturating_sub(Band::HEIGHT);
    let most = columns.visible().map(times).max().unwrap_or(0).max(room).max(1);
    for position in columns.visible() {
        for block in 0..(times(position) * room).div_ceil(most) {
            let (glyph, role) =
                if block == 0 { ("░", Role::Muted) } else { ("█", Role::Dropped) };
            columns.put(canvas, position, Band::HEIGHT + block, glyph, look.tint(role));
        }
    }
    Heading::new(msg!("pane-naive"), None)
}
