//! The questions with which a lesson ends.

use super::{Stepper, names};
use crate::automaton::StateId;
use crate::lesson::LessonQuestion;
use crate::message::role::Role;
use crate::message::{Arg, Message, msg};
use crate::story::Question;

/// What is said to an answer.
pub struct Verdict {
    /// `None` where no answer was given.
    pub is_right: Option<bool>,
    pub words: Message,
}

impl Stepper {
    /// None where the lesson was written for another run.
    pub fn questions(&self) -> &[LessonQuestion] {
        if self.is_noted_run() { &self.script.questions } else { &[] }
    }

    /// Fails, with advice, where `typed` cannot be an answer to this question.
    pub fn lesson_verdict(
        &self,
        question: &LessonQuestion,
        typed: &str,
    ) -> Result<Verdict, Message> {
        let (right, words) = (question.answer.trim(), self.plan().words());
        let number = names::number(right);
        let state = names::state(self, right).filter(|_| number.is_none());
        let is_right = match number.or(state) {
            Some(answer) => {
                let asked = Question::new("lesson", msg!("none"), answer, |_| msg!("none"));
                let asked = if state.is_some() { asked.of_state() } else { asked };
                names::answer(self, &asked, typed)?.map(|given| given == answer)
            }
            None => Some(typed.trim())
                .filter(|typed| !typed.is_empty())
                .map(|typed| typed.to_lowercase() == right.to_lowercase()),
        };
        let answer: Arg = match state.filter(|_| words.trie.is_some()) {
            Some(state) => words.state_name(StateId::new(state)).into(),
            None => right.into(),
        };
        let verdict = match is_right {
            Some(true) => Message::verbatim(Arg::coloured(Role::Match, msg!("quiz-right"))),
            Some(false) => {
                let wrong = Arg::coloured(Role::Dropped, msg!("quiz-not-so"));
                msg!("quiz-told", verdict = wrong, sentence = msg!("quiz-passed", answer = answer))
            }
            None => msg!("quiz-passed", answer = answer),
        };
        let words = msg!("quiz-told", verdict = verdict, sentence = question.why.message());
        Ok(Verdict { is_right, words })
    }
}
