//! The variant without overlaps has several valid answers. This tells them from the others.

use std::collections::BTreeMap;

use anyhow::Result;

use crate::algorithms::Method;
use crate::input::Format;
use crate::input::formats::AnswerRow;
use crate::problem::{Mode, Problem};
use crate::scan;
use crate::support::watch::Unwatched;

/// What is wrong with a choice of matches that must not overlap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ChoiceFlaw {
    NoOccurrence(AnswerRow),
    /// These two are out of order, or the same.
    Order(AnswerRow, AnswerRow),
    Overlap(AnswerRow, AnswerRow),
    CouldBeAdded(AnswerRow),
}

pub fn flaw(format: Format, problem: &Problem, chosen: &[AnswerRow]) -> Result<Option<ChoiceFlaw>> {
    let mut spans = BTreeMap::new();
    let all = Problem { mode: Mode::Overlapping, ..problem.clone() };
    scan::matches(&all, Method::default(), &mut Unwatched, |found| {
        let row = format.row(problem, found.start as isize, found.pattern);
        spans.extend(row.map(|row| (row, problem.span(found))));
        Ok(())
    })?;
    if let Some(row) = chosen.iter().find(|row| !spans.contains_key(*row)) {
        return Ok(Some(ChoiceFlaw::NoOccurrence(*row)));
    }
    for (first, second) in chosen.iter().zip(chosen.iter().skip(1)) {
        if first >= second {
            return Ok(Some(ChoiceFlaw::Order(*first, *second)));
        } else if spans[first].end > spans[second].start {
            return Ok(Some(ChoiceFlaw::Overlap(*first, *second)));
        }
    }
    let free = spans.iter().find(|(_, span)| {
        let next = chosen.partition_point(|row| spans[row].end <= span.start);
        chosen.get(next).is_none_or(|row| spans[row].start >= span.end)
    });
    Ok(free.map(|(row, _)| ChoiceFlaw::CouldBeAdded(*row)))
}
