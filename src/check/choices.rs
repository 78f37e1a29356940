//! The variant without overlaps has several valid answers. This tells them from the others.

use std::collections::BTreeMap;

use anyhow::Result;

use super::rows::Row;
use crate::algorithms::Method;
use crate::faults::ReportedMatch;
use crate::input::Format;
use crate::problem::{Mode, Problem};
use crate::scan;
use crate::support::watch::Unwatched;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Flaw {
    NoOccurrence(Row),
    /// These two are out of order, or the same.
    Order(Row, Row),
    Overlap(Row, Row),
    CouldBeAdded(Row),
}

pub fn flaw(format: Format, problem: &Problem, chosen: &[Row]) -> Result<Option<Flaw>> {
    let mut spans = BTreeMap::new();
    let all = Problem { mode: Mode::Overlapping, ..problem.clone() };
    scan::matches(&all, Method::default(), &mut Unwatched, |found| {
        let report = ReportedMatch { start: found.start as isize, pattern: found.pattern };
        spans.extend(Row::of(format, problem, report).map(|row| (row, problem.span(found))));
        Ok(())
    })?;
    if let Some(row) = chosen.iter().find(|row| !spans.contains_key(row)) {
        return Ok(Some(Flaw::NoOccurrence(row.clone())));
    }
    for (first, second) in chosen.iter().zip(chosen.iter().skip(1)) {
        if first >= second {
            return Ok(Some(Flaw::Order(first.clone(), second.clone())));
        } else if spans[first].end > spans[second].start {
            return Ok(Some(Flaw::Overlap(first.clone(), second.clone())));
        }
    }
    let free = spans.iter().find(|(_, span)| {
        let next = chosen.partition_point(|row| spans[row].end <= span.start);
        chosen.get(next).is_none_or(|row| spans[row].start >= span.end)
    });
    Ok(free.map(|(row, _)| Flaw::CouldBeAdded(row.clone())))
}
