//! A map of how crowded each spot of a drawing is, for links and labels to keep clear of.

use super::curve::{Curve, Point, Rect};

const FINEST_CELL: f64 = 2.5;
/// A huge drawing gets larger cells instead of more.
const MOST_CELLS: f64 = 8e6;

/// How far a link should stay from a state, a text and another line.
pub const STATE_CLEARANCE: f64 = 11.0;
const TEXT_CLEARANCE: f64 = 6.0;
const LINE_CLEARANCE: f64 = 8.0;

/// A spot's `solid` at the outline of a state or a text.
pub const OUTLINE: u8 = 10;
/// A spot's `ink` in the middle of a line.
pub const LINE: u8 = 16;

/// Both values fall off with distance, so that a search can feel its way out.
#[derive(Clone, Copy, Debug, Default)]
pub struct Spot {
    pub solid: u8,
    pub ink: u8,
}

pub struct Field {
    origin: Point,
    pub cell: f64,
    columns: usize,
    rows: usize,
    spots: Vec<Spot>,
}

impl Field {
    pub fn new(area: Rect) -> Field {
        let size = area.size();
        let cell = (size.x * size.y / MOST_CELLS).sqrt().max(FINEST_CELL);
        let (columns, rows) = ((size.x / cell) as usize + 1, (size.y / cell) as usize + 1);
        Field {
            origin: area.min,
            cell,
            columns,
            rows,
            spots: vec![Spot::default(); columns * rows],
        }
    }

    /// All that lies outside the area is solid.
    pub fn at(&self, point: Point) -> Spot {
        let Point { x, y } = (point - self.origin) * self.cell.recip();
        if x < 0.0 || y < 0.0 || x as usize >= self.columns || y as usize >= self.rows {
            return Spot { solid: 2 * OUTLINE, ink: 0 };
        }
        self.spots[y as usize * self.columns + x as usize]
    }

    pub fn add_state(&mut self, centre: Point, radius: f64) {
        let distance = |point: Point| point.distance(centre) - radius;
        self.add_solid(Rect::at(centre).grown(radius), STATE_CLEARANCE, distance);
    }

    pub fn add_text(&mut self, bounds: Rect) {
        self.add_solid(bounds, TEXT_CLEARANCE, |point| bounds.distance(point));
    }

    pub fn add_line(&mut self, curve: &Curve) {
        for point in curve.samples(self.cell * 1.5) {
            self.add_ink(point, LINE);
        }
    }

    /// An arrowhead is lost under a line that crosses it, so it counts as several lines.
    pub fn add_head(&mut self, centre: Point) {
        self.add_ink(centre, 6 * LINE);
    }

    fn add_ink(&mut self, centre: Point, peak: u8) {
        self.update(Rect::at(centre).grown(LINE_CLEARANCE), |point, spot| {
            let nearness = 1.0 - point.distance(centre) / LINE_CLEARANCE;
            spot.ink = spot.ink.max((nearness * f64::from(peak)) as u8);
        });
    }

    fn add_solid(&mut self, bounds: Rect, clearance: f64, distance: impl Fn(Point) -> f64) {
        self.update(bounds.grown(clearance), |point, spot| {
            let nearness = 1.0 - distance(point) / clearance;
            spot.solid = spot.solid.max((nearness * f64::from(OUTLINE)) as u8);
        });
    }

    fn update(&mut self, area: Rect, change: impl Fn(Point, &mut Spot)) {
        let [min, max] = [area.min, area.max].map(|at| (at - self.origin) * self.cell.recip());
        for row in min.y as usize..self.rows.min(max.y as usize + 1) {
            for column in min.x as usize..self.columns.min(max.x as usize + 1) {
                let middle = Point::new(column as f64 + 0.5, row as f64 + 0.5) * self.cell;
                change(self.origin + middle, &mut self.spots[row * self.columns + column]);
            }
        }
    }
}
