//! A lesson's notes go with the run that they were written for. Of any other they may be untrue, so
//! they are hidden, and they come back when that run does.

use std::rc::Rc;

use anyhow::Result;

use super::Stepper;
use super::edit::Edit;
use crate::figure::Breakpoint;
use crate::input::RawProblem;
use crate::lesson::{Lesson, Note, Script};
use crate::message::Message;
use crate::support::watch::ProgressWatcher;
use crate::timeline::Place;

/// What becomes of notes that were written for another run, when this one is saved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OldNotes {
    LeaveOut,
    /// Their author vouches for them. Only those that have no place in this run are left out.
    Keep,
}

impl Stepper {
    pub fn is_noted_run(&self) -> bool {
        self.noted_input.is_none() && self.script.speaks_of(self.plan())
    }

    /// The notes that speak of the present run, in the order of their places.
    pub fn notes(&self) -> Vec<(Place, &Note)> {
        let notes = if self.is_noted_run() { &self.script.notes[..] } else { &[] };
        let placed = notes.iter().filter_map(|note| Some((note.at.place(self.plan())?, note)));
        let mut notes: Vec<_> = placed.collect();
        notes.sort_by_key(|&(place, _)| place);
        notes
    }

    /// The present run as a lesson.
    pub fn lesson(&self, old_notes: OldNotes) -> Lesson {
        let bare = Lesson::of(self.problem(), self.plan().method);
        let Script { method, rules, .. } = bare.script;
        let mut script = Script { method, rules, built_in: None, ..self.script.clone() };
        if !self.is_noted_run() && old_notes == OldNotes::LeaveOut {
            (script.notes, script.questions, script.start, script.summary) = Default::default();
            (script.cost, script.task) = Default::default();
            script.hidden.retain(|_| method == self.script.method);
        } else if !self.is_noted_run() {
            script.notes.retain(|note| note.at.place(self.plan()).is_some());
            script.questions.retain(|question| question.at.place(self.plan()).is_some());
            script.start = script.start.filter(|start| start.place(self.plan()).is_some());
        }
        Lesson { script, format: self.format, raw_problem: bare.raw_problem }
    }

    /// Takes over the lesson and the position of the input that this one was edited from, and marks
    /// what has changed. Returns how many of its breakpoints have no place here.
    pub fn inherit(&mut self, from: &Stepper, watch: &mut dyn ProgressWatcher) -> Result<usize> {
        let noted =
            from.noted_input.clone().unwrap_or_else(|| Rc::new(RawProblem::of(from.problem())));
        let own = RawProblem::of(self.problem());
        let is_same = (&own.text, &own.patterns) == (&noted.text, &noted.patterns);
        self.noted_input = (!is_same).then_some(noted);

        let (length, patterns) = (self.problem().text.len(), self.problem().patterns.len());
        let mut script = Script { fault: None, against: None, ..from.script.clone() };
        script.breakpoints.retain(|&breakpoint| match breakpoint {
            Breakpoint::Position(at) => at <= length,
            Breakpoint::Match(pattern) => pattern.index() < patterns,
            Breakpoint::Cell(pattern, cell) => pattern.index() < patterns && cell <= length,
            Breakpoint::State(_) | Breakpoint::FailLink | Breakpoint::OutputLink => true,
        });
        (self.script, self.has_unsaved_edits) = (script, true);

        // The algorithm beside it stays, unless it cannot take the new input.
        match self.lay_beside(from.script.beside, watch) {
            Err(refusal) if refusal.is::<Message>() => self.script.beside = None,
            outcome => outcome?,
        }
        if self.second_run.is_none() && !self.is_noted_run() {
            self.second_run = Some(Box::new(Edit::new(from.plan(), self.plan(), watch)?));
        }
        self.keep_position_of(from, watch)?;
        Ok(from.script.breakpoints.len() - self.script.breakpoints.len())
    }

    /// The lesson has been saved like this, and is now the one that is open.
    pub fn adopt(&mut self, script: Script) {
        (self.script, self.noted_input, self.has_unsaved_edits) = (script, None, false);
    }
}
