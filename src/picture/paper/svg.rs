//! A drawing as SVG. It keeps to plain shapes and attributes, which word processors import.

use std::fmt::{self, Display, Write};

use super::content::Picture;
use super::content::{Legend, LegendKey};
use super::curve::{Bend, Curve, Point};
use super::drawing::Plot;
use super::style::{
    self, HEAD_LENGTH, INK, LEGEND_SIZE, Label, PAPER, TextAnchor, colour, text_width,
};
use super::{arcs, route};
use crate::figure::Stroke;
use crate::message::role::Role;

const MARGIN: f64 = 16.0;
const LEGEND_LEADING: f64 = 22.0;
/// A narrower picture is widened for its legend, and a wider one does not stretch it further.
const LEGEND_WIDTHS: (f64, f64) = (500.0, 1100.0);

pub struct Svg {
    pub text: String,
    pub size: Point,
}

pub fn plot(picture: &Picture) -> Plot<'_> {
    let mut plot = Plot::of_tree(picture);
    let links = if picture.is_row { arcs::links(&plot) } else { route::links(&plot) };
    plot.lines.extend(links);
    plot
}

impl Svg {
    pub fn of(picture: &Picture) -> Svg {
        let drawing = plot(picture);
        let bounds = drawing.bounds();
        let width = bounds.size().x.max(LEGEND_WIDTHS.0);
        let corner = bounds.min - Point::new((width - bounds.size().x) / 2.0, 0.0);
        let mut body = Pen::default();
        body.drawing(&drawing);
        let below = Point::new(corner.x, bounds.max.y + MARGIN);
        let bottom = body.legend(&picture.legend, below, width);

        let Point { x, y } = corner - Point::new(MARGIN, MARGIN);
        let size = Point::new((width + 2.0 * MARGIN).ceil(), (bottom + MARGIN - y).ceil());
        let area = format!(r#"width="{}" height="{}""#, size.x, size.y);
        let lines = [
            r#"<?xml version="1.0" encoding="UTF-8"?>"#.to_owned(),
            format!(
                r#"<svg xmlns="http://www.w3.org/2000/svg" {area} viewBox="0 0 {}" {}>"#,
                format_args!("{} {}", size.x, size.y),
                r#"font-family="DejaVu Sans, Verdana, sans-serif""#,
            ),
            format!("<title>{}</title>", Escaped(&picture.legend.title)),
            format!(r#"<rect {area} fill="{PAPER}"/>"#),
            format!(r#"<g transform="translate({})">"#, Point::new(-x, -y)),
            format!("{}</g>\n</svg>\n", body.0),
        ];
        Svg { text: lines.join("\n"), size }
    }
}

/// How a state's circle looks.
#[derive(Clone, Copy)]
struct Look {
    is_terminal: bool,
    is_current: bool,
    is_cut: bool,
}

#[derive(Default)]
struct Pen(String);

impl Pen {
    fn put(&mut self, element: impl Display) {
        self.0 += &format!("{element}\n");
    }

    fn drawing(&mut self, drawing: &Plot<'_>) {
        let Picture { nodes, arrows, .. } = drawing.picture;
        // Backwards, so that the edges lie over the links.
        for line in drawing.lines.iter().rev() {
            let arrow = &arrows[line.arrow];
            let [from, to] = [arrow.from, arrow.to].map(|node| nodes[node].state.index());
            let class = style::class(arrow.stroke);
            self.put(format_args!(r#"<g class="{class}" id="{class}-{from}-{to}">"#));
            self.arrow(&line.curve, line.tip, arrow.stroke, arrow.role(), arrow.is_marked);
            line.label.iter().for_each(|label| self.text(label, &colour(label.role)));
            self.put("</g>");
        }
        for (node, &at) in nodes.iter().zip(&drawing.centres) {
            let number = node.state.index().to_string();
            self.put(format_args!(r#"<g class="state" id="state-{number}">"#));
            let (is_terminal, is_current, is_cut) =
                (node.is_terminal, node.is_current, node.is_cut);
            self.circle(at, drawing.radius, Look { is_terminal, is_current, is_cut });
            let (anchor, size) = (TextAnchor::Middle, style::NUMBER_SIZE);
            let number = Label { text: number, at, anchor, size, role: None };
            self.text(&number, if is_current { PAPER } else { INK });
            self.put("</g>");
        }
        drawing.captions.iter().for_each(|caption| self.text(caption, &colour(caption.role)));
    }

    fn circle(&mut self, Point { x, y }: Point, radius: f64, look: Look) {
        let fill = match look {
            Look { is_current: true, .. } => colour(Some(Role::Current)),
            Look { is_cut: true, .. } => style::CUT_FILL.to_owned(),
            Look { is_terminal: true, .. } => style::TERMINAL_FILL.to_owned(),
            _ => PAPER.to_owned(),
        };
        let inner = (radius - (radius / 3.0).min(3.5), if look.is_current { PAPER } else { INK });
        for (radius, outline) in
            [(radius, INK)].into_iter().chain(look.is_terminal.then_some(inner))
        {
            let place = format!(r#"cx="{x:.1}" cy="{y:.1}" r="{radius:.1}""#);
            let paint = format!(r#"fill="{fill}" stroke="{outline}" stroke-width="1.3""#);
            self.put(format_args!("<circle {place} {paint}/>"));
        }
    }

    fn arrow(
        &mut self,
        curve: &Curve,
        tip: Option<Point>,
        stroke: Stroke,
        role: Option<Role>,
        is_marked: bool,
    ) {
        let (width, dashes) = match stroke {
            Stroke::Edge => (1.5, ""),
            Stroke::Back => (1.3, ""),
            Stroke::Fail => (1.3, r#" stroke-dasharray="6 3.5""#),
            Stroke::Output => (2.1, r#" stroke-dasharray="0.1 5" stroke-linecap="round""#),
        };
        let (colour, width) = (colour(role), if is_marked { width + 1.6 } else { width });
        let start = curve.0.iter().take(1).map(|bend| format!("M{}", bend.0[0]));
        let bends = curve.0.iter().map(|bend| format!(" Q{} {}", bend.0[1], bend.0[2]));
        let path: String = start.chain(bends).collect();
        let paint = format!(r#"fill="none" stroke="{colour}" stroke-width="{width:.1}"{dashes}"#);
        self.put(format_args!(r#"<path d="{path}" {paint}/>"#));
        if let Some(tip) = tip {
            let along = (tip - curve.end()).unit();
            let base = tip - along * HEAD_LENGTH;
            let wing = along.normal() * if is_marked { 5.0 } else { 3.6 };
            let (left, right) = (base + wing, base - wing);
            self.put(format_args!(r#"<polygon points="{tip} {left} {right}" fill="{colour}"/>"#));
        }
    }

    fn text(&mut self, text: &Label, fill: &str) {
        let anchor = match text.anchor {
            TextAnchor::Start => "start",
            TextAnchor::Middle => "middle",
            TextAnchor::End => "end",
        };
        let (x, baseline, size) = (text.at.x, text.at.y + text.size * 0.35, text.size);
        let place = format!(r#"x="{x:.1}" y="{baseline:.1}" text-anchor="{anchor}""#);
        let words = Escaped(&text.text);
        self.put(format_args!(r#"<text {place} font-size="{size}" fill="{fill}">{words}</text>"#));
    }

    /// Keys and notes flow in lines under a rule. Returns the y at which they end.
    fn legend(&mut self, legend: &Legend, corner: Point, width: f64) -> f64 {
        self.put(r#"<g class="legend">"#);
        let rule = format!(r#"d="M{corner} h{width:.1}" stroke="{}""#, style::CUT_FILL);
        self.put(format_args!("<path {rule}/>"));
        let width = width.min(LEGEND_WIDTHS.1);
        let mut at = corner + Point::new(0.0, 18.0);
        for (sample, meaning) in &legend.keys {
            let indent = if matches!(sample, LegendKey::Line(_)) { 42.0 } else { 23.0 };
            let length = indent + text_width(meaning, LEGEND_SIZE);
            if at.x + length > corner.x + width {
                at = Point::new(corner.x, at.y + LEGEND_LEADING);
            }
            self.sample(*sample, at);
            self.note(meaning, at + Point::new(indent, 0.0), INK);
            at.x += length + 16.0;
        }
        at = Point::new(corner.x, at.y + 5.0);
        for line in style::wrapped(&legend.notes.join(" "), LEGEND_SIZE, width) {
            at.y += LEGEND_LEADING - 5.0;
            self.note(&line, at, "#555555");
        }
        self.put("</g>");
        at.y + LEGEND_SIZE / 2.0
    }

    fn sample(&mut self, sample: LegendKey, at: Point) {
        let along = |x| at + Point::new(x, 0.0);
        if let LegendKey::Line(stroke) = sample {
            let curve = Curve(vec![Bend([along(1.0), along(14.0), along(27.0)])]);
            return self.arrow(&curve, Some(along(35.0)), stroke, stroke.role(), false);
        }
        let [is_terminal, is_current, is_cut] =
            [LegendKey::Terminal, LegendKey::Current, LegendKey::Cut].map(|kind| sample == kind);
        self.circle(along(9.0), 8.0, Look { is_terminal, is_current, is_cut });
    }

    fn note(&mut self, text: &str, at: Point, fill: &str) {
        let (text, anchor) = (text.to_owned(), TextAnchor::Start);
        self.text(&Label { text, at, anchor, size: LEGEND_SIZE, role: None }, fill);
    }
}

impl Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.1},{:.1}", self.x, self.y)
    }
}

/// Text for XML, which Graphviz's labels follow too. Controls have stand-ins by now.
pub struct Escaped<'a>(pub &'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|c| match c {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '\u{fffe}' | '\u{ffff}' => write!(f, "&lt;{:04X}&gt;", u32::from(c)),
            _ => f.write_char(c),
        })
    }
}
