//! The list of the matches so far, in the order found.

use std::ops::Range;

use super::StepFigure;
use crate::figure::{Breakpoint, SpanKind, Subject, overlap};
use crate::message::role::Role;
use crate::message::{Message, msg};
use crate::problem::Occurrence;
use crate::support::window::first_shown;
use crate::timeline::{FoundMatch, MATCHES_IN_SIGHT};

/// How many matches before and after one are looked at for overlaps. Those that overlap it are
/// found at about the same time, and one of them is nearly always next to it.
const NEIGHBOURS: u64 = 8;

/// One line of the list of matches.
pub struct MatchRow {
    /// From 1.
    pub number: u64,
    /// It says by its shape what `role` says by its colour.
    pub glyph: &'static str,
    pub role: Option<Role>,
    pub start: String,
    /// `#2`, where there are several patterns.
    pub pattern: Option<String>,
    pub columns: Range<usize>,
    pub overlaps: bool,
}

impl MatchRow {
    /// `✓ 3 #1 he ≈`, with the matched symbols held to `width`.
    pub fn line(&self, figure: StepFigure<'_>, width: usize) -> String {
        let written = figure.words().written_within(self.columns.clone(), width);
        let (pattern, overlap) = (self.pattern.as_deref(), self.overlaps.then_some("≈"));
        let parts = [Some(self.glyph), Some(&*self.start), pattern, Some(&written), overlap];
        let parts = parts.into_iter().flatten().map(str::trim).filter(|part| !part.is_empty());
        parts.collect::<Vec<_>>().join(" ")
    }
}

impl StepFigure<'_> {
    /// At most `rows` of them: the latest, or those around the selected one.
    pub fn match_rows(self, rows: usize) -> Vec<MatchRow> {
        let (rows, found) =
            (rows.min((MATCHES_IN_SIGHT - 2 * NEIGHBOURS) as usize), self.run.tally.matches);
        let focus = match self.context.selection {
            Some(Subject::Match(number)) => number,
            _ => found,
        };
        let top = first_shown(found as usize, rows, (focus as usize).saturating_sub(1)) as u64;
        (top + 1..).take(rows).map_while(|number| self.match_row(number)).collect()
    }

    fn match_row(self, number: u64) -> Option<MatchRow> {
        let problem = self.words().problem;
        let recalled = |number| {
            self.stepper.timeline.recalled(number).filter(|_| number <= self.run.tally.matches)
        };
        let FoundMatch { place, occurrence } = recalled(number)?;
        let columns = problem.span(occurrence);
        let others = (number.saturating_sub(NEIGHBOURS)..=number + NEIGHBOURS)
            .filter(|&other| other != number)
            .filter_map(recalled);
        let differences = self.differences(columns.end - 1..columns.end);
        let difference = differences.iter().find(|it| it.is_about(occurrence, problem));
        let stops =
            self.stepper.script.breakpoints.contains(&Breakpoint::Match(occurrence.pattern));
        let (glyph, role) = match difference {
            Some(difference) => match difference.kind.span_kind() {
                SpanKind::New => ("*", Some(SpanKind::New.role())),
                other => ("×", Some(other.role())),
            },
            None if place.head() == self.run.place.head() => ("✓", Some(Role::Match)),
            None => (if stops { "■" } else { " " }, None),
        };
        Some(MatchRow {
            number,
            glyph,
            role,
            start: self.start_of(occurrence),
            pattern: (problem.patterns.len() > 1)
                .then(|| format!("#{}", occurrence.pattern.number())),
            overlaps: others.into_iter().any(|it| overlap(&problem.span(it.occurrence), &columns)),
            columns,
        })
    }

    /// As a list of matches gives it: a position, a line and a word, or `line:column`.
    pub fn start_of(self, found: Occurrence) -> String {
        match self.words().problem.text.line_and_word(found.start) {
            Some((line, word)) => format!("{line}, {word}:"),
            None if self.words().problem.lines() > 1 => self.words().location(found.start),
            None => format!("{:2}", found.start + 1),
        }
    }

    /// What stands in the place of an empty list.
    pub fn no_matches(self) -> Message {
        if self.run.is_over() { msg!("none") } else { msg!("matches-none") }
    }
}
