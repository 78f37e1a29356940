//! The focus, the selection, and what can be done with whatever is selected.

use std::collections::BTreeSet;

use anyhow::Result;

use super::App;
use crate::figure::{AvailableSize, Breakpoint, Subject, TrieRows};
use crate::message::msg;
use crate::support::watch::ProgressWatcher;
use crate::timeline::{MATCHES_IN_SIGHT, Move};
use crate::tui::dialogs::menus;
use crate::tui::keys::Action;
use crate::tui::panes::Pane;
use crate::tui::prose::WrappedText;
use crate::why::{self, AnswerLine, JumpTarget, Word};

impl App {
    pub(super) fn turn_focus(&mut self, action: Action) {
        let mut panes = self.panes();
        if action == Action::PreviousPane {
            panes.reverse();
        }
        let after = panes.iter().position(|&pane| pane == self.focus).map_or(0, |index| index + 1);
        self.focus = panes.get(after).or(panes.first()).copied().unwrap_or(self.focus);
        self.arrive();
    }

    /// What the focused pane is about when nothing is selected.
    fn subject_in_hand(&self, pane: Pane) -> Option<Subject> {
        let (run, context) = (self.stepper.run(), self.stepper.timeline.context());
        let position =
            (run.is_search() && run.length > 0).then(|| run.position().saturating_sub(1));
        match (pane, self.stepper.trie()) {
            (Pane::Matches, _) if self.listed_rows().is_some() => {
                let passed = self.followed.as_ref().map_or(0, |it| it.ended_by(run.position()));
                (self.listed_rows()? > 0).then(|| Subject::Row(passed.saturating_sub(1)))
            }
            (Pane::Matches, _) => {
                (run.tally.matches > 0).then_some(Subject::Match(run.tally.matches))
            }
            (Pane::Text, _) => position.map(Subject::Position),
            (Pane::Counters, _) => {
                self.stepper.figure().counters(AvailableSize { width: 0, height: 0 }).in_hand
            }
            (Pane::Table, _) if self.transitions().is_some() => self.transitions()?.in_hand,
            (_, Some(trie)) => Some(Subject::State(trie.current)),
            (_, None) => run.table(context)?.in_hand,
        }
    }

    /// In a trie the first key already moves, for the current state is plain to see. Elsewhere it
    /// selects what is in hand.
    pub(super) fn move_selection(
        &mut self,
        by: isize,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<()> {
        if matches!(self.focus, Pane::State | Pane::Step | Pane::Code | Pane::Note | Pane::Beside) {
            self.scroll = self.scroll.saturating_add_signed(by).min(self.drawn.scroll_limit);
            return Ok(());
        }
        let run = self.stepper.run();
        let within = |at: usize, first: usize, end: usize| {
            if first < end { at.saturating_add_signed(by).clamp(first, end - 1) } else { at }
        };
        let (from, is_new) = (
            self.selection.or(self.subject_in_hand(self.focus)),
            self.selection.is_none() && by.abs() == 1,
        );
        let to = from.map(|from| match (from, self.figure().tree()) {
            (Subject::State(state), Some(view)) => {
                let none = BTreeSet::new();
                let rows =
                    TrieRows { view, folds: if self.shows_graph() { &none } else { &self.folds } };
                Subject::State(rows.moved(state, by))
            }
            _ if is_new => from,
            (Subject::Cell(cell), Some(view)) => {
                let width = self.stepper.problem().alphabet.len();
                Subject::Cell(within(cell / width, 0, view.states) * width + cell % width)
            }
            (Subject::Cell(cell), _) => {
                let written = run.table(self.figure().context).map_or(0..0, |table| table.written);
                Subject::Cell(within(cell, written.start, written.end))
            }
            (Subject::Counter(pattern, start), _) => {
                Subject::Counter(pattern, within(start, 0, run.length))
            }
            (Subject::Position(at), _) => Subject::Position(match self.wrapped_text() {
                Some(text) if by.abs() < isize::MAX => text.moved(at, by),
                _ => within(at, 0, self.stepper.problem().text.len()),
            }),
            (Subject::Row(index), _) => {
                Subject::Row(within(index, 0, self.listed_rows().unwrap_or(1)))
            }
            (Subject::Match(number), _) => {
                Subject::Match(number.saturating_add_signed(by as i64).clamp(1, run.tally.matches))
            }
            (Subject::State(_), None) => from,
        });
        self.select(to, watch)
    }

    /// The rows of the focused pane, less one that stays in sight.
    pub(super) fn page(&self) -> isize {
        let inside = self
            .drawn
            .area_of(self.focus)
            .map_or(0, |area| usize::from(area.height).saturating_sub(2));
        let prose = self.drawn.prose.filter(|_| self.focus == Pane::Text);
        (prose.map_or(inside, |(_, rows)| rows).max(3) - 1) as isize
    }

    fn wrapped_text(&self) -> Option<WrappedText<'_>> {
        let (width, _) = self.drawn.prose.filter(|_| self.wraps_text())?;
        Some(WrappedText { problem: self.stepper.problem(), width })
    }

