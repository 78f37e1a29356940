//! Points, boxes and smooth curves.

use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub const fn new(x: f64, y: f64) -> Point {
        Point { x, y }
    }

    pub fn dot(self, other: Point) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn distance(self, other: Point) -> f64 {
        (self - other).length()
    }

    /// `share` of the way to `other`.
    pub fn towards(self, other: Point, share: f64) -> Point {
        self + (other - self) * share
    }

    pub fn unit(self) -> Point {
        self * self.length().max(f64::EPSILON).recip()
    }

    /// At a right angle to this one, and of length 1.
    pub fn normal(self) -> Point {
        Point::new(self.y, -self.x).unit()
    }
}

impl Add for Point {
    type Output = Point;

    fn add(self, other: Point) -> Point {
        Point::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Point;

    fn sub(self, other: Point) -> Point {
        Point::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Point;

    fn mul(self, factor: f64) -> Point {
        Point::new(self.x * factor, self.y * factor)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    pub fn at(point: Point) -> Rect {
        Rect { min: point, max: point }
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn grown(self, margin: f64) -> Rect {
        let margin = Point::new(margin, margin);
        Rect { min: self.min - margin, max: self.max + margin }
    }

    pub fn union(self, other: Rect) -> Rect {
        Rect {
            min: Point::new(self.min.x.min(other.min.x), self.min.y.min(other.min.y)),
            max: Point::new(self.max.x.max(other.max.x), self.max.y.max(other.max.y)),
        }
    }

    /// Negative inside.
    pub fn distance(self, point: Point) -> f64 {
        let x = (self.min.x - point.x).max(point.x - self.max.x);
        let y = (self.min.y - point.y).max(point.y - self.max.y);
        Point::new(x.max(0.0), y.max(0.0)).length() + x.max(y).min(0.0)
    }
}

/// A quadratic Bézier curve: start, control point, end.
#[derive(Clone, Copy, Debug)]
pub struct Bend(pub [Point; 3]);

impl Bend {
    pub fn at(self, t: f64) -> Point {
        let [start, control, end] = self.0;
        start.towards(control, t).towards(control.towards(end, t), t)
    }

    /// Points along it, about `step` apart, without the start.
    pub fn samples(self, step: f64) -> impl Iterator<Item = Point> {
        let [start, control, end] = self.0;
        let count = ((start.distance(control) + control.distance(end)) / step) as usize + 1;
        let share = (count as f64).recip();
        (1..=count).map(move |index| self.at(index as f64 * share))
    }

    fn reversed(self) -> Bend {
        let [start, control, end] = self.0;
        Bend([end, control, start])
    }
}

/// The smooth curve that rounds off every corner of `polygon`, which has at least one.
pub fn rounded(polygon: &[Point]) -> impl Iterator<Item = Bend> {
    let corners = polygon.len() - 2;
    polygon.windows(3).enumerate().map(move |(index, legs)| {
        let start = legs[1].towards(legs[0], if index == 0 { 1.0 } else { 0.5 });
        let end = legs[1].towards(legs[2], if index + 1 == corners { 1.0 } else { 0.5 });
        Bend([start, legs[1], end])
    })
}

#[derive(Clone, Debug)]
pub struct Curve(pub Vec<Bend>);

impl Curve {
    pub fn samples(&self, step: f64) -> impl Iterator<Item = Point> {
        let start = self.0.first().map(|bend| bend.0[0]);
        start.into_iter().chain(self.0.iter().flat_map(move |bend| bend.samples(step)))
    }

    pub fn end(&self) -> Point {
        self.0.last().map_or(Point::default(), |bend| bend.0[2])
    }

    /// Without the beginning that lies within `radius` of `centre`.
    pub fn leaving(mut self, centre: Point, radius: f64) -> Curve {
        let is_inside = |point: Point| point.distance(centre) < radius;
        let inside = self.0.iter().take_while(|bend| is_inside(bend.0[2])).count();
        self.0.drain(..inside.min(self.0.len() - 1));
        let (bend, mut before, mut after) = (self.0[0], 0.0, 1.0);
        for _ in 0..24 {
            let middle = f64::midpoint(before, after);
            *(if is_inside(bend.at(middle)) { &mut before } else { &mut after }) = middle;
        }
        let [_, control, end] = bend.0;
        self.0[0] = Bend([bend.at(after), control.towards(end, after), end]);
        self
    }

    /// Without the end that lies within `radius` of `centre`.
    pub fn reaching(self, centre: Point, radius: f64) -> Curve {
        self.reversed().leaving(centre, radius).reversed()
    }

    fn reversed(self) -> Curve {
        Curve(self.0.into_iter().rev().map(Bend::reversed).collect())
    }
}
