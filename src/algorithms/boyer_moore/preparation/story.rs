//! The making of the tables in words.

use super::machine::{
    BAD_CHARACTER, BadCharacterBuilder, BadCharacterEvent, GOOD_SUFFIX, GoodSuffixBuilder,
    GoodSuffixEvent, SUFFIXES, SuffixBuilder, SuffixEvent,
};
use crate::algorithms::boyer_moore::shifts::Shifts;
use crate::algorithms::boyer_moore::table::{Row, TableEntry};
use crate::algorithms::machine::{Machine, Story};
use crate::figure::Subject;
use crate::message::msg;
use crate::message::role::Role;
use crate::story::{Question, Sentence, StepChoice, Term, Why, Wording};

impl Story for BadCharacterBuilder {
    fn tell(&self, event: BadCharacterEvent, words: Wording<'_>) -> Sentence {
        let pattern = words.problem.pattern(self.pattern);
        let about = |kind, j: usize, shift| {
            Sentence::new(kind)
                .number("index", j)
                .term("symbol", words.symbol(pattern[j - 1]))
                .term("shift", Term::written(shift))
                .prose("m", pattern.len())
        };
        match event {
            BadCharacterEvent::Nearest { j, shift } => about("bad-nearest", j, shift),
            BadCharacterEvent::Repeated { j, shift } => {
                about("bad-repeated", j, shift).prose("nearest", pattern.len() - shift)
            }
            BadCharacterEvent::Others => {
                Sentence::new("bad-others").term("shift", Term::written(pattern.len()))
            }
        }
    }

    fn question<'a>(
        &'a self,
        event: BadCharacterEvent,
        words: Wording<'a>,
    ) -> Option<Question<'a>> {
        let BadCharacterEvent::Nearest { j, shift } = event else { return None };
        let pattern = words.problem.pattern(self.pattern);
        let (symbol, m) = (words.mention(pattern[j - 1]), pattern.len());
        let wording = msg!("ask-bad-cell", symbol = symbol.as_str());
        Some(Question::new("bad-character", wording, shift, move |_| {
            msg!("wrong-bad-cell", symbol = symbol.as_str(), index = j, m = m)
        }))
    }

    fn why(&self, subject: Subject, _: Wording<'_>) -> Option<Why> {
        why_cell(subject, self.length(), None)
    }
}

impl Story for SuffixBuilder {
    fn tell(&self, event: SuffixEvent, words: Wording<'_>) -> Sentence {
        let (pattern, m) = (words.problem.pattern(self.pattern), self.m);
        match event {
            SuffixEvent::Whole => Sentence::new("suff-whole").term("suff", Term::written(m)),
            SuffixEvent::InBlock { i, block, twin, reaches } => {
                let (twins, room) = (self.shifts.suffix(twin), i - block.left);
                Sentence::new(if reaches { "suff-reach" } else { "suff-copy" })
                    .number("i", i)
                    .number("left", block.left + 1)
                    .number("right", block.right)
                    .number("twin", twin)
                    .term("twin_suff", Term::exact(twins as u64).coloured(Role::Fail))
                    .term("suff", Term::written(twins.min(room)))
            }
            SuffixEvent::Compared { i, length, equal } => {
                Sentence::new(if equal { "suff-equal" } else { "suff-differ" })
                    .number("i", i)
                    .number("index", i - length)
                    .term("symbol", words.symbol(pattern[i - length - 1]))
                    .number("other", m - length)
                    .term("wanted", words.symbol(pattern[m - length - 1]))
                    .prose("longer", length + 1)
            }
            SuffixEvent::Written { i } => {
                let length = self.shifts.suffix(i);
                Sentence::new("suff-write")
                    .number("i", i)
                    .term("suff", Term::written(length))
                    .prose("length", length)
                    .prose("string", words.quote(&pattern[m - length..]))
            }
        }
    }

    fn question<'a>(&'a self, event: SuffixEvent, _: Wording<'a>) -> Option<Question<'a>> {
        let i = match event {
            SuffixEvent::InBlock { i, reaches: false, .. } => i,
            SuffixEvent::Written { i } if self.length > 0 => i,
            _ => return None,
        };
        let (length, m) = (self.length, self.m);
        Some(Question::new("suffixes", msg!("ask-suff", i = i), length, move |given| {
            match given > length {
                true if length == i => msg!("wrong-suff-start"),
                true => msg!("wrong-suff-long", index = i - length, other = m - length),
                false => msg!("wrong-suff-short", index = i - given, other = m - given),
            }
        }))
    }

    fn why(&self, subject: Subject, _: Wording<'_>) -> Option<Why> {
        why_cell(subject, self.m, None)
    }
}

impl Story for GoodSuffixBuilder {
    fn tell(&self, event: GoodSuffixEvent, words: Wording<'_>) -> Sentence {
        let (pattern, m) = (words.problem.pattern(self.pattern), self.m);
        let about = |kind, shift: usize| {
            Sentence::new(kind)
                .term("shift", Term::written(shift))
                .number("i", m - shift)
                .number("suff", self.shifts.suffix(m - shift))
        };
        match event {
            GoodSuffixEvent::Differs { shift, j, is_least } => {
                about(if is_least { "good-write" } else { "good-keep" }, shift)
                    .number("index", j)
                    .number("good", self.shifts.good(j))
            }
            GoodSuffixEvent::Overlaps { shift, last } => {
                about(if shift < m { "good-border" } else { "good-past" }, shift)
                    .prose("string", words.quote(&pattern[shift..]))
                    .prose("any", usize::from(last.is_some()))
            }
        }
    }

    fn question<'a>(&'a self, event: GoodSuffixEvent, _: Wording<'a>) -> Option<Question<'a>> {
        let GoodSuffixEvent::Differs { shift, j, is_least: true } = event else { return None };
        let (i, m) = (self.m - shift, self.m);
        Some(Question::new("good-suffix", msg!("ask-good-cell", shift = shift), j, move |_| {
            msg!("wrong-good-cell", i = i, suff = m - j, m = m)
        }))
    }

    fn why(&self, subject: Subject, _: Wording<'_>) -> Option<Why> {
        why_cell(subject, self.m, Some(&self.shifts))
    }
}

/// `shifts` are needed once the table has its row of good-suffix shifts.
pub fn why_cell(subject: Subject, m: usize, shifts: Option<&Shifts>) -> Option<Why> {
    let Subject::Cell(cell) = subject else { return None };
    let TableEntry { row, j } = TableEntry::numbered(cell, m);
    let (phase, round) = match row {
        Row::Bad => (BAD_CHARACTER, m - j % m),
        Row::Suffix => (SUFFIXES, m + 1 - j),
        Row::Good => (GOOD_SUFFIX, shifts?.good(j)),
    };
    Some(Why::written_by(phase, round, StepChoice::Last))
}
