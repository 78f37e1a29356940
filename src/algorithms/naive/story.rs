//! The naive search in words.

use super::machine::{Naive, NaiveEvent};
use crate::algorithms::machine::Story;
use crate::message::msg;
use crate::story::{Sentence, Wording, difference};

impl Story for Naive {
    fn tell(&self, event: NaiveEvent, words: Wording<'_>) -> Sentence {
        let at = |kind, start: usize, offset| {
            difference::comparison(kind, words, self.pattern, offset, start + offset)
                .number("start", start + 1)
        };
        match event {
            NaiveEvent::Compared { start, offset, equal, times } => {
                at(if equal { "naive-equal" } else { "naive-differ" }, start, offset)
                    .number("times", times)
                    .prose("again", msg!("naive-again", times = times, at = start + offset + 1))
            }
            NaiveEvent::Joker { start, offset } => at("naive-joker", start, offset),
            NaiveEvent::NoRoom { start } => Sentence::new("naive-no-room")
                .number("start", start + 1)
                .prose("m", words.problem.pattern(self.pattern).len())
                .prose("left", words.problem.text.len() - start),
        }
    }
}
