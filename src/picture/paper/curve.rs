//! Smooth curves between states. The geometry is kurbo's; this adds only what that lacks.

use kurbo::{ParamCurve, Point, QuadBez, Rect, Vec2};

/// Of length 1, or zero for a zero vector, where kurbo's `normalize` would give NaN.
pub fn unit(vector: Vec2) -> Vec2 {
    vector / vector.length().max(f64::EPSILON)
}

/// At a right angle to `vector`, and of length 1.
pub fn normal(vector: Vec2) -> Vec2 {
    -unit(vector).turn_90()
}

/// The square around a circle.
pub fn square(centre: Point, radius: f64) -> Rect {
    Rect::from_points(centre, centre).inflate(radius, radius)
}

/// Negative inside.
pub fn signed_distance(area: Rect, point: Point) -> f64 {
    let x = (area.x0 - point.x).max(point.x - area.x1);
    let y = (area.y0 - point.y).max(point.y - area.y1);
    Vec2::new(x.max(0.0), y.max(0.0)).length() + x.max(y).min(0.0)
}

/// Points along `bend`, about `step` apart, without the start.
pub fn samples(bend: QuadBez, step: f64) -> impl Iterator<Item = Point> {
    let count = ((bend.p0.distance(bend.p1) + bend.p1.distance(bend.p2)) / step) as usize + 1;
    let share = (count as f64).recip();
    (1..=count).map(move |index| bend.eval(index as f64 * share))
}

/// The smooth curve that rounds off every corner of `polygon`, which has at least one.
pub fn rounded(polygon: &[Point]) -> impl Iterator<Item = QuadBez> {
    let corners = polygon.len() - 2;
    polygon.windows(3).enumerate().map(move |(index, legs)| {
        let start = legs[1].lerp(legs[0], if index == 0 { 1.0 } else { 0.5 });
        let end = legs[1].lerp(legs[2], if index + 1 == corners { 1.0 } else { 0.5 });
        QuadBez::new(start, legs[1], end)
    })
}

/// Bends that follow one another.
#[derive(Clone, Debug)]
pub struct Curve(pub Vec<QuadBez>);

impl Curve {
    pub fn samples(&self, step: f64) -> impl Iterator<Item = Point> {
        let start = self.0.first().map(|bend| bend.p0);
        start.into_iter().chain(self.0.iter().flat_map(move |&bend| samples(bend, step)))
    }

    pub fn end(&self) -> Point {
        self.0.last().map_or(Point::ORIGIN, |bend| bend.p2)
    }

    /// Without the beginning that lies within `radius` of `centre`.
    pub fn leaving(mut self, centre: Point, radius: f64) -> Curve {
        let is_inside = |point: Point| point.distance(centre) < radius;
        let inside = self.0.iter().take_while(|bend| is_inside(bend.p2)).count();
        self.0.drain(..inside.min(self.0.len() - 1));
        let (bend, mut before, mut after) = (self.0[0], 0.0, 1.0);
        for _ in 0..24 {
            let middle = f64::midpoint(before, after);
            *(if is_inside(bend.eval(middle)) { &mut before } else { &mut after }) = middle;
        }
        self.0[0] = bend.subsegment(after..1.0);
        self
    }

    /// Without the end that lies within `radius` of `centre`.
    pub fn reaching(self, centre: Point, radius: f64) -> Curve {
        self.reversed().leaving(centre, radius).reversed()
    }

    fn reversed(self) -> Curve {
        let reversed = |bend: QuadBez| QuadBez::new(bend.p2, bend.p1, bend.p0);
        Curve(self.0.into_iter().rev().map(reversed).collect())
    }
}
