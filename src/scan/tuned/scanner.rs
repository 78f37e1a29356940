//! The patterns made ready, and the search of one block alone, on any thread.

use std::ops::Range;
use std::sync::OnceLock;

use multiversion::multiversion;

use super::crossing::CrossingPatterns;
use super::lanes::{TILE, WindowMatch};
use super::neighbours::Neighbours;
use super::searcher::Searcher;
use super::tally::Nesting;
use super::tuning::Tuning;
use crate::problem::{Problem, Symbol};
use crate::scan::code::{Code, Coding};
use crate::scan::equal_patterns::EqualPatterns;
use crate::support::bytes::{begins_char, count_bytes};

/// Every pattern with a joker can leave a mark at every start, so many of them shorten a block.
const MOST_MARKS: usize = 1 << 21;

/// How long the blocks of a text should be for the patterns of `problem`.
pub fn block_length(problem: &Problem, tuning: Tuning) -> usize {
    let has_joker = |&id: &_| problem.pattern(id).contains(&Symbol::JOKER);
    let with_jokers = problem.joker.as_ref().map(|_| problem.pattern_ids().filter(has_joker));
    let length = tuning.block.min(MOST_MARKS / with_jokers.map_or(1, Iterator::count).max(1));
    // The codes on both sides of a border are searched twice, so they must stay a small part.
    let length = length.max(tuning.patterns_a_block * problem.longest_pattern()).max(1);
    if length > TILE { length.next_multiple_of(TILE) } else { length }
}

/// All that the search needs to know of the patterns. The threads share it.
pub struct Scanner<C> {
    /// With one pattern of each group of `equal`.
    pub(super) problem: Problem,
    pub(super) equal: EqualPatterns,
    pub(super) searcher: Searcher<C>,
    /// Where only whole words match.
    pub(super) neighbours: Option<Neighbours>,
    /// How many codes must follow a start before all is known of it.
    pub(super) overlap: usize,
    pub(super) crossing: CrossingPatterns<C>,
    /// Made when something is first counted.
    pub(super) nesting: OnceLock<Nesting>,
    is_utf8: bool,
    skips_cr: bool,
}

/// What was found at the first `starts` codes of a window.
#[derive(Default)]
pub struct BlockMatches {
    pub(super) starts: usize,
    /// How many symbols begin at those codes.
    pub(super) symbols: usize,
    pub(super) marks: Vec<WindowMatch>,
    /// For each mark, how many symbols are before it. Empty where each code is a symbol.
    pub(super) positions: Vec<u32>,
}

impl<C: Code> Scanner<C> {
    /// `sample` is the beginning of the text, or all that will be searched if `is_whole`.
    pub fn new(
        problem: &Problem,
        coding: &Coding<C>,
        sample: &[C],
        is_whole: bool,
        tuning: Tuning,
    ) -> Self {
        let equal = EqualPatterns::of(problem);
        let problem = equal.distinct(problem);
        let patterns = coding.patterns(&problem);
        let longest = (0..patterns.len()).map(|index| patterns[index].len()).max().unwrap_or(1);
        let searcher = Searcher::new(&patterns, coding.excepted, sample, is_whole, tuning);
        let neighbours = problem.whole_words.then(|| Neighbours::new(&patterns, coding));
        let overlap = longest - 1 + if problem.whole_words { Neighbours::REACH } else { 0 };
        let crossing = CrossingPatterns::among(&patterns, &problem, coding);
        let &Coding { is_utf8, skips_cr, .. } = coding;
        let nesting = OnceLock::new();
        Scanner {
            problem,
            equal,
            searcher,
            neighbours,
            overlap,
            crossing,
            nesting,
            is_utf8,
            skips_cr,
        }
    }

    /// Searches the starts that need no other block. The rest are left to the `Merger`. If the codes
    /// are UTF-8, each is a symbol outside the `uneven` stretches.
    pub fn search_block(&self, codes: &[C], uneven: &[Range<usize>], findings: &mut BlockMatches) {
        match codes.len() >= 2 * self.overlap {
            true => self.search_window(codes, codes.len() - self.overlap, uneven, findings),
            false => self.search_window(&[], 0, &[], findings),
        }
    }

    pub(super) fn search_window(
        &self,
        codes: &[C],
        starts: usize,
        uneven: &[Range<usize>],
        findings: &mut BlockMatches,
    ) {
        self.searcher.search(codes, starts, &mut findings.marks);
        (findings.starts, findings.symbols) = (starts, starts);
        findings.positions.clear();
        if let Some(bytes) =
            C::as_bytes(&codes[..starts]).filter(|_| self.is_utf8 && !uneven.is_empty())
        {
            count_positions(bytes, uneven, self.skips_cr, findings);
        }
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn count_positions(
    bytes: &[u8],
    uneven: &[Range<usize>],
    skips_cr: bool,
    findings: &mut BlockMatches,
) {
    let BlockMatches { marks, positions, .. } = findings;
    // How many bytes so far are no symbols.
    let (mut marks, mut surplus) = (marks.iter().map(|mark| mark.start as usize).peekable(), 0);
    for stretch in uneven {
        let (mut counted, end) = (stretch.start.min(bytes.len()), stretch.end.min(bytes.len()));
        while let Some(start) = marks.next_if(|&start| start < end) {
            if start > counted {
                surplus += surplus_in(&bytes[counted..start], skips_cr);
                counted = start;
            }
            positions.push((start - surplus) as u32);
        }
        surplus += surplus_in(&bytes[counted..end], skips_cr);
    }
    positions.extend(marks.map(|start| (start - surplus) as u32));
    findings.symbols = bytes.len() - surplus;
}

/// The bytes that continue a character, and the CR of each CRLF.
#[inline(always)]
fn surplus_in(bytes: &[u8], skips_cr: bool) -> usize {
    // 0x80 continues a character, so it adds nothing.
    let skipped = if skips_cr { b'\r' } else { 0x80 };
    count_bytes(bytes, |byte| !begins_char(byte) | (byte == skipped))
}
