//! The matching automaton as a textbook has it: Knuth-Morris-Pratt with all slides done beforehand.
//!
//! State q means that the last q symbols read are the pattern's first q. The table δ(q, c) gives
//! the state after reading c. State m, the pattern's length, is a match.
//!
//! Example: `aba` in `ababa`. A `→` marks where the pattern goes on. Any other cell is 0 in row 0,
//! and elsewhere a copy from row π(q), where π is the prefix function.
//!
//! ```text
//! q   π(q)    a    b
//! 0          →1    0        text    a b a b a
//! 1    0      1   →2        state   1 2 3 2 3
//! 2    0     →3    0                    ↑   ↑
//! 3    1      1    2                   matches
//! ```
//!
//! Time: the search makes exactly n lookups, one for each symbol of the text. The table takes
//! O(m·σ) time and memory for an alphabet of σ symbols, because each cell is filled in one step.

use std::collections::BTreeMap;

use crate::algorithms::kmp::plain::prefix_function;

/// `delta[q][&c]` is the state after reading c in state q.
pub fn transitions(pattern: &[char], alphabet: &[char]) -> Vec<BTreeMap<char, usize>> {
    let pi = prefix_function(pattern);
    let mut delta = vec![BTreeMap::new(); pattern.len() + 1];
    for q in 0..=pattern.len() {
        for &c in alphabet {
            let next = if pattern.get(q) == Some(&c) {
                q + 1
            } else if q == 0 {
                0
            } else {
                // KMP would slide to π(q) and try again. That row is filled already.
                delta[pi[q]][&c]
            };
            delta[q].insert(c, next);
        }
    }
    delta
}

/// The state after each symbol of `text`. `alphabet` holds every symbol of the text.
pub fn walk(text: &[char], pattern: &[char], alphabet: &[char]) -> Vec<usize> {
    let delta = transitions(pattern, alphabet);
    let (mut visited, mut q) = (Vec::new(), 0);
    for symbol in text {
        q = delta[q][symbol];
        visited.push(q);
    }
    visited
}

/// The starts of `pattern` in `text`, from 0.
pub fn search(text: &[char], pattern: &[char], alphabet: &[char]) -> Vec<usize> {
    let mut starts = Vec::new();
    for (i, q) in walk(text, pattern, alphabet).into_iter().enumerate() {
        if q == pattern.len() {
            starts.push(i + 1 - q);
        }
    }
    starts
}
