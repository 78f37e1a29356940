//! Aho-Corasick as a textbook has it: find all patterns while reading the text once.
//!
//! The patterns go into a *trie*: a tree with a state for each prefix. The *fail link* of a state
//! leads to its longest shorter suffix that is a state too. Its *output link* leads to the longest
//! such suffix where a pattern ends.
//!
//! Example: `he`, `she`, `his` and `hers` in `ushers`. A pattern ends at each `((state))`.
//!
//! ```text
//! (0)─h─▶(1)─e─▶((2))─r─▶(8)─s─▶((9))     fail links:   4 → 1   sh → h
//!  │      └──i─▶(6)─s─▶((7))                            5 → 2   she → he
//!  └──s─▶(3)─h─▶(4)─e─▶((5))                            7 → 3   his → s
//!                                                       9 → 3   hers → s
//! text    u s h e r s                                   all others → 0
//! state   0 3 4 5 8 9                     output link:  5 → 2
//! ```
//!
//! At state 5, `she` ends, and the output link adds `he`. State 5 has no edge for `r`. So the search
//! follows the fail link to 2, and takes the edge to 8. At state 9, `hers` ends.
//!
//! Time: O(n + m + z) steps, for a text of n symbols, patterns of m symbols in all, and z matches.
//! An edge goes one level down, and a fail link goes at least one level up. The search takes at most
//! n edges, so it follows at most n fail links. The same count along each pattern gives O(m) for
//! building the links. Each output link that is followed gives at least one match.

use std::collections::{BTreeMap, VecDeque};

/// The state of the empty string. As an output link, it means "none".
pub const ROOT: usize = 0;

#[derive(Clone, Default)]
pub struct State {
    pub edges: BTreeMap<char, usize>,
    /// The numbers of the patterns that end here.
    pub patterns: Vec<usize>,
    pub fail: usize,
    pub output: usize,
}

/// The states with their edges, and no links yet.
pub fn trie(patterns: &[Vec<char>]) -> Vec<State> {
    let mut states = vec![State::default()];
    for (number, pattern) in patterns.iter().enumerate() {
        let mut v = ROOT;
        for &c in pattern {
            if !states[v].edges.contains_key(&c) {
                let new = states.len();
                states.push(State::default());
                states[v].edges.insert(c, new);
            }
            v = states[v].edges[&c];
        }
        states[v].patterns.push(number);
    }
    states
}

/// The trie with its links.
pub fn build(patterns: &[Vec<char>]) -> Vec<State> {
    let mut states = trie(patterns);
    // Go level by level, because a state's links follow from those of shallower states.
    // The root's children keep their links to the root.
    let mut queue: VecDeque<usize> = states[ROOT].edges.values().copied().collect();
    while let Some(parent) = queue.pop_front() {
        for (c, v) in states[parent].edges.clone() {
            let fail = go(&states, states[parent].fail, c);
            states[v].fail = fail;
            states[v].output =
                if states[fail].patterns.is_empty() { states[fail].output } else { fail };
            queue.push_back(v);
        }
    }
    states
}

/// The state after reading `c` in state `v`: follow fail links until there is an edge.
pub fn go(states: &[State], mut v: usize, c: char) -> usize {
    while v != ROOT && !states[v].edges.contains_key(&c) {
        v = states[v].fail;
    }
    states[v].edges.get(&c).copied().unwrap_or(ROOT)
}

/// Each match as its start and its pattern, both from 0, in the order found.
pub fn search(text: &[char], patterns: &[Vec<char>]) -> Vec<(usize, usize)> {
    let states = build(patterns);
    let (mut found, mut v) = (Vec::new(), ROOT);
    for (i, &c) in text.iter().enumerate() {
        v = go(&states, v, c);
        let mut suffix = v;
        while suffix != ROOT {
            for &number in &states[suffix].patterns {
                found.push((i + 1 - patterns[number].len(), number));
            }
            suffix = states[suffix].output;
        }
    }
    found
}
