//! Where a pattern that is laid on the text differs from it.

use std::ops::Range;

use super::sentence::Sentence;
use super::wording::Wording;
use crate::message::role::Role;
use crate::message::{Message, msg};
use crate::problem::{Occurrence, PatternId, Problem, Symbol};

/// The first of `offsets` at which the pattern, laid at its start, differs from the text.
pub fn first(problem: &Problem, laid: Occurrence, mut offsets: Range<usize>) -> Option<usize> {
    let (pattern, text) = (problem.pattern(laid.pattern), &problem.text.symbols[laid.start..]);
    offsets.find(|&offset| pattern[offset] != Symbol::JOKER && pattern[offset] != text[offset])
}

pub fn describe(words: Wording<'_>, laid: Occurrence, offset: usize) -> Message {
    let (wanted, at) = (words.problem.pattern(laid.pattern)[offset], laid.start + offset);
    let met = words.symbol(words.problem.text.symbols[at]).coloured(Role::Dropped);
    let wanted = words.mention(wanted);
    msg!("why-difference", index = offset + 1, wanted = wanted, at = at + 1, symbol = met)
}

pub fn no_room(words: Wording<'_>, laid: Occurrence) -> Option<Message> {
    let (end, n) = (words.problem.span(laid).end, words.problem.text.len());
    (end > n).then(|| msg!("why-no-room", pattern = words.pattern(laid.pattern), end = end, n = n))
}

/// A step that compares symbol `offset` of the pattern with position `at` of the text.
pub fn comparison(
    kind: &'static str,
    words: Wording<'_>,
    pattern: PatternId,
    offset: usize,
    at: usize,
) -> Sentence {
    let pattern = words.problem.pattern(pattern);
    Sentence::new(kind)
        .number("index", offset + 1)
        .term("wanted", words.symbol(pattern[offset]))
        .number("at", at + 1)
        .term("symbol", words.symbol(words.problem.text.symbols[at]))
        .prose("m", pattern.len())
}
