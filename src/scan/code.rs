//! A text as the tuned search takes it: each symbol as a small number, or as its UTF-8.

use std::hash::Hash;

use crate::problem::{Problem, Symbol, WordClass};
use crate::support::groups::Groups;

/// A symbol in a byte where the alphabet allows it, and else in four.
pub trait Code: Copy + Ord + Hash + Default + Send + Sync + 'static {
    /// Stands for no symbol.
    const NEVER: Self;

    fn new(value: u32) -> Self;

    fn index(self) -> usize;

    fn as_bytes(codes: &[Self]) -> Option<&[u8]>;

    fn from_bytes(bytes: &[u8]) -> Option<&[Self]>;
}

impl Code for u8 {
    const NEVER: u8 = u8::MAX;

    fn new(value: u32) -> u8 {
        value as u8
    }

    fn index(self) -> usize {
        usize::from(self)
    }

    fn as_bytes(codes: &[u8]) -> Option<&[u8]> {
        Some(codes)
    }

    fn from_bytes(bytes: &[u8]) -> Option<&[u8]> {
        Some(bytes)
    }
}

impl Code for u32 {
    const NEVER: u32 = u32::MAX;

    fn new(value: u32) -> u32 {
        value
    }

    fn index(self) -> usize {
        self as usize
    }

    fn as_bytes(_: &[u32]) -> Option<&[u8]> {
        None
    }

    fn from_bytes(_: &[u8]) -> Option<&[u32]> {
        None
    }
}

/// Whether so many different codes leave room for [`Code::NEVER`] in a byte.
pub fn fits_a_byte(codes: usize) -> bool {
    codes <= u8::NEVER.index()
}

/// How the symbols of the patterns are written in the text that is searched.
pub struct Coding<C> {
    /// The codes of each symbol. There is one, unless `is_utf8`.
    pub symbols: Groups<C>,
    /// The code of the symbol that a joker does not match.
    pub excepted: Option<C>,
    /// By code. Needed for whole words, unless `is_utf8`.
    pub word_classes: Vec<WordClass>,
    /// The codes are the bytes of UTF-8. A pattern's bytes can match only where a character
    /// begins, so nothing is decoded, and characters are only counted.
    pub is_utf8: bool,
    /// In UTF-8: every CR is the first half of a line end, and so no symbol.
    pub skips_cr: bool,
}

impl<C: Code> Coding<C> {
    /// A joker is [`Code::NEVER`].
    pub fn patterns(&self, problem: &Problem) -> Groups<C> {
        let (mut patterns, mut codes) = (Groups::default(), Vec::new());
        for id in problem.pattern_ids() {
            codes.clear();
            for &symbol in problem.pattern(id) {
                match symbol {
                    Symbol::JOKER => codes.push(C::NEVER),
                    _ => self.symbols[symbol.index()].iter().for_each(|&code| codes.push(code)),
                }
            }
            patterns.push(&codes);
        }
        patterns
    }
}
