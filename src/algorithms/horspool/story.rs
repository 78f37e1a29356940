//! The search in words.

use super::machine::{Horspool, HorspoolEvent};
use crate::algorithms::boyer_moore::preparation::story::why_cell;
use crate::algorithms::boyer_moore::story::{
    ask_bad_character, at_spot, comparison, introduce, moving,
};
use crate::algorithms::machine::Story;
use crate::figure::Subject;
use crate::message::msg;
use crate::story::{Question, Sentence, Why, Wording};

impl Story for Horspool {
    fn tell(&self, event: HorspoolEvent, words: Wording<'_>) -> Sentence {
        match event {
            HorspoolEvent::Compared(compared) => comparison(&self.window, compared, words),
            HorspoolEvent::Shifted { last, shift } => {
                let kind = if shift < last.j { "horspool-shift" } else { "horspool-past" };
                let sentence =
                    at_spot(kind, &self.window, last, words).prose("nearest", last.j - shift);
                moving(sentence, &self.window, last.start, shift)
            }
        }
    }

    fn introduce(&self, sentence: Sentence) -> Sentence {
        introduce(&self.window, sentence)
    }

    fn question<'a>(&'a self, event: HorspoolEvent, words: Wording<'a>) -> Option<Question<'a>> {
        let HorspoolEvent::Shifted { last, shift } = event else { return None };
        let pattern = words.problem.pattern(self.window.pattern);
        Some(Question {
            wording: msg!("ask-horspool"),
            ..ask_bad_character(words, pattern, last, shift)
        })
    }

    fn why(&self, subject: Subject, _: Wording<'_>) -> Option<Why> {
        why_cell(subject, self.window.m, None)
    }
}
