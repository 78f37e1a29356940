//! All that a pane may read.

use ratatui::text::{Line, Span};

use super::canvas::Canvas;
use super::followed::Followed;
use super::look::{BOLD, Look};
use super::pane::Pane;
use super::quiz::Quiz;
use super::study::Study;
use crate::figure::{Breakpoint, Cell, Moment, Subject, Table};
use crate::picture::GraphView;
use crate::problem::Occurrence;
use crate::story::Wording;
use crate::timeline::Run;

#[derive(Clone, Copy)]
pub struct View<'a> {
    pub study: &'a Study,
    pub run: &'a Run,
    pub words: Wording<'a>,
    pub look: Look,
    pub focus: Option<Pane>,
    pub moment: Moment<'a>,
    /// Of the focused pane, where it holds prose.
    pub scroll: usize,
    pub graph: GraphView,
    pub quiz: Option<&'a Quiz>,
    pub followed: Option<&'a Followed>,
    pub shows_counts: bool,
    /// Whether the Text pane has the text's lines over its tape.
    pub wraps_text: bool,
}

impl<'a> View<'a> {
    pub fn unfocused(study: &'a Study, look: Look) -> View<'a> {
        let (run, words) = (study.run(), study.plan().words());
        View {
            study,
            run,
            words,
            look,
            focus: None,
            moment: study.timeline.moment(),
            scroll: 0,
            graph: GraphView::default(),
            quiz: None,
            followed: None,
            shows_counts: false,
            wraps_text: false,
        }
    }

    /// A cell of the figure. Only a string of symbols is held to `room`.
    pub fn span(&self, cell: &Cell<'_>, room: usize) -> Span<'static> {
        let mut text = self.look.spelt(cell.shown(self.words, self.look.lang, room));
        let stops = cell.breakpoint.is_some_and(|breakpoint| self.stops_at(breakpoint));
        text.insert_str(0, if stops { "■" } else { cell.glyph });
        let is_selected = cell.subject.is_some() && cell.subject == self.moment.selection;
        let style = self.look.style(cell.role, cell.emphasis);
        Span::styled(text, if is_selected { BOLD.reversed() } else { style })
    }

    pub fn selected_occurrence(&self) -> Option<Occurrence> {
        match self.moment.selection? {
            Subject::Row(index) => self.followed?.get(index),
            Subject::Match(number) => Some(self.study.timeline.recalled(number)?.occurrence),
            _ => None,
        }
    }

    /// The trie's whole table, where it stands in the place of the tree. A quiz has the tree.
    pub fn transitions(&self) -> Option<Table<'a>> {
        self.study.transitions(self.moment).filter(|_| self.quiz.is_none())
    }

    /// While links are being built, the one that is asked for is not known yet anyway.
    pub fn hides_links(&self) -> bool {
        self.moment.is_asking && self.run.is_search()
    }

    pub fn stops_at(&self, breakpoint: Breakpoint) -> bool {
        self.study.script.breakpoints.contains(&breakpoint)
    }

    /// Rows of prose, which scroll where `pane` has the focus.
    pub fn prose(&self, pane: Pane, canvas: &mut Canvas<'_>, rows: &[Line<'_>]) {
        let hidden = rows.len().saturating_sub(canvas.height());
        let top = if self.focus == Some(pane) { self.scroll.min(hidden) } else { 0 };
        if self.focus == Some(pane) {
            canvas.drawn.scroll_limit = hidden;
        }
        canvas.lines(0, &rows[top..]);
        if top < hidden {
            let (right, bottom) =
                (canvas.width().saturating_sub(1), canvas.height().saturating_sub(1));
            canvas.put(right, bottom, "▼", self.look.muted());
        }
    }
}
