//! Bends the fail and output links of a trie around its states and labels.
//!
//! A link is a polygon with rounded corners. Its cost is its length, its bending, and how crowded
//! the spots are that it passes. The cheapest few of many rough polygons are improved by nudging
//! their corners. A link may also flow into an earlier one that has the same target.

use kurbo::{Point, QuadBez, Vec2};
use rustc_hash::FxHashMap;

use super::content::Routing;
use super::curve::{normal, rounded, samples, unit};
use super::drawing::{DrawnLine, Plot};
use super::obstacles::{Crowding, LINE, OUTLINE, Obstacles, STATE_CLEARANCE};
use crate::figure::Stroke;

/// Costs, in pixels of length: of a pixel on a line, near an outline and on one; and of bending.
const INK_COST: f64 = 2.0;
const SOLID_COST: f64 = 14.0;
const TOUCH_COST: f64 = 60.0;
const BEND_COST: f64 = 3000.0;
/// What a pixel costs that another link has drawn already.
const SHARED_COST: f64 = 0.8;

/// Divided by the length of all links, this is how many rough polygons of each are improved.
const EFFORT: f64 = 150_000.0;
const MOST_IMPROVED: usize = 8;
/// Past this length of all links, they take detours, which are quick to find, and ignore each other.
const LONGEST_IMPROVED: f64 = 600_000.0;
const SWERVES: [f64; 9] = [0.0, 25.0, -25.0, 55.0, -55.0, 100.0, -100.0, 170.0, -170.0];

#[derive(Clone)]
struct LinkPath {
    /// From the centre of one state to the centre of the other.
    polygon: Vec<Point>,
    /// How many of the last corners are drawn by an earlier link.
    shared: usize,
    cost: f64,
}

impl LinkPath {
    fn new(polygon: Vec<Point>, shared: usize) -> LinkPath {
        LinkPath { polygon, shared, cost: f64::INFINITY }
    }

    /// Whether it starts further along the same lane, and is long enough to join there.
    fn runs_ahead_of(&self, from: Point) -> bool {
        self.polygon[0].y == from.y && self.polygon[0].x < from.x && self.polygon.len() > 8
    }

    fn joins(&self, trunk: &LinkPath) -> bool {
        self.shared > 0 && trunk.polygon.ends_with(&self.polygon[self.free().end..])
    }

    /// The corners that may move. The one before the shared ones shapes them too.
    fn free(&self) -> std::ops::Range<usize> {
        1..self.polygon.len() - 1 - self.shared - usize::from(self.shared > 0)
    }
}

struct Router<'a> {
    drawing: &'a Plot<'a>,
    field: Obstacles,
    improved: usize,
}

pub fn links(drawing: &Plot<'_>) -> Vec<DrawnLine> {
    let arrows = &drawing.picture.arrows;
    let ends = |index: usize| [arrows[index].from, arrows[index].to].map(|at| drawing.centres[at]);
    let length = |index: usize| ends(index)[0].distance(ends(index)[1]);
    let mut order: Vec<_> =
        (0..arrows.len()).filter(|&index| arrows[index].stroke != Stroke::Edge).collect();
    // Short links have the least choice.
    order.sort_by_key(|&index| (arrows[index].is_spare, length(index) as u64));

    let total: f64 = order.iter().map(|&index| length(index)).sum();
    let least = usize::from(total < LONGEST_IMPROVED);
    let routing = drawing.picture.routing;
    let most = if routing == Routing::Hasty { 1 } else { MOST_IMPROVED };
    let improved = ((EFFORT / total) as usize).clamp(least, most);
    let mut router = Router { drawing, field: drawing.field(drawing.lane), improved };
    let mut bundles = FxHashMap::<_, Vec<LinkPath>>::default();
    let mut lines: Vec<Option<DrawnLine>> = vec![None; arrows.len()];
    // The early links knew nothing of the later ones, so each gets a second try.
    for &index in order.iter().cycle().take(order.len() * if improved > 2 { 2 } else { 1 }) {
        let bundle = bundles.entry((arrows[index].stroke, arrows[index].to)).or_default();
        let [from, to] = ends(index);
        let earlier = bundle.iter().position(|route| route.polygon[0] == from);
        if earlier.is_some_and(|at| bundle[at + 1..].iter().any(|later| later.joins(&bundle[at]))) {
            continue;
        }
        let earlier = earlier.map(|at| bundle.remove(at));
        let is_obstacle = improved > 0 && !arrows[index].is_spare;
        if let Some(line) = lines[index].as_ref().filter(|_| is_obstacle) {
            line.mark(&mut router.field, -1);
        }
        let trunks = if routing == Routing::Joined { &bundle[..] } else { &[] };
        let route = router.best(from, to, trunks, earlier);
        let line = drawing.line(index, &route.polygon, route.shared);
        if is_obstacle {
            line.mark(&mut router.field, 1);
        }
        lines[index] = Some(line);
        bundle.push(route);
    }
    lines.into_iter().flatten().collect()
}

