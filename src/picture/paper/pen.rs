//! SVG's elements. They keep to plain shapes and attributes, which word processors import. All text
//! is escaped here.

use std::fmt::{self, Display, Write};

use kurbo::{Point, QuadBez, Rect, Size, Vec2};

use super::content::{Legend, LegendKey};
use super::curve::{Curve, normal, unit};
use super::style::{
    self, HEAD_LENGTH, INK, LEGEND_SIZE, Label, PAPER, TextAnchor, colour, text_width,
};
use crate::automaton::StateId;
use crate::figure::Stroke;
use crate::message::Phrase;
use crate::message::role::Role;

const LEGEND_LEADING: f64 = 22.0;
const WIDEST_LEGEND: f64 = 1100.0;
const BOLD: &str = r#" font-weight="bold""#;

/// How a state's circle looks.
#[derive(Clone, Copy)]
pub struct StateLook {
    pub is_terminal: bool,
    pub is_current: bool,
    pub is_cut: bool,
}

/// The elements so far, from the bottom one up.
#[derive(Clone, Default)]
pub struct SvgPen(pub Vec<String>);

impl SvgPen {
    pub fn put(&mut self, element: impl Display) {
        self.0.push(element.to_string());
    }

    /// One element of all that `draw` draws.
    pub fn group<T>(&mut self, attributes: impl Display, draw: impl FnOnce(&mut SvgPen) -> T) -> T {
        let mut inner = SvgPen::default();
        let result = draw(&mut inner);
        self.put(format_args!("<g {attributes}>\n{inner}</g>"));
        result
    }

