//! How an answer differs from the expected one, whatever the cause.

use rustc_hash::FxHashSet;

use crate::check::answer::choices::ChoiceFlaw;
use crate::check::judge::{Trial, Verdict};
use crate::input::Format;
use crate::input::formats::{AnswerColumn, AnswerRow};
use crate::message::{Message, msg};

const MOST_LISTED: usize = 6;

pub struct AnswerDifference<'a> {
    format: Format,
    trial: &'a Trial,
    expected: &'a [AnswerRow],
    actual: &'a [AnswerRow],
}

impl<'a> AnswerDifference<'a> {
    pub fn of(format: Format, trial: &'a Trial) -> Self {
        AnswerDifference { format, trial, expected: &trial.expected, actual: &trial.rows }
    }

    pub fn missing(&self) -> Vec<&'a AnswerRow> {
        match &self.trial.verdict {
            Verdict::Wrong(Some(ChoiceFlaw::CouldBeAdded(row))) => vec![row],
            Verdict::Wrong(Some(_)) => Vec::new(),
            _ => only_in(self.expected, self.actual),
        }
    }

    pub fn extra(&self) -> Vec<&'a AnswerRow> {
        match &self.trial.verdict {
            Verdict::Wrong(Some(ChoiceFlaw::NoOccurrence(row) | ChoiceFlaw::Overlap(_, row))) => {
                vec![row]
            }
            Verdict::Wrong(Some(_)) => Vec::new(),
            _ => only_in(self.actual, self.expected),
        }
    }

    /// Where the search has a known fault, an equal offset of all positions is only chance.
    pub fn sentences(&self, has_known_fault: bool) -> Vec<Message> {
        if let Verdict::Wrong(Some(flaw)) = &self.trial.verdict {
            return vec![self.flaw(flaw)];
        }
        let lists = [("check-missing", self.missing()), ("check-extra", self.extra())];
        let lists = lists.into_iter().filter(|(_, rows)| !rows.is_empty());
        let mut sentences: Vec<_> =
            lists.map(|(id, rows)| msg!(id, list = self.list(&rows))).collect();
        sentences.extend(self.offset().filter(|_| !has_known_fault));
        let is_disorder = |flaw: &ChoiceFlaw| {
            sentences.is_empty() || matches!(flaw, ChoiceFlaw::Order(a, b) if a == b)
        };
        let disorder = self.disorder().filter(is_disorder);
        sentences.extend(disorder.map(|flaw| self.flaw(&flaw)));
        sentences
    }

    fn flaw(&self, flaw: &ChoiceFlaw) -> Message {
        let text = |row: &AnswerRow| self.format.print(&[*row]);
        match flaw {
            ChoiceFlaw::NoOccurrence(row) => msg!("check-no-occurrence", row = text(row)),
            ChoiceFlaw::Order(one, other) if one == other => msg!("check-twice", row = text(one)),
            ChoiceFlaw::Order(one, other) => {
                msg!("check-order", one = text(one), other = text(other))
            }
            ChoiceFlaw::Overlap(one, other) => {
                msg!("check-overlap", one = text(one), other = text(other))
            }
            ChoiceFlaw::CouldBeAdded(row) => msg!("check-could-be-added", row = text(row)),
        }
    }

    fn list(&self, rows: &[&AnswerRow]) -> Message {
        let quoted =
            rows.iter().take(MOST_LISTED).map(|&row| format!("\"{}\"", self.format.print(&[*row])));
        let list = quoted.collect::<Vec<_>>().join(", ");
        match rows.len().saturating_sub(MOST_LISTED) {
            0 => Message::verbatim(list),
            more => msg!("check-and-more", list = list, more = more),
        }
    }

    /// Where the answers differ only in that every position is off by the same amount.
    fn offset(&self) -> Option<Message> {
        let column = usize::from(self.format.columns[0] == AnswerColumn::Line);
        let offset = self.actual.first()?[column].checked_sub(self.expected.first()?[column])?;
        let shifted = self.expected.iter().cloned().map(|mut row| {
            row[column] = row[column].saturating_add(offset);
            row
        });
        let id = match offset {
            1 if self.format.columns[0] == AnswerColumn::Start(0) => "check-from-one",
            1.. => "check-too-large",
            _ => "check-too-small",
        };
        let is_so = offset != 0 && shifted.eq(self.actual.iter().cloned());
        is_so.then(|| msg!(id, by = offset.unsigned_abs().to_string()))
    }

    /// Where the same matches are printed: the first that is repeated, or out of order.
    fn disorder(&self) -> Option<ChoiceFlaw> {
        let mut seen = FxHashSet::default();
        let repeated = self
            .actual
            .iter()
            .find(|&row| !seen.insert(row))
            .map(|&row| ChoiceFlaw::Order(row, row));
        let swapped = self.actual.windows(2).find(|pair| pair[0] > pair[1]);
        repeated.or(swapped.map(|pair| ChoiceFlaw::Order(pair[0], pair[1])))
    }
}

fn only_in<'a>(own: &'a [AnswerRow], other: &[AnswerRow]) -> Vec<&'a AnswerRow> {
    let other: FxHashSet<_> = other.iter().collect();
    own.iter().filter(|row| !other.contains(row)).collect()
}
