//! The number that each symbol counts as.

use crate::algorithms::settings::SymbolValues;
use crate::message::{Message, msg};
use crate::problem::{Alphabet, AlphabetKind, Problem, Symbol};
use crate::story::Wording;

/// The number that each symbol counts as in a hash.
#[derive(Debug)]
pub struct Values {
    by_symbol: Vec<u32>,
    /// The message that says how they were chosen.
    rule: &'static str,
    /// The digits of the longest value that is longer than its symbol.
    pub width: usize,
}

impl Values {
    /// Fails where a symbol has no value of that kind.
    pub fn new(kind: SymbolValues, problem: &Problem) -> Result<Values, Message> {
        let alphabet = &problem.alphabet;
        let each = |value: fn(&str) -> Option<u32>| {
            let of =
                |symbol| value(alphabet.name(symbol)).ok_or_else(|| refusal(kind, symbol, problem));
            alphabet.symbols().map(of).collect::<Result<Vec<_>, _>>()
        };
        let (by_symbol, rule) = match (kind, letters(alphabet)) {
            (SymbolValues::Rank, Some(letters)) => (letters, "values-letter"),
            (SymbolValues::Rank, None) => (alphabet.ranks(), "values-rank"),
            _ if alphabet.kind == AlphabetKind::Numbers => (each(number)?, "values-digit"),
            (SymbolValues::Digit, _) => (each(number)?, "values-digit"),
            (SymbolValues::Code, _) => (each(code)?, "values-code"),
        };
        let digits = |value: u32| value.checked_ilog10().unwrap_or(0) as usize + 1;
        let widths = alphabet.symbols().map(|symbol| (digits(by_symbol[symbol.index()]), symbol));
        let wider = widths.filter(|&(width, symbol)| width > alphabet.name(symbol).chars().count());
        let width = wider.map(|(width, _)| width).max().unwrap_or(0);
        Ok(Values { by_symbol, rule, width })
    }

    #[inline]
    pub fn of(&self, symbol: Symbol) -> u64 {
        u64::from(self.by_symbol[symbol.index()])
    }

    /// In a few words.
    pub fn rule(&self) -> Message {
        msg!(self.rule)
    }
}

/// a = 0 … z = 25, where all symbols are such.
fn letters(alphabet: &Alphabet) -> Option<Vec<u32>> {
    let letter = |symbol| match *alphabet.name(symbol).as_bytes() {
        [letter @ b'a'..=b'z'] => Some(u32::from(letter - b'a')),
        [letter @ b'A'..=b'Z'] if alphabet.ignores_case => Some(u32::from(letter - b'A')),
        _ => None,
    };
    alphabet.symbols().map(letter).collect()
}

fn number(name: &str) -> Option<u32> {
    name.parse().ok()
}

fn code(name: &str) -> Option<u32> {
    name.parse::<char>().ok().map(u32::from)
}

fn refusal(kind: SymbolValues, symbol: Symbol, problem: &Problem) -> Message {
    let words = Wording { problem, trie: None };
    let place = match problem.pattern_ids().find(|&id| problem.pattern(id).contains(&symbol)) {
        Some(id) => msg!("values-in-pattern", pattern = id.number()),
        None => {
            let at = problem.text.symbols.iter().position(|&other| other == symbol);
            msg!("values-in-text", at = words.position_name(at.unwrap_or(0)))
        }
    };
    let symbol = words.mention(symbol);
    match kind {
        SymbolValues::Code => msg!("refuse-values-code", symbol = symbol, place = place),
        _ => msg!("refuse-values-digit", symbol = symbol, place = place),
    }
}
