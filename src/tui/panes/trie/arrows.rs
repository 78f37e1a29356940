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

/// Only those that have both ends in the window.
pub fn draw(
    arrows: &[Link],
    rows: TrieRows<'_>,
    window: &[StateId],
    look: Look,
    canvas: &mut Canvas<'_>,
) {
    let y_of = |state| window.iter().position(|&shown| shown == rows.showing(state));
    // Which ways a line leaves each row of each lane, and whether an arrow ends there.
    let mut ends = BTreeMap::<(usize, usize), End>::new();
    for arrow in arrows {
        let x = usize::from(arrow.stroke == Stroke::Output);
        let both = y_of(arrow.from).zip(y_of(arrow.to)).filter(|(from, to)| from != to);
        let Some((from, to)) = both else { continue };
        for y in from.min(to) + 1..from.max(to) {
            canvas.put(x, y, LANES[x].1, look.strong(LANES[x].0));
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
        canvas.put(x, y, &format!("{corner}{shaft}{tip}"), look.strong(role));
    }
}
