//! Whether a word goes on beside an occurrence, where only whole words match.

use crate::problem::{PatternId, is_word_char};
use crate::scan::code::{Code, Coding};
use crate::support::groups::Groups;

pub struct Neighbours {
    /// How many codes each pattern has.
    lengths: Vec<usize>,
    /// By code. `None` for UTF-8, where a neighbour is decoded.
    in_words: Option<Vec<bool>>,
}

impl Neighbours {
    /// The most codes that a neighbour has.
    pub const REACH: usize = 4;

    pub fn new<C: Code>(patterns: &Groups<C>, coding: &Coding<C>) -> Neighbours {
        Neighbours {
            lengths: (0..patterns.len()).map(|index| patterns[index].len()).collect(),
            in_words: (!coding.is_utf8).then(|| coding.in_words.clone()),
        }
    }

    /// Whether a word reaches up to `start` of `codes`. `behind` are the codes before them all.
    #[inline]
    pub fn has_word_before<C: Code>(&self, behind: &[C], codes: &[C], start: usize) -> bool {
        let ends_in_word = |codes: &[C]| match &self.in_words {
            Some(in_words) => codes.last().is_some_and(|code| in_words[code.index()]),
            None => C::as_bytes(codes)
                .and_then(|bytes| bstr::decode_last_utf8(bytes).0)
                .is_some_and(is_word_char),
        };
        match start < Neighbours::REACH {
            true => ends_in_word(&[behind, &codes[..start]].concat()),
            false => ends_in_word(&codes[..start]),
        }
    }

    /// Whether a word goes on after `pattern`, which occurs at `start` of `codes`.
    #[inline]
    pub fn has_word_after<C: Code>(&self, codes: &[C], start: usize, pattern: PatternId) -> bool {
        let after = &codes[start + self.lengths[pattern.index()]..];
        match &self.in_words {
            Some(in_words) => after.first().is_some_and(|code| in_words[code.index()]),
            None => C::as_bytes(after)
                .and_then(|bytes| bstr::decode_utf8(bytes).0)
                .is_some_and(is_word_char),
        }
    }
}
