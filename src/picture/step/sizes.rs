//! The room that panels take, and which of them stand side by side.

use std::collections::BTreeMap;
use std::ops::Range;

use kurbo::{Rect, Vec2};

use super::panel::{Panel, PanelKind};

const PADDING: f64 = 4.0;
/// Between two panels, across and down.
pub const GAP: Vec2 = Vec2::new(28.0, 34.0);
/// The width over the height of the room that a slide has for its pictures.
const ASPECT: f64 = 1.45;

/// The room that each kind of panel takes at any of several steps. Drawn in that, none moves.
#[derive(Default)]
pub struct PanelSizes(BTreeMap<PanelKind, Rect>);

impl PanelSizes {
    pub fn add(&mut self, panel: &Panel) {
        let own = panel.bounds.inflate(PADDING, PADDING);
        self.0.entry(panel.kind).and_modify(|all| *all = all.union(own)).or_insert(own);
    }

    /// `kind` has been added.
    pub fn of(&self, kind: PanelKind) -> Rect {
        self.0[&kind]
    }

    /// Left, top, width and height, as SVG's `viewBox` has them.
    pub fn view(&self, kind: PanelKind) -> [i64; 4] {
        let area = self.of(kind);
        [area.x0, area.y0, area.width(), area.height()].map(|length| length.round() as i64)
    }

    /// The rows of a page's panels, with each panel's view.
    pub fn layout(&self, kinds: &[PanelKind]) -> Vec<Vec<[i64; 4]>> {
        let views = |row: Range<usize>| kinds[row].iter().map(|&kind| self.view(kind)).collect();
        self.rows(kinds).into_iter().map(views).collect()
    }

    /// Of all ways to break `kinds` into rows, the one that can be shown largest.
    pub fn rows(&self, kinds: &[PanelKind]) -> Vec<Range<usize>> {
        let broken = |breaks: usize| {
            let ends = (1..kinds.len()).filter(|end| breaks >> (end - 1) & 1 == 1);
            let ends = ends.chain([kinds.len()]);
            ends.scan(0, |start, end| Some(std::mem::replace(start, end)..end)).collect::<Vec<_>>()
        };
        let cost = |rows: &Vec<Range<usize>>| {
            let (mut width, mut height) = (0.0, 0.0);
            for row in rows {
                let sizes =
                    kinds[row.clone()].iter().map(|&kind| self.of(kind).size().to_vec2() + GAP);
                width = sizes.clone().map(|size| size.x).sum::<f64>().max(width);
                height += sizes.map(|size| size.y).fold(0.0, f64::max);
            }
            (width.max(height * ASPECT) as u64, height as u64)
        };
        (0..1 << kinds.len().saturating_sub(1)).map(broken).min_by_key(cost).unwrap_or_default()
    }
}
