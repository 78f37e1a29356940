//! The quiz: stop just before a step that is worth predicting, and ask for it.

use anyhow::Result;

use super::App;
use crate::message::role::Role;
use crate::message::{Arg, Message, msg};
use crate::support::watch::Watch;
use crate::timeline::Move;
use crate::tui::dialogs::menus;
use crate::tui::keys::Action;
use crate::tui::layout::Pane;
use crate::tui::quiz::{NONE, Quiz, Score};

impl App {
    pub(super) fn begin_quiz(&mut self, watch: &mut dyn Watch) -> Result<()> {
        let wording = self.seek_question(watch)?.ok_or(msg!("notice-no-questions"))?;
        self.quiz = Some(Quiz { wording, typed: String::new(), verdict: None, scores: Vec::new() });
        (self.focus, self.is_zoomed) = (Pane::Table, false);
        Ok(())
    }

    pub(super) fn update_quiz(&mut self, action: Action, watch: &mut dyn Watch) -> Result<()> {
        match action {
            Action::Up => self.move_selection(-1, watch)?,
            Action::Down => self.move_selection(1, watch)?,
            Action::Enter if self.quiz.as_ref().is_some_and(Quiz::is_asking) => {
                self.judge(watch)?
            }
            Action::Enter => match (self.seek_question(watch)?, &mut self.quiz) {
                (Some(wording), Some(quiz)) => {
                    (quiz.wording, quiz.verdict) = (wording, None);
                    quiz.typed.clear();
                }
                _ => self.end_quiz(),
            },
            _ => self.end_quiz(),
        }
        Ok(())
    }

    fn seek_question(&mut self, watch: &mut dyn Watch) -> Result<Option<Message>> {
        let timeline = &mut self.study.timeline;
        let next =
            timeline.find_after(timeline.now().place, watch, |run| run.question().is_some())?;
        let Some((before, run)) = next.and_then(|run| Some((run.plan.before(run.place)?, run)))
        else {
            return Ok(None);
        };
        self.seek(before, watch)?;
        Ok(run.question().map(|question| question.wording))
    }

    /// No answer at all shows the step, and counts for nothing.
    fn judge(&mut self, watch: &mut dyn Watch) -> Result<()> {
        self.go(Move::Step, watch)?;
        let (Some(quiz), Some(question)) = (&mut self.quiz, self.study.run().question()) else {
            return Ok(());
        };
        let given = quiz.typed.replace(NONE, "0").parse::<usize>().ok();
        let word = |role, message: Message| Arg::coloured(role, message);
        quiz.verdict = Some(match given {
            None => msg!("quiz-passed", answer = question.answer),
            Some(given) if given == question.answer => {
                Message::verbatim(word(Role::Match, msg!("quiz-right")))
            }
            Some(given) => {
                let correction = (question.correction)(given);
                msg!(
                    "quiz-corrected",
                    wrong = word(Role::Dropped, msg!("quiz-wrong")),
                    correction = correction
                )
            }
        });
        if let Some(given) = given {
            let index = quiz.scores.iter().position(|score| score.topic == question.topic);
            let index = index.unwrap_or_else(|| {
                quiz.scores.push(Score { topic: question.topic, right: 0, asked: 0 });
                quiz.scores.len() - 1
            });
            let score = &mut quiz.scores[index];
            score.asked += 1;
            score.right += usize::from(given == question.answer);
        }
        Ok(())
    }

    fn end_quiz(&mut self) {
        self.arrive();
        let ended = self.quiz.take().filter(|quiz| !quiz.scores.is_empty());
        self.dialogs.extend(ended.map(|quiz| menus::scores(&quiz).into()));
    }
}