    /// The position that is being picked in the wrapped text.
    pub(super) fn cursor(&self) -> Option<usize> {
        self.wrapped_text()?;
        self.figure().context.selected_position()
    }

    pub(super) fn move_cursor(&mut self, action: Action) {
        let Some((at, text)) = self.cursor().zip(self.wrapped_text()) else { return };
        self.selection = Some(Subject::Position(match action {
            Action::AcrossWord(by) => text.word_beside(at, by.into()),
            Action::Across(by) => {
                at.saturating_add_signed(by.into()).min(text.problem.text.len() - 1)
            }
            _ => at,
        }));
    }

    /// Within a row of the trie's whole table.
    pub(super) fn move_across(&mut self, by: isize) {
        let from = self.selection.filter(|_| self.focus == Pane::Table);
        if let Some(Subject::Cell(cell)) = from.or(self.subject_in_hand(Pane::Table)) {
            let width = self.stepper.problem().alphabet.len();
            let column = (cell % width).saturating_add_signed(by).min(width - 1);
            (self.focus, self.selection) =
                (Pane::Table, Some(Subject::Cell(cell - cell % width + column)));
        }
    }

    pub(super) fn select(
        &mut self,
        subject: Option<Subject>,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<()> {
        if let Some(Subject::Match(number)) = subject {
            let last = (number + MATCHES_IN_SIGHT / 2).max(MATCHES_IN_SIGHT);
            self.stepper
                .timeline
                .recall_matches(last.min(self.stepper.run().tally.matches), watch)?;
        }
        (self.selection, self.graph.pan) = (subject, (0, 0));
        Ok(())
    }

    pub(super) fn enter(&mut self, watch: &mut dyn ProgressWatcher) -> Result<()> {
        match self.selection.or(self.subject_in_hand(self.focus)) {
            Some(Subject::State(_)) if self.shows_graph() || self.focus == Pane::Graph => {
                self.why(watch)?
            }
            Some(Subject::State(state)) if self.focus == Pane::Table => {
                let has_children =
                    self.stepper.trie().is_some_and(|s| !s.children(state).is_empty());
                if !self.folds.remove(&state) && has_children {
                    self.folds.insert(state);
                }
            }
            Some(Subject::Row(index)) => self.enter_row(index, watch)?,
            Some(Subject::Match(number)) => {
                if let Some(seen) = self.stepper.timeline.sight(number, watch)? {
                    self.visit(seen.place, watch)?;
                }
            }
            Some(Subject::Position(at)) if self.selection.is_some() => {
                self.go(Move::Position(at + 1), watch)?
            }
            Some(Subject::Counter(..) | Subject::Cell(_)) if self.selection.is_some() => {
                self.why(watch)?
            }
            _ => {}
        }
        Ok(())
    }

    pub(super) fn why(&mut self, watch: &mut dyn ProgressWatcher) -> Result<()> {
        if let Some(pattern) = self.pattern_in_question() {
            return self.why_word(Word::Pattern(pattern), watch);
        }
        let subject = self.selection.or(self.subject_in_hand(self.focus));
        let subject = subject.ok_or(msg!("notice-nothing-to-ask"))?;
        let answer = why::why(subject, &mut self.stepper.timeline, watch)?;
        match (subject, &answer.lines[..]) {
            (Subject::Cell(_), &[AnswerLine::Plain(_, Some(JumpTarget::Step(writer)))]) => {
                let from = self.stepper.run().place;
                self.visit(writer, watch)?;
                let is_here = self.stepper.run().place == from;
                self.notice = Some(if is_here {
                    msg!("notice-cell-written-here")
                } else {
                    msg!("notice-cell-written")
                });
            }
            _ => self.dialogs.push(menus::why(answer).into()),
        }
        Ok(())
    }

    pub(super) fn breakpoint_at_selection(&self) -> Option<Breakpoint> {
        Some(match self.selection? {
            Subject::Position(at) => Breakpoint::Position(at + 1),
            Subject::Counter(pattern, start) => Breakpoint::Cell(pattern, start + 1),
            Subject::Row(index) => Breakpoint::Match(self.listed_pattern(index)?),
            Subject::Match(number) => {
                Breakpoint::Match(self.stepper.timeline.recalled(number)?.occurrence.pattern)
            }
            subject => {
                Breakpoint::State(self.stepper.run().diagram().ok()?.state_of(subject)?.index())
            }
        })
    }

    /// On what is selected, or else from the list.
    pub(super) fn breakpoint(&mut self) {
        match self.breakpoint_at_selection() {
            Some(breakpoint) => self.toggle(breakpoint),
            None => self.dialogs.push(menus::breakpoints(&self.stepper).into()),
        }
    }

    pub(super) fn toggle(&mut self, breakpoint: Breakpoint) {
        let name = menus::breakpoint_name(&self.stepper, breakpoint);
        let breakpoints = &mut self.stepper.script.breakpoints;
        self.notice = Some(if breakpoints.contains(&breakpoint) {
            breakpoints.retain(|&other| other != breakpoint);
            msg!("notice-breakpoint-removed", name = name)
        } else {
            breakpoints.push(breakpoint);
            msg!("notice-breakpoint-set", name = name)
        });
    }
}
