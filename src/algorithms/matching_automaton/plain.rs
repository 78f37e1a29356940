//! The matching automaton as a textbook has it.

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

/// The starts of `pattern` in `text`, from 0. `alphabet` holds every symbol of the text.
pub fn search(text: &[char], pattern: &[char], alphabet: &[char]) -> Vec<usize> {
    let delta = transitions(pattern, alphabet);
    let mut starts = Vec::new();
    let mut q = 0;
    for (i, symbol) in text.iter().enumerate() {
        q = delta[q][symbol];
        if q == pattern.len() {
            starts.push(i + 1 - q);
        }
    }
    starts
}
