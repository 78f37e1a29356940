//! The links of a row of states, as the textbook draws them: nested arcs above and below it.

use std::collections::BTreeMap;

use kurbo::{Point, Vec2};

use super::content::Arrow;
use super::curve::normal;
use super::drawing::{DrawnLine, Plot, label};
use super::obstacles::Obstacles;
use super::style::Label;
use crate::figure::Stroke;

/// The height that an arc gains over the highest arc within it.
const STOREY: f64 = 30.0;

pub fn links(drawing: &Plot<'_>) -> Vec<DrawnLine> {
    let arrows = &drawing.picture.arrows;
    let mut lines = Vec::new();
    for (side, mut arcs) in [-1.0, 1.0].into_iter().zip(sides(arrows)) {
        arcs.sort_by_key(|&index| arrows[index].from - arrows[index].to);
        let mut heights: Vec<f64> = Vec::new();
        for (rank, &index) in arcs.iter().enumerate() {
            let arc = &arrows[index];
            let (from, to) = (drawing.centres[arc.from], drawing.centres[arc.to]);
            let is_within = |other: &Arrow| arc.to <= other.to && other.from <= arc.from;
            let inner = arcs.iter().zip(&heights).filter(|&(&other, _)| is_within(&arrows[other]));
            let least = drawing.radius + 3.0 + 15.0 * ((arc.from - arc.to) as f64).sqrt();
            let height = inner.map(|(_, height)| height + STOREY).fold(least, f64::max);
            let polygon = if arc.from == arc.to {
                // A loop leans to the left, since the arcs come in from the right.
                heights.push(0.0);
                let corner = |x, y| from + Vec2::new(x, side * y) * drawing.radius;
                [from, corner(0.2, 3.4), corner(-2.3, 2.5), to]
            } else {
                heights.push(if arc.is_spare { 0.0 } else { height });
                // Of the arcs that meet at a state, the longer is the steeper.
                let run = |end: fn(&Arrow) -> usize| {
                    let meets = |&&other: &&usize| {
                        end(&arrows[other]) == end(arc) && arrows[other].from != arrows[other].to
                    };
                    let (below, all) =
                        (arcs[..rank].iter().filter(meets), arcs.iter().filter(meets));
                    let (below, all) = (below.count() as f64, all.count() as f64);
                    let spread = (24.0 * (all - 1.0)).min(48.0);
                    let degrees = 60.0 + spread * (below / (all - 1.0).max(1.0) - 0.45);
                    (height / degrees.to_radians().tan()).min((from.x - to.x) * 0.3)
                };
                let rise = Vec2::new(-run(|arc| arc.from), side * height);
                [from, from + rise, to + Vec2::new(run(|arc| arc.to), side * height), to]
            };
            lines.push(drawing.line(index, &polygon, 0));
        }
    }

    let reach =
        |line: &DrawnLine| line.curve.0.iter().map(|bend| bend.p1.y.abs()).fold(0.0, f64::max);
    let mut field = drawing.field(lines.iter().map(reach).fold(0.0, f64::max) + STOREY);
    if lines.iter().any(|line| arrows[line.arrow].label.is_some()) {
        lines.iter().for_each(|line| line.mark(&mut field, 1));
    }
    for line in &mut lines {
        line.label = place_label(&arrows[line.arrow], line, &field);
        line.label.iter().for_each(|label| field.add_text(label.bounds()));
    }
    lines
}

/// The arcs above and the arcs below. Those with one target stay together, on the side where they
/// cross fewer others.
fn sides(arrows: &[Arrow]) -> [Vec<usize>; 2] {
    let mut by_target = BTreeMap::<_, Vec<_>>::new();
    for (index, arrow) in arrows.iter().enumerate().filter(|(_, a)| a.stroke != Stroke::Edge) {
        by_target.entry(arrow.to).or_default().push(index);
    }
    let mut sides = [Vec::new(), Vec::new()];
    for (target, group) in by_target {
        let trouble = |side: &Vec<usize>| {
            let passing =
                side.iter().map(|&index| arrows[index].from).filter(|&from| from > target);
            let crossed = |from| group.iter().filter(|&&index| arrows[index].from > from).count();
            passing.map(|from| 4 * crossed(from) + 1).sum::<usize>()
        };
        let side = usize::from(trouble(&sides[1]) < trouble(&sides[0]));
        sides[side].extend(group);
    }
    sides
}

/// Outside the arc, as near its top as other lines allow.
fn place_label(arrow: &Arrow, line: &DrawnLine, field: &Obstacles) -> Option<Label> {
    let half = label(arrow, Point::ORIGIN)?.bounds().size().to_vec2() / 2.0;
    let points: Vec<_> = line.curve.samples(8.0).collect();
    let top = (0..points.len()).max_by(|&a, &b| points[a].y.abs().total_cmp(&points[b].y.abs()))?;
    let beside = |index: usize| {
        let along = points[(index + 1).min(points.len() - 1)] - points[index.saturating_sub(1)];
        let out = normal(along) * points[top].y.signum();
        points[index] + out * (out.x.abs() * half.x + out.y.abs() * half.y + 4.5)
    };
    let cost = |&index: &usize| {
        let probes = [-half.x, 0.0, half.x].map(|x| field.at(beside(index) + Vec2::new(x, 0.0)));
        let crowding =
            probes.iter().map(|spot| spot.ink as usize / 4 + 2 * usize::from(spot.solid()));
        crowding.sum::<usize>() + index.abs_diff(top)
    };
    let near_top = top.saturating_sub(30)..points.len().min(top + 30);
    label(arrow, beside(near_top.min_by_key(cost)?))
}
