//! A picture with coordinates: where each state, line and word goes.

use std::iter::successors;

use kurbo::{ParamCurveExtrema, Point, Rect, Vec2};

use super::content::{Arrow, Node, Picture};
use super::curve::{Curve, rounded, square};
use super::obstacles::Obstacles;
use super::style::{
    CAPTION_SIZE, HEAD_LENGTH, LABEL_SIZE, Label, NUMBER_SIZE, TextAnchor, text_width,
};
use crate::picture::tidy;

const CAPTION_LEADING: f64 = 14.0;

/// An arrow with its coordinates.
#[derive(Clone, Debug)]
pub struct DrawnLine {
    /// An index into [`Picture::arrows`].
    pub arrow: usize,
    pub curve: Curve,
    /// Of the arrowhead. A link that flows into another with the same target has none.
    pub tip: Option<Point>,
    pub label: Option<Label>,
}

/// A picture with its coordinates.
pub struct Plot<'a> {
    pub picture: &'a Picture,
    pub radius: f64,
    /// The distance between two lanes.
    pub lane: f64,
    /// The x of each column.
    pub columns: Vec<f64>,
    /// Of each node.
    pub centres: Vec<Point>,
    pub captions: Vec<Label>,
    pub lines: Vec<DrawnLine>,
}

