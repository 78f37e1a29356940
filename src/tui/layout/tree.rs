//! An arrangement of panes as a tree of rows and columns.

use ratatui::layout::Rect;

use crate::tui::pane::Pane;

#[derive(Clone, Copy, Debug)]
pub enum Split {
    One(Pane),
    Down(&'static [Split]),
    Across(&'static [Split]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Width,
    Height,
}

/// What each pane has been granted, with one of its borders. 0 is nothing.
#[derive(Default)]
pub struct Sizes {
    granted: [[u16; Pane::ALL.len()]; 2],
    is_refused: [bool; Pane::ALL.len()],
}

impl Sizes {
    pub fn get(&self, axis: Axis, pane: Pane) -> u16 {
        if self.is_refused[pane as usize] { 0 } else { self.granted[axis as usize][pane as usize] }
    }

    pub fn set(&mut self, axis: Axis, pane: Pane, size: u16) {
        self.granted[axis as usize][pane as usize] = size;
    }

    /// From now on the pane gets nothing.
    pub fn refuse(&mut self, pane: Pane) {
        self.is_refused[pane as usize] = true;
    }
}

impl Split {
    pub fn extent(self, sizes: &Sizes, axis: Axis) -> u16 {
        match (self, axis) {
            (Split::One(pane), _) => sizes.get(axis, pane),
            (Split::Down(parts), Axis::Height) | (Split::Across(parts), Axis::Width) => {
                parts.iter().fold(0, |sum, part| sum.saturating_add(part.extent(sizes, axis)))
            }
            (Split::Down(parts) | Split::Across(parts), _) => {
                parts.iter().map(|part| part.extent(sizes, axis)).max().unwrap_or(0)
            }
        }
    }

    /// The panes that have a size on each of `axes`. What is left over is shared in proportion.
    pub fn place(self, area: Rect, sizes: &Sizes, axes: &[Axis]) -> Vec<(Pane, Rect)> {
        let is_shown = |part: &&Split| axes.iter().all(|&axis| part.extent(sizes, axis) > 0);
        let (parts, axis, room) = match self {
            Split::One(pane) => return Vec::from_iter(is_shown(&&self).then_some((pane, area))),
            Split::Down(parts) => (parts, Axis::Height, area.height),
            Split::Across(parts) => (parts, Axis::Width, area.width),
        };
        let shown = || {
            parts.iter().filter(is_shown).map(|part| (part, u32::from(part.extent(sizes, axis))))
        };
        let whole = shown().map(|(_, extent)| extent).sum::<u32>().max(1);
        let border = |before: u32| (before * u32::from(room.saturating_sub(1)) / whole) as u16;
        let (mut before, mut placed) = (0, Vec::new());
        for (part, extent) in shown() {
            let (start, size) = (border(before), border(before + extent) - border(before) + 1);
            let rect = match axis {
                Axis::Width => Rect { x: area.x + start, width: size, ..area },
                Axis::Height => Rect { y: area.y + start, height: size, ..area },
            };
            placed.extend(part.place(rect, sizes, axes));
            before += extent;
        }
        placed
    }
}
