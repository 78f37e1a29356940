//! Where the panes go. Room follows content: each arrangement is granted as many of the input's
//! `wishes` as fit, the weightiest first, and the one that has got most is taken. The wishes come
//! from a `survey` of the whole run, so nothing moves while stepping.

mod survey;
mod tree;
mod wishes;

use ratatui::layout::Rect;

pub use survey::{Survey, TextRow};
pub use wishes::Demands;

use super::pane::Pane;
use tree::Split::{self, Across, Down, One};
use tree::{Axis, Sizes};
use wishes::Wish;

const TEXT: Split = Down(&[One(Pane::Text), One(Pane::Counters)]);
const AUTOMATON: Split = Across(&[One(Pane::Table), One(Pane::Graph)]);
const STATE: Split = One(Pane::State);
const MATCHES: Split = One(Pane::Matches);
const STEP: Split = One(Pane::Step);
const CODE: Split = One(Pane::Code);
const STORY: Split = Across(&[STEP, CODE]);

/// Of equally good ones, the first is taken. A pane that gets no room is left out.
const ARRANGEMENTS: &[Split] = &[
    Down(&[TEXT, Across(&[AUTOMATON, STATE, MATCHES]), STORY]),
    Down(&[Across(&[TEXT, MATCHES]), Across(&[AUTOMATON, STATE]), STORY]),
    Down(&[Across(&[AUTOMATON, Down(&[TEXT, Across(&[STATE, MATCHES])])]), STORY]),
    Down(&[Across(&[TEXT, STATE, MATCHES]), AUTOMATON, STORY]),
    Down(&[TEXT, Across(&[AUTOMATON, Down(&[STATE, MATCHES])]), STORY]),
    Across(&[Down(&[TEXT, Across(&[AUTOMATON, STATE]), STEP]), Down(&[MATCHES, CODE])]),
    Down(&[TEXT, Across(&[AUTOMATON, Down(&[Across(&[STATE, MATCHES]), STORY])])]),
];
/// Zoomed, the text's line and the sentence stay.
const ZOOMED: Split = Down(&[TEXT, Across(&[AUTOMATON, STATE, MATCHES, CODE]), STEP]);

/// What an arrangement must gain over an earlier one, which is more familiar.
const WORTH_A_CHANGE: u32 = 300;

/// On a narrower screen, a graph beside the tree would take its room from the text.
const LEAST_WIDTH_FOR_GRAPH: u16 = 100;

/// A layout, kept for as long as what it was made for stays the same.
pub struct LaidOut {
    pub area: Rect,
    pub demands: Demands,
    pub panes: Vec<(Pane, Rect)>,
}

/// Each pane with its border, which it shares with its neighbours.
pub fn arrange(area: Rect, demands: &Demands) -> Vec<(Pane, Rect)> {
    let arrangements = if demands.zoomed.is_some() { &[ZOOMED] } else { ARRANGEMENTS };
    let mut best: Option<(u32, Vec<(Pane, Rect)>)> = None;
    for &split in arrangements {
        // Either may take width that it then finds no rows for.
        for without in [&[][..], &[Pane::Graph], &[Pane::Code], &[Pane::Graph, Pane::Code]] {
            if area.width < LEAST_WIDTH_FOR_GRAPH
                && demands.zoomed.is_none()
                && !without.contains(&Pane::Graph)
            {
                continue;
            }
            let (worth, panes) = fill(split, area, demands, without);
            if best.as_ref().is_none_or(|best| worth > best.0 + WORTH_A_CHANGE) {
                best = Some((worth, panes));
            }
        }
    }
    best.map(|(_, panes)| panes).unwrap_or_default()
}

fn fill(split: Split, area: Rect, demands: &Demands, without: &[Pane]) -> (u32, Vec<(Pane, Rect)>) {
    let (mut sizes, mut wishes) = (Sizes::default(), demands.widths());
    wishes.retain(|wish| !without.contains(&wish.pane));
    let mut worth = grant(split, &mut sizes, Axis::Width, area.width, &wishes);
    let widths = split.place(area, &sizes, &[Axis::Width]);
    let width_of =
        |pane| widths.iter().find(|placed| placed.0 == pane).map_or(0, |placed| placed.1.width);
    let mut wishes = demands.heights(|pane| usize::from(width_of(pane).saturating_sub(2)));
    wishes.retain(|wish| width_of(wish.pane) > 0);
    worth += grant(split, &mut sizes, Axis::Height, area.height, &wishes);
    (worth, split.place(area, &sizes, &[Axis::Width, Axis::Height]))
}

/// Returns the worth of what was granted, in hundredths.
fn grant(split: Split, sizes: &mut Sizes, axis: Axis, room: u16, wishes: &[Wish]) -> u32 {
    let (mut granted, mut wished) = (0, [0; Pane::ALL.len()]);
    for &Wish { pane, size, worth, is_all_or_nothing } in wishes {
        // A size counts one of the pane's two borders, and the last of all is left over.
        let (before, wanted) = (sizes.get(axis, pane), size.min(usize::from(room)) as u16 + 1);
        sizes.set(axis, pane, wanted.max(before));
        let over = (split.extent(sizes, axis) + 1).saturating_sub(room);
        if over > 0 {
            let is_refused = is_all_or_nothing || before == 0;
            sizes.set(
                axis,
                pane,
                if is_refused { before } else { wanted.saturating_sub(over).max(before) },
            );
        }
        if sizes.get(axis, pane) == 0 && is_all_or_nothing {
            sizes.refuse(pane);
        }
        let missing = u32::from(wanted.saturating_sub(sizes.get(axis, pane)));
        // A wish is for what it adds to the pane's earlier ones, so no lack is counted twice.
        let earlier = &mut wished[pane as usize];
        let asked = u32::from(wanted.saturating_sub(*earlier));
        *earlier = wanted.max(*earlier);
        granted += 100 * worth - 100 * worth * missing.min(asked) / asked.max(1);
    }
    granted
}
