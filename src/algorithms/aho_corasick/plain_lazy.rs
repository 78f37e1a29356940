//! Lazy links as a textbook has them. Read `plain.rs` first.
//!
//! Only the trie is built beforehand. Three functions call each other when the search needs them, and
//! remember their answers. `go` is the next state, `link` the fail link, and `out` the output link.
//!
//! Example: the trie of `plain.rs`, and the text `she`. The search has come to state 5, and asks for
//! its output link. Each call is indented under the one that made it.
//!
//! ```text
//! out(5) = 2             because `he` ends at link(5)
//! └ link(5) = 2          5 is the child of 4 by `e`
//!   ├ link(4) = 1        remembered from the symbol before
//!   └ go(1, e) = 2       an edge
//! ```
//!
//! The text never leads to the states 6 to 9, so their links are never worked out.
//!
//! Time: O(n + m + z) steps, as in `plain.rs`. The calls follow the same fail links as the loops
//! there, but only those that the text needs, and no answer is worked out twice. The calls nest as
//! deep as a pattern is long, so a very long pattern needs a large stack.

use std::collections::BTreeMap;

use super::plain::{ROOT, State, trie};

pub struct LazyAutomaton {
    states: Vec<State>,
    /// For each state but the root: its parent, and the symbol on the edge from there.
    parents: BTreeMap<usize, (usize, char)>,
    pub known_go: BTreeMap<(usize, char), usize>,
    pub known_link: BTreeMap<usize, usize>,
    pub known_out: BTreeMap<usize, usize>,
}

impl LazyAutomaton {
    pub fn new(patterns: &[Vec<char>]) -> LazyAutomaton {
        let (states, mut parents) = (trie(patterns), BTreeMap::new());
        for (parent, state) in states.iter().enumerate() {
            for (&c, &child) in &state.edges {
                parents.insert(child, (parent, c));
            }
        }
        let (known_go, known_link, known_out) = Default::default();
        LazyAutomaton { states, parents, known_go, known_link, known_out }
    }

    /// The state after reading `c` in state `v`.
    fn go(&mut self, v: usize, c: char) -> usize {
        if let Some(&known) = self.known_go.get(&(v, c)) {
            return known;
        }
        let answer = if let Some(&child) = self.states[v].edges.get(&c) {
            child
        } else if v == ROOT {
            ROOT
        } else {
            let link = self.link(v);
            self.go(link, c)
        };
        self.known_go.insert((v, c), answer);
        answer
    }

    /// The fail link of `v`, which is not the root.
    fn link(&mut self, v: usize) -> usize {
        if let Some(&known) = self.known_link.get(&v) {
            return known;
        }
        let (parent, c) = self.parents[&v];
        let answer = if parent == ROOT {
            ROOT
        } else {
            let link = self.link(parent);
            self.go(link, c)
        };
        self.known_link.insert(v, answer);
        answer
    }

    /// The output link of `v`, or the root if it has none.
    fn out(&mut self, v: usize) -> usize {
        if let Some(&known) = self.known_out.get(&v) {
            return known;
        }
        let link = self.link(v);
        let is_answer = link == ROOT || !self.states[link].patterns.is_empty();
        let answer = if is_answer { link } else { self.out(link) };
        self.known_out.insert(v, answer);
        answer
    }

    /// Each match as the index of its last symbol and its pattern, both from 0, in the order found.
    pub fn search(&mut self, text: &[char]) -> Vec<(usize, usize)> {
        let (mut found, mut v) = (Vec::new(), ROOT);
        for (i, &c) in text.iter().enumerate() {
            v = self.go(v, c);
            let mut suffix = v;
            while suffix != ROOT {
                for &number in &self.states[suffix].patterns {
                    found.push((i, number));
                }
                suffix = self.out(suffix);
            }
        }
        found
    }
}
