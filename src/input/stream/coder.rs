//! From text to the codes of the search.
//!
//! Unlike the loader, it learns no new symbols: all that no pattern has share one code, so memory
//! does not grow with the text. An ASCII character is its own code, and such text is only copied.

use rustc_hash::FxHashMap;

use crate::input::decode::line_ends;
use crate::input::origin::Line;
use crate::input::symbols::{self, Interner, fold};
use crate::message::Message;
use crate::problem::{AlphabetKind, Problem, Symbol};
use crate::scan::Code;

const ASCII: u32 = 128;

pub struct Coder {
    kind: AlphabetKind,
    ignores_case: bool,
    /// By [`Interner::key`]: the symbols of the patterns, and the excepted one.
    by_key: FxHashMap<String, u32>,
    by_value: FxHashMap<u32, u32>,
    of_symbols: Vec<u32>,
    pub excepted: Option<u32>,
    /// The code of all other symbols, and the highest.
    pub other: u32,
    /// One more than the code of each character that was met outside pure ASCII text, or else 0.
    of_chars: Vec<u32>,
    key: String,
}

impl Coder {
    pub fn new(problem: &Problem) -> Coder {
        let alphabet = &problem.alphabet;
        let (kind, ignores_case) = (alphabet.kind, alphabet.ignores_case);
        let (interner, mut by_key) = (Interner::new(kind, ignores_case), FxHashMap::default());
        let mut other = if kind == AlphabetKind::Chars { ASCII } else { 0 };
        let mut code = |name: &str| match (interner.key(name), kind) {
            (key, AlphabetKind::Chars) if key.len() == 1 => u32::from(key.as_bytes()[0]),
            (key, _) => *by_key.entry(key).or_insert_with(|| {
                other += 1;
                other - 1
            }),
        };
        let of_symbols = alphabet.symbols().map(|symbol| code(alphabet.name(symbol))).collect();
        let excepted = problem.except.as_ref().map(|except| code(&except.name));
        let values = by_key.iter().filter_map(|(key, &code)| Some((key.parse().ok()?, code)));
        let (by_value, of_chars, key) = (values.collect(), Vec::new(), String::new());
        Coder { kind, ignores_case, by_key, by_value, of_symbols, excepted, other, of_chars, key }
    }

    pub fn of_symbol(&self, symbol: Symbol) -> u32 {
        self.of_symbols[symbol.index()]
    }

    /// The characters that have come in parts that were not pure ASCII.
    pub fn chars_met(&self) -> impl Iterator<Item = char> {
        let met = (0..).zip(&self.of_chars).filter(|&(_, &known)| known > 0);
        met.filter_map(|(c, _)| char::from_u32(c))
    }

    pub fn append<C: Code>(&mut self, part: Line<'_>, codes: &mut Vec<C>) -> Result<(), Message> {
        let text = part.text;
        match self.kind {
            AlphabetKind::Chars if !text.is_ascii() => {
                codes.extend(text.chars().map(|c| C::new(self.of_char(c))));
            }
            AlphabetKind::Chars if self.ignores_case => {
                codes.extend(text.bytes().map(|byte| C::new(byte.to_ascii_lowercase().into())));
            }
            AlphabetKind::Chars => codes.extend(text.bytes().map(|byte| C::new(byte.into()))),
            AlphabetKind::Words => {
                codes.extend(text.split_whitespace().map(|word| C::new(self.of_word(word))));
            }
            AlphabetKind::Numbers => {
                for token in text.split_whitespace() {
                    let value = symbols::number(token, || {
                        let before =
                            &text.as_bytes()[..token.as_ptr().addr() - text.as_ptr().addr()];
                        Line { number: part.number + line_ends(before), ..part }.place()
                    })?;
                    codes.push(C::new(self.by_value.get(&value).copied().unwrap_or(self.other)));
                }
            }
        }
        Ok(())
    }

    #[inline]
    fn of_char(&mut self, c: char) -> u32 {
        match self.of_chars.get(c as usize) {
            Some(&known @ 1..) => known - 1,
            _ => self.of_new_char(c),
        }
    }

    #[cold]
    fn of_new_char(&mut self, c: char) -> u32 {
        let code = match if self.ignores_case { fold(c) } else { c } {
            key if key.is_ascii() => u32::from(key),
            key => self.of_key(key.encode_utf8(&mut [0; 4])),
        };
        self.of_chars.resize(self.of_chars.len().max(c as usize + 1), 0);
        self.of_chars[c as usize] = code + 1;
        code
    }

    fn of_word(&mut self, word: &str) -> u32 {
        self.key.clear();
        self.key.extend(word.chars().map(fold));
        self.of_key(&self.key)
    }

    fn of_key(&self, key: &str) -> u32 {
        self.by_key.get(key).copied().unwrap_or(self.other)
    }
}
