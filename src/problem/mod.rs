//! What is searched for and where: patterns, text, joker and mode, over dense symbol ids.
//!
//! Inside the program positions count from 0; they gain their 1 where they are shown.

mod alphabet;
mod lines;
mod look_alike;
mod match_filter;
mod mode;
mod text;
mod words;

use std::ops::Range;
use std::sync::Arc;

pub use alphabet::{Alphabet, AlphabetKind, Names, Symbol, fold};
pub use look_alike::{ascii_shape, plain};
pub use match_filter::MatchFilter;
pub use mode::{Mode, Preference};
pub use text::{Record, Spellings, Text};
pub use words::{WordClass, is_word_char};

use crate::support::groups::Groups;
use crate::support::id::dense_id;

dense_id! {
    /// A pattern, by its place in the input. Equal patterns keep their own ids.
    PatternId
}

impl PatternId {
    /// The number that people see.
    pub fn number(self) -> usize {
        self.index() + 1
    }
}

/// A place where a pattern's symbols agree with the text. It is a match unless a rule drops it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Occurrence {
    pub start: usize,
    pub pattern: PatternId,
}

/// Why an occurrence is no match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DropReason {
    /// A joker stands over the excepted symbol.
    Excepted {
        at: usize,
    },
    SpansRecords,
    /// Only whole words match, and a word goes on at `at`, just before or after the occurrence.
    InWord {
        at: usize,
    },
    /// The mode allows no overlaps, and prefers `rival`.
    Overlaps {
        rival: Occurrence,
        preference: Preference,
    },
}

/// The symbol that a joker does not match.
#[derive(Clone, Debug)]
pub struct Except {
    pub name: String,
    /// `None` where the input never uses that symbol.
    pub symbol: Option<Symbol>,
}

/// Cheap to clone: the large parts are shared.
#[derive(Clone, Debug)]
pub struct Problem {
    pub alphabet: Arc<Alphabet>,
    pub text: Arc<Text>,
    /// None of them is empty. A joker is [`Symbol::JOKER`].
    pub patterns: Arc<Groups<Symbol>>,
    /// How the joker is written.
    pub joker: Option<String>,
    pub except: Option<Except>,
    /// Whether an occurrence counts only where no word goes on beside it. That is judged before
    /// the mode. Numbers and words are always whole, so it is set only for characters.
    pub whole_words: bool,
    pub mode: Mode,
}

impl Problem {
    pub fn pattern(&self, id: PatternId) -> &[Symbol] {
        &self.patterns[id.index()]
    }

    pub fn pattern_ids(&self) -> impl Iterator<Item = PatternId> + Clone + use<> {
        (0..self.patterns.len()).map(PatternId::new)
    }

    pub fn longest_pattern(&self) -> usize {
        self.pattern_ids().map(|id| self.pattern(id).len()).max().unwrap_or(0)
    }

    pub fn has_jokers(&self) -> bool {
        self.joker.is_some() && self.patterns.items().contains(&Symbol::JOKER)
    }

    pub fn span(&self, occurrence: Occurrence) -> Range<usize> {
        occurrence.start..occurrence.start + self.pattern(occurrence.pattern).len()
    }

    pub fn name(&self, symbol: Symbol) -> &str {
        match symbol {
            Symbol::JOKER => self.joker.as_deref().unwrap_or_default(),
            _ => self.alphabet.name(symbol),
        }
    }

    /// The tokens of a pattern that somebody has typed, each with its symbol if the input has it.
    pub fn symbols_named<'a>(
        &self,
        typed: &'a str,
    ) -> impl Iterator<Item = (&'a str, Option<Symbol>)> {
        let tokens = Vec::from_iter(self.alphabet.kind.tokens(typed));
        let symbols = self.alphabet.find_all(&tokens);
        let joker = |token| (self.joker.as_deref() == Some(token)).then_some(Symbol::JOKER);
        tokens.into_iter().zip(symbols).map(move |(token, symbol)| (token, joker(token).or(symbol)))
    }

    /// The symbol at `position` in the case that the text writes it in.
    pub fn written(&self, position: usize) -> &str {
        match &self.text.spellings {
            Some(spellings) => spellings.at(position),
            None => self.alphabet.name(self.text.symbols[position]),
        }
    }

    /// What rules an occurrence out in every mode.
    pub fn drop_reason(&self, occurrence: Occurrence) -> Option<DropReason> {
        self.drop_reason_over(self.span(occurrence), self.pattern(occurrence.pattern))
    }

    /// The same for `symbols` of a pattern, laid over `span` of the text.
    pub fn drop_reason_over(&self, span: Range<usize>, symbols: &[Symbol]) -> Option<DropReason> {
        if !self.text.is_in_one_record(&span) {
            return Some(DropReason::SpansRecords);
        }
        let excepted = self.excepted_within(&span, symbols).map(|at| DropReason::Excepted { at });
        let in_word = || self.whole_words.then(|| self.word_beside(&span)).flatten();
        excepted.or_else(|| in_word().map(|at| DropReason::InWord { at }))
    }

    fn excepted_within(&self, span: &Range<usize>, symbols: &[Symbol]) -> Option<usize> {
        let excepted = self.except.as_ref()?.symbol?;
        let mut pairs = symbols.iter().zip(&self.text.symbols[span.clone()]);
        let offset =
            pairs.position(|(&wanted, &met)| wanted == Symbol::JOKER && met == excepted)?;
        Some(span.start + offset)
    }

    /// Whether the text has a part of a word at `position`. Numbers and words stand apart.
    pub fn is_in_word(&self, position: usize) -> bool {
        /// A letter of a real script has fewer marks.
        const NEAR: usize = 8;
        if self.alphabet.kind != AlphabetKind::Chars || position >= self.text.len() {
            return false;
        }
        let class = |at: usize| self.alphabet.word_class(self.text.symbols[at]);
        WordClass::is_in_word((0..=position).rev().take(NEAR).map(class)).unwrap_or_else(|| {
            let starts = self.text.starts_of_marks.get_or_init(|| {
                let is_mark = |at: usize| class(at) == WordClass::Extend;
                let begins = |&at: &usize| is_mark(at) && !(at > 0 && is_mark(at - 1));
                (0..self.text.len()).filter(begins).map(|at| at as u32).collect()
            });
            let first = starts[starts.partition_point(|&start| start as usize <= position) - 1];
            first > 0 && class(first as usize - 1) == WordClass::Word
        })
    }

    /// The position just before or after `span` at which a word goes on, so that `-w` would drop it.
    pub fn word_beside(&self, span: &Range<usize>) -> Option<usize> {
        let after = Some(span.end).filter(|&end| end < self.text.len());
        [span.start.checked_sub(1), after].into_iter().flatten().find(|&at| {
            self.is_in_word(at)
                && self.text.is_in_one_record(&(at.min(span.start)..span.end.max(at + 1)))
        })
    }

    /// Whether an occurrence can be ruled out by what lies around it.
    pub fn minds_surroundings(&self) -> bool {
        self.whole_words || self.text.records.len() > 1
    }

    /// Whether every occurrence is a match.
    pub fn drops_nothing(&self) -> bool {
        self.mode == Mode::Overlapping && self.except.is_none() && !self.minds_surroundings()
    }
}
