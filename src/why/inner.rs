//! The patterns that occur in a word which is itself no pattern.

use crate::problem::{Occurrence, PatternId, Problem, Symbol};

/// So many occurrences are followed into the text.
const MOST: usize = 100;

/// Where the patterns occur in a word. Each start counts from the word's own.
#[derive(Default)]
pub struct InnerPatterns {
    /// They match the whole word, through their jokers.
    pub whole: Vec<Occurrence>,
    /// They match a part of it.
    pub parts: Vec<Occurrence>,
}

impl InnerPatterns {
    pub fn of(problem: &Problem, word: &[Symbol]) -> InnerPatterns {
        let (mut inner, index) = (InnerPatterns::default(), WordIndex::of(word));
        for pattern in problem.pattern_ids() {
            let symbols = problem.pattern(pattern);
            let list =
                if symbols.len() == word.len() { &mut inner.whole } else { &mut inner.parts };
            let room = MOST - list.len();
            if room > 0 && symbols.len() <= word.len() {
                let starts = index.likely_starts(symbols).into_iter();
                let starts = starts.filter(|&start| begins_with(problem, &word[start..], pattern));
                list.extend(starts.take(room).map(|start| Occurrence { start, pattern }));
            }
        }
        inner
    }
}

/// A word's offsets, sorted by the symbols that follow, so that a pattern need not be tried at all of them.
struct WordIndex<'a> {
    word: &'a [Symbol],
    offsets: Vec<usize>,
}

impl<'a> WordIndex<'a> {
    /// So many symbols are compared.
    const KEY: usize = 32;

    fn of(word: &'a [Symbol]) -> Self {
        let mut offsets = Vec::from_iter(0..word.len());
        offsets.sort_unstable_by_key(|&offset| head(&word[offset..], Self::KEY));
        WordIndex { word, offsets }
    }

    /// In order, the starts at which the beginning of the first piece of `pattern` agrees.
    fn likely_starts(&self, pattern: &[Symbol]) -> Vec<usize> {
        let is_joker = |symbol: &Symbol| *symbol == Symbol::JOKER;
        let jokers = pattern.iter().take_while(|it| is_joker(it)).count().min(pattern.len() - 1);
        let key = head(&pattern[jokers..], Self::KEY).split(is_joker).next().unwrap_or_default();
        let there = |&offset: &usize| head(&self.word[offset..], key.len());
        let equal = self.offsets[self.offsets.partition_point(|it| there(it) < key)..].iter();
        let equal = equal.take_while(|it| there(it) == key);
        let mut starts = Vec::from_iter(equal.filter_map(|offset| offset.checked_sub(jokers)));
        starts.sort_unstable();
        starts
    }
}

fn head(symbols: &[Symbol], most: usize) -> &[Symbol] {
    &symbols[..symbols.len().min(most)]
}

/// Whether `pattern` agrees with the beginning of `symbols`.
pub fn begins_with(problem: &Problem, symbols: &[Symbol], pattern: PatternId) -> bool {
    let (pattern, agrees) = (problem.pattern(pattern), |(&a, &b)| a == b || a == Symbol::JOKER);
    pattern.len() <= symbols.len() && pattern.iter().zip(symbols).all(agrees)
}
