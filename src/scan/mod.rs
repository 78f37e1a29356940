//! The search that tells no story: matches in the order that they are printed.

mod select;
mod sorter;
mod textbook;
mod twins;

use std::ops::Range;

use anyhow::Result;

use crate::algorithms::Method;
use crate::problem::{Mode, Occurrence, PatternId, Problem};
use crate::watch::Watch;
use select::Selector;
use twins::Twins;

/// The occurrences of equal patterns at one place. There can be thousands, so they travel as one.
#[derive(Clone, Debug)]
pub struct Hit<'a> {
    pub span: Range<usize>,
    /// In order, and never empty.
    pub patterns: &'a [PatternId],
}

/// Every occurrence that would be a match if overlaps were allowed, by start.
pub fn occurrences(
    problem: &Problem,
    method: Method,
    watch: &mut dyn Watch,
    mut sink: impl FnMut(Hit<'_>) -> Result<()>,
) -> Result<()> {
    let twins = Twins::of(problem);
    let distinct = Problem { mode: Mode::Overlapping, ..twins.distinct(problem) };
    textbook::search(&distinct, method, watch, |found| match distinct.objection(found) {
        Some(_) => Ok(()),
        None => {
            sink(Hit { span: distinct.span(found), patterns: twins.of_distinct(found.pattern) })
        }
    })
}

/// The matches, by start.
pub fn hits(
    problem: &Problem,
    method: Method,
    watch: &mut dyn Watch,
    mut sink: impl FnMut(Hit<'_>) -> Result<()>,
) -> Result<()> {
    if problem.mode == Mode::Overlapping {
        return occurrences(problem, method, watch, sink);
    }
    let mut keep = |kept: Option<Occurrence>| match kept {
        Some(kept) => sink(Hit { span: problem.span(kept), patterns: &[kept.pattern] }),
        None => Ok(()),
    };
    let mut selector = Selector::new(problem);
    occurrences(problem, method, watch, |hit| {
        keep(selector.offer(Occurrence { start: hit.span.start, pattern: hit.patterns[0] }))
    })?;
    keep(selector.finish())
}

/// The matches one by one, by start and then by pattern.
pub fn matches(
    problem: &Problem,
    method: Method,
    watch: &mut dyn Watch,
    mut sink: impl FnMut(Occurrence) -> Result<()>,
) -> Result<()> {
    let (mut start, mut patterns) = (0, Vec::new());
    let mut flush = |start, patterns: &mut Vec<PatternId>| {
        patterns.sort_unstable();
        patterns.drain(..).try_for_each(|pattern| sink(Occurrence { start, pattern }))
    };
    hits(problem, method, watch, |hit| {
        if hit.span.start != start {
            flush(std::mem::replace(&mut start, hit.span.start), &mut patterns)?;
        }
        patterns.extend_from_slice(hit.patterns);
        Ok(())
    })?;
    flush(start, &mut patterns)
}

pub fn count(problem: &Problem, method: Method, watch: &mut dyn Watch) -> Result<u64> {
    let mut count = 0;
    hits(problem, method, watch, |hit| {
        count += hit.patterns.len() as u64;
        Ok(())
    })?;
    Ok(count)
}
