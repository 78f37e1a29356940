//! From a text to the codes of the search.
//!
//! Unlike the loader, it learns no new symbols: all that no pattern has share one code, so memory
//! does not grow with the text.

use multiversion::multiversion;
use rustc_hash::FxHashMap;

use super::folding::append_folded;
use crate::input::origin::{Line, Source};
use crate::input::symbols::{Interner, has_cases};
use crate::message::Message;
use crate::problem::fold;
use crate::problem::{AlphabetKind, Problem, WordClass};
use crate::scan::{Code, Coding};
use crate::support::bytes::{ROW, begins_char, flagged};
use crate::support::groups::Groups;

/// How the symbols of a streamed text become codes.
pub enum Coder {
    /// The text's own bytes will do.
    Utf8,
    FoldedUtf8,
    /// A joker has to match a whole character, so each is one code.
    Chars(CharCodes),
    /// A number or a word goes by its symbol's id, and all unknown ones by the next.
    Tokens(Box<Interner>),
}

impl Coder {
    /// `interner` has seen the patterns of `problem`.
    pub fn new(problem: &Problem, mut interner: Interner) -> Coder {
        let alphabet = &problem.alphabet;
        let except = problem.except.as_ref().map(|except| except.name.as_str());
        let names = alphabet.symbols().map(|symbol| alphabet.name(symbol)).chain(except);
        let chars: String = names.collect();
        match alphabet.kind {
            AlphabetKind::Chars if problem.has_jokers() => Coder::Chars(CharCodes::new(
                chars.chars(),
                alphabet.ignores_case,
                problem.whole_words,
            )),
            AlphabetKind::Chars if alphabet.ignores_case && chars.contains(has_cases) => {
                Coder::FoldedUtf8
            }
            AlphabetKind::Chars => Coder::Utf8,
            AlphabetKind::Numbers | AlphabetKind::Words => {
                if let Some(name) = except {
                    // It has been checked to be a number where it must be one.
                    let _ = interner.intern(name, &Line::first(&Source::PatternFlag, name));
                }
                Coder::Tokens(Box::new(interner))
            }
        }
    }

    pub fn is_utf8(&self) -> bool {
        matches!(self, Coder::Utf8 | Coder::FoldedUtf8)
    }

    /// Every code is below this.
    pub fn codes(&self) -> usize {
        match self {
            Coder::Utf8 | Coder::FoldedUtf8 => 0xf5,
            Coder::Chars(chars) => chars.other as usize + WordClass::ALL.len(),
            Coder::Tokens(interner) => interner.alphabet().len() + 1,
        }
    }

    pub fn coding<C: Code>(&self, problem: &Problem) -> Coding<C> {
        let mut codes = Vec::new();
        let mut symbols = Groups::default();
        let mut code = |name: &str| {
            codes.clear();
            // The name has been read as a symbol before.
            let _ = self.append(name.as_bytes(), &mut codes);
            codes.clone()
        };
        problem.alphabet.symbols().for_each(|symbol| symbols.push(&code(problem.name(symbol))));
        let excepted = problem.except.as_ref().and_then(|except| code(&except.name).pop());
        let word_classes = match self {
            Coder::Chars(chars) => chars.word_classes(),
            _ => Vec::new(),
        };
        Coding { symbols, excepted, word_classes, is_utf8: self.is_utf8(), skips_cr: false }
    }

    /// Appends the codes of the UTF-8 `text`, and returns how many symbols it has. A fault comes with
    /// its offset.
    pub fn append<C: Code>(
        &self,
        text: &[u8],
        codes: &mut Vec<C>,
    ) -> Result<usize, (usize, Message)> {
        let old = codes.len();
        match self {
            Coder::Utf8 => codes.extend(text.iter().map(|&byte| C::new(byte.into()))),
            Coder::FoldedUtf8 => append_folded(text, codes),
            Coder::Chars(chars) => append_chars(chars, text, codes),
            Coder::Tokens(interner) => {
                let (other, mut key) = (interner.alphabet().len(), String::new());
                for token in simdutf8::basic::from_utf8(text).unwrap_or_default().split_whitespace()
                {
                    let offset = token.as_ptr().addr() - text.as_ptr().addr();
                    let symbol =
                        interner.find_token(token, &mut key).map_err(|fault| (offset, fault))?;
                    codes.push(C::new(symbol.map_or(other, |symbol| symbol.index()) as u32));
                }
            }
        }
        Ok(if self.is_utf8() { bytecount::num_chars(text) } else { codes.len() - old })
    }
}

/// In [`CharCodes::by_pair`], for a long character that its first two bytes do not settle.
const UNSETTLED: u32 = u32::MAX;

/// A code for each character. An ASCII one is its own code, so that such text is only copied.
pub struct CharCodes {
    ignores_case: bool,
    /// The other characters of the patterns, folded if case is ignored.
    known: FxHashMap<char, u32>,
    /// The code of all the rest. If it `tells_words`, they have a code for each [`WordClass`].
    other: u32,
    tells_words: bool,
    /// By a character's first byte and the low six bits of the next byte.
    by_pair: Box<[u32; 256 * 64]>,
}

fn pair(first: u8, second: u8) -> usize {
    usize::from(first) << 6 | usize::from(second & 0x3f)
}

