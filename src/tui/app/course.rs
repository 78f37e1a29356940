//! The way through a lesson: its notes, its questions, its summary, and then the next lesson.

use anyhow::Result;

use super::App;
use crate::algorithms::Chapter;
use crate::input::Options;
use crate::lesson::{self, course};
use crate::message::{Message, msg};
use crate::stepper::Stepper;
use crate::support::watch::ProgressWatcher;
use crate::tui::dialogs::{Choice, course_menus};
use crate::tui::lesson_file::LessonFile;
use crate::tui::panes::Pane;
use crate::tui::quiz::{Asked, Quiz};

impl App {
    /// Of the built-in lesson that is open.
    pub fn chapter(&self) -> Option<Chapter> {
        Some(course::place_of(self.stepper.example()?)?.chapter)
    }

    /// With nothing selected, `Enter` leads through a lesson as `}` does.
    pub(super) fn enter_goes_on(&self) -> bool {
        let is_lesson = self.stepper.example().is_some() || !self.stepper.notes().is_empty();
        is_lesson && self.selection.is_none() && self.focus == Pane::Table
    }

    /// The footer's word for going on.
    pub(super) fn next_in_lesson(&self) -> Message {
        let (passed, all) = self.figure().notes_passed();
        match self.chapter() {
            Some(Chapter::Start) => msg!("hint-start-course"),
            _ if passed == all && !self.stepper.questions().is_empty() => msg!("hint-questions"),
            _ => msg!("hint-go-on"),
        }
    }

    pub(super) fn go_on(&mut self, watch: &mut dyn ProgressWatcher) -> Result<()> {
        let reach = self.stepper.run().reach();
        let next = self.stepper.notes().into_iter().map(|(place, _)| place).find(|&it| it > reach);
        match (next, self.stepper.example().and_then(course::after)) {
            (_, Some(first)) if self.chapter() == Some(Chapter::Start) => {
                self.choose(Choice::Example(first), watch).map(drop)
            }
            (Some(place), _) => self.seek(place, watch),
            (None, _) => self.ask_lesson_question(0, watch),
        }
    }

    /// Past the last question, the lesson ends.
    pub(super) fn ask_lesson_question(
        &mut self,
        index: usize,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<()> {
        let Some(question) = self.stepper.questions().get(index).cloned() else {
            return self.end_lesson(watch);
        };
        if let Some(place) = question.at.place(self.stepper.plan()) {
            self.seek(place, watch)?;
        }
        let scores = self.quiz.take().map(|quiz| quiz.scores).unwrap_or_default();
        let asked = Asked::OfLesson { index, all: self.stepper.questions().len() };
        let takes_letters = crate::stepper::names::number(&question.answer).is_none();
        self.quiz =
            Some(Quiz { scores, ..Quiz::new(asked, question.wording.message(), takes_letters) });
        (self.focus, self.is_zoomed, self.followed) = (Pane::Table, false, None);
        Ok(())
    }

    /// Goes back to the last note, from which the questions began.
    pub(super) fn leave_questions(
        &mut self,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Option<Quiz>> {
        let last = self.stepper.notes().last().map(|&(place, _)| place);
        last.filter(|_| self.quiz.is_some()).map_or(Ok(()), |place| self.seek(place, watch))?;
        Ok(self.quiz.take())
    }

    fn end_lesson(&mut self, watch: &mut dyn ProgressWatcher) -> Result<()> {
        let score = self.leave_questions(watch)?.and_then(|quiz| quiz.total());
        let summary = course_menus::summary(&self.stepper, score);
        self.dialogs.push(summary.ok_or(msg!("notice-no-later-note"))?.into());
        Ok(())
    }

    pub(super) fn open_lesson(
        &mut self,
        name: &str,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<()> {
        let opened = lesson::example(name, &Options::default())?;
        let method = opened.script.method;
        let mut stepper = Stepper::open(opened, method, None, watch)?;
        // A lesson is read from its first note, wherever its author left it.
        if let Some(first) = stepper.notes().first().map(|&(place, _)| place) {
            stepper.seek(first, watch)?;
        }
        self.replace_stepper(stepper, watch)?;
        (self.focus, self.is_zoomed) = (Pane::Table, false);
        self.lesson_file = LessonFile::suggested(name);
        Ok(())
    }
}