impl<'a> Plot<'a> {
    /// All but the links, which `route` or `arcs` then bend around this.
    pub fn of_tree(picture: &'a Picture) -> Plot<'a> {
        let mut drawing = Plot::of_states(picture);
        drawing.add_captions();
        drawing.lines = (0..picture.arrows.len()).filter_map(|arrow| drawing.edge(arrow)).collect();
        drawing
    }

    fn of_states(picture: &'a Picture) -> Plot<'a> {
        let (nodes, arrows) = (&picture.nodes, &picture.arrows);
        let widest = nodes.last().map_or(0, |node| node.state.index()).to_string();
        let radius = (text_width(&widest, NUMBER_SIZE) / 2.0 + 8.0).max(18.0);
        // Many links need more room to pass between the states.
        let links = arrows.iter().filter(|it| picture.branch(it).is_none() && !it.is_spare).count();
        let room = if picture.is_row { 0.0 } else { ((links as f64).sqrt() * 6.0).min(40.0) };
        let lane = 2.0 * radius + 38.0 + room * 0.7;

        let depth = |node: &Node| successors(node.parent, |&above| nodes[above].parent).count();
        let mut depths: Vec<_> = nodes.iter().map(depth).collect();
        let mut top_down = Vec::from_iter(0..nodes.len());
        top_down.sort_by_key(|&node| depths[node]);
        let mut lanes = tidy::lanes(top_down.into_iter(), |node| nodes[node].parent);
        if picture.is_row {
            // The stretches of a long row stay in line, with an empty column between them.
            lanes.fill(0.0);
            for index in 1..nodes.len() {
                depths[index] = depths[index - 1] + 1 + usize::from(nodes[index].parent.is_none());
            }
        }

        // The gap before a column holds its labels and captions, and lets its edges fan out.
        let mut gaps = vec![48.0 + room; depths.iter().max().map_or(0, |deepest| deepest + 1)];
        for arrow in arrows {
            let Some((_, child)) = picture.branch(arrow) else { continue };
            let label = text_width(arrow.label.as_deref().unwrap_or_default(), LABEL_SIZE);
            let fan = ((lanes[arrow.to] - lanes[arrow.from]).abs() * lane * 0.3).min(110.0);
            let gap = &mut gaps[depths[child]];
            *gap = gap.max(label.max(12.0) + 36.0 + room + fan);
        }
        for parent in nodes.iter().filter_map(|node| node.parent) {
            for (_, line) in &nodes[parent].caption {
                let gap = &mut gaps[depths[parent]];
                *gap = gap.max(text_width(line, CAPTION_SIZE) - radius);
            }
        }
        let advance = |x: &mut f64, gap: &f64| {
            *x += gap + 2.0 * radius;
            Some(*x)
        };
        let columns: Vec<_> = gaps.iter().scan(0.0, advance).collect();
        let centre = |(&depth, &at): (&usize, &f64)| Point::new(columns[depth], at * lane);
        let centres = depths.iter().zip(&lanes).map(centre).collect();
        Plot { picture, radius, lane, columns, centres, captions: Vec::new(), lines: Vec::new() }
    }

    /// After a leaf. Other states have theirs below, or above at the top of the picture, where no
    /// link comes from; and to the left if their edges fan out.
    fn add_captions(&mut self) {
        let nodes = &self.picture.nodes;
        let mut children = vec![0; nodes.len()];
        nodes.iter().filter_map(|node| node.parent).for_each(|parent| children[parent] += 1);
        for ((node, &centre), children) in nodes.iter().zip(&self.centres).zip(children) {
            let half_height = (node.caption.len() as f64 - 1.0) * CAPTION_LEADING / 2.0;
            let is_top = self.centres.iter().all(|at| at.x != centre.x || at.y >= centre.y);
            let y = match is_top && !self.picture.is_row {
                true => -self.radius - 10.0 - 2.0 * half_height,
                false => self.radius + 10.0,
            };
            let (anchor, offset) = match children {
                0 => (TextAnchor::Start, Vec2::new(self.radius + 8.0, -half_height)),
                1 => (TextAnchor::Middle, Vec2::new(0.0, y)),
                _ => (TextAnchor::End, Vec2::new(2.0, y)),
            };
            for (index, (role, text)) in node.caption.iter().cloned().enumerate() {
                let at = centre + offset + Vec2::new(0.0, index as f64 * CAPTION_LEADING);
                self.captions.push(Label { text, at, anchor, size: CAPTION_SIZE, role });
            }
        }
    }

    /// An edge swings into its child's lane early, and carries its label on the level stretch.
    fn edge(&self, index: usize) -> Option<DrawnLine> {
        let arrow = &self.picture.arrows[index];
        let (parent, child) = self.picture.branch(arrow)?;
        let (from, to) = (self.centres[parent], self.centres[child]);
        let width = text_width(arrow.label.as_deref().unwrap_or_default(), LABEL_SIZE).max(12.0);
        let label_x = to.x - self.radius - 20.0 - width / 2.0;
        let (level_x, rise) = (label_x - width / 2.0, to.y - from.y);
        let turn = Point::new(from.x + (level_x - from.x) * 0.6, to.y);
        let mut polygon = vec![from, turn, to];
        if rise.abs() > 3.0 * self.lane {
            // Any wider a swing would brush the labels of the lanes that it passes.
            polygon.insert(1, turn.lerp(from, 3.0 * self.lane / rise.abs()));
        }
        if arrow.from == child {
            polygon.reverse();
        }
        let mut line = self.line(index, &polygon, 0);
        let gap = |point: &Point| (point.x - label_x - width / 2.0).abs();
        let under = line.curve.samples(2.0).min_by(|a, b| gap(a).total_cmp(&gap(b)));
        // On the outside of the swing, where the edge bends away from the label.
        let aside = if rise > self.lane / 3.0 { 10.5 } else { -11.0 };
        line.label = label(arrow, Point::new(label_x, under.unwrap_or(to).y + aside));
        Some(line)
    }

    /// `polygon` runs from centre to centre. Its last `shared` corners are another line's.
    pub fn line(&self, arrow: usize, polygon: &[Point], shared: usize) -> DrawnLine {
        let (from, to) = (polygon[0], polygon[polygon.len() - 1]);
        let own = rounded(polygon).take(polygon.len() - 2 - shared);
        let curve = Curve(own.collect()).leaving(from, self.radius);
        if shared > 0 {
            return DrawnLine { arrow, curve, tip: None, label: None };
        }
        let curve = curve.reaching(to, self.radius + 1.0);
        let tip = curve.end();
        DrawnLine {
            arrow,
            curve: curve.reaching(tip, HEAD_LENGTH - 1.0),
            tip: Some(tip),
            label: None,
        }
    }

    pub fn texts(&self) -> impl Iterator<Item = &Label> {
        self.captions.iter().chain(self.lines.iter().filter_map(|line| line.label.as_ref()))
    }

    pub fn bounds(&self) -> Rect {
        let states = self.centres.iter().map(|&centre| square(centre, self.radius));
        let lines = self.lines.iter().filter(|line| !self.picture.arrows[line.arrow].is_spare);
        let all = states.chain(lines.map(DrawnLine::bounds));
        let all = all.chain(self.captions.iter().map(Label::bounds));
        all.reduce(|all, one| all.union(one)).unwrap_or(Rect::ZERO)
    }

    /// All that is drawn so far, with `margin` of free space around it.
    pub fn field(&self, margin: f64) -> Obstacles {
        let mut field = Obstacles::new(self.bounds().inflate(margin, margin));
        self.centres.iter().for_each(|&centre| field.add_state(centre, self.radius));
        self.texts().for_each(|text| field.add_text(text.bounds()));
        self.lines.iter().for_each(|line| line.mark(&mut field, 1));
        field
    }
}

impl DrawnLine {
    pub fn bounds(&self) -> Rect {
        let bends = self.curve.0.iter().map(|bend| bend.bounding_box());
        let all = bends.chain(self.label.as_ref().map(Label::bounds));
        all.reduce(|all, one| all.union(one)).unwrap_or(Rect::ZERO)
    }

    /// Adds the line to `field`, `count` times.
    pub fn mark(&self, field: &mut Obstacles, count: i16) {
        field.add_line(&self.curve, count);
        if let Some(tip) = self.tip {
            field.add_head(tip.lerp(self.curve.end(), 0.6), count);
        }
    }
}

pub fn label(arrow: &Arrow, at: Point) -> Option<Label> {
    Some(Label::centred(arrow.label.clone()?, at, LABEL_SIZE, arrow.role()))
}
