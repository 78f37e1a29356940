//! Fail and output links, drawn in the margin of the Trie pane: dashed and dotted.

use std::cmp::Ordering;

use super::rows::Rows;
use crate::automaton::StateId;
use crate::role::Role;
use crate::scene::{Arrow, ArrowKind};
use crate::tui::canvas::Canvas;
use crate::tui::look::Look;

pub const WIDTH: usize = 3;

/// Later arrows are drawn over earlier ones. One that leaves the window ends in a pointer.
pub fn draw(
    arrows: &[Arrow],
    rows: Rows<'_>,
    window: &[StateId],
    look: Look,
    canvas: &mut Canvas<'_>,
) {
    let outline = rows.scene.trie.outline();
    // From −1, above the window, to its length, below it.
    let y_of = |state| match window
        .binary_search_by_key(&outline.row_of(rows.showing(state)), |&s| outline.row_of(s))
    {
        Ok(y) => y as isize,
        Err(0) => -1,
        Err(_) => window.len() as isize,
    };
    let last = window.len() as isize - 1;
    for arrow in arrows {
        let (x, role, upright, level) = match arrow.kind {
            ArrowKind::Edge => continue,
            ArrowKind::Fail => (0, Role::Fail, "╎", "╌"),
            ArrowKind::Output => (1, Role::Output, "┊", "┈"),
        };
        let (from, to, style) = (y_of(arrow.from), y_of(arrow.to), look.strong(role));
        let mut put = |x: usize, y: isize, glyph: &str| {
            if (0..=last).contains(&y) {
                canvas.put(x, y as usize, glyph, style);
            }
        };
        (from.min(to) + 1..from.max(to)).for_each(|y| put(x, y, upright));
        let (tail, head) = match from.cmp(&to) {
            Ordering::Less => ("╭", "╰"),
            Ordering::Greater => ("╰", "╭"),
            Ordering::Equal => continue,
        };
        put(x, from, &format!("{tail}{}", level.repeat(WIDTH - 1 - x)));
        put(x, to, &format!("{head}{}▶", level.repeat(WIDTH - 2 - x)));
        match to {
            -1 => put(x, 0, "▲"),
            _ if to > last => put(x, last, "▼"),
            _ => {}
        }
    }
}
