//! The Code pane: the phase's pseudocode, with the line of the latest step marked.

use super::Heading;
use crate::message::msg;
use crate::message::role::Role;
use crate::support::window::first_shown;
use crate::tui::canvas::Canvas;
use crate::tui::look::PLAIN;
use crate::tui::view::View;

pub fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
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
