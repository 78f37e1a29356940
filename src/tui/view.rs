//! All that a pane may read.

use std::collections::BTreeSet;

use ratatui::text::{Line, Span};

use super::canvas::Canvas;
use super::followed::Followed;
use super::look::{BOLD, Look};
use super::measures::Measures;
use super::panes::Pane;
use super::quiz::Quiz;
use super::survey::Survey;
use crate::automaton::StateId;
use crate::figure::{Breakpoint, Cell, DrawContext, Subject};
use crate::lesson::Part;
use crate::picture::GraphView;
use crate::problem::Occurrence;
use crate::stepper::{StepFigure, Stepper};
use crate::story::Wording;
use crate::timeline::Run;

/// All that a pane may read.
#[derive(Clone, Copy)]
pub struct View<'a> {
    pub figure: StepFigure<'a>,
    /// The parts of the figure that every pane reads.
    pub stepper: &'a Stepper,
    pub run: &'a Run,
    pub words: Wording<'a>,
    pub context: DrawContext<'a>,
    pub measures: &'a Measures,
    pub look: Look,
    /// The columns and the rows of the whole screen.
    pub screen: (usize, usize),
    pub focus: Option<Pane>,
    /// The pane that has been enlarged.
    pub zoomed: Option<Pane>,
    /// Of the focused pane, where it holds prose.
    pub scroll: usize,
    pub folds: &'a BTreeSet<StateId>,
    pub graph: GraphView,
    pub quiz: Option<&'a Quiz>,
    pub followed: Option<&'a Followed>,
    pub shows_counts: bool,
    /// Whether the Text pane has the text's lines over its tape.
    pub wraps_text: bool,
}

impl<'a> View<'a> {
    pub fn unfocused(figure: StepFigure<'a>, measures: &'a Measures, look: Look) -> View<'a> {
        static NO_FOLDS: BTreeSet<StateId> = BTreeSet::new();
        let StepFigure { stepper, run, context, .. } = figure;
        View {
            figure,
            stepper,
            run,
            words: context.words,
            context,
            measures,
            look,
            screen: (0, 0),
            focus: None,
            zoomed: None,
            scroll: 0,
            folds: &NO_FOLDS,
            graph: GraphView::default(),
            quiz: None,
            followed: None,
            shows_counts: false,
            wraps_text: false,
        }
    }

    /// A pane that the lesson hides can still be enlarged.
    pub fn shows(&self, pane: Pane, part: Part) -> bool {
        self.figure.shows(part) || self.zoomed == Some(pane)
    }

    pub fn survey(&self) -> &'a Survey {
        self.measures.survey(self.look.lang)
    }

    /// How many rows the Matches pane has, where it lists something of the whole text.
    pub fn listed_rows(&self) -> Option<usize> {
        let counts = self.shows_counts.then(|| self.words.problem.patterns.len());
        self.followed.map(Followed::len).or(counts)
    }

    /// A cell of the figure. Only a string of symbols is held to `room`.
    pub fn span(&self, cell: &Cell<'_>, room: usize) -> Span<'static> {
        let mut text = self.look.spelt(cell.shown(self.words, self.look.lang, room));
        let stops = cell.breakpoint.is_some_and(|breakpoint| self.stops_at(breakpoint));
        text.insert_str(0, if stops { "■" } else { cell.glyph });
        let is_selected = cell.subject.is_some() && cell.subject == self.context.selection;
        let style = self.look.style(cell.role, cell.emphasis);
        Span::styled(text, if is_selected { BOLD.reversed() } else { style })
    }

    pub fn selected_occurrence(&self) -> Option<Occurrence> {
        match self.context.selection? {
            Subject::Row(index) => self.followed?.get(index),
            Subject::Match(number) => Some(self.stepper.timeline.recalled(number)?.occurrence),
            _ => None,
        }
    }

    pub fn stops_at(&self, breakpoint: Breakpoint) -> bool {
        self.stepper.script.breakpoints.contains(&breakpoint)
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
            // The arrow takes the last cell of a full row, so the word there is marked as cut.
            if rows[top + bottom].width() > right {
                canvas.put(right.saturating_sub(1), bottom, "…", self.look.muted());
            }
            canvas.put(right, bottom, "▼", self.look.muted());
        }
    }
}
