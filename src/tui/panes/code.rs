//! The Code pane: pseudocode, with the line of the latest step marked. Where there is room, and
//! always when it is enlarged, it has the whole algorithm. Otherwise it has the present phase.

use ratatui::text::Line;

use super::{Declaration, Heading, Importance, Pane};
use crate::lesson::Part;
use crate::message::msg;
use crate::message::role::Role;
use crate::story::Listing;
use crate::tui::canvas::Canvas;
use crate::tui::layout::{Needs, Region};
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
/// For the mark before a line.
const MARGIN: usize = 2;

/// A line that is cut short would be false, so the pane has its whole width or none.
fn needs(view: &View<'_>) -> Option<Needs> {
    let survey = view.survey();
    let (columns, rows) = (survey.code_width + MARGIN, survey.code_rows);
    let mut needs =
        Needs::new([columns; 5], [rows.min(LEAST_ROWS), 0, 0, rows, survey.whole_code_rows]);
    // A lesson that does without State, and keeps the code, speaks of the code.
    needs.is_required = !view.figure.shows(Part::State);
    view.shows(Pane::Code, Part::Code).then_some(needs)
}

fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let (height, whole) = (canvas.height().max(1), view.run.whole_listing(view.look.lang));
    let width = view.survey().code_width + MARGIN;
    let columns = whole.lines.len().div_ceil(height);
    if columns == 1 || (view.zoomed == Some(Pane::Code) && columns * width <= canvas.width()) {
        let pitch = canvas.width() / columns;
        let lines = lines(view, &whole);
        // The first of two columns ends where a block does, and the outermost such is best.
        let indent = |line: usize| whole.lines[line].chars().take_while(|&c| c == ' ').count();
        let breaks = lines.len().saturating_sub(height).max(1)..lines.len().min(height + 1);
        let ends = breaks.filter(|&line| columns == 2 && indent(line) < indent(line - 1));
        let rows = ends.rev().min_by_key(|&line| indent(line)).unwrap_or(height);
        let (first, rest) = lines.split_at(rows.min(lines.len()));
        for (column, lines) in [first].into_iter().chain(rest.chunks(height)).enumerate() {
            canvas.part(column * pitch, 0, pitch, usize::MAX).lines(0, lines);
        }
    } else if view.zoomed == Some(Pane::Code) {
        view.prose(Pane::Code, canvas, &lines(view, &whole));
    } else {
        let has_rows_to_spare = height > view.survey().code_rows + 4;
        let listing = if has_rows_to_spare { whole } else { view.run.listing(view.look.lang) };
        canvas.lines(0, &lines(view, &listing)[listing.first_shown(height)..]);
    }
    Heading::new(msg!("pane-code"), None)
}

fn lines(view: &View<'_>, listing: &Listing) -> Vec<Line<'static>> {
    let line = |(index, code): (usize, &String)| {
        let (look, code) = (view.look, view.look.spelt(code.clone()));
        match listing.current == Some(index) {
            true => Line::styled(format!("▶ {code}"), look.strong(Role::Current)),
            false if code.starts_with('#') => Line::styled(format!("  {code}"), look.muted()),
            false => Line::raw(format!("  {code}")),
        }
    };
    listing.lines.iter().enumerate().map(line).collect()
}
