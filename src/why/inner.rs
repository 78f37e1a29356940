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
        let mut inner = InnerPatterns::default();
        for pattern in problem.pattern_ids() {
            let length = problem.pattern(pattern).len();
            let list = if length == word.len() { &mut inner.whole } else { &mut inner.parts };
            let starts = (0..(word.len() + 1).saturating_sub(length))
                .filter(|&start| begins_with(problem, &word[start..], pattern));
            let room = MOST - list.len();
            list.extend(starts.take(room).map(|start| Occurrence { start, pattern }));
        }
        inner
    }
}

/// Whether `pattern` agrees with the beginning of `symbols`.
pub fn begins_with(problem: &Problem, symbols: &[Symbol], pattern: PatternId) -> bool {
    let (pattern, agrees) = (problem.pattern(pattern), |(&a, &b)| a == b || a == Symbol::JOKER);
    pattern.len() <= symbols.len() && pattern.iter().zip(symbols).all(agrees)
}
