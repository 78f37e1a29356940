//! A quiz in progress: the question, what is typed, and the score.

use crossterm::event::KeyCode;

use crate::message::{Message, msg};

const LONGEST_ANSWER: usize = 200;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Score {
    pub topic: &'static str,
    pub right: usize,
    pub asked: usize,
}

/// Where a quiz's question comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Asked {
    NextStep,
    /// One of the questions with which the lesson ends.
    OfLesson {
        index: usize,
        all: usize,
    },
}

#[derive(Debug)]
pub struct Quiz {
    pub asked: Asked,
    pub wording: Message,
    /// A state can be given by its string, and then letters are no commands.
    pub is_of_state: bool,
    pub typed: String,
    /// Once the question is answered.
    pub verdict: Option<Message>,
    pub scores: Vec<Score>,
}

impl Quiz {
    pub fn new(asked: Asked, wording: Message, is_of_state: bool) -> Quiz {
        Quiz {
            asked,
            wording,
            is_of_state,
            typed: String::new(),
            verdict: None,
            scores: Vec::new(),
        }
    }

    pub fn is_of_lesson(&self) -> bool {
        self.asked != Asked::NextStep
    }

    pub fn count(&mut self, topic: &'static str, is_right: bool) {
        let index =
            self.scores.iter().position(|score| score.topic == topic).unwrap_or_else(|| {
                self.scores.push(Score { topic, right: 0, asked: 0 });
                self.scores.len() - 1
            });
        self.scores[index].asked += 1;
        self.scores[index].right += usize::from(is_right);
    }

    pub fn is_asking(&self) -> bool {
        self.verdict.is_none()
    }

    pub fn takes_letters(&self) -> bool {
        self.is_asking() && self.is_of_state
    }

    /// Returns a notice for a key that can be no part of an answer.
    pub fn type_key(&mut self, key: KeyCode) -> Option<Message> {
        match key {
            _ if !self.is_asking() => {}
            KeyCode::Char(c) if c.is_control() || self.typed.len() > LONGEST_ANSWER => {}
            KeyCode::Char(c) if self.is_of_state || c.is_ascii_digit() => self.typed.push(c),
            KeyCode::Char(_) => return Some(msg!("notice-type-a-number")),
            KeyCode::Backspace => _ = self.typed.pop(),
            _ => {}
        }
        None
    }

    pub fn total(&self) -> Option<Message> {
        let sum = |count: fn(&Score) -> usize| self.scores.iter().map(count).sum::<usize>();
        let (right, asked) = (sum(|score| score.right), sum(|score| score.asked));
        (asked > 0).then(|| msg!("quiz-score", right = right, asked = asked))
    }
}
