//! The facts that lab variants ask for.

use std::ops::Range;
use std::sync::Arc;

use anyhow::Result;

use crate::automaton::Automaton;
use crate::message::{Message, msg};
use crate::problem::{Mode, PatternId, Problem};
use crate::scan;
use crate::support::groups::Groups;
use crate::support::watch::ProgressWatcher;

/// How many symbols of the remainder people are shown at most.
pub const LONGEST_REMAINDER: usize = 500;

/// What `stats` prints of a problem.
#[derive(Clone, Debug)]
pub struct Facts {
    pub states: usize,
    pub matches: u64,
    /// Numbers, from 1. Overlaps are those of all occurrences, whatever the mode keeps.
    pub overlapping_patterns: Vec<usize>,
    /// Only with jokers.
    pub overlapping_pieces: Option<Vec<usize>>,
    pub longest_fail_chain: usize,
    pub longest_output_chain: usize,
    pub max_out_degree: usize,
    /// The stretches of the text that no match covers.
    uncovered: Vec<Range<u32>>,
}

impl Facts {
    pub fn of(
        problem: &Problem,
        automaton: &Automaton,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Facts> {
        let (mut uncovered, mut reach) = (Vec::new(), 0);
        let counts = scan::outline(problem, watch, |hit| {
            if hit.span.start > reach {
                uncovered.push(reach as u32..hit.span.start as u32);
            }
            reach = reach.max(hit.span.end);
        })?;
        uncovered.push(reach as u32..problem.text.len() as u32);

        let trie = &automaton.trie;
        let pieces = problem.has_jokers().then(|| {
            let mut pieces = Groups::default();
            trie.pieces.ids().for_each(|piece| pieces.push(trie.pieces.symbols(piece)));
            Problem { patterns: Arc::new(pieces), ..problem.clone() }
        });
        let chains = trie.states().map(|state| automaton.links.chain(state).links as usize);
        Ok(Facts {
            states: trie.len(),
            matches: counts.total,
            overlapping_patterns: overlapping(problem, watch)?,
            overlapping_pieces: pieces.map(|pieces| overlapping(&pieces, watch)).transpose()?,
            longest_fail_chain: automaton.longest_fail_chain(),
            longest_output_chain: chains.max().unwrap_or(0),
            max_out_degree: trie.states().map(|s| trie.children(s).len()).max().unwrap_or(0),
            uncovered,
        })
    }

    /// The symbols of the text that are left when every match is cut out, as they were written.
    pub fn remainder<'a>(&'a self, problem: &'a Problem) -> impl Iterator<Item = &'a str> {
        self.uncovered.iter().cloned().flatten().map(|position| problem.written(position as usize))
    }

    pub fn remainder_length(&self) -> usize {
        self.uncovered.iter().map(Range::len).sum()
    }

    /// Each fact's name and value, for people. Lists are cut after `most` items.
    pub fn rows(&self, problem: &Problem, most: usize) -> Vec<(Message, Message)> {
        fn list(mut items: impl Iterator<Item = String>, separator: &str, most: usize) -> Message {
            let mut joined = String::new();
            for (index, item) in items.by_ref().take(most).enumerate() {
                joined.extend([if index > 0 { separator } else { "" }, &item]);
            }
            joined.extend(items.next().map(|_| '…'));
            if joined.is_empty() { msg!("none") } else { Message::verbatim(joined) }
        }
        let numbers = |numbers: &[usize]| list(numbers.iter().map(usize::to_string), ", ", most);
        let remainder = self.remainder(problem).map(str::to_owned);
        let remainder =
            list(remainder, problem.alphabet.kind.separator(), most.min(LONGEST_REMAINDER));
        let mut rows = vec![
            (msg!("fact-states"), Message::verbatim(self.states)),
            (msg!("fact-matches"), Message::verbatim(self.matches)),
            (msg!("fact-overlapping-patterns"), numbers(&self.overlapping_patterns)),
        ];
        let pieces = self.overlapping_pieces.as_deref();
        rows.extend(pieces.map(|pieces| (msg!("fact-overlapping-pieces"), numbers(pieces))));
        rows.extend([
            (msg!("fact-fail-chain"), Message::verbatim(self.longest_fail_chain)),
            (msg!("fact-output-chain"), Message::verbatim(self.longest_output_chain)),
            (msg!("fact-out-degree"), Message::verbatim(self.max_out_degree)),
            (msg!("fact-remainder"), remainder),
        ]);
        rows
    }
}

/// One pass, and no pairs: an occurrence overlaps an earlier one exactly when it starts before the
/// furthest end so far. Of the earlier ones that it meets, only the one that reaches furthest can
/// still be unmarked, for the others met that one.
fn overlapping(problem: &Problem, watch: &mut dyn ProgressWatcher) -> Result<Vec<usize>> {
    let mut is_marked = vec![false; problem.patterns.len()];
    let mut furthest: Option<(usize, PatternId)> = None;
    let mut told = vec![0; problem.patterns.len()];
    let all = Problem { mode: Mode::Overlapping, ..problem.clone() };
    let counts = scan::outline(&all, watch, |hit| {
        told[hit.patterns[0].index()] += 1;
        let met = furthest.filter(|&(end, _)| hit.span.start < end);
        if let Some((_, pattern)) = met {
            is_marked[pattern.index()] = true;
        }
        // Equal patterns overlap each other, and are marked together on first sight.
        if (met.is_some() || hit.patterns.len() > 1) && !is_marked[hit.patterns[0].index()] {
            hit.patterns.iter().for_each(|pattern| is_marked[pattern.index()] = true);
        }
        if furthest.is_none_or(|(end, _)| hit.span.end > end) {
            furthest = Some((hit.span.end, hit.patterns[0]));
        }
    })?;
    // An occurrence that was not told lies within a longer one.
    let overlaps = |index: usize| is_marked[index] || told[index] < counts.by_pattern[index];
    Ok(problem.pattern_ids().filter(|id| overlaps(id.index())).map(PatternId::number).collect())
}
