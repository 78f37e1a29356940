//! Fail and output links, drawn in the margin of the Trie pane: dashed and dotted.

use std::collections::BTreeMap;

use crate::automaton::StateId;
use crate::figure::{Link, Stroke, TrieRows};
use crate::message::role::Role;
use crate::tui::canvas::Canvas;
use crate::tui::look::Look;

pub const WIDTH: usize = 3;

/// The colour, the upright stroke and the level one: of fail links, then of output links.
const LANES: [(Role, &str, &str); 2] = [(Role::Fail, "╎", "╌"), (Role::Output, "┊", "┈")];

#[derive(Default)]
struct End {
    goes_up: bool,
    goes_down: bool,
    is_head: bool,
}

/// An arrow that leaves the window ends in a pointer.
pub fn draw(
    arrows: &[Link],
    rows: TrieRows<'_>,
    window: &[StateId],
    look: Look,
    canvas: &mut Canvas<'_>,
) {
    let outline = rows.view.trie.outline();
    // From −1, above the window, to its length, below it.
    let y_of = |state| match window
        .binary_search_by_key(&outline.row_of(rows.showing(state)), |&s| outline.row_of(s))
    {
        Ok(y) => y as isize,
        Err(0) => -1,
        Err(_) => window.len() as isize,
    };
    let last = window.len() as isize - 1;
    let mut put = |x: usize, y: isize, glyphs: &str, style| {
        if (0..=last).contains(&y) {
            canvas.put(x, y as usize, glyphs, style);
        }
    };
    // Which ways a line leaves each row of each lane, and whether an arrow ends there.
    let mut ends = BTreeMap::<(usize, isize), End>::new();
    for arrow in arrows {
        let x = usize::from(arrow.stroke == Stroke::Output);
        let (from, to, style) = (y_of(arrow.from), y_of(arrow.to), look.strong(LANES[x].0));
        if from == to {
            continue;
        }
        for y in from.min(to) + 1..from.max(to) {
            put(x, y, LANES[x].1, style);
        }
        ends.entry((x, from.min(to))).or_default().goes_down = true;
        ends.entry((x, from.max(to))).or_default().goes_up = true;
        ends.entry((x, to)).or_default().is_head = true;
    }
    for (&(x, y), end) in &ends {
        let (role, _, level) = LANES[x];
        let corner = match (end.goes_up, end.goes_down) {
            (true, true) => "├",
            (true, false) => "╰",
            (false, _) => "╭",
        };
        let (shaft, tip) = (level.repeat(WIDTH - 2 - x), if end.is_head { "▶" } else { level });
        put(x, y, &format!("{corner}{shaft}{tip}"), look.strong(role));
        if end.is_head && !(0..=last).contains(&y) {
            put(x, y.clamp(0, last.max(0)), if y < 0 { "▲" } else { "▼" }, look.strong(role));
        }
    }
}