impl CharCodes {
    fn new(chars: impl Iterator<Item = char>, ignores_case: bool, tells_words: bool) -> CharCodes {
        let mut known = FxHashMap::default();
        for c in chars.map(|c| if ignores_case { fold(c) } else { c }).filter(|c| !c.is_ascii()) {
            let next = 128 + known.len() as u32;
            known.entry(c).or_insert(next);
        }
        let other = 128 + known.len() as u32;
        let mut by_pair = Box::new([other; _]);
        if tells_words {
            // Of the long characters, only the ideographs from U+4E00 to U+9FFF are known by a pair.
            by_pair.fill(UNSETTLED);
            by_pair[pair(0xe4, 0xb8)..=pair(0xe9, 0xbf)].fill(other + WordClass::Word as u32);
        }
        let mut codes = CharCodes { ignores_case, known, other, tells_words, by_pair };
        for c in ('\0'..'\u{800}').chain(codes.known.keys().copied().collect::<Vec<_>>()) {
            let code = codes.of_char(c);
            match *c.encode_utf8(&mut [0; 4]).as_bytes() {
                [only] => codes.by_pair[pair(only, 0)..=pair(only, 0x3f)].fill(code),
                [first, second] => codes.by_pair[pair(first, second)] = code,
                [first, second, ..] => codes.by_pair[pair(first, second)] = UNSETTLED,
                [] => {}
            }
        }
        // Long letters that have another case begin with these.
        for first in [0xe1, 0xe2, 0xea, 0xef, 0xf0].into_iter().filter(|_| ignores_case) {
            codes.by_pair[pair(first, 0)..=pair(first, 0x3f)].fill(UNSETTLED);
        }
        codes
    }

    fn of_char(&self, c: char) -> u32 {
        match if self.ignores_case { fold(c) } else { c } {
            key if key.is_ascii() => u32::from(key),
            key => self.known.get(&key).copied().unwrap_or_else(|| {
                self.other + if self.tells_words { WordClass::of(key) as u32 } else { 0 }
            }),
        }
    }

    /// By code.
    fn word_classes(&self) -> Vec<WordClass> {
        let mut classes: Vec<_> = ('\0'..='\x7f').map(WordClass::of).collect();
        classes.resize(self.other as usize, WordClass::Separator);
        self.known.iter().for_each(|(&c, &code)| classes[code as usize] = WordClass::of(c));
        classes.extend(WordClass::ALL);
        classes
    }

    /// Of the character that begins at `offset` with that `pair` of bytes.
    #[inline(always)]
    fn at<C: Code>(&self, text: &[u8], offset: usize, pair: usize) -> C {
        let code = self.by_pair[pair % self.by_pair.len()];
        C::new(if code == UNSETTLED { self.of_first_char(&text[offset..]) } else { code })
    }

    #[cold]
    #[inline(never)]
    fn of_first_char(&self, text: &[u8]) -> u32 {
        bstr::decode_utf8(text).0.map_or(self.other, |c| self.of_char(c))
    }
}

#[multiversion(targets("x86_64+avx2+bmi1+popcnt"))]
fn append_chars<C: Code>(chars: &CharCodes, text: &[u8], codes: &mut Vec<C>) {
    let rows = text.as_chunks::<ROW>().0.iter();
    let seconds = text.get(1..).unwrap_or_default().as_chunks::<ROW>().0;
    for (index, (row, seconds)) in rows.zip(seconds).enumerate() {
        if row.iter().fold(0, |any, byte| any | byte).is_ascii() {
            let lower = if chars.ignores_case { 0x20 } else { 0 };
            let code = |&byte: &u8| byte | if byte.is_ascii_uppercase() { lower } else { 0 };
            codes.extend(row.iter().map(|byte| C::new(code(byte).into())));
            continue;
        }
        // No branch on a character's length, which would be mispredicted at every space.
        let (mut firsts, mut pairs) = ([0; ROW], [0; ROW]);
        for at in 0..ROW {
            (firsts[at], pairs[at]) =
                (u8::from(begins_char(row[at])), pair(row[at], seconds[at]) as u16);
        }
        codes.extend(
            flagged(&firsts).map(|at| chars.at::<C>(text, index * ROW + at, pairs[at].into())),
        );
    }
    for at in (seconds.len() * ROW..text.len()).filter(|&at| begins_char(text[at])) {
        codes.push(chars.at(text, at, pair(text[at], text.get(at + 1).copied().unwrap_or(0))));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_of_pairs_misses_no_character_that_folds() {
        let cased: Vec<_> = ('\0'..=char::MAX).filter(|&c| fold(c) != c).collect();
        let coder = Coder::Chars(CharCodes::new(cased.iter().copied(), true, false));
        let codes = |text: String| {
            let mut codes = Vec::<u32>::new();
            coder.append(text.as_bytes(), &mut codes).unwrap();
            codes
        };
        let folded = codes(cased.iter().copied().map(fold).collect());
        assert!(cased.iter().all(|&c| has_cases(c) && has_cases(fold(c))));
        assert_eq!(codes(cased.iter().collect()), folded);
        assert!(
            folded.len() == cased.len()
                && !folded.contains(&((coder.codes() - WordClass::ALL.len()) as u32))
        );
    }
}