impl Router<'_> {
    fn best(
        &self,
        from: Point,
        to: Point,
        bundle: &[LinkPath],
        earlier: Option<LinkPath>,
    ) -> LinkPath {
        let mut rough = self.detours(from, to, bundle);
        rough.extend(earlier);
        if self.improved > 0 {
            rough.extend(swerves(from, to));
            rough.extend(bundle.iter().rev().take(6).flat_map(|trunk| joins(from, trunk)));
        }
        let kept = self.improved.max(1);
        let mut best: Vec<LinkPath> = Vec::new();
        for mut route in rough {
            route.cost = self.cost(&route, best.get(kept - 1).map_or(f64::MAX, |last| last.cost));
            best.insert(best.partition_point(|other| other.cost <= route.cost), route);
            best.truncate(kept);
        }
        for route in best.iter_mut().take(self.improved) {
            self.improve(route);
            if self.collides(route) {
                let mut finer = self.subdivided(route);
                self.improve(&mut finer);
                *route = if finer.cost < route.cost { finer } else { route.clone() };
            }
        }
        best.sort_by(|a, b| a.cost.total_cmp(&b.cost));
        best.swap_remove(0)
    }

    /// Routes that are clear at any size: between two lanes as far as the gap after the target's
    /// column, and then along that gap.
    fn detours(&self, from: Point, to: Point, bundle: &[LinkPath]) -> Vec<LinkPath> {
        let Plot { columns, radius, lane, .. } = self.drawing;
        let mut routes = Vec::new();
        // Links to different targets keep to different tracks, as far as five go.
        let track = ((to.x + to.y) % 5.0).floor() - 2.0;
        for side in [-0.5, 0.5] {
            let level = from.y + side * lane + 5.0 * track;
            let passed = columns.iter().rev().filter(|&&x| to.x < x && x < from.x);
            let mut start = vec![from, Point::new(from.x - radius - 8.0, level)];
            start.extend(passed.map(|&x| self.opening(Point::new(x, level))));
            if let Some(LinkPath { polygon, .. }) =
                bundle.last().filter(|last| last.runs_ahead_of(from))
            {
                let own = start.iter().take_while(|corner| corner.x >= polygon[0].x);
                let corners = own.chain(&polygon[2..]).copied().collect();
                routes.push(LinkPath::new(corners, polygon.len() - 4));
                if self.improved == 0 {
                    continue;
                }
            }
            let down = (to.y - level).signum() * (to.y - level).abs().min(2.0 * lane) / 2.0;
            for gap in [0.0, -12.0, 12.0].into_iter().take(if self.improved > 0 { 3 } else { 1 }) {
                let x = to.x + radius + 28.0 + gap + 4.0 * track;
                let along = [(x, level), (x, level + down * 0.8), (x, to.y - down * 0.8)];
                let along = along.map(|(x, y)| Point::new(x, y));
                routes.push(LinkPath::new([&start[..], &along, &[to]].concat(), 0));
            }
            for trunk in bundle.iter().rev().take(4) {
                let tail = &trunk.polygon[trunk.polygon.len() - 3..];
                let (x, before) = (tail[0].x, tail[0].y - down * 0.8);
                if (level - before) * down < 0.0 {
                    let turn = [Point::new(x, level), Point::new(x, level + down * 0.4)];
                    routes.push(LinkPath::new([&start[..], &turn, tail].concat(), 1));
                }
            }
        }
        routes
    }

    /// The nearest spot above or below `point` that is clear of states and texts.
    fn opening(&self, point: Point) -> Point {
        let shifts = (0..16).flat_map(|step| [1.0, -1.0].map(|sign| sign * 4.0 * f64::from(step)));
        let mut spots = shifts.map(|shift| point + Vec2::new(0.0, shift));
        let is_clear = |spot: Point, dy| self.field.at(spot + Vec2::new(0.0, dy)).solid() == 0;
        spots.find(|&spot| is_clear(spot, -4.0) && is_clear(spot, 4.0)).unwrap_or(point)
    }

    fn improve(&self, route: &mut LinkPath) {
        for step in [24.0, 24.0, 12.0, 12.0, 6.0, 3.0] {
            for corner in route.free() {
                for (x, y) in [(0.0, step), (0.0, -step), (step, 0.0), (-step, 0.0)] {
                    while self.nudge(route, corner, Vec2::new(x, y)) {}
                }
            }
        }
    }

    /// Moves a corner if that makes the route cheaper.
    fn nudge(&self, route: &mut LinkPath, corner: usize, shift: Vec2) -> bool {
        let before = route.polygon[corner];
        route.polygon[corner] = before + shift;
        let cost = self.cost(route, route.cost);
        let is_cheaper = cost < route.cost - 0.01;
        if is_cheaper {
            route.cost = cost;
        } else {
            route.polygon[corner] = before;
        }
        is_cheaper
    }

    /// Nearly the same curve, with twice the corners to move.
    fn subdivided(&self, route: &LinkPath) -> LinkPath {
        let (points, free) = (&route.polygon, route.free());
        let split = |at: usize| [at - 1, at + 1].map(|next| points[at].lerp(points[next], 0.27));
        let corners = free.clone().flat_map(split);
        let polygon = [points[0]].into_iter().chain(corners).chain(points[free.end..].to_vec());
        let mut finer = LinkPath::new(polygon.collect(), route.shared);
        finer.cost = self.cost(&finer, f64::MAX);
        finer
    }

    fn collides(&self, route: &LinkPath) -> bool {
        let mut points = rounded(&route.polygon).flat_map(|bend| samples(bend, self.field.cell));
        points.any(|point| self.spot(route, point).solid() >= OUTLINE / 2)
    }

    /// A link must cross the clearance of its own ends, and need only not linger there.
    fn spot(&self, route: &LinkPath, point: Point) -> Crowding {
        let spot = self.field.at(point);
        match spot.state > 0 && self.distance_to_ends(route, point) < STATE_CLEARANCE {
            true => {
                Crowding { state: OUTLINE / 3, ink: spot.ink.saturating_add(spot.ink / 2), ..spot }
            }
            false => spot,
        }
    }

    fn distance_to_ends(&self, route: &LinkPath, point: Point) -> f64 {
        let (from, to) = (route.polygon[0] - point, route.polygon[route.polygon.len() - 1] - point);
        from.hypot2().min(to.hypot2()).sqrt() - self.drawing.radius
    }

    /// Gives up, and returns some cost past `limit`, once it is sure to be past it.
    fn cost(&self, route: &LinkPath, limit: f64) -> f64 {
        let own = route.polygon.len() - 2 - route.shared;
        let step = self.field.cell * if self.improved > 0 { 1.6 } else { 6.0 };
        let mut cost = 0.0;
        for (index, bend) in rounded(&route.polygon).enumerate() {
            let QuadBez { p0: start, p1: corner, p2: end } = bend;
            let (into, out) = (corner - start, end - corner);
            if index >= own {
                cost += SHARED_COST * (into.length() + out.length());
                continue;
            }
            let turn = 2.0 * (1.0 - unit(into).dot(unit(out)));
            cost += BEND_COST * turn / into.length().min(out.length()).max(1.0);
            let mut last = start;
            for point in samples(bend, step) {
                cost += point.distance(last) * (1.0 + crowding(self.spot(route, point)));
                last = point;
                if cost > limit {
                    return cost;
                }
            }
        }
        cost
    }
}

