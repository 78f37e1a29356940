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

#[derive(Debug)]
pub struct Quiz {
    pub wording: Message,
    pub is_of_state: bool,
    pub typed: String,
    /// Once the question is answered.
    pub verdict: Option<Message>,
    pub scores: Vec<Score>,
}

impl Quiz {
    pub fn is_asking(&self) -> bool {
        self.verdict.is_none()
    }

    /// A state can be given by its string, and then letters are no commands.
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
