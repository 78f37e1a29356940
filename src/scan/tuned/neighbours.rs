//! Whether a word goes on beside an occurrence, where only whole words match.

use std::ops::Range;

use crate::problem::{PatternId, WordClass};
use crate::scan::code::{Code, Coding};
use crate::support::bytes::begins_char;
use crate::support::groups::Groups;

/// Tells from codes whether the symbol before or after an occurrence is in a word.
pub struct Neighbours {
    /// How many codes each pattern has.
    lengths: Vec<usize>,
    /// By code. `None` for UTF-8, where a neighbour is decoded.
    classes: Option<Vec<WordClass>>,
}

impl Neighbours {
    /// The most codes that a neighbour has.
    pub const REACH: usize = 4;

    pub fn new<C: Code>(patterns: &Groups<C>, coding: &Coding<C>) -> Neighbours {
        Neighbours {
            lengths: (0..patterns.len()).map(|index| patterns[index].len()).collect(),
            classes: (!coding.is_utf8).then(|| coding.word_classes.clone()),
        }
    }

    /// Whether the last symbol that begins in `range` of `codes` is in a word. `before` is that
    /// answer for the text before the range, to which a mark may belong.
    #[inline]
    pub fn ends_in_word<C: Code>(&self, codes: &[C], range: Range<usize>, before: bool) -> bool {
        let class = |at: usize| match (&self.classes, C::as_bytes(&codes[at..])) {
            (Some(classes), _) => classes[codes[at].index()],
            (None, Some(bytes)) if !begins_char(bytes[0]) => WordClass::Extend,
            (None, bytes) => {
                let c = bytes.and_then(|bytes| bstr::decode_utf8(bytes).0);
                c.map_or(WordClass::Separator, WordClass::of)
            }
        };
        WordClass::is_in_word(range.rev().map(class)).unwrap_or(before)
    }

    /// Whether a word goes on after `pattern`, which occurs at `start` of `codes`. `before` says
    /// whether a word reaches up to `start`.
    #[inline]
    pub fn has_word_after<C: Code>(
        &self,
        codes: &[C],
        start: usize,
        pattern: PatternId,
        before: bool,
    ) -> bool {
        let end = start + self.lengths[pattern.index()];
        end < codes.len() && self.ends_in_word(codes, start..end + 1, before)
    }
}
