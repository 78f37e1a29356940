//! A drawing as an SVG file.

use kurbo::{Point, Size, Vec2};

use super::content::Picture;
use super::drawing::Plot;
use super::pen::{Escaped, StateLook, SvgPen, Xy};
use super::style::{self, FONTS, PAPER, colour};
use super::{arcs, route};
use crate::figure::TreeKind;

const MARGIN: f64 = 16.0;
/// A narrower picture is widened for its legend.
const NARROWEST: f64 = 500.0;

/// A whole SVG file, and its size in pixels.
pub struct Svg {
    pub text: String,
    pub size: Size,
}

pub fn plot(picture: &Picture) -> Plot<'_> {
    let mut plot = Plot::of_tree(picture);
    let links = match picture.tree_kind {
        TreeKind::Fail => Vec::new(),
        TreeKind::Trie if picture.is_row => arcs::links(&plot),
        TreeKind::Trie => route::links(&plot),
    };
    plot.lines.extend(links);
    plot
}

impl Svg {
    pub fn of(picture: &Picture) -> Svg {
        let drawing = plot(picture);
        let bounds = drawing.bounds();
        let width = bounds.width().max(NARROWEST);
        let min = bounds.origin() - Vec2::new((width - bounds.width()) / 2.0, 0.0);
        let mut body = draw(&drawing);
        let below = Point::new(min.x, bounds.y1 + MARGIN);
        let bottom =
            body.group(r#"class="legend""#, |pen| pen.legend(&picture.legend, below, width));
        Svg::framing(&body, min, width, bottom, &picture.legend.title)
    }

    /// `body` on white paper, with a margin. It begins at `corner` and ends at the height `bottom`.
    pub fn framing(body: &SvgPen, corner: Point, width: f64, bottom: f64, title: &str) -> Svg {
        let Point { x, y } = corner - Vec2::splat(MARGIN);
        let size = Size::new((width + 2.0 * MARGIN).ceil(), (bottom + MARGIN - y).ceil());
        let area = format!(r#"width="{}" height="{}""#, size.width, size.height);
        let view = format!(r#"viewBox="0 0 {} {}" font-family="{FONTS}""#, size.width, size.height);
        let lines = [
            r#"<?xml version="1.0" encoding="UTF-8"?>"#.to_owned(),
            format!(r#"<svg xmlns="http://www.w3.org/2000/svg" {area} {view}>"#),
            format!("<title>{}</title>", Escaped(title)),
            format!(r#"<rect {area} fill="{PAPER}"/>"#),
            format!(r#"<g transform="translate({})">"#, Xy(Point::new(-x, -y))),
            format!("{body}</g>\n</svg>\n"),
        ];
        Svg { text: lines.join("\n"), size }
    }
}

fn draw(drawing: &Plot<'_>) -> SvgPen {
    let (Picture { nodes, arrows, .. }, mut pen) = (drawing.picture, SvgPen::default());
    // Backwards, so that the edges lie over the links.
    for line in drawing.lines.iter().rev() {
        let arrow = &arrows[line.arrow];
        let [from, to] = [arrow.from, arrow.to].map(|node| nodes[node].state.index());
        let class = style::class(arrow.stroke);
        pen.group(format_args!(r#"class="{class}" id="{class}-{from}-{to}""#), |pen| {
            pen.arrow(&line.curve, line.tip, arrow.stroke, arrow.role(), arrow.is_marked);
            line.label.iter().for_each(|label| pen.text(label, &colour(label.role)));
        });
    }
    for (node, &at) in nodes.iter().zip(&drawing.centres) {
        let (is_terminal, is_current, is_cut) = (node.is_terminal, node.is_current, node.is_cut);
        pen.group(format_args!(r#"class="state" id="state-{}""#, node.state.index()), |pen| {
            pen.state(
                node.state,
                at,
                drawing.radius,
                StateLook { is_terminal, is_current, is_cut },
            );
        });
    }
    drawing.captions.iter().for_each(|caption| pen.text(caption, &colour(caption.role)));
    pen
}
