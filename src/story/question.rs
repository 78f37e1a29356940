//! A step as a question. The right answer is read off the step, and a wrong one is explained from
//! the definitions.

use crate::message::Message;

pub struct Question<'a> {
    /// The score is kept by this. Its name is the message `topic-<topic>`.
    pub topic: &'static str,
    pub wording: Message,
    pub answer: usize,
    /// The answer is a state, so its string will do as well as its number.
    pub is_state: bool,
    /// What is wrong with another answer.
    pub correction: Box<dyn Fn(usize) -> Message + 'a>,
}

impl<'a> Question<'a> {
    pub fn new(
        topic: &'static str,
        wording: Message,
        answer: usize,
        correction: impl Fn(usize) -> Message + 'a,
    ) -> Self {
        Question { topic, wording, answer, is_state: false, correction: Box::new(correction) }
    }

    pub fn of_state(self) -> Self {
        Question { is_state: true, ..self }
    }
}