/// What a pixel of a link costs at `spot`, besides its length.
fn crowding(spot: Crowding) -> f64 {
    let lines = f64::from(spot.ink.max(0)) / f64::from(LINE);
    let solid = f64::from(spot.solid()) / f64::from(OUTLINE);
    let touch = if spot.solid() + 2 >= OUTLINE { TOUCH_COST } else { 0.0 };
    INK_COST * lines * (1.0 + lines.min(3.0)) + SOLID_COST * solid * solid + touch
}

/// Arcs and S-curves on both sides of the straight line.
fn swerves(from: Point, to: Point) -> impl Iterator<Item = LinkPath> {
    let corner = move |share, swerve| from.lerp(to, share) + normal(to - from) * swerve;
    let route = move |a, b| LinkPath::new(vec![from, corner(0.25, a), corner(0.75, b), to], 0);
    SWERVES.into_iter().flat_map(move |first| SWERVES.map(|second| route(first, second)))
}

/// Ways to flow into `trunk` at one of its last corners.
fn joins(from: Point, trunk: &LinkPath) -> impl Iterator<Item = LinkPath> {
    let polygon = &trunk.polygon;
    (1..polygon.len() - 2).rev().take(4).flat_map(move |entry| {
        SWERVES.map(|swerve| {
            let aside = normal(polygon[entry] - from) * swerve;
            let corners = [0.3, 0.7].map(|share| from.lerp(polygon[entry], share) + aside);
            LinkPath::new(
                [&[from], &corners[..], &polygon[entry..]].concat(),
                polygon.len() - 2 - entry,
            )
        })
    })
}
