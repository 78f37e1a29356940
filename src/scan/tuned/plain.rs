//! Many patterns without jokers.
//!
//! Most of a trie is long tails with no branch, which cost much to build and are seldom walked. A
//! pattern that its first symbols tell from all others therefore gives the automaton only those,
//! its *head*, and the tail is compared where the head is found.

use rustc_hash::FxHashMap;

use super::automaton::BackwardAutomaton;
use super::lanes::{self, WindowMatch};
use super::tuning::Tuning;
use crate::problem::PatternId;
use crate::scan::code::Code;
use crate::support::groups::Groups;

/// At most one tail is compared at a start, so this bound keeps the search linear.
const LONGEST_TAIL: usize = 256;

/// The search for the patterns that have no joker.
pub struct Plain<C> {
    pub automaton: BackwardAutomaton,
    head: usize,
    /// By pattern, and empty for one that the automaton holds whole.
    tails: Groups<C>,
}

impl<C: Code> Plain<C> {
    pub fn new(mut patterns: Vec<(PatternId, &[C])>, tuning: Tuning) -> Self {
        let mut is_shared = FxHashMap::default();
        for head in patterns.iter().filter_map(|pattern| pattern.1.get(..tuning.head)) {
            is_shared.entry(head).and_modify(|is_shared| *is_shared = true).or_insert(false);
        }
        let mut tails = Groups::default();
        for (id, key) in &mut patterns {
            if let Some((head, tail)) = key.split_at_checked(tuning.head)
                && (1..=LONGEST_TAIL).contains(&tail.len())
                && !is_shared[head]
            {
                (tails.len()..id.index()).for_each(|_| tails.push(&[]));
                tails.push(tail);
                *key = head;
            }
        }
        Plain {
            automaton: BackwardAutomaton::new(&patterns, tuning.table_cells),
            head: tuning.head,
            tails,
        }
    }

    /// Fills the empty `marks` with the longest pattern at each of the first `starts` positions.
    pub fn search(&self, text: &[C], starts: usize, marks: &mut Vec<WindowMatch>) {
        lanes::search(&self.automaton, text, starts, marks);
        if self.tails.items().is_empty() {
            return;
        }
        // No key extends a head, so a head is always the longest key at its start.
        marks.retain_mut(|mark| {
            let id = mark.pattern.index();
            let tail = if id < self.tails.len() { &self.tails[id] } else { &[][..] };
            tail.is_empty()
                || text[mark.start as usize + self.head..].starts_with(tail)
                || self.automaton.shorter(mark.pattern).map(|next| mark.pattern = next).is_some()
        });
    }
}