    /// A rounded box. A tint is see-through, so that it suits any paper.
    pub fn tile(&mut self, area: Rect, fill: &str, is_tint: bool) {
        let (Point { x, y }, Size { width, height }) = (area.origin(), area.size());
        let place = format!(r#"x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}""#);
        let opacity = if is_tint { r#" fill-opacity="0.15""# } else { "" };
        let corner = (width.min(height) / 2.0).min(6.0);
        self.put(format_args!(r#"<rect {place} rx="{corner:.1}" fill="{fill}"{opacity}/>"#));
    }

    pub fn rule(&mut self, from: Point, length: f64) {
        let paint = format!(r#"stroke="{}""#, style::CUT_FILL);
        self.put(format_args!(r#"<path d="M{} h{length:.1}" {paint}/>"#, Xy(from)));
    }

    pub fn state(&mut self, state: StateId, at: Point, radius: f64, look: StateLook) {
        self.circle(at, radius, look);
        let number = Label::centred(state.index().to_string(), at, style::NUMBER_SIZE, None);
        self.text(&number, if look.is_current { PAPER } else { INK });
    }

    fn circle(&mut self, Point { x, y }: Point, radius: f64, look: StateLook) {
        let fill = match look {
            StateLook { is_current: true, .. } => colour(Some(Role::Current)),
            StateLook { is_cut: true, .. } => style::CUT_FILL.to_owned(),
            StateLook { is_terminal: true, .. } => style::TERMINAL_FILL.to_owned(),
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

    pub fn arrow(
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
        let paint = format!(r#"fill="none" stroke="{colour}" stroke-width="{width:.1}"{dashes}"#);
        self.put(format_args!(r#"<path d="{curve}" {paint}/>"#));
        if let Some(tip) = tip {
            let along = unit(tip - curve.end());
            let base = tip - along * HEAD_LENGTH;
            let wing = normal(along) * if is_marked { 5.0 } else { 3.6 };
            let [tip, left, right] = [tip, base + wing, base - wing].map(Xy);
            self.put(format_args!(r#"<polygon points="{tip} {left} {right}" fill="{colour}"/>"#));
        }
    }

    pub fn text(&mut self, label: &Label, fill: &str) {
        self.write(label, fill, "", Escaped(&label.text));
    }

    pub fn bold_text(&mut self, label: &Label, fill: &str) {
        self.write(label, fill, BOLD, Escaped(&label.text));
    }

    /// A line that starts at `at`, in which what has a role is bold and in its colour.
    pub fn phrases(&mut self, phrases: &[Phrase], at: Point, size: f64, fill: &str) {
        let span = |(role, text): &Phrase| match role {
            None => Escaped(text).to_string(),
            _ => format!(r#"<tspan fill="{}"{BOLD}>{}</tspan>"#, colour(*role), Escaped(text)),
        };
        let place = Label { text: String::new(), at, anchor: TextAnchor::Start, size, role: None };
        self.write(&place, fill, "", phrases.iter().map(span).collect::<String>());
    }

    fn write(&mut self, label: &Label, fill: &str, weight: &str, markup: impl Display) {
        let anchor = match label.anchor {
            TextAnchor::Start => "start",
            TextAnchor::Middle => "middle",
            TextAnchor::End => "end",
        };
        let (x, baseline, size) = (label.at.x, label.at.y + label.size * 0.35, label.size);
        let place = format!(r#"x="{x:.1}" y="{baseline:.1}" text-anchor="{anchor}""#);
        let paint = format!(r#"font-size="{size}" fill="{fill}"{weight}"#);
        self.put(format_args!("<text {place} {paint}>{markup}</text>"));
    }

    /// Keys and notes flow in lines under a rule. Returns the y at which they end.
    pub fn legend(&mut self, legend: &Legend, corner: Point, width: f64) -> f64 {
        self.rule(corner, width);
        let width = width.min(WIDEST_LEGEND);
        let mut at = corner + Vec2::new(0.0, 18.0);
        for (sample, meaning) in &legend.keys {
            let indent = if matches!(sample, LegendKey::Line(_)) { 42.0 } else { 23.0 };
            let length = indent + text_width(meaning, LEGEND_SIZE);
            if at.x + length > corner.x + width {
                at = Point::new(corner.x, at.y + LEGEND_LEADING);
            }
            self.sample(*sample, at);
            self.note(meaning, at + Vec2::new(indent, 0.0), INK);
            at.x += length + 16.0;
        }
        at = Point::new(corner.x, at.y + 5.0);
        for line in style::wrapped(&legend.notes.join(" "), LEGEND_SIZE, width) {
            at.y += LEGEND_LEADING - 5.0;
            self.note(&line, at, style::FAINT_INK);
        }
        at.y + LEGEND_SIZE / 2.0
    }

    pub fn sample(&mut self, sample: LegendKey, at: Point) {
        let along = |x| at + Vec2::new(x, 0.0);
        if let LegendKey::Line(stroke) = sample {
            let curve = Curve(vec![QuadBez::new(along(1.0), along(14.0), along(27.0))]);
            return self.arrow(&curve, Some(along(35.0)), stroke, stroke.role(), false);
        }
        let [is_terminal, is_current, is_cut] =
            [LegendKey::Terminal, LegendKey::Current, LegendKey::Cut].map(|kind| sample == kind);
        self.circle(along(9.0), 8.0, StateLook { is_terminal, is_current, is_cut });
    }

    fn note(&mut self, text: &str, at: Point, fill: &str) {
        let (text, anchor) = (text.to_owned(), TextAnchor::Start);
        self.text(&Label { text, at, anchor, size: LEGEND_SIZE, role: None }, fill);
    }
}

impl Display for SvgPen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|element| writeln!(f, "{element}"))
    }
}

impl Display for Curve {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().take(1).try_for_each(|bend| write!(f, "M{}", Xy(bend.p0)))?;
        self.0.iter().try_for_each(|bend| write!(f, " Q{} {}", Xy(bend.p1), Xy(bend.p2)))
    }
}

/// A point as SVG writes it: `x,y`.
pub struct Xy(pub Point);

impl Display for Xy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.1},{:.1}", self.0.x, self.0.y)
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
