//! The quiz: stop just before a step that is worth predicting, and ask for it.

use anyhow::Result;

use super::App;
use crate::message::{Message, msg};
use crate::stepper::names;
use crate::support::watch::ProgressWatcher;
use crate::timeline::Move;
use crate::tui::dialogs::menus;
use crate::tui::keys::Action;
use crate::tui::panes::Pane;
use crate::tui::quiz::{Asked, Quiz};

impl App {
    pub(super) fn begin_quiz(&mut self, watch: &mut dyn ProgressWatcher) -> Result<()> {
        let (wording, is_of_state) =
            self.seek_question(watch)?.ok_or(msg!("notice-no-questions"))?;
        self.quiz = Some(Quiz::new(Asked::NextStep, wording, is_of_state));
        (self.focus, self.is_zoomed, self.followed) = (Pane::Table, false, None);
        Ok(())
    }

    pub(super) fn update_quiz(
        &mut self,
        action: Action,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<()> {
        if let Some(Asked::OfLesson { index, .. }) = self.quiz.as_ref().map(|quiz| quiz.asked) {
            return self.update_lesson_question(index, action, watch);
        }
        match action {
            Action::Up => self.move_selection(-1, watch)?,
            Action::Down => self.move_selection(1, watch)?,
            Action::Enter if self.quiz.as_ref().is_some_and(Quiz::is_asking) => {
                self.judge(watch)?
            }
            Action::Enter => match (self.seek_question(watch)?, &mut self.quiz) {
                (Some(question), Some(quiz)) => {
                    ((quiz.wording, quiz.is_of_state), quiz.verdict) = (question, None);
                    quiz.typed.clear();
                }
                _ => self.end_quiz(),
            },
            _ => self.end_quiz(),
        }
        Ok(())
    }

    fn update_lesson_question(
        &mut self,
        index: usize,
        action: Action,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<()> {
        let Some(quiz) = &mut self.quiz else { return Ok(()) };
        match action {
            Action::Up => self.move_selection(-1, watch),
            Action::Down => self.move_selection(1, watch),
            Action::Enter if quiz.is_asking() => {
                let verdict =
                    self.stepper.lesson_verdict(&self.stepper.questions()[index], &quiz.typed)?;
                verdict.is_right.into_iter().for_each(|is_right| quiz.count("lesson", is_right));
                quiz.verdict = Some(verdict.words);
                Ok(())
            }
            Action::Enter | Action::NextNote => self.ask_lesson_question(index + 1, watch),
            _ => self.leave_questions(watch).map(drop),
        }
    }

    /// Returns its wording, and whether its answer is a state.
    fn seek_question(
        &mut self,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Option<(Message, bool)>> {
        let timeline = &mut self.stepper.timeline;
        let next =
            timeline.find_after(timeline.now().place, watch, |run| run.question().is_some())?;
        let Some((before, run)) = next.and_then(|run| Some((run.plan.before(run.place)?, run)))
        else {
            return Ok(None);
        };
        self.seek(before, watch)?;
        Ok(run.question().map(|question| (question.wording, question.is_state)))
    }

    /// No answer at all shows the step, and counts for nothing.
    fn judge(&mut self, watch: &mut dyn ProgressWatcher) -> Result<()> {
        let Some(quiz) = &self.quiz else { return Ok(()) };
        let mut next = self.stepper.run().clone();
        let Some(asked) = next.advance().then(|| next.question()).flatten() else { return Ok(()) };
        let given = names::answer(&self.stepper, &asked, &quiz.typed)?;
        self.go(Move::Step, watch)?;
        let run = self.stepper.run();
        let (Some(quiz), Some(question)) = (&mut self.quiz, run.question()) else { return Ok(()) };
        let verdict = run.verdict(&question, given);
        quiz.verdict = Some(match given.is_some_and(|given| given != question.answer) {
            // The correction has the reason, so the step's sentence would only say it again.
            true => verdict,
            false => msg!("quiz-told", verdict = verdict, sentence = run.sentence().full()),
        });
        given.into_iter().for_each(|given| quiz.count(question.topic, given == question.answer));
        Ok(())
    }

    fn end_quiz(&mut self) {
        self.arrive();
        let ended = self.quiz.take().filter(|quiz| !quiz.scores.is_empty());
        self.dialogs.extend(ended.map(|quiz| menus::scores(&quiz).into()));
    }
}
