//! A second algorithm's alignments, lined up under the text.

use super::{Declaration, Heading, Importance, text};
use crate::message::{Message, msg};
use crate::tui::canvas::Canvas;
use crate::tui::layout::{Needs, Region};
use crate::tui::view::View;

pub static PANE: Declaration = Declaration {
    region: Region::Text,
    importance: Importance::Usual,
    needs,
    is_idle: |view| !view.run.is_search(),
    draw,
};

/// The title has the algorithm's name and its count.
const TITLE_WIDTH: usize = 44;

fn needs(view: &View<'_>) -> Option<Needs> {
    let passes = view.figure.band()?.tapes.len();
    Some(Needs::new([1, TITLE_WIDTH, 0, 0, 0], [1, passes, 2, 4, 8]))
}

fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let Some(band) = view.figure.band() else { return Heading::new(Message::verbatim(""), None) };
    let columns = text::columns(view, &view.figure.tape(), canvas.width());
    for (y, layer) in band.shown_layers(canvas.height(), &columns.visible()).enumerate() {
        text::lay(view, layer, &columns, &mut canvas.part(0, y, usize::MAX, 1));
    }
    let corner = view.look.line(&band.comparisons);
    Heading { corner, ..Heading::new(msg!("pane-beside"), band.title) }
}
