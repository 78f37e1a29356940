//! The Z algorithm in words.

use super::machine::{Z, Z_ARRAY, Z_SEARCH, ZBlock, ZEvent};
use crate::algorithms::machine::Story;
use crate::figure::Subject;
use crate::message::{Message, msg};
use crate::problem::Occurrence;
use crate::story::{Question, Sentence, StepChoice, Term, Why, Wording};

impl Story for Z {
    fn tell(&self, event: ZEvent, words: Wording<'_>) -> Sentence {
        let symbol = |index| match self.symbol(index) {
            Some(symbol) => words.symbol(symbol),
            None => Term::absent(msg!("z-separator")),
        };
        let inside = |kind, i: usize, ZBlock { left, right }, mirrored: usize| {
            Sentence::new(kind)
                .number("i", i)
                .number("left", left)
                .number("right", right)
                .number("twin", mirrored)
                .term("z", Term::written(mirrored.min(right - i + 1)))
                .prose("mirror", i - left)
                .prose("room", right - i + 1)
        };
        match event {
            ZEvent::First => Sentence::new("z-first")
                .term("z", Term::written(words.problem.pattern(self.pattern).len())),
            ZEvent::Outside { i } => Sentence::new("z-outside").number("i", i),
            ZEvent::Copied { i, block, mirrored } => inside("z-copy", i, block, mirrored),
            ZEvent::Reaches { i, block, mirrored } => inside("z-reach", i, block, mirrored),
            ZEvent::Compared { i, length, equal } => {
                Sentence::new(if equal { "z-equal" } else { "z-differ" })
                    .number("i", i)
                    .number("at", i + length)
                    .term("symbol", symbol(i + length))
                    .number("index", length)
                    .term("wanted", symbol(length))
                    .prose("longer", length + 1)
            }
            ZEvent::Written { i, length, moves_block } => {
                Sentence::new(if moves_block { "z-block" } else { "z-write" })
                    .number("i", i)
                    .term("z", Term::written(length))
                    .prose("right", i + length - 1)
            }
        }
    }

    fn because(&self, found: Occurrence, words: Wording<'_>) -> Message {
        let m = words.problem.pattern(self.pattern).len();
        msg!("because-z", i = m + 1 + found.start, m = m)
    }

    fn question<'a>(&'a self, event: ZEvent, _: Wording<'a>) -> Option<Question<'a>> {
        let (ZEvent::Copied { i, mirrored: z, .. } | ZEvent::Written { i, length: z @ 1.., .. }) =
            event
        else {
            return None;
        };
        Some(Question::new("z", msg!("ask-z", i = i), z, move |given| match given > z {
            true if i + z == self.len() => msg!("wrong-z-end"),
            true => msg!("wrong-z-long", at = i + z, index = z),
            false => msg!("wrong-z-short", at = i + given, index = given),
        }))
    }

    fn why(&self, subject: Subject, words: Wording<'_>) -> Option<Why> {
        let Subject::Cell(i) = subject else { return None };
        let m = words.problem.pattern(self.pattern).len();
        let (phase, position) = if i <= m { (Z_ARRAY, i + 1) } else { (Z_SEARCH, i - m) };
        Some(Why::written_by(phase, position, StepChoice::Last))
    }
}
