//! The prefix function, and the search by it.
//!
//! For one very long pattern this is quicker than building an automaton.

use crate::problem::Symbol;

/// π: for each prefix of `pattern`, the length of its longest border.
pub fn prefix_function(pattern: &[Symbol]) -> Vec<u32> {
    let (mut borders, mut length) = (vec![0; pattern.len()], 0);
    for (at, &symbol) in pattern.iter().enumerate().skip(1) {
        length = extend(pattern, &borders, length, symbol);
        borders[at] = length as u32;
    }
    borders
}

/// The starts of `pattern` in `text`. `borders` is its [`prefix_function`].
pub fn starts(pattern: &[Symbol], borders: &[u32], text: &[Symbol]) -> Vec<u32> {
    let (mut starts, mut length) = (Vec::new(), 0);
    for (end, &symbol) in (1..).zip(text) {
        length = extend(pattern, borders, length, symbol);
        if length == pattern.len() {
            starts.push(end - length as u32);
            length = borders[length - 1] as usize;
        }
    }
    starts
}

/// How much of `pattern` agrees after `symbol`, if `length` symbols agreed before it.
#[inline]
fn extend(pattern: &[Symbol], borders: &[u32], mut length: usize, symbol: Symbol) -> usize {
    while length > 0 && pattern[length] != symbol {
        length = borders[length - 1] as usize;
    }
    length + usize::from(pattern[length] == symbol)
}
