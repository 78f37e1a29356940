//! The longer words that hold a pattern, as `class` and `pass` hold `ass`.

use std::cmp::Reverse;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::explanation::{AnswerLine, JumpTarget};
use crate::message::{Message, msg, visible};
use crate::problem::{Occurrence, Problem, Symbol};

/// A longer run of letters, such as DNA, is no word.
pub const LONGEST_WORD: usize = 32;

/// `span` with the letters on both sides of it. `None` where that is a sequence, and no word.
pub fn holding_word(problem: &Problem, span: &Range<usize>) -> Option<Range<usize>> {
    let is_letter = |at: &usize| problem.is_in_word(*at);
    let before = (0..span.start).rev().take(LONGEST_WORD).take_while(is_letter).count();
    let after = (span.end..).take(LONGEST_WORD).take_while(is_letter).count();
    let is_word = problem.text.records.is_empty() && before + after < LONGEST_WORD;
    is_word.then_some(span.start - before..span.end + after)
}

/// Occurrences, counted by the longer word that holds them.
#[derive(Default)]
pub struct HolderCounts<'a> {
    by_word: FxHashMap<&'a [Symbol], Holder>,
    pub total: usize,
}

struct Holder {
    count: usize,
    /// Where the word first stands, and the occurrence in it.
    span: Range<usize>,
    first: Occurrence,
}

impl<'a> HolderCounts<'a> {
    /// An occurrence that no longer word holds is left out.
    pub fn add(&mut self, problem: &'a Problem, found: Occurrence) {
        let own = problem.span(found);
        if let Some(span) = holding_word(problem, &own).filter(|word| *word != own) {
            let entry = self.by_word.entry(&problem.text.symbols[span.clone()]);
            entry.or_insert(Holder { count: 0, span, first: found }).count += 1;
            self.total += 1;
        }
    }

    /// The `most` commonest words, each with its count.
    pub fn lines(self, problem: &Problem, most: usize) -> impl Iterator<Item = AnswerLine> {
        let mut holders: Vec<_> = self.by_word.into_values().collect();
        holders.sort_unstable_by_key(|holder| (Reverse(holder.count), holder.first));
        let more =
            (holders.len() > most).then(|| msg!("why-more-places", count = holders.len() - most));
        let line = |Holder { count, span, first }| {
            let word: String = span.map(|at| problem.written(at)).collect();
            let word = Message::verbatim(visible::excerpt(&word));
            AnswerLine::At(count.to_string(), word, Some(JumpTarget::Report(first)))
        };
        holders
            .into_iter()
            .take(most)
            .map(line)
            .chain(more.map(|it| AnswerLine::At(String::new(), it, None)))
    }
}
