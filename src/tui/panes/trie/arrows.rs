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

/// Only those that have both ends in the window. A route is drawn from its last turn: where it ran
/// back over itself, its links would read as one that does not exist.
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
    let mut directions = [None; LANES.len()];
    let mut has_turned = [false; LANES.len()];
    for arrow in arrows.iter().rev() {
        let x = usize::from(arrow.stroke == Stroke::Output);
        let both = y_of(arrow.from).zip(y_of(arrow.to)).filter(|(from, to)| from != to);
        let Some((from, to)) = both else { continue };
        has_turned[x] |= *directions[x].get_or_insert(from.cmp(&to)) != from.cmp(&to);
        if has_turned[x] {
            continue;
        }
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
        canvas.put(x, y, &format!("{corner}{}", level.repeat(WIDTH - 1 - x)), look.strong(role));
    }
    // Last, so that no tail of the other lane covers one.
    for (&(x, y), _) in ends.iter().filter(|(_, end)| end.is_head) {
        canvas.put(WIDTH - 1, y, "▶", look.strong(LANES[x].0));
    }
}
