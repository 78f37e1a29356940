//! What the panes show of a run with a broken rule, beside the right one.

use std::ops::Range;

use super::Heading;
use crate::faults::{BrokenState, Comparison, Divergence, WrongMatch, WrongMatchKind};
use crate::message::names::name_of;
use crate::message::role::Role;
use crate::message::{Arg, Message, msg};
use crate::timeline::{Event, Place};
use crate::tui::view::View;

/// The lost and the false matches that touch `range` and have been reported, or missed, by now.
pub fn marks(view: &View<'_>, range: Range<usize>) -> Vec<WrongMatch> {
    let (Some(broken), true) = (&view.study.broken, view.run.is_search()) else {
        return Vec::new();
    };
    let mut marks = broken.wrong_matches(view.run.place.stage, range);
    marks.retain(|mark| mark.place.position <= view.run.place.position);
    marks
}

/// How many matches the broken run has by now.
pub fn matches(view: &View<'_>) -> Option<u64> {
    let (run, problem) = (view.run, view.words.problem);
    let mut lead = view.study.broken.as_ref()?.lead(run.reach())?;
    if !run.is_round_over() {
        // The right run has just found these, and the round is not counted yet.
        let lost = marks(view, run.place.position - 1..run.place.position);
        let is_lost = |found| lost.iter().any(|mark| mark.covers(found, problem));
        let steps = view.study.timeline.route().steps();
        lead -= steps
            .filter(|(_, step)| matches!(step.event, Event::Found(found) if is_lost(found)))
            .count() as i64;
    }
    Some(run.tally.matches.saturating_add_signed(lead))
}

pub fn label(kind: WrongMatchKind) -> Message {
    match kind {
        WrongMatchKind::Lost => msg!("broken-lost"),
        WrongMatchKind::False => msg!("broken-false"),
    }
}

/// Where the broken machine is after this symbol.
pub fn state(view: &View<'_>) -> Option<Arg> {
    Some(match view.study.broken.as_ref()?.state_after(view.run.place)? {
        BrokenState::Trie(state) => view.words.state_name(state).into(),
        BrokenState::Agreed(agreed) => agreed.into(),
    })
}

fn divergence_here<'a>(view: &View<'_>, broken: &'a Comparison) -> Option<&'a Divergence> {
    let is_here = |place: Place| place.head() == view.run.place.head() && place <= view.run.reach();
    broken.divergence.as_ref().filter(|divergence| is_here(divergence.place))
}

/// For the pane under Step: where the two part, or else what has come of it.
pub fn account(view: &View<'_>, broken: &Comparison) -> (Heading, Vec<Message>) {
    let fault = broken.fault;
    let name = Arg::coloured(Role::Dropped, name_of(&fault));
    let heading =
        Heading::new(msg!("pane-broken"), msg!("broken-rule", name = name, rule = fault.rule()));
    let totals = match fault.is_of_printing() {
        true => msg!("broken-printing"),
        false => msg!("broken-totals", lost = broken.lost_matches, invented = broken.false_matches),
    };
    match (divergence_here(view, broken), broken.changes_answer()) {
        (None, false) => return (heading, vec![msg!("broken-hidden"), fault.explanation()]),
        (Some(here), false) => {
            return (heading, vec![here.sentence.clone(), msg!("broken-hidden")]);
        }
        (Some(here), true) => return (heading, vec![here.sentence.clone(), totals]),
        (None, true) => {}
    }
    let at = view.run.position();
    let fresh =
        marks(view, at.saturating_sub(1)..at).into_iter().filter(|mark| mark.place.position == at);
    let told = |mark: WrongMatch| {
        let kind = Arg::coloured(Role::Dropped, label(mark.kind));
        let (pattern, start) = (view.words.pattern(mark.report.pattern), mark.report.start + 1);
        msg!("broken-here", kind = kind, pattern = pattern, start = start.to_string())
    };
    let mend = msg!("broken-mend", mend = fault.mend());
    (heading, fresh.take(2).map(told).chain([totals, mend]).collect())
}
