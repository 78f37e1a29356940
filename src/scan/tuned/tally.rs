//! Counting matches without visiting them.
//!
//! A mark names only the longest pattern at its start. The others there are that pattern's prefixes,
//! and each pattern links to the longest of those. These links form a tree: the fail tree of the
//! backward automaton, with only the patterns left in it. So we count the marks, and at the end each
//! pattern hands its count up the tree.

use super::lanes::WindowMatch;
use super::scanner::Scanner;
use crate::problem::{Mode, PatternId};
use crate::scan::code::Code;
use crate::scan::counts::{Counts, NO_START, Wanted};

/// What a search needs to know of the tree of patterns. It is made once, for all texts.
pub struct Nesting {
    /// How many matches a mark of each pattern stands for.
    weights: Vec<u32>,
    /// A prefix of each pattern, or the pattern itself at the top of the tree. The jumps grow like
    /// skew binary numbers, so a few of them reach any prefix.
    jumps: Vec<PatternId>,
}

impl Nesting {
    fn of<C: Code>(scanner: &Scanner<C>) -> Nesting {
        let ids = scanner.problem.pattern_ids();
        let mut weights: Vec<_> =
            ids.clone().map(|id| scanner.equal.group(id).len() as u32).collect();
        let (mut jumps, mut depths) = (Vec::from_iter(ids), vec![0u32; weights.len()]);
        for (pattern, prefix) in nested(scanner) {
            weights[pattern.index()] += weights[prefix.index()];
            depths[pattern.index()] = depths[prefix.index()] + 1;
            let once = jumps[prefix.index()];
            let twice = jumps[once.index()];
            let [near, middle, far] = [prefix, once, twice].map(|id| depths[id.index()]);
            jumps[pattern.index()] = if near - middle == middle - far { twice } else { prefix };
        }
        Nesting { weights, jumps }
    }
}

/// In a run of one letter all marks are alike, and so many are then taken at once.
pub const RUN: usize = 64;

/// It has no early exit, so that it compares many marks at a time.
#[inline]
pub fn are_alike(marks: &[WindowMatch]) -> bool {
    marks.iter().fold(true, |all, mark| all & (mark.pattern == marks[0].pattern))
}

/// Whether a mark's pattern matches only together with all of its prefixes.
pub fn can_count_marks<C>(scanner: &Scanner<C>) -> bool {
    scanner.problem.mode == Mode::Overlapping && scanner.neighbours.is_none()
}

/// Each pattern with the prefix that it hands its count to, short patterns first.
fn nested<C: Code>(
    scanner: &Scanner<C>,
) -> impl DoubleEndedIterator<Item = (PatternId, PatternId)> {
    let patterns = if can_count_marks(scanner) { scanner.searcher.nested() } else { &[] };
    patterns.iter().filter_map(|&pattern| Some((pattern, scanner.searcher.shorter(pattern)?)))
}

/// The counts of one text so far, for the patterns of a [`Scanner`].
pub struct Tally<'a, C> {
    scanner: &'a Scanner<C>,
    nesting: &'a Nesting,
    counts: Counts,
}

impl<'a, C: Code> Tally<'a, C> {
    pub fn new(scanner: &'a Scanner<C>, wanted: Wanted) -> Self {
        let nesting = scanner.nesting.get_or_init(|| Nesting::of(scanner));
        Tally { scanner, nesting, counts: Counts::new(wanted, scanner.problem.patterns.len()) }
    }

    /// Counts `pattern` at `start`, and with it its prefixes where marks can be counted.
    #[inline]
    pub fn add(&mut self, start: usize, pattern: PatternId) {
        self.counts.add(start, pattern, self.nesting.weights[pattern.index()].into());
    }

    /// The same for many marks at once, where their starts are not wanted.
    pub fn add_marks(&mut self, marks: &[WindowMatch]) {
        let (weights, Counts { total, by_pattern, .. }) = (&self.nesting.weights, &mut self.counts);
        for some in marks.chunks(RUN) {
            let (some, times) =
                if are_alike(some) { (&some[..1], some.len() as u64) } else { (some, 1) };
            for index in some.iter().map(|mark| mark.pattern.index()) {
                *total += times * u64::from(weights[index]);
                if let Some(count) = by_pattern.get_mut(index) {
                    *count += times;
                }
            }
        }
    }

    /// The longest of `pattern` and its prefixes that has at most `room` symbols.
    #[inline]
    pub fn within(&self, mut pattern: PatternId, room: usize) -> Option<PatternId> {
        let is_too_long = |pattern| self.scanner.problem.pattern(pattern).len() > room;
        while is_too_long(pattern) {
            let jump = self.nesting.jumps[pattern.index()];
            pattern = match jump != pattern && is_too_long(jump) {
                true => jump,
                false => self.scanner.searcher.shorter(pattern)?,
            };
        }
        Some(pattern)
    }

    /// The counts of the patterns as they were given, equal ones each.
    pub fn finish(self) -> Counts {
        let Counts { total, mut by_pattern, mut first_starts } = self.counts;
        if !by_pattern.is_empty() {
            for (pattern, prefix) in nested(self.scanner).rev() {
                by_pattern[prefix.index()] += by_pattern[pattern.index()];
                if let Some(&first) = first_starts.get(pattern.index()) {
                    first_starts[prefix.index()] = first.min(first_starts[prefix.index()]);
                }
            }
        }
        let equal = &self.scanner.equal;
        Counts {
            total,
            by_pattern: equal.spread(by_pattern, 0),
            first_starts: equal.spread(first_starts, NO_START),
        }
    }
}
