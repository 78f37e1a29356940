//! Rabin-Karp in words.

use super::hash::PatternHash;
use super::machine::{HASH, HASH_SEARCH, HashEvent, PatternHasher, RabinKarp};
use crate::algorithms::machine::Story;
use crate::figure::Subject;
use crate::message::msg;
use crate::message::role::Role;
use crate::problem::PatternId;
use crate::story::{Question, Sentence, StepChoice, Term, Why, Wording, difference};

/// A hash is asked for only where it can be worked out by hand.
const LARGEST_MODULUS: u64 = 1000;

impl Story for PatternHasher {
    fn tell(&self, event: HashEvent, words: Wording<'_>) -> Sentence {
        tell(&self.target, self.pattern, "hash-append", event, words)
    }

    fn introduce(&self, sentence: Sentence) -> Sentence {
        with_hashing(&self.target, sentence).prose("values", self.target.hasher.values.rule())
    }

    fn question<'a>(&'a self, event: HashEvent, words: Wording<'a>) -> Option<Question<'a>> {
        ask(&self.target, event, words)
    }

    fn why(&self, subject: Subject, _: Wording<'_>) -> Option<Why> {
        let Subject::Cell(length) = subject else { return None };
        Some(Why::written_by(HASH, length, StepChoice::Last))
    }
}

impl Story for RabinKarp {
    fn tell(&self, event: HashEvent, words: Wording<'_>) -> Sentence {
        tell(&self.target, self.pattern, "hash-grow", event, words)
    }

    fn question<'a>(&'a self, event: HashEvent, words: Wording<'a>) -> Option<Question<'a>> {
        ask(&self.target, event, words)
    }

    fn why(&self, subject: Subject, words: Wording<'_>) -> Option<Why> {
        let Subject::Cell(start) = subject else { return None };
        let end = start + words.problem.pattern(self.pattern).len();
        Some(Why::written_by(HASH_SEARCH, end, StepChoice::Nth(0)))
    }
}

fn with_hashing(target: &PatternHash, sentence: Sentence) -> Sentence {
    let hashing = target.hasher.hashing;
    sentence
        .prose("base", hashing.base().to_string())
        .prose("modulus", hashing.modulus().to_string())
}

/// `appending` is the kind of a step of Horner's rule.
fn tell(
    target: &PatternHash,
    id: PatternId,
    appending: &'static str,
    event: HashEvent,
    words: Wording<'_>,
) -> Sentence {
    let m = words.problem.pattern(id).len();
    let value = |symbol| Term::exact(target.hasher.value(symbol));
    let result = |hash| Term::exact(hash).coloured(Role::Written);
    let sentence = match event {
        HashEvent::Appended { symbol, before, hash } => Sentence::new(appending)
            .term("symbol", words.symbol(symbol))
            .term("value", value(symbol))
            .term("before", Term::exact(before))
            .term("hash", result(hash)),
        HashEvent::Power { power } => Sentence::new("hash-power")
            .term("power", result(power))
            .term("pattern_hash", Term::exact(target.whole())),
        HashEvent::Rolled { leaving, entering, before, hash } => Sentence::new("hash-roll")
            .term("leaving", words.symbol(leaving))
            .term("leaving_value", value(leaving))
            .term("symbol", words.symbol(entering))
            .term("value", value(entering))
            .term("before", Term::exact(before))
            .term("power", Term::exact(target.power()))
            .term("hash", result(hash)),
        HashEvent::HashesCompared { start, hash, equal } => {
            Sentence::new(if equal { "hash-equal" } else { "hash-differ" })
                .number("start", start + 1)
                .term("hash", Term::exact(hash))
                .term("pattern_hash", Term::exact(target.whole()))
                .prose("window", words.quote(&words.problem.text.symbols[start..][..m]))
        }
        HashEvent::Checked { start, offset, equal } => {
            let kind = if equal { "hash-check" } else { "collision" };
            difference::comparison(kind, words, id, offset, start + offset)
                .number("start", start + 1)
        }
    };
    with_hashing(target, sentence).prose("length", m)
}

fn ask<'a>(target: &PatternHash, event: HashEvent, words: Wording<'a>) -> Option<Question<'a>> {
    let (HashEvent::Appended { symbol, hash, .. }
    | HashEvent::Rolled { entering: symbol, hash, .. }) = event
    else {
        return None;
    };
    (target.hasher.hashing.modulus() <= LARGEST_MODULUS).then(|| {
        let wording =
            msg!("ask-hash", symbol = words.mention(symbol), value = target.hasher.value(symbol));
        Question::new("hash", wording, hash as usize, |given| msg!("wrong-hash", given = given))
    })
}
