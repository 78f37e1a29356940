//! A window on a long row of symbols, so that several rows line up under each other.

use std::ops::Range;

use ratatui::style::Style;
use ratatui::text::Span;
use unicode_width::UnicodeWidthStr;

use super::canvas::{Canvas, Target};
use super::look::Look;
use crate::message::role::Role;

/// What is to be shown of a row.
#[derive(Clone, Copy, Debug)]
pub struct ColumnFocus {
    pub len: usize,
    pub focus: usize,
    /// Another column, which is shown if it fits in with that one.
    pub also: Option<usize>,
    /// The narrowest that a column may be, its gap included.
    pub pitch: usize,
}

/// Where each visible symbol of a long row stands on the screen.
#[derive(Clone, Debug, Default)]
pub struct Columns {
    first: usize,
    /// For each column, where its symbol starts and where it ends. The gap is on its left.
    inks: Vec<Range<usize>>,
    left: usize,
}

/// The left end, the middle and the right end of a bracket, and the whole of a narrow one.
pub type BracketGlyphs = [&'static str; 4];
pub const THIN: BracketGlyphs = ["└", "─", "┘", "▲"];

impl Columns {
    /// The window moves a quarter of its width at a time, so that the text mostly stands still.
    pub fn new(aim: ColumnFocus, room: Range<usize>, ink: impl Fn(usize) -> usize) -> Columns {
        let ColumnFocus { len, pitch, .. } = aim;
        let width = |index| (ink(index) + 1).max(pitch).min(room.len().max(1));
        let fitting = |indices: &mut dyn Iterator<Item = usize>| {
            let used = indices
                .scan(0, |used, index| Some(*used + width(index)).inspect(|sum| *used = *sum));
            used.take_while(|&used| used <= room.len()).count()
        };
        let first_before = |end: usize| end - fitting(&mut (0..end).rev());
        let focus = aim.focus.min(len.saturating_sub(1));
        let jump = (room.len() / if len > 0 { width(0) } else { pitch } / 4).max(1);
        let mut first = first_before(((focus / jump + 2) * jump).min(len));
        if first > focus {
            first = first_before(focus + 1);
        }
        if let Some(also) = aim.also.filter(|&also| also < len) {
            let (latest, earliest) = (also.min(focus), first_before(also.max(focus) + 1));
            first = if earliest <= latest { first.clamp(earliest, latest) } else { first };
        }
        let mut edge = room.start;
        let place = |index| {
            edge += width(index);
            edge - ink(index).clamp(1, width(index))..edge
        };
        let inks = (first..first + fitting(&mut (first..len))).map(place).collect();
        Columns { first, inks, left: room.start }
    }

    pub fn visible(&self) -> Range<usize> {
        self.first..self.first + self.inks.len()
    }

    /// The cells that the symbol of column `index` fills.
    pub fn ink(&self, index: usize) -> Option<Range<usize>> {
        self.inks.get(index.checked_sub(self.first)?).cloned()
    }

    /// The cells of column `index` with its gap.
    pub fn cell(&self, index: usize) -> Option<Range<usize>> {
        let before = index.checked_sub(1).and_then(|before| self.ink(before));
        Some(before.map_or(self.left, |ink| ink.end)..self.ink(index)?.end)
    }

    /// The cells from the first visible symbol of `span` to its last.
    pub fn extent(&self, span: &Range<usize>) -> Option<Range<usize>> {
        let (first, end) = (span.start.max(self.first), span.end.min(self.visible().end));
        (first < end).then(|| Some(self.ink(first)?.start..self.ink(end - 1)?.end))?
    }

    /// Aligned to the right.
    pub fn put(&self, canvas: &mut Canvas<'_>, index: usize, y: usize, text: &str, style: Style) {
        if let Some(ink) = self.ink(index) {
            canvas.put(ink.end.saturating_sub(text.width()), y, text, style);
        }
    }

    pub fn span(&self, canvas: &mut Canvas<'_>, index: usize, y: usize, span: &Span<'_>) {
        self.put(canvas, index, y, &span.content, span.style);
    }

    pub fn targets(&self, canvas: &mut Canvas<'_>, target: impl Fn(usize) -> Option<Target>) {
        for (index, cell) in self.visible().filter_map(|index| Some((index, self.cell(index)?))) {
            let mut column = canvas.part(cell.start, 0, cell.len(), usize::MAX);
            target(index).into_iter().for_each(|target| column.target(target));
        }
    }

    /// Numbers over the columns, from `base`: all where they fit, else round ones and the cursor's.
    pub fn ruler(
        &self,
        canvas: &mut Canvas<'_>,
        y: usize,
        base: usize,
        cursor: Option<usize>,
        look: Look,
    ) {
        let label = |index: usize| {
            let (text, end) = ((index + base).to_string(), self.ink(index)?.end);
            Some((end.checked_sub(text.len())?..end, text))
        };
        let narrowest =
            self.visible().filter_map(|index| self.cell(index)).map(|cell| cell.len()).min();
        let digits = (self.visible().end + base).saturating_sub(1).to_string().len();
        let every =
            [1, 5].into_iter().find(|every| every * narrowest.unwrap_or(1) > digits).unwrap_or(10);
        let own = cursor.and_then(label);
        for (cells, text) in
            self.visible().filter(|index| (index + base).is_multiple_of(every)).filter_map(label)
        {
            if own.as_ref().is_none_or(|(own, _)| cells.end < own.start || own.end < cells.start) {
                canvas.put(cells.start, y, &text, look.muted());
            }
        }
        if let Some((cells, text)) = own {
            canvas.put(cells.start, y, &text, look.strong(Role::Current));
        }
    }

    /// A bracket with its name inside it or, failing that, beside it.
    pub fn named_bracket(
        &self,
        canvas: &mut Canvas<'_>,
        y: usize,
        span: &Range<usize>,
        pen: (BracketGlyphs, Style),
        name: &str,
    ) {
        self.bracket(canvas, y, span, pen, name);
        let (bare, named) =
            (self.extent(span), self.named_extent(span, name.width(), canvas.width()));
        if let Some((bare, named)) = bare.zip(named).filter(|(bare, named)| bare != named) {
            canvas.put(
                if named.end > bare.end { bare.end + 1 } else { named.start },
                y,
                name,
                pen.1,
            );
        }
    }

    /// The cells of a bracket with a name that is `name` wide, on a canvas of `width`.
    pub fn named_extent(
        &self,
        span: &Range<usize>,
        name: usize,
        width: usize,
    ) -> Option<Range<usize>> {
        Some(match self.extent(span)? {
            cells if name + 2 <= cells.len() => cells,
            cells if cells.end + 1 + name <= width => cells.start..cells.end + 1 + name,
            cells => cells.start.saturating_sub(name + 1)..cells.end,
        })
    }

    /// A bracket under `span`, with `label` in its middle if it fits. An end that is
    /// out of sight stays open.
    pub fn bracket(
        &self,
        canvas: &mut Canvas<'_>,
        y: usize,
        span: &Range<usize>,
        ([left, middle, right, narrow], style): (BracketGlyphs, Style),
        label: &str,
    ) {
        let Some(cells) = self.extent(span) else { return };
        canvas.put(cells.start, y, &middle.repeat(cells.len()), style);
        if self.visible().contains(&span.start) {
            canvas.put(cells.start, y, left, style);
        }
        let is_narrow = cells.len() == 1 && span.len() == 1;
        if span.end <= self.visible().end {
            canvas.put(cells.end - 1, y, if is_narrow { narrow } else { right }, style);
        }
        if label.width() + 2 <= cells.len() {
            canvas.put(cells.start + (cells.len() - label.width()) / 2, y, label, style);
        }
    }
}
