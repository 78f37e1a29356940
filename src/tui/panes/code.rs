//! The Code pane: the phase's pseudocode, with the line of the latest step marked.

use super::{Declaration, Heading, Importance};
use crate::message::msg;
use crate::message::role::Role;
use crate::support::window::first_shown;
use crate::tui::canvas::Canvas;
use crate::tui::layout::{Needs, Region};
use crate::tui::look::PLAIN;
use crate::tui::view::View;

pub static PANE: Declaration = Declaration {
    region: Region::Code,
    importance: Importance::Optional,
    needs,
    is_idle: |_| false,
    draw,
};

/// With fewer rows, no loop shows whole.
const LEAST_ROWS: usize = 7;

/// A line that is cut short would be false, so the pane has its whole width or none.
fn needs(view: &View<'_>) -> Option<Needs> {
    let (columns, rows) = (view.survey().code_width + 3, view.survey().code_rows);
    Some(Needs::new([columns; 5], [rows.min(LEAST_ROWS), 0, 0, rows, rows]))
}

fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let (listing, look) = (view.run.listing(view.look.lang), view.look);
    let top = first_shown(listing.lines.len(), canvas.height(), listing.current.unwrap_or(0));
    for (index, line) in listing.lines.into_iter().enumerate().skip(top) {
        let (mark, style) = match listing.current == Some(index) {
            true => ("▶", look.strong(Role::Current)),
            false => (" ", PLAIN),
        };
        canvas.put(0, index - top, &format!("{mark} {}", look.spelt(line)), style);
    }
    Heading::new(msg!("pane-code"), None)
}
