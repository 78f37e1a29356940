//! What a judge asks of each case, printed as it expects.

use std::io::{self, Write};
use std::ops::Range;
use std::sync::Arc;

use anyhow::Result;

use crate::algorithms::{Method, aho_corasick};
use crate::problem::{PatternId, Problem};
use crate::scan::{self, Wanted, borders};
use crate::support::groups::Groups;
use crate::support::watch::{Cancelled, ProgressWatcher};

/// So many starts may wait in memory for their pattern's line.
const MOST_STARTS: usize = if cfg!(test) { 20 } else { 1 << 26 };

/// The kinds of answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    /// `YES` or `NO`, a line for each pattern.
    Occurs,
    /// The number of matches, a line for each pattern.
    Counts,
    /// The first start from 1, or -1, a line for each pattern.
    FirstStarts,
    /// How many patterns occur. Equal patterns each count.
    HowManyOccur,
    /// The starts from 0, a line for each pattern.
    AllStarts,
    /// The starts from 1, a line each. Then the pattern's prefix function on one line.
    StartsAndBorders,
    /// The number of states. Then `parent fail` for each but the root, and the patterns' states.
    Automaton,
}

impl Answer {
    /// Whether it tells of the patterns' own structure, in which a joker has no meaning.
    pub(super) fn describes_patterns(self) -> bool {
        matches!(self, Answer::StartsAndBorders | Answer::Automaton)
    }

    pub fn print(
        self,
        case: &Problem,
        method: Method,
        watch: &mut dyn ProgressWatcher,
        out: &mut impl Write,
    ) -> Result<()> {
        let mut count = |wanted| scan::count(case, method, wanted, watch);
        match self {
            Answer::Occurs => {
                for count in count(Wanted::ByPattern)?.by_pattern {
                    out.write_all(if count > 0 { b"YES\n" } else { b"NO\n" })?;
                }
            }
            Answer::Counts if is_one_plain_pattern(case, method) => {
                line(out, [starts_and_borders(case, method, watch)?.0.len()])?;
            }
            Answer::Counts => column(out, count(Wanted::ByPattern)?.by_pattern)?,
            Answer::FirstStarts => {
                let counts = count(Wanted::Outline)?;
                let first = |id| counts.first_start(id).map_or(-1, |start| start as i64 + 1);
                column(out, case.pattern_ids().map(first))?;
            }
            Answer::HowManyOccur => {
                let counts = count(Wanted::ByPattern)?.by_pattern;
                line(out, [counts.iter().filter(|&&count| count > 0).count()])?;
            }
            Answer::AllStarts => all_starts(case, method, watch, out)?,
            Answer::StartsAndBorders => {
                let (starts, borders) = starts_and_borders(case, method, watch)?;
                column(out, starts.iter().map(|start| start + 1))?;
                line(out, borders)?;
            }
            Answer::Automaton => {
                let automaton = aho_corasick::build(case, watch)?;
                let (trie, links) = (&automaton.trie, &automaton.links);
                line(out, [trie.len()])?;
                for state in trie.states().skip(1) {
                    line(out, [trie.parent(state).index(), links.fail(state).index()])?;
                }
                line(out, trie.pieces.ids().map(|piece| trie.end_of(piece).index()))?;
            }
        }
        Ok(())
    }
}

fn is_one_plain_pattern(case: &Problem, method: Method) -> bool {
    case.patterns.len() == 1 && case.drops_nothing() && !case.has_jokers() && scan::is_tuned(method)
}

/// Of a case with one pattern.
fn starts_and_borders(
    case: &Problem,
    method: Method,
    watch: &mut dyn ProgressWatcher,
) -> Result<(Vec<u32>, Vec<u32>)> {
    let pattern = case.pattern(PatternId::new(0));
    let (mut starts, borders) = (Vec::new(), borders::prefix_function(pattern));
    if is_one_plain_pattern(case, method) {
        return Ok((borders::starts(pattern, &borders, &case.text.symbols), borders));
    }
    scan::matches(case, method, watch, |found| {
        starts.push(found.start as u32);
        Ok(())
    })?;
    Ok((starts, borders))
}

/// The search finds matches by start, and they are printed by pattern. Where they are too many to
/// keep, each half of the patterns is searched for alone. Matches that may not overlap always fit.
fn all_starts(
    case: &Problem,
    method: Method,
    watch: &mut dyn ProgressWatcher,
    out: &mut impl Write,
) -> Result<()> {
    let (count, most) = (case.patterns.len(), MOST_STARTS.max(case.text.len()));
    let (mut found, mut first_equal) = (Vec::new(), Vec::from_iter(case.pattern_ids()));
    let outcome = scan::hits(case, method, watch, |hit| {
        let first = hit.patterns[0];
        if hit.patterns.last().is_some_and(|last| first_equal[last.index()] != first) {
            hit.patterns.iter().for_each(|pattern| first_equal[pattern.index()] = first);
        }
        found.push((first, hit.span.start as u32));
        if found.len() > most { Err(Cancelled.into()) } else { Ok(()) }
    });
    if found.len() > most {
        drop(found);
        let print = |half| all_starts(&with_patterns(case, half), method, watch, out);
        return [0..count / 2, count / 2..count].into_iter().try_for_each(print);
    }
    outcome?;
    let starts = Groups::deal(count, found.iter().map(|&(first, start)| (first.index(), start)));
    Ok(first_equal.iter().try_for_each(|first| line(out, starts[first.index()].iter().copied()))?)
}

fn with_patterns(case: &Problem, kept: Range<usize>) -> Problem {
    let mut patterns = Groups::default();
    kept.for_each(|index| patterns.push(&case.patterns[index]));
    Problem { patterns: Arc::new(patterns), ..case.clone() }
}

/// The numbers on one line, with spaces between them.
fn line(
    out: &mut impl Write,
    numbers: impl IntoIterator<Item = impl itoa::Integer>,
) -> io::Result<()> {
    for (index, number) in numbers.into_iter().enumerate() {
        if index > 0 {
            out.write_all(b" ")?;
        }
        out.write_all(itoa::Buffer::new().format(number).as_bytes())?;
    }
    out.write_all(b"\n")
}

fn column(
    out: &mut impl Write,
    numbers: impl IntoIterator<Item = impl itoa::Integer>,
) -> io::Result<()> {
    numbers.into_iter().try_for_each(|number| line(out, [number]))
}
