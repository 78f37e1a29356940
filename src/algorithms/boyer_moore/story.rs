//! The search in words.

use std::cmp::Ordering;

use super::machine::{BoyerMoore, BoyerMooreEvent, Mismatch, ShiftEvent};
use super::preparation::story::why_cell;
use super::shifts::Shifts;
use super::window::{AlignedSymbol, Compared, Window};
use crate::algorithms::machine::Story;
use crate::figure::Subject;
use crate::message::role::Role;
use crate::message::{Message, msg};
use crate::problem::Symbol;
use crate::story::{Question, Sentence, Term, Why, Wording, difference};

impl Story for BoyerMoore {
    fn tell(&self, event: BoyerMooreEvent, words: Wording<'_>) -> Sentence {
        match event {
            BoyerMooreEvent::Compared(compared) => comparison(&self.window, compared, words),
            BoyerMooreEvent::Galil(AlignedSymbol { start, j }) => Sentence::new("bm-galil")
                .number("start", start + 1)
                .number("known", j)
                .prose("string", words.quote(&words.problem.pattern(self.window.pattern)[..j])),
            BoyerMooreEvent::Shift(event) => {
                tell_shift(&self.window, &self.rules.shifts, event, words)
            }
        }
    }

    fn introduce(&self, sentence: Sentence) -> Sentence {
        introduce(&self.window, sentence)
    }

    fn question<'a>(&'a self, event: BoyerMooreEvent, words: Wording<'a>) -> Option<Question<'a>> {
        let BoyerMooreEvent::Shift(event) = event else { return None };
        ask_shift(&self.window, &self.rules.shifts, event, words)
    }

    fn why(&self, subject: Subject, _: Wording<'_>) -> Option<Why> {
        why_cell(subject, self.window.m, Some(&self.rules.shifts))
    }
}

/// A pattern that is longer than the text has no round at all, so the first sentence says so.
pub fn introduce(window: &Window, sentence: Sentence) -> Sentence {
    sentence.prose("fits", usize::from(window.m <= window.problem.text.len()))
}

pub fn comparison(window: &Window, compared: Compared, words: Wording<'_>) -> Sentence {
    let Compared { spot, equal } = compared;
    at_spot(if equal { "bm-equal" } else { "bm-differ" }, window, spot, words)
        .prose("agreed", window.m - spot.j + usize::from(equal))
}

/// A step about a symbol of the pattern and the symbol of the text over it.
pub fn at_spot(
    kind: &'static str,
    window: &Window,
    spot: AlignedSymbol,
    words: Wording<'_>,
) -> Sentence {
    difference::comparison(kind, words, window.pattern, spot.j - 1, spot.at())
        .number("start", spot.start + 1)
}

/// Adds the shift from `start`, and where it leads.
pub fn moving(sentence: Sentence, window: &Window, start: usize, shift: usize) -> Sentence {
    let fits = start + shift + window.m <= window.problem.text.len();
    let onward =
        if fits { msg!("bm-next-start", start = start + shift + 1) } else { msg!("bm-over") };
    sentence.term("shift", Term::written(shift)).prose("onward", onward)
}

/// With the minus sign that the sentences use.
pub fn signed(number: isize) -> String {
    number.to_string().replace('-', "−")
}

