//! Turning characters, numbers and words into dense symbol ids.

use rustc_hash::FxHashMap;

use super::origin::Line;
use crate::message::visible::excerpt;
use crate::message::{Message, msg};
use crate::problem::{Alphabet, AlphabetKind, Names, Spellings, Symbol, fold};

/// Whether ignoring case can make `c` equal to another character.
pub fn has_cases(c: char) -> bool {
    fold(c) != c || !c.to_uppercase().eq([c]) || !c.to_lowercase().eq([c])
}

pub fn is_digits(token: &str) -> bool {
    !token.is_empty() && token.bytes().all(|byte| byte.is_ascii_digit())
}

/// A fault lacks its `place`.
#[inline]
pub fn number(token: &str) -> Result<u32, Message> {
    if !is_digits(token) {
        return Err(msg!("input-not-a-number", token = excerpt(token)));
    }
    token.parse().map_err(|_| msg!("input-number-too-large", token = excerpt(token)))
}

/// A symbol, and which way of writing it was met.
#[derive(Clone, Copy)]
pub struct Interned {
    pub symbol: Symbol,
    pub spelling: u32,
}

/// Gives each different token its symbol.
pub struct Interner {
    alphabet: Alphabet,
    spellings: Names,
    /// Most texts are ASCII, and a table is several times faster than a hash.
    ascii: [Option<Interned>; 128],
    by_spelling: FxHashMap<Box<str>, Interned>,
    by_key: FxHashMap<String, Symbol>,
    by_value: FxHashMap<u32, Symbol>,
}

impl Interner {
    pub fn new(kind: AlphabetKind, ignore_case: bool) -> Self {
        let ignores_case = match kind {
            AlphabetKind::Chars => ignore_case,
            AlphabetKind::Numbers => false,
            AlphabetKind::Words => true,
        };
        Interner {
            alphabet: Alphabet { kind, ignores_case, names: Names::default() },
            spellings: Names::default(),
            ascii: [None; 128],
            by_spelling: FxHashMap::default(),
            by_key: FxHashMap::default(),
            by_value: FxHashMap::default(),
        }
    }

    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// What two tokens share exactly when they are the same symbol.
    pub fn key(&self, token: &str) -> String {
        match self.alphabet.kind {
            AlphabetKind::Numbers => token.parse().map_or(token.into(), |n: u32| n.to_string()),
            _ if self.alphabet.ignores_case => token.chars().map(fold).collect(),
            _ => token.to_owned(),
        }
    }

    /// The symbol of `token`, if the input has used it.
    pub fn find(&self, token: &str) -> Option<Symbol> {
        match self.alphabet.kind {
            AlphabetKind::Numbers => self.by_value.get(&token.parse().ok()?).copied(),
            _ => self.by_key.get(&self.key(token)).copied(),
        }
    }

    /// As [`Interner::find`], for a number or a word of a text. `key` is room to work in.
    #[inline]
    pub fn find_token(&self, token: &str, key: &mut String) -> Result<Option<Symbol>, Message> {
        if self.alphabet.kind == AlphabetKind::Numbers {
            return Ok(self.by_value.get(&number(token)?).copied());
        }
        key.clear();
        key.extend(token.chars().map(fold));
        Ok(self.by_key.get(key).copied())
    }

    #[inline]
    pub fn intern(&mut self, token: &str, line: &Line<'_>) -> Result<Interned, Message> {
        match token.as_bytes() {
            _ if self.alphabet.kind == AlphabetKind::Numbers => self.number(token, line),
            &[byte] => Ok(self.ascii(byte)),
            _ => Ok(self.spelling(token)),
        }
    }

    #[inline]
    pub fn char(&mut self, c: char) -> Interned {
        match u8::try_from(c) {
            Ok(byte @ ..0x80) => self.ascii(byte),
            _ => self.spelling(c.encode_utf8(&mut [0; 4])),
        }
    }

    /// The symbols of many ASCII characters, several times faster than one by one.
    pub fn append_ascii(&mut self, bytes: &[u8], symbols: &mut Vec<Symbol>) {
        symbols.extend(bytes.iter().map(|&byte| self.ascii(byte & 0x7f).symbol));
    }

    #[inline]
    fn ascii(&mut self, byte: u8) -> Interned {
        self.ascii[usize::from(byte)].unwrap_or_else(|| self.new_ascii(byte))
    }

    #[cold]
    fn new_ascii(&mut self, byte: u8) -> Interned {
        let interned = self.spelling(char::from(byte).encode_utf8(&mut [0; 4]));
        *self.ascii[usize::from(byte)].insert(interned)
    }

    pub fn finish(self, indices: Vec<u32>) -> (Alphabet, Option<Spellings>) {
        let spellings = Spellings { names: self.spellings, indices };
        let kept = self.alphabet.ignores_case.then_some(spellings);
        (self.alphabet, kept)
    }

    /// A symbol is named as it was first written.
    fn spelling(&mut self, token: &str) -> Interned {
        if let Some(&interned) = self.by_spelling.get(token) {
            return interned;
        }
        let key = self.key(token);
        let names = &mut self.alphabet.names;
        let symbol = *self.by_key.entry(key).or_insert_with(|| Symbol::new(names.push(token)));
        let interned = Interned { symbol, spelling: self.spellings.push(token) as u32 };
        self.by_spelling.insert(token.into(), interned);
        interned
    }

    fn number(&mut self, token: &str, line: &Line<'_>) -> Result<Interned, Message> {
        let value = number(token).map_err(|fault| fault.with("place", line.place()))?;
        let names = &mut self.alphabet.names;
        let new = || Symbol::new(names.push(&value.to_string()));
        Ok(Interned { symbol: *self.by_value.entry(value).or_insert_with(new), spelling: 0 })
    }
}
