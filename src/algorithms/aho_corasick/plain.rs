//! Aho-Corasick as a textbook has it. State 0 is the root, which also stands for "no output link".

use std::collections::{BTreeMap, VecDeque};

#[derive(Clone, Default)]
pub struct Vertex {
    pub edges: BTreeMap<char, usize>,
    /// The longest proper suffix that is a state, and the longest where a pattern ends.
    pub fail: usize,
    pub output: usize,
    pub patterns: Vec<usize>,
}

pub fn build(patterns: &[Vec<char>]) -> Vec<Vertex> {
    let mut states = vec![Vertex::default()];
    for (number, pattern) in patterns.iter().enumerate() {
        let mut v = 0;
        for &c in pattern {
            let new = states.len();
            v = *states[v].edges.entry(c).or_insert(new);
            states.resize(new.max(v + 1), Vertex::default());
        }
        states[v].patterns.push(number);
    }
    // Level by level, for a state's links follow from those of shallower states.
    let mut queue: VecDeque<usize> = states[0].edges.values().copied().collect();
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

/// The state after reading `c` in state `v`: fall back until there is an edge.
fn go(states: &[Vertex], mut v: usize, c: char) -> usize {
    while v != 0 && !states[v].edges.contains_key(&c) {
        v = states[v].fail;
    }
    states[v].edges.get(&c).copied().unwrap_or(0)
}

/// Each occurrence as its start and its pattern, both from 0, in the order found.
pub fn search(text: &[char], patterns: &[Vec<char>]) -> Vec<(usize, usize)> {
    let (states, mut found, mut v) = (build(patterns), Vec::new(), 0);
    for (i, &c) in text.iter().enumerate() {
        v = go(&states, v, c);
        let mut u = v;
        while u != 0 {
            found.extend(states[u].patterns.iter().map(|&p| (i + 1 - patterns[p].len(), p)));
            u = states[u].output;
        }
    }
    found
}
