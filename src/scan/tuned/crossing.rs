//! Which matches could cross a line end. Only they must wait while a pipe pauses.

use crate::problem::{AlphabetKind, Problem};
use crate::scan::code::{Code, Coding};
use crate::support::groups::Groups;

/// The patterns that can go on past the end of a line.
pub struct CrossingPatterns<C> {
    patterns: Groups<C>,
    /// The codes that match a line end. `None` among numbers and words, where it is no symbol.
    line_ends: Option<[C; 2]>,
}

impl<C: Code> CrossingPatterns<C> {
    pub fn among(patterns: &Groups<C>, problem: &Problem, coding: &Coding<C>) -> Self {
        let is_chars = problem.alphabet.kind == AlphabetKind::Chars;
        let line_ends = is_chars.then(|| {
            let symbol = problem.alphabet.find("\n");
            [C::NEVER, symbol.map_or(C::NEVER, |symbol| coding.symbols[symbol.index()][0])]
        });
        let mut crossing = CrossingPatterns { patterns: Groups::default(), line_ends };
        for pattern in (0..patterns.len()).map(|index| &patterns[index]) {
            if pattern.iter().any(|&code| crossing.may_follow_line(code)) {
                crossing.patterns.push(pattern);
            }
        }
        crossing
    }

    /// `codes` end just before a line end. How many of the last ones may begin a match that goes on?
    pub fn unfinished(&self, codes: &[C]) -> usize {
        let longest_head = |pattern: &[C]| {
            (1..pattern.len().min(codes.len() + 1)).rev().find(|&length| {
                let mut pairs = pattern.iter().zip(&codes[codes.len() - length..]);
                self.may_follow_line(pattern[length])
                    && pairs.all(|(&wanted, &met)| wanted == met || wanted == C::NEVER)
            })
        };
        let patterns = (0..self.patterns.len()).map(|index| &self.patterns[index]);
        patterns.filter_map(longest_head).max().unwrap_or(0)
    }

    fn may_follow_line(&self, code: C) -> bool {
        self.line_ends.is_none_or(|codes| codes.contains(&code))
    }
}
