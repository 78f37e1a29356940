//! Drawing within a rectangle. Whatever falls outside is cut off, so no size can make it panic.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;
use unicode_width::UnicodeWidthStr;

use super::keys::Action;
use super::panes::Pane;
use crate::figure::Subject;

/// What a click can land on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Pane(Pane),
    Subject(Subject),
    Key(Action),
    /// An item of a menu, or a field of a form.
    Item(usize),
    /// Whatever lies under a dialog is out of reach.
    Backdrop,
}

/// What the last frame had where.
#[derive(Clone, Debug, Default)]
pub struct FrameMap {
    pub targets: Vec<(Rect, Target)>,
    /// How far the focused pane or the open menu can scroll.
    pub scroll_limit: usize,
    /// How far the graph is panned, within its bounds.
    pub pan: (i32, i32),
    /// The columns and the rows of the wrapped text, if it is shown.
    pub prose: Option<(usize, usize)>,
}

impl FrameMap {
    /// The topmost first.
    pub fn at(&self, column: u16, row: u16) -> impl Iterator<Item = Target> {
        let is_under = move |(rect, _): &&(Rect, Target)| rect.contains(Position::new(column, row));
        self.targets.iter().rev().filter(is_under).map(|&(_, target)| target)
    }

    pub fn area_of(&self, pane: Pane) -> Option<Rect> {
        self.targets.iter().find(|(_, target)| *target == Target::Pane(pane)).map(|found| found.0)
    }

    pub fn panes(&self) -> impl Iterator<Item = Pane> {
        self.targets.iter().filter_map(|(_, target)| match target {
            Target::Pane(pane) => Some(*pane),
            _ => None,
        })
    }
}

/// A rectangle of the screen to draw in.
pub struct Canvas<'a> {
    buffer: &'a mut Buffer,
    pub area: Rect,
    pub drawn: &'a mut FrameMap,
}

impl<'a> Canvas<'a> {
    pub fn new(buffer: &'a mut Buffer, drawn: &'a mut FrameMap) -> Self {
        Canvas { area: buffer.area, buffer, drawn }
    }

    pub fn width(&self) -> usize {
        usize::from(self.area.width)
    }

    pub fn height(&self) -> usize {
        usize::from(self.area.height)
    }

    /// `area` is in the coordinates of the screen.
    pub fn at(&mut self, area: Rect) -> Canvas<'_> {
        Canvas { area: area.intersection(self.buffer.area), buffer: self.buffer, drawn: self.drawn }
    }

    pub fn part(&mut self, x: usize, y: usize, width: usize, height: usize) -> Canvas<'_> {
        let (x, y) = (x.min(self.width()), y.min(self.height()));
        let (width, height) = (width.min(self.width() - x), height.min(self.height() - y));
        let area =
            Rect::new(self.area.x + x as u16, self.area.y + y as u16, width as u16, height as u16);
        Canvas { area, buffer: self.buffer, drawn: self.drawn }
    }

    /// With a blank column on either side, for prose.
    pub fn padded(&mut self) -> Canvas<'_> {
        self.part(1, 0, self.width().saturating_sub(2), usize::MAX)
    }

    /// Returns the column after the text.
    pub fn put(&mut self, x: usize, y: usize, text: &str, style: Style) -> usize {
        if x >= self.width() || y >= self.height() {
            return x + text.width();
        }
        let (column, row) = (self.area.x + x as u16, self.area.y + y as u16);
        if !text.chars().all(fills_one_cell) {
            self.buffer.set_stringn(column, row, text, self.width() - x, style);
            return x + text.width();
        }
        for (column, glyph) in (column..self.area.right()).zip(text.chars()) {
            self.buffer[(column, row)].set_char(glyph).set_style(style);
        }
        x + text.chars().count()
    }

    /// A line that is too long ends with an ellipsis.
    pub fn line(&mut self, x: usize, y: usize, line: &Line<'_>) -> usize {
        let is_cut = x + line.width() > self.width();
        let room = self.width().saturating_sub(usize::from(is_cut));
        let mut fitting = self.part(0, 0, room, usize::MAX);
        let put =
            |x, span: &Span<'_>| fitting.put(x, y, &span.content, line.style.patch(span.style));
        let end = line.spans.iter().fold(x, put);
        if is_cut && x <= room {
            self.put(room, y, "…", line.style);
        }
        end
    }

    pub fn lines(&mut self, y: usize, lines: &[Line<'_>]) {
        for (y, line) in (y..self.height()).zip(lines) {
            self.line(0, y, line);
        }
    }

    pub fn render(&mut self, widget: impl Widget) {
        if !self.area.is_empty() {
            widget.render(self.area, self.buffer);
        }
    }

    pub fn with_buffer(&mut self, draw: impl FnOnce(Rect, &mut Buffer)) {
        if !self.area.is_empty() {
            draw(self.area, self.buffer);
        }
    }

    /// Makes the whole of this canvas answer a click with `target`.
    pub fn target(&mut self, target: Target) {
        self.drawn.targets.push((self.area, target));
    }
}

/// ASCII, Russian and our own strokes: nearly all that is drawn, and it needs no Unicode tables.
fn fills_one_cell(glyph: char) -> bool {
    matches!(glyph, ' '..='~' | 'А'..='я' | '…' | '≈' | '·' | '\u{2500}'..='\u{259f}')
}
