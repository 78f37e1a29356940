//! The prefix function and the search in words.

use super::machine::{Kmp, KmpEvent, PREFIX, PrefixBuilder, PrefixEvent};
use crate::algorithms::machine::Story;
use crate::figure::Stroke::{Edge, Fail};
use crate::figure::{Effect, Subject};
use crate::message::role::Role;
use crate::message::{Message, msg};
use crate::problem::Symbol;
use crate::story::{Question, Sentence, StepChoice, Term, Why, Wording, difference};

impl Story for PrefixBuilder {
    fn tell(&self, event: PrefixEvent, words: Wording<'_>) -> Sentence {
        let pattern = words.problem.pattern(self.pattern);
        let trial = |kind, q: usize, border: usize| {
            Sentence::new(kind)
                .number("q", q)
                .term("symbol", words.symbol(pattern[q - 1]))
                .number("border", border)
                .term("wanted", words.symbol(pattern[border]))
                .prose("string", words.quote(&pattern[..border]))
        };
        match event {
            PrefixEvent::First => {
                Sentence::new("prefix-first").number("q", 1).term("pi", Term::written(0))
            }
            PrefixEvent::Extended { q, border } => trial("prefix-extend", q, border)
                .term("pi", Term::written(border + 1))
                .prose("longer", words.quote(&pattern[..=border]))
                .prose("whole", words.quote(&pattern[..q])),
            PrefixEvent::Shortened { q, border, shorter } => trial("prefix-shorten", q, border)
                .term("shorter", Term::exact(shorter as u64).coloured(Role::Fail)),
            PrefixEvent::NoBorder { q } => trial("prefix-zero", q, 0).term("pi", Term::written(0)),
        }
    }

    fn effect(&self, event: PrefixEvent) -> Effect {
        match event {
            PrefixEvent::First => Effect::shows(Fail.between(1, 0)),
            PrefixEvent::Extended { q, border } => Effect::shows(Fail.between(q, border + 1)),
            PrefixEvent::NoBorder { q } => Effect::shows(Fail.between(q, 0)),
            PrefixEvent::Shortened { border, shorter, .. } => {
                Effect { enters: None, ..Effect::follows(Fail.between(border, shorter)) }
            }
        }
    }

    fn question<'a>(&'a self, event: PrefixEvent, words: Wording<'a>) -> Option<Question<'a>> {
        let pattern = words.problem.pattern(self.pattern);
        match event {
            PrefixEvent::Extended { q, border } => {
                Some(ask_border(words, &pattern[..q], border + 1))
            }
            PrefixEvent::NoBorder { q } if q > 2 => Some(ask_border(words, &pattern[..q], 0)),
            _ => None,
        }
    }

    fn why(&self, subject: Subject, _: Wording<'_>) -> Option<Why> {
        why_cell(subject)
    }
}

impl Story for Kmp {
    fn tell(&self, event: KmpEvent, words: Wording<'_>) -> Sentence {
        let pattern = words.problem.pattern(self.pattern);
        let compared =
            |kind, offset, at| difference::comparison(kind, words, self.pattern, offset, at);
        let slide = |sentence: Sentence, agreed: usize, border: usize| {
            sentence
                .number("agreed", agreed)
                .number("border", border)
                .term("shift", Term::exact((agreed - border) as u64).coloured(Role::Fail))
                .prose("string", words.quote(&pattern[..border]))
        };
        match event {
            KmpEvent::Advanced { at, agreed } => compared("kmp-equal", agreed, at),
            KmpEvent::Slid { at, agreed, border } => {
                slide(compared("kmp-slide", agreed, at), agreed, border)
            }
            KmpEvent::Passed { at } => compared("kmp-pass", 0, at),
            KmpEvent::SlidAfterMatch { border } => {
                slide(Sentence::new("kmp-after-match"), pattern.len(), border)
            }
        }
    }

    fn effect(&self, event: KmpEvent) -> Effect {
        match event {
            KmpEvent::Advanced { agreed, .. } => Effect::follows(Edge.between(agreed, agreed + 1)),
            KmpEvent::Slid { agreed, border, .. } => Effect::follows(Fail.between(agreed, border)),
            KmpEvent::Passed { .. } => Effect::default(),
            KmpEvent::SlidAfterMatch { border } => {
                Effect::follows(Fail.between(self.pi.len() - 1, border))
            }
        }
    }

    fn question<'a>(&'a self, event: KmpEvent, words: Wording<'a>) -> Option<Question<'a>> {
        let KmpEvent::Slid { agreed: agreed @ 2.., border, .. } = event else { return None };
        Some(ask_border(words, &words.problem.pattern(self.pattern)[..agreed], border))
    }

    fn why(&self, subject: Subject, _: Wording<'_>) -> Option<Why> {
        why_cell(subject)
    }
}

fn why_cell(subject: Subject) -> Option<Why> {
    let Subject::Cell(q) = subject else { return None };
    Some(Why::written_by(PREFIX, q, StepChoice::Last))
}

fn ask_border<'a>(words: Wording<'a>, string: &'a [Symbol], answer: usize) -> Question<'a> {
    let wording = msg!("ask-border", q = string.len(), string = words.quote(string));
    Question::new("prefix", wording, answer, move |given| match given < string.len() {
        true => wrong_length(words, string, string, given),
        false => msg!("wrong-not-shorter", q = string.len()),
    })
    .of_state()
}

/// The longest prefix of `pattern` that ends `string` is not `given` long.
pub fn wrong_length(
    words: Wording<'_>,
    pattern: &[Symbol],
    string: &[Symbol],
    given: usize,
) -> Message {
    let most = pattern.len().min(string.len());
    if given > most {
        return msg!("wrong-too-long", most = most);
    }
    let (prefix, suffix) = (&pattern[..given], &string[string.len() - given..]);
    if prefix == suffix {
        return msg!("wrong-short-border", given = given);
    }
    let [prefix, suffix, string] = [prefix, suffix, string].map(|symbols| words.quote(symbols));
    msg!("wrong-no-border", prefix = prefix, suffix = suffix, string = string)
}
