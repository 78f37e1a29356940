//! Symbols: characters, numbers and words all become dense ids, with a way back for display.

use rustc_hash::FxHashMap;

use super::WordClass;
use crate::support::id::dense_id;

dense_id! {
    /// A symbol, numbered in the order that the input first uses it.
    Symbol
}

impl Symbol {
    /// Stands only in patterns, so no symbol of the text is ever special.
    pub const JOKER: Symbol = Symbol::new(u32::MAX as usize);
}

/// What one symbol is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::VariantArray, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum AlphabetKind {
    #[default]
    Chars,
    Numbers,
    Words,
}

impl AlphabetKind {
    /// What stands between two symbols when they are written out.
    pub fn separator(self) -> &'static str {
        match self {
            AlphabetKind::Chars => "",
            AlphabetKind::Numbers | AlphabetKind::Words => " ",
        }
    }

    /// The tokens of `text`, each of which is one symbol.
    pub fn tokens(self, text: &str) -> Box<dyn Iterator<Item = &str> + '_> {
        match self {
            AlphabetKind::Chars => Box::new(text.split_inclusive(|_| true)),
            AlphabetKind::Numbers | AlphabetKind::Words => Box::new(text.split_whitespace()),
        }
    }
}

/// Unicode simple case folding: one character always gives one.
pub fn fold(c: char) -> char {
    unicode_case_mapping::case_folded(c).and_then(|code| char::from_u32(code.get())).unwrap_or(c)
}

/// A list of short strings in one allocation.
#[derive(Clone, Debug, Default)]
pub struct Names {
    joined: String,
    ends: Vec<usize>,
}

impl Names {
    /// Returns the new name's index.
    pub fn push(&mut self, name: &str) -> usize {
        self.joined.push_str(name);
        self.ends.push(self.joined.len());
        self.ends.len() - 1
    }

    pub fn get(&self, index: usize) -> &str {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.joined[start..self.ends[index]]
    }
}

/// The symbols that the patterns and the text use, and no others.
#[derive(Clone, Debug)]
pub struct Alphabet {
    pub kind: AlphabetKind,
    pub ignores_case: bool,
    pub names: Names,
}

impl Alphabet {
    pub fn len(&self) -> usize {
        self.names.ends.len()
    }

    pub fn name(&self, symbol: Symbol) -> &str {
        self.names.get(symbol.index())
    }

    /// The symbol that is written `token`, if the input has it.
    pub fn find(&self, token: &str) -> Option<Symbol> {
        self.symbols().find(|&symbol| self.key(self.name(symbol)).eq(self.key(token)))
    }

    /// The same for many tokens, in one pass over the alphabet.
    pub fn find_all(&self, tokens: &[&str]) -> Vec<Option<Symbol>> {
        let keys = Vec::from_iter(tokens.iter().map(|token| String::from_iter(self.key(token))));
        let mut found = FxHashMap::from_iter(keys.iter().map(|key| (key.as_str(), None)));
        let mut key = String::new();
        for symbol in self.symbols() {
            key.clear();
            key.extend(self.key(self.name(symbol)));
            if let Some(place) = found.get_mut(key.as_str()) {
                *place = Some(symbol);
            }
        }
        keys.iter().map(|key| found[key.as_str()]).collect()
    }

    /// What all the ways to write one symbol have in common.
    fn key(&self, token: &str) -> impl Iterator<Item = char> {
        let is_number = self.kind == AlphabetKind::Numbers;
        let token = if is_number { token.trim_start_matches('0') } else { token };
        token.chars().map(|c| if self.ignores_case { fold(c) } else { c })
    }

    /// For an alphabet of characters.
    pub fn word_class(&self, symbol: Symbol) -> WordClass {
        self.name(symbol).chars().next().map_or(WordClass::Separator, WordClass::of)
    }

    pub fn symbols(&self) -> impl Iterator<Item = Symbol> + use<> {
        (0..self.len()).map(Symbol::new)
    }

    pub fn sorted(&self) -> Vec<Symbol> {
        self.sort(self.symbols().collect())
    }

    /// Numbers by value, anything else by code point.
    pub fn sort(&self, mut symbols: Vec<Symbol>) -> Vec<Symbol> {
        let digits = |name: &str| if self.kind == AlphabetKind::Numbers { name.len() } else { 0 };
        symbols.sort_unstable_by_key(|&symbol| (digits(self.name(symbol)), self.name(symbol)));
        symbols
    }

    /// Each symbol's place in [`Alphabet::sorted`].
    pub fn ranks(&self) -> Vec<u32> {
        let mut ranks = vec![0; self.len()];
        for (rank, symbol) in (0..).zip(self.sorted()) {
            ranks[symbol.index()] = rank;
        }
        ranks
    }
}
