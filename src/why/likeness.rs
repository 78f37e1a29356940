//! Which symbols could be taken for each other: the two cases of a letter, letters of the same
//! shape, any two kinds of white space.

use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;

use crate::problem::{AlphabetKind, Problem, Symbol, is_word_char, plain};

/// What symbols that could be taken for each other have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Likeness(u32);

impl Likeness {
    pub const SPACE: Likeness = Likeness(0);
    pub const JOKER: Likeness = Likeness(u32::MAX);
}

/// The problem's alphabet, and after it the symbols that only a typed word has.
pub struct Likenesses<'a> {
    pub problem: &'a Problem,
    typed: Vec<String>,
    of_symbol: Vec<Likeness>,
    by_plain_name: FxHashMap<String, Likeness>,
}

impl<'a> Likenesses<'a> {
    pub fn of(problem: &'a Problem) -> Self {
        let by_plain_name = FxHashMap::from_iter([(" ".to_owned(), Likeness::SPACE)]);
        let mut all =
            Likenesses { problem, typed: Vec::new(), of_symbol: Vec::new(), by_plain_name };
        problem.alphabet.symbols().for_each(|symbol| all.add(problem.alphabet.name(symbol)));
        all
    }

    fn add(&mut self, name: &str) {
        let next = Likeness(self.by_plain_name.len() as u32);
        let plain = without_punctuation(name).chars().map(plain).collect();
        self.of_symbol.push(*self.by_plain_name.entry(plain).or_insert(next));
    }

    /// Any string can be asked about, whichever symbols it has.
    pub fn parse(&mut self, typed: &str) -> Vec<Symbol> {
        let (problem, typed) = (self.problem, typed.nfc().collect::<String>());
        let mut known = FxHashMap::default();
        let mut new = |token: &str| {
            self.add(token);
            self.typed.push(token.to_owned());
            Symbol::new(self.of_symbol.len() - 1)
        };
        let symbol = |(token, symbol): (_, Option<Symbol>)| {
            symbol.unwrap_or_else(|| *known.entry(token).or_insert_with(|| new(token)))
        };
        problem.symbols_named(&typed).map(symbol).collect()
    }

    pub fn is_in_input(&self, symbol: Symbol) -> bool {
        symbol == Symbol::JOKER || symbol.index() < self.problem.alphabet.len()
    }

    pub fn name(&self, symbol: Symbol) -> &str {
        match self.is_in_input(symbol) {
            true => self.problem.name(symbol),
            false => &self.typed[symbol.index() - self.problem.alphabet.len()],
        }
    }

    #[inline]
    pub fn get(&self, symbol: Symbol) -> Likeness {
        self.of_symbol.get(symbol.index()).copied().unwrap_or(Likeness::JOKER)
    }

    /// Numbers and words always stand apart, so they are in no longer word.
    pub fn is_in_words(&self, symbol: Symbol) -> bool {
        self.problem.alphabet.kind == AlphabetKind::Chars
            && (symbol == Symbol::JOKER || self.name(symbol).starts_with(is_word_char))
    }
}

/// A word with nothing around it. A lone sign stays as it is.
pub fn without_punctuation(name: &str) -> &str {
    Some(name.trim_matches(|c| !is_word_char(c))).filter(|bare| !bare.is_empty()).unwrap_or(name)
}
