//! A broken rule as a second run: the same search, with one of its rules left out.

use std::ops::Range;

use super::figure::Remark;
use super::second_run::{Difference, DifferenceKind, SecondRun};
use crate::faults::{BrokenRun, BrokenState, Divergence, WrongMatch, WrongMatchKind};
use crate::figure::Cell;
use crate::message::names::Named;
use crate::message::role::Role;
use crate::message::{Arg, Message, msg};
use crate::timeline::{Event, Place, Run, Timeline};

impl SecondRun for BrokenRun {
    fn badge(&self) -> Option<Message> {
        Some(msg!("header-broken"))
    }

    fn differs(&self) -> bool {
        self.changes_answer()
    }

    fn matches(&self, first: &Timeline) -> Option<u64> {
        let run = first.now();
        let mut lead = self.lead(run.reach())?;
        if !run.is_round_over() {
            // The right run has just found these, and the round is not counted yet.
            let lost = self.differences(first, run.place.position - 1..run.place.position);
            let is_lost = |found| lost.iter().any(|it| it.is_about(found, &run.plan.problem));
            let steps = first.route().steps();
            lead -= steps
                .filter(|(_, step)| matches!(step.event, Event::Found(found) if is_lost(found)))
                .count() as i64;
        }
        Some(run.tally.matches.saturating_add_signed(lead))
    }

    fn state(&self, first: &Timeline) -> Option<(Message, Cell<'static>)> {
        let state = match self.state_after(first.now().place)? {
            BrokenState::Trie(state) => Cell::words(first.plan().words().state_name(state)),
            BrokenState::Agreed(agreed) => Cell::number(agreed),
        };
        Some((msg!("label-broken"), state.strong(Role::Dropped)))
    }

    fn differences(&self, first: &Timeline, columns: Range<usize>) -> Vec<Difference> {
        let difference = |wrong: WrongMatch| Difference {
            kind: kind_of(wrong),
            columns: wrong.report.span(&first.plan().problem),
            pattern: wrong.report.pattern,
        };
        wrong_so_far(self, first.now(), columns).into_iter().map(difference).collect()
    }

    fn account_words(&self) -> usize {
        48
    }

    /// Where the two runs part, or else what has come of it.
    fn account(&self, first: &Timeline) -> Option<Remark> {
        let (run, fault) = (first.now(), self.fault?);
        let totals = match fault.is_of_printing() {
            true => msg!("broken-printing"),
            false => msg!("broken-totals", lost = self.lost_matches, invented = self.false_matches),
        };
        let paragraphs = match (divergence_here(self, run), self.changes_answer()) {
            (None, false) => vec![msg!("broken-hidden"), fault.explanation()],
            (Some(here), false) => vec![here.sentence.clone(), msg!("broken-hidden")],
            (Some(here), true) => vec![here.sentence.clone(), totals],
            (None, true) => {
                let mend = msg!("broken-mend", mend = fault.mend());
                wrong_here(self, run).take(2).chain([totals, mend]).collect()
            }
        };
        let name = Arg::coloured(Role::Dropped, fault.name());
        let detail = Some(msg!("broken-rule", name = name, rule = fault.rule()));
        Some(Remark { title: msg!("pane-broken"), detail, count: None, paragraphs })
    }
}

fn kind_of(wrong: WrongMatch) -> DifferenceKind {
    match wrong.kind {
        WrongMatchKind::Lost => DifferenceKind::Lost,
        WrongMatchKind::False => DifferenceKind::False,
    }
}

/// Those that touch `columns`, and have been reported or missed by now.
fn wrong_so_far(broken: &BrokenRun, run: &Run, columns: Range<usize>) -> Vec<WrongMatch> {
    if !run.is_search() {
        return Vec::new();
    }
    let mut wrong = broken.wrong_matches(run.place.phase_id, columns);
    wrong.retain(|it| it.place.position <= run.place.position);
    wrong
}

/// A sentence for each match that goes wrong at this very position.
pub fn wrong_here(broken: &BrokenRun, run: &Run) -> impl Iterator<Item = Message> {
    let (at, words) = (run.position(), run.plan.words());
    let near = wrong_so_far(broken, run, at.saturating_sub(1)..at).into_iter();
    near.filter(move |wrong| wrong.place.position == at).map(move |wrong| {
        let kind = Arg::coloured(Role::Dropped, kind_of(wrong).label());
        let (pattern, start) = (words.pattern(wrong.report.pattern), wrong.report.start + 1);
        msg!("broken-here", kind = kind, pattern = pattern, start = start.to_string())
    })
}

fn divergence_here<'a>(broken: &'a BrokenRun, run: &Run) -> Option<&'a Divergence> {
    let is_here = |place: Place| place.head() == run.place.head() && place <= run.reach();
    broken.divergence.as_ref().filter(|divergence| is_here(divergence.place))
}