pub fn tell_shift(
    window: &Window,
    shifts: &Shifts,
    event: ShiftEvent,
    words: Wording<'_>,
) -> Sentence {
    let (pattern, m) = (words.problem.pattern(window.pattern), window.m);
    let by_symbol = |mismatch: Mismatch| {
        let shift = mismatch.by_symbol();
        Term::new(signed(shift).into(), shift.into()).coloured(Role::Dropped)
    };
    let by_suffix = |mismatch: Mismatch| Term::exact(mismatch.good as u64).coloured(Role::Fail);
    match event {
        ShiftEvent::BadCharacter(mismatch @ Mismatch { spot, agreed, bad, .. }) => {
            let kind = match mismatch.by_symbol() {
                _ if bad == m => "bm-bad-absent",
                1.. => "bm-bad",
                _ => "bm-bad-behind",
            };
            at_spot(kind, window, spot, words)
                .number("agreed", agreed)
                .number("bad", bad)
                .term("bad_character", by_symbol(mismatch))
                .prose("nearest", m - bad)
        }
        ShiftEvent::GoodSuffix(mismatch @ Mismatch { spot, agreed, good, .. }) => {
            let kind = match good {
                _ if agreed == 0 => "bm-good-empty",
                _ if good < spot.j => "bm-good-copy",
                _ if good < m => "bm-good-prefix",
                _ => "bm-good-none",
            };
            at_spot(kind, window, spot, words)
                .term("good_suffix", by_suffix(mismatch))
                .prose("suffix", words.quote(&pattern[spot.j..]))
                .prose("prefix", words.quote(&pattern[..m - good]))
        }
        ShiftEvent::Larger(mismatch) => {
            let kind = match mismatch.by_symbol().cmp(&(mismatch.good as isize)) {
                Ordering::Greater => "bm-shift-bad",
                Ordering::Less => "bm-shift-good",
                Ordering::Equal => "bm-shift-both",
            };
            let sentence = Sentence::new(kind)
                .term("bad_character", by_symbol(mismatch))
                .term("good_suffix", by_suffix(mismatch));
            moving(sentence, window, mismatch.spot.start, mismatch.shift())
        }
        ShiftEvent::Period { start } => {
            let border = m - shifts.period();
            let sentence = Sentence::new("bm-period")
                .number("border", border)
                .prose("string", words.quote(&pattern[..border]));
            moving(sentence, window, start, shifts.period())
        }
    }
}

/// The shifts are hidden meanwhile, so each is worked out from its rule.
pub fn ask_shift<'a>(
    window: &Window,
    shifts: &Shifts,
    event: ShiftEvent,
    words: Wording<'a>,
) -> Option<Question<'a>> {
    let pattern = words.problem.pattern(window.pattern);
    Some(match event {
        ShiftEvent::BadCharacter(mismatch) if mismatch.by_symbol() > 0 => {
            ask_bad_character(words, pattern, mismatch.spot, mismatch.by_symbol() as usize)
        }
        ShiftEvent::GoodSuffix(Mismatch { spot, agreed: 1.., good, .. }) => {
            let suffix = words.quote(&pattern[spot.j..]);
            let wording = msg!("ask-good-suffix", suffix = suffix, index = spot.j);
            Question::new("good-suffix", wording, good, move |given| {
                wrong_overlap(words, pattern, spot.j, given, good)
            })
        }
        ShiftEvent::Period { .. } => {
            let period = shifts.period();
            Question::new("good-suffix", msg!("ask-period"), period, move |given| {
                wrong_overlap(words, pattern, 0, given, period)
            })
        }
        _ => return None,
    })
}

/// `answer` is the least shift that lays the text's own symbol, or nothing, under `spot`.
pub fn ask_bad_character<'a>(
    words: Wording<'a>,
    pattern: &'a [Symbol],
    spot: AlignedSymbol,
    answer: usize,
) -> Question<'a> {
    let (symbol, at) = (words.mention(words.problem.text.symbols[spot.at()]), spot.at() + 1);
    let wording = msg!("ask-bad-character", symbol = symbol.as_str(), at = at);
    Question::new("bad-character", wording, answer, move |given| match given {
        0 => msg!("wrong-no-shift"),
        _ if given > answer => msg!("wrong-shift-far", given = given),
        _ => msg!(
            "wrong-shift-symbol",
            given = given,
            laid = words.mention(pattern[spot.j - given - 1]),
            symbol = symbol.as_str(),
            at = at
        ),
    })
}

/// `given` is not the least shift that suits a mismatch at symbol `j` or, for 0, a match.
fn wrong_overlap(
    words: Wording<'_>,
    pattern: &[Symbol],
    j: usize,
    given: usize,
    answer: usize,
) -> Message {
    if given == 0 {
        return msg!("wrong-no-shift");
    } else if given > answer {
        return msg!("wrong-shift-far", given = given);
    }
    match (j.max(given)..pattern.len()).rfind(|&offset| pattern[offset - given] != pattern[offset])
    {
        Some(offset) => msg!(
            "wrong-shift-suffix",
            given = given,
            laid = words.mention(pattern[offset - given]),
            symbol = words.mention(pattern[offset])
        ),
        None => msg!("wrong-shift-weak", given = given, wanted = words.mention(pattern[j - 1])),
    }
}
