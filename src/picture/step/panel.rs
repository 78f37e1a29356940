//! One part of a step's picture, and the marks that all parts are made of.

use kurbo::{Point, Rect, Vec2};

use crate::figure::{Cell, Emphasis, Subject};
use crate::message::Phrase;
use crate::message::role::Role;
use crate::picture::paper::pen::SvgPen;
use crate::picture::paper::style::{INK, Label, PAPER, TILE_FILL, TextAnchor, colour, text_width};

/// The least distance between two columns, and the most that all of a row's take.
pub const PITCH: f64 = 34.0;
pub const WIDEST_ROW: f64 = 32.0 * PITCH;
pub const SMALL_SIZE: f64 = 12.0;
/// Bold letters are so much wider.
const BOLD_WIDTH: f64 = 1.13;

/// Which part of a step a panel shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum PanelKind {
    Tape,
    /// By its place among the step's.
    Table(usize),
    Automaton,
}

/// One part of a step's picture, as SVG elements.
pub struct Panel {
    pub kind: PanelKind,
    pub title: Vec<Phrase>,
    pub pen: SvgPen,
    pub bounds: Rect,
    /// What must be in sight where not all can be.
    pub focus: Point,
}

/// Whether a cell that has not just changed lies on a tile.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Background {
    Tile,
    Bare,
}

/// The room that `text` takes in a cell.
pub fn cell_width(text: &str, size: f64) -> f64 {
    text_width(text, size) * BOLD_WIDTH + 12.0
}

pub fn phrases_width(phrases: &[Phrase], size: f64) -> f64 {
    let width = |(role, text): &Phrase| text_width(text, size) * role.map_or(1.0, |_| BOLD_WIDTH);
    phrases.iter().map(width).sum()
}

/// What a page's script sends back when this is clicked, to ask "why?".
pub fn subject_name(subject: Subject) -> Option<String> {
    Some(match subject {
        Subject::State(state) => format!("state {}", state.index()),
        Subject::Cell(cell) => format!("cell {cell}"),
        Subject::Counter(pattern, start) => format!("counter {} {start}", pattern.index()),
        Subject::Match(number) => format!("match {number}"),
        Subject::Position(at) => format!("position {at}"),
        Subject::Row(_) => return None,
    })
}

impl Panel {
    pub fn new(kind: PanelKind, title: Vec<Phrase>) -> Panel {
        Panel { kind, title, pen: SvgPen::default(), bounds: Rect::ZERO, focus: Point::ORIGIN }
    }

    pub(super) fn take_in(&mut self, area: Rect) {
        self.bounds = self.bounds.union(area);
    }

    pub(super) fn tile(&mut self, area: Rect, role: Role, is_tint: bool) {
        self.take_in(area);
        self.pen.tile(area, &colour(Some(role)), is_tint);
    }

    /// Small words: an index, a name, a caption.
    pub(super) fn aside(&mut self, text: String, at: Point, anchor: TextAnchor, role: Role) {
        let label = Label { text, at, anchor, size: SMALL_SIZE, role: Some(role) };
        self.take_in(label.bounds().inflate(2.0, 2.0));
        self.pen.text(&label, &colour(label.role));
    }

    pub(super) fn line(&mut self, phrases: &[Phrase], at: Point, size: f64) {
        let half = Vec2::new(0.0, size * 0.6);
        let end = at + Vec2::new(phrases_width(phrases, size), 0.0);
        self.take_in(Rect::from_points(at - half, end + half));
        self.pen.phrases(phrases, at, size, INK);
    }

    /// `text` is what `cell` says. It shrinks until it fits in `area`.
    pub(super) fn cell(
        &mut self,
        cell: &Cell<'_>,
        text: String,
        area: Rect,
        background: Background,
    ) {
        let name = cell.subject.and_then(subject_name);
        self.clickable(name, |panel| panel.paint_cell(cell, text, area, background));
    }

    /// What `draw` draws becomes one element, which a click asks about by its `name`.
    pub(super) fn clickable(&mut self, name: Option<String>, draw: impl FnOnce(&mut Panel)) {
        let first = self.pen.0.len();
        draw(self);
        if let Some(name) = name {
            let drawn = self.pen.0.split_off(first);
            self.pen.group(format_args!(r#"data-why="{name}""#), |pen| pen.0 = drawn);
        }
    }

    fn paint_cell(&mut self, cell: &Cell<'_>, text: String, area: Rect, background: Background) {
        self.take_in(area);
        let (fill, is_badge) = (colour(cell.role), cell.emphasis == Emphasis::Reversed);
        match cell.role.filter(|&role| role != Role::Muted) {
            _ if is_badge => self.pen.tile(area, &fill, false),
            _ if background == Background::Bare => {}
            Some(_) => self.pen.tile(area, &fill, true),
            None => self.pen.tile(area, TILE_FILL, false),
        }
        let (ink, centre) = (if is_badge { PAPER } else { &fill }, area.center());
        let (size, room) = ((area.height() * 0.62).min(18.0), area.width() - 2.0);
        let indent = if cell.glyph.is_empty() { 0.0 } else { 9.0 };
        let size = size.min((room - indent) / (text_width(&text, 1.0) * BOLD_WIDTH)).floor();
        let label =
            Label::centred(text, centre + Vec2::new(indent / 2.0, 0.0), size.max(1.0), None);
        if indent > 0.0 {
            let at = Point::new(label.bounds().x0.max(area.x0 + 11.0) - 5.5, centre.y);
            self.pen.text(&Label::centred(cell.glyph.to_owned(), at, 10.0, None), ink);
        }
        match cell.emphasis {
            Emphasis::Plain => self.pen.text(&label, ink),
            _ => self.pen.bold_text(&label, ink),
        }
    }
}
