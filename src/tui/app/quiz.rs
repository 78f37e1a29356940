//! The quiz: stop just before a step that is worth predicting, and ask for it.

use std::collections::BTreeMap;

use anyhow::Result;
use crossterm::event::KeyCode;

use super::App;
use crate::explain::quiz::{Question, Topic};
use crate::message::role::Role;
use crate::message::{Arg, Message, msg};
use crate::support::watch::Watch;
use crate::timeline::Move;
use crate::tui::dialogs::menus;
use crate::tui::keys::Action;
use crate::tui::layout::Pane;

const MOST_DIGITS: usize = 9;
/// No output link, as the Trie pane shows it. It counts as 0, which no output link can be.
const NONE: char = '-';

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Score {
    pub right: usize,
    pub asked: usize,
}

#[derive(Debug)]
pub struct Quiz {
    pub question: Question,
    pub typed: String,
    /// Once the question is answered.
    pub verdict: Option<Message>,
    pub scores: BTreeMap<Topic, Score>,
}

impl Quiz {
    pub fn is_asking(&self) -> bool {
        self.verdict.is_none()
    }

    /// Returns a notice for a key that can be no part of an answer.
    pub fn type_key(&mut self, key: KeyCode) -> Option<Message> {
        match key {
            KeyCode::Char('0'..='9') if self.typed.len() == MOST_DIGITS => {}
            KeyCode::Char(digit @ '0'..='9') => {
                self.typed = self.typed.replace(NONE, "") + &digit.to_string()
            }
            KeyCode::Char(NONE) => self.typed = NONE.into(),
            KeyCode::Char(_) => return Some(msg!("notice-type-a-number")),
            KeyCode::Backspace => _ = self.typed.pop(),
            _ => {}
        }
        None
    }

    pub fn total(&self) -> Option<Message> {
        let sum = |count: fn(&Score) -> usize| self.scores.values().map(count).sum::<usize>();
        let (right, asked) = (sum(|score| score.right), sum(|score| score.asked));
        (asked > 0).then(|| msg!("quiz-score", right = right, asked = asked))
    }
}

impl App {
    pub(super) fn begin_quiz(&mut self, watch: &mut dyn Watch) -> Result<()> {
        let question = self.seek_question(watch)?.ok_or(msg!("notice-no-questions"))?;
        self.quiz =
            Some(Quiz { question, typed: String::new(), verdict: None, scores: BTreeMap::new() });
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
                (Some(question), Some(quiz)) => {
                    (quiz.question, quiz.verdict) = (question, None);
                    quiz.typed.clear();
                }
                _ => self.end_quiz(),
            },
            _ => self.end_quiz(),
        }
        Ok(())
    }

    fn seek_question(&mut self, watch: &mut dyn Watch) -> Result<Option<Question>> {
        let timeline = &mut self.study.timeline;
        let next =
            timeline.find_after(timeline.now().place, watch, |run| Question::of(run).is_some())?;
        let Some((before, run)) = next.and_then(|run| Some((run.plan.before(run.place)?, run)))
        else {
            return Ok(None);
        };
        self.seek(before, watch)?;
        Ok(Question::of(&run))
    }

    /// No answer at all shows the step, and counts for nothing.
    fn judge(&mut self, watch: &mut dyn Watch) -> Result<()> {
        self.go(Move::Step, watch)?;
        let Some(quiz) = &mut self.quiz else { return Ok(()) };
        let (question, given) =
            (quiz.question, quiz.typed.replace(NONE, "0").parse::<usize>().ok());
        let word = |role, message: Message| Arg::coloured(role, message);
        quiz.verdict = Some(match given {
            None => msg!("quiz-passed", answer = question.answer),
            Some(given) if given == question.answer => {
                Message::verbatim(word(Role::Match, msg!("quiz-right")))
            }
            Some(given) => {
                let correction = question.correction(self.study.run(), given);
                msg!(
                    "quiz-corrected",
                    wrong = word(Role::Dropped, msg!("quiz-wrong")),
                    correction = correction
                )
            }
        });
        if let Some(given) = given {
            let score = quiz.scores.entry(question.topic()).or_default();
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
