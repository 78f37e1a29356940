//! A map of how crowded each spot of a drawing is, for links and labels to keep clear of.

use kurbo::{Point, Rect, Vec2};

use super::curve::{Curve, signed_distance, square};

const FINEST_CELL: f64 = 2.5;
/// A huge drawing gets larger cells instead of more.
const MOST_CELLS: f64 = 8e6;

/// How far a link should stay from a state, a text and another line.
pub const STATE_CLEARANCE: f64 = 13.0;
const TEXT_CLEARANCE: f64 = 8.0;
const LINE_CLEARANCE: f64 = 9.0;

/// A spot's `state` or `text` at the outline of one.
pub const OUTLINE: u8 = 10;
/// A spot's `ink` in the middle of a line.
pub const LINE: i16 = 64;

/// All values fall off with distance, so that a search can feel its way out.
#[derive(Clone, Copy, Debug, Default)]
pub struct Crowding {
    pub state: u8,
    pub text: u8,
    /// Lines add up, so that a link avoids the spot where two others cross.
    pub ink: i16,
}

impl Crowding {
    pub fn solid(self) -> u8 {
        self.state.max(self.text)
    }
}

/// A grid over the drawing that tells how crowded each square is.
pub struct Obstacles {
    origin: Point,
    pub cell: f64,
    columns: usize,
    rows: usize,
    spots: Vec<Crowding>,
}

impl Obstacles {
    pub fn new(area: Rect) -> Obstacles {
        let size = area.size();
        let cell = (size.area() / MOST_CELLS).sqrt().max(FINEST_CELL);
        let (columns, rows) = ((size.width / cell) as usize + 1, (size.height / cell) as usize + 1);
        Obstacles {
            origin: area.origin(),
            cell,
            columns,
            rows,
            spots: vec![Crowding::default(); columns * rows],
        }
    }

    /// All that lies outside the area is solid.
    pub fn at(&self, point: Point) -> Crowding {
        let Vec2 { x, y } = (point - self.origin) * self.cell.recip();
        if x < 0.0 || y < 0.0 || x as usize >= self.columns || y as usize >= self.rows {
            return Crowding { text: 2 * OUTLINE, ..Crowding::default() };
        }
        self.spots[y as usize * self.columns + x as usize]
    }

    pub fn add_state(&mut self, centre: Point, radius: f64) {
        self.update(square(centre, radius + STATE_CLEARANCE), |point, spot| {
            spot.state = spot.state.max(solidity(point.distance(centre) - radius, STATE_CLEARANCE));
        });
    }

    pub fn add_text(&mut self, bounds: Rect) {
        self.update(bounds.inflate(TEXT_CLEARANCE, TEXT_CLEARANCE), |point, spot| {
            spot.text = spot.text.max(solidity(signed_distance(bounds, point), TEXT_CLEARANCE));
        });
    }

    /// `count` is 1 to draw the line, and -1 to rub it out.
    pub fn add_line(&mut self, curve: &Curve, count: i16) {
        let mut points = curve.samples(self.cell * 1.5);
        let mut last = points.next().unwrap_or_default();
        for point in points {
            self.add_ink(point, f64::from(count) * point.distance(last) / LINE_CLEARANCE);
            last = point;
        }
    }

    /// An arrowhead is lost under a line that crosses it, so it counts as several lines.
    pub fn add_head(&mut self, centre: Point, count: i16) {
        self.add_ink(centre, f64::from(count) * 3.0);
    }

    fn add_ink(&mut self, centre: Point, lines: f64) {
        self.update(square(centre, LINE_CLEARANCE), |point, spot| {
            let nearness = (1.0 - point.distance(centre) / LINE_CLEARANCE).max(0.0);
            spot.ink = spot.ink.saturating_add((nearness * lines * f64::from(LINE)) as i16);
        });
    }

    fn update(&mut self, area: Rect, change: impl Fn(Point, &mut Crowding)) {
        let corners = [area.origin(), Point::new(area.x1, area.y1)];
        let [min, max] = corners.map(|at| (at - self.origin) * self.cell.recip());
        for row in min.y as usize..self.rows.min(max.y as usize + 1) {
            for column in min.x as usize..self.columns.min(max.x as usize + 1) {
                let middle = Vec2::new(column as f64 + 0.5, row as f64 + 0.5) * self.cell;
                change(self.origin + middle, &mut self.spots[row * self.columns + column]);
            }
        }
    }
}

fn solidity(distance: f64, clearance: f64) -> u8 {
    ((1.0 - distance / clearance) * f64::from(OUTLINE)) as u8
}
