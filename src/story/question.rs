//! A step as a question. The right answer is read off the step, and a wrong one is explained from
//! the definitions.

use crate::message::Message;

pub struct Question<'a> {
    /// The score is kept by this. Its name is the message `topic-<topic>`.
    pub topic: &'static str,
    pub wording: Message,
    pub answer: usize,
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
        Question { topic, wording, answer, correction: Box::new(correction) }
    }
}
