//! The search that tells no story: matches in the order that they are printed.
//!
//! The default method runs in `tuned`. Any other runs the textbook machines, which are also what
//! `tuned` is tested against.

pub mod borders;
mod code;
mod counts;
mod equal_patterns;
pub mod facts;
mod loaded;
mod select;
mod sorter;
mod textbook;
pub mod tuned;

use std::ops::Range;

use anyhow::Result;

pub use code::{Code, Coding, fits_a_byte};
pub use counts::{Counts, Wanted};
pub use equal_patterns::MatchesAt;
pub use select::Selector;
pub use tuned::{Tuning, use_cores};

use crate::algorithms::{Algorithm, Method};
use crate::problem::{MatchFilter, Mode, Occurrence, PatternId, Problem, Symbol};
use crate::support::groups::Groups;
use crate::support::watch::ProgressWatcher;
use equal_patterns::EqualPatterns;

/// The occurrences of equal patterns at one place. There can be thousands, so they travel as one.
#[derive(Clone, Debug)]
pub struct EqualMatches<'a> {
    pub span: Range<usize>,
    /// In order, and never empty.
    pub patterns: &'a [PatternId],
}

impl<'a> EqualMatches<'a> {
    fn at(problem: &'a Problem, place: &'a MatchesAt<'_>) -> impl Iterator<Item = Self> {
        place.groups().map(|patterns| {
            let span = problem.span(Occurrence { start: place.start, pattern: patterns[0] });
            EqualMatches { span, patterns }
        })
    }
}

/// Every occurrence that would be a match if overlaps were allowed, by start.
pub fn occurrences(
    problem: &Problem,
    method: Method,
    watch: &mut dyn ProgressWatcher,
    sink: impl FnMut(EqualMatches<'_>) -> Result<()>,
) -> Result<()> {
    hits(&Problem { mode: Mode::Overlapping, ..problem.clone() }, method, watch, sink)
}

/// The matches, by start.
pub fn hits(
    problem: &Problem,
    method: Method,
    watch: &mut dyn ProgressWatcher,
    mut sink: impl FnMut(EqualMatches<'_>) -> Result<()>,
) -> Result<()> {
    places(problem, method, Tuning::default(), watch, |place| {
        EqualMatches::at(problem, &place).try_for_each(&mut sink)
    })
}

/// The matches one by one, by start and then by pattern.
pub fn matches(
    problem: &Problem,
    method: Method,
    watch: &mut dyn ProgressWatcher,
    mut sink: impl FnMut(Occurrence) -> Result<()>,
) -> Result<()> {
    let mut room = Vec::new();
    places(problem, method, Tuning::default(), watch, |place| {
        place.matches(&mut room).try_for_each(&mut sink)
    })
}

pub fn match_filter(problem: &Problem, watch: &mut dyn ProgressWatcher) -> Result<MatchFilter> {
    let mut match_filter = MatchFilter::default();
    if problem.mode != Mode::Overlapping {
        matches(problem, Method::default(), watch, |found| {
            match_filter.kept.push(found);
            Ok(())
        })?;
    }
    Ok(match_filter)
}

/// The starts at which `symbols` agree with the text, whatever rule may then drop them.
pub fn starts_of(
    problem: &Problem,
    symbols: &[Symbol],
    watch: &mut dyn ProgressWatcher,
) -> Result<Vec<u32>> {
    let (mut patterns, mut starts) = (Groups::default(), Vec::new());
    patterns.push(symbols);
    let alone =
        Problem { patterns: patterns.into(), except: None, whole_words: false, ..problem.clone() };
    occurrences(&alone, Method::default(), watch, |found| {
        starts.push(found.span.start as u32);
        Ok(())
    })?;
    Ok(starts)
}

/// Whether `method` is the one that the tuned path stands in for.
pub fn is_tuned(method: Method) -> bool {
    method.algorithm == Algorithm::default() && !method.is_lazy()
}

/// The search by the textbook machine of `method`, whichever method that is.
pub fn places_by_textbook(
    problem: &Problem,
    method: Method,
    watch: &mut dyn ProgressWatcher,
    mut sink: impl FnMut(MatchesAt<'_>) -> Result<()>,
) -> Result<()> {
    let equal = &EqualPatterns::of(problem);
    textbook::search(&equal.distinct(problem), method, watch, &mut |start, found| {
        sink(equal.at(start, found))
    })
}

/// The matches, a start at a time.
pub fn places(
    problem: &Problem,
    method: Method,
    tuning: Tuning,
    watch: &mut dyn ProgressWatcher,
    mut sink: impl FnMut(MatchesAt<'_>) -> Result<()>,
) -> Result<()> {
    if !is_tuned(method) {
        return places_by_textbook(problem, method, watch, sink);
    }
    loaded::search(problem, Wanted::Matches, tuning, watch, &mut sink).map(drop)
}

/// The matches in numbers. Only the textbook machines, `-w` and the modes without overlaps visit
/// each match for that.
pub fn count(
    problem: &Problem,
    method: Method,
    wanted: Wanted,
    watch: &mut dyn ProgressWatcher,
) -> Result<Counts> {
    if is_tuned(method) {
        return loaded::search(problem, wanted, Tuning::default(), watch, &mut |_| Ok(()));
    }
    let mut counts = Counts::new(wanted, problem.patterns.len());
    places_by_textbook(problem, method, watch, |place| {
        place.groups().flatten().for_each(|&pattern| counts.add(place.start, pattern, 1));
        Ok(())
    })?;
    Ok(counts)
}

/// Counts the matches, and tells those of [`Wanted::Outline`] by start.
pub fn outline(
    problem: &Problem,
    watch: &mut dyn ProgressWatcher,
    mut sink: impl FnMut(EqualMatches<'_>),
) -> Result<Counts> {
    loaded::search(problem, Wanted::Outline, Tuning::default(), watch, &mut |place| {
        EqualMatches::at(problem, &place).for_each(&mut sink);
        Ok(())
    })
}
