//! Counting each pattern's matches without visiting them. Read `plain.rs` first.
//!
//! The fail links form a tree, the *fail tree*. The path from a state to its root holds the suffixes
//! of that state. So a pattern ends at a position exactly when the search's state there lies in the
//! subtree of the pattern's state. The pattern's count is then a sum over that subtree.
//!
//! Example: `a`, `aa` and `ba` in `baaa`. The search visits the states `b`, `ba`, `aa` and `aa`.
//!
//! ```text
//! fail tree      visits   sum
//! root
//! ├── a            0       3 = 0 + 2 + 1
//! │   ├── aa       2       2
//! │   └── ba       1       1
//! └── b            1       1
//! ```
//!
//! The search never stood at `a`, and yet `a` has its 3 matches.
//!
//! Time: O(n + m), however many matches there are. Walking the links at every symbol takes a step
//! for each match. The patterns `a`, `aa`, `aaa`, … in a text of `a`s have about n·√(2m) matches.

use super::plain::{ROOT, build, go};

/// How many matches each pattern has.
pub fn count(text: &[char], patterns: &[Vec<char>]) -> Vec<usize> {
    let states = build(patterns);
    let (mut counts, mut v) = (vec![0; states.len()], ROOT);
    for &c in text {
        v = go(&states, v, c);
        counts[v] += 1;
    }

    // List the states level by level. `build` has this order in its queue, and you can keep that.
    let mut order = vec![ROOT];
    for head in 0..states.len() {
        order.extend(states[order[head]].edges.values());
    }
    // Deepest first, so that a state's count is complete before it is passed on.
    for &v in order[1..].iter().rev() {
        counts[states[v].fail] += counts[v];
    }

    let mut answers = vec![0; patterns.len()];
    for (v, state) in states.iter().enumerate() {
        for &number in &state.patterns {
            answers[number] = counts[v];
        }
    }
    answers
}
