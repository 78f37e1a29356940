//! How neighbours share their room. Columns are shared first, because the rows of prose depend on
//! them.

use ratatui::layout::Rect;

use super::needs::{Level, Needs, Sizes};
use crate::tui::panes::{Importance, Pane};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Across,
    Down,
}

/// Panes as a tree of rows and columns.
pub enum Split<'a> {
    One(Pane, &'a Needs),
    Many(Axis, Vec<Split<'a>>),
}

/// A pane with the room that it has got, and the room that it needs.
pub struct Placed {
    pub pane: Pane,
    /// With its border.
    pub area: Rect,
    pub is_required: bool,
    columns: Sizes,
    rows: Sizes,
}

impl Placed {
    /// How much of that level's room it has, in percent.
    pub fn share(&self, level: Level) -> usize {
        let part = |got: u16, needed: Sizes, whole: usize| {
            let needed = needed.at(level).max(1);
            whole * usize::from(got.saturating_sub(2)).min(needed) / needed
        };
        part(self.area.height, self.rows, part(self.area.width, self.columns, 100))
    }
}

impl Split<'_> {
    pub fn place(&self, screen: Rect) -> Vec<Placed> {
        let within =
            |sizes: Sizes, room: u16| sizes.map(|it| it.min(room.saturating_sub(2).into()));
        let unplaced = |&(pane, needs): &(Pane, &Needs)| {
            let columns = within(needs.columns, screen.width);
            let is_required =
                needs.is_required || pane.declaration().importance != Importance::Optional;
            Placed { pane, area: screen, is_required, columns, rows: Sizes::default() }
        };
        let panes = self.panes();
        let mut placed: Vec<_> = panes.iter().map(unplaced).collect();
        self.divide(Axis::Across, screen.x, screen.width, &mut placed);
        for (it, (_, needs)) in placed.iter_mut().zip(panes) {
            it.rows = within(needs.rows(it.area.width.saturating_sub(2).into()), screen.height);
        }
        self.divide(Axis::Down, screen.y, screen.height, &mut placed);
        placed
    }

    fn panes(&self) -> Vec<(Pane, &Needs)> {
        match self {
            Split::One(pane, needs) => vec![(*pane, needs)],
            Split::Many(_, parts) => parts.iter().flat_map(Split::panes).collect(),
        }
    }

    /// What it needs along `axis`, with one border for each pane. Neighbours share the other.
    fn sizes(&self, axis: Axis, placed: &[Placed]) -> Sizes {
        match self {
            Split::One(pane, _) => {
                let own = placed.iter().find(|it| it.pane == *pane);
                let inside = own.map(|it| if axis == Axis::Across { it.columns } else { it.rows });
                inside.unwrap_or_default().map(|size| size + 1)
            }
            Split::Many(along, parts) => {
                let both =
                    |one: usize, other| if *along == axis { one + other } else { one.max(other) };
                let sizes = parts.iter().map(|part| part.sizes(axis, placed));
                sizes.fold(Sizes::default(), |all, part| all.combine(part, both))
            }
        }
    }

    /// Gives each pane its start and its length along `axis`.
    fn divide(&self, axis: Axis, start: u16, length: u16, placed: &mut [Placed]) {
        match self {
            Split::One(pane, _) => {
                for Placed { area, .. } in placed.iter_mut().filter(|it| it.pane == *pane) {
                    match axis {
                        Axis::Across => (area.x, area.width) = (start, length),
                        Axis::Down => (area.y, area.height) = (start, length),
                    }
                }
            }
            Split::Many(along, parts) if *along == axis => {
                let sizes: Vec<_> = parts.iter().map(|part| part.sizes(axis, placed)).collect();
                let (shares, mut start) = (share(&sizes, length.saturating_sub(1).into()), start);
                for (part, share) in parts.iter().zip(shares) {
                    part.divide(axis, start, share as u16 + 1, placed);
                    start += share as u16;
                }
            }
            Split::Many(_, parts) => {
                parts.iter().for_each(|it| it.divide(axis, start, length, placed))
            }
        }
    }
}

/// Deals `room` out like cards, one cell to each part that has not reached the level. What nobody
/// needs is shared in proportion.
fn share(parts: &[Sizes], mut room: usize) -> Vec<usize> {
    let mut got = vec![0; parts.len()];
    for level in Level::ALL {
        while room > 0 && got.iter().zip(parts).any(|(&got, part)| got < part.at(level)) {
            for (got, part) in got.iter_mut().zip(parts) {
                let card = usize::from(room > 0 && *got < part.at(level));
                (*got, room) = (*got + card, room - card);
            }
        }
    }
    let mut whole: usize = got.iter().sum();
    for got in &mut got {
        let extra = room * *got / whole.max(1);
        (whole, room, *got) = (whole - *got, room - extra, *got + extra);
    }
    got
}
