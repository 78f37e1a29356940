//! Faults of printing: the first match that comes out differently.

use std::ops::ControlFlow::{self, Break, Continue};
use std::rc::Rc;

use super::fault::Fault;
use super::reported::ReportedMatch;
use crate::message::{Message, msg};
use crate::problem::Occurrence;
use crate::support::watch::{Cancelled, ProgressThrottle, ProgressWatcher};
use crate::timeline::{Event, Place, Plan, Run};

pub fn first_misprint(
    plan: &Rc<Plan>,
    fault: Fault,
    watch: &mut dyn ProgressWatcher,
) -> Result<Option<(Place, Message)>, Cancelled> {
    let words = plan.words();
    let overtaken = match fault {
        Fault::Unsorted => match first_overtaken(plan, watch)? {
            None => return Ok(None),
            some => some,
        },
        _ => None,
    };
    let misprint = |found: Occurrence, number: u64, links_followed: usize| -> Option<Message> {
        let span = plan.problem.span(found);
        let reported = ReportedMatch { start: found.start as isize, pattern: found.pattern };
        let sentence = match (fault, overtaken) {
            (Fault::ZeroBased, _) => msg!("divergence-zero-based", broken = span.start),
            (Fault::EndPosition, _) if span.len() > 1 => {
                msg!("divergence-end-position", broken = span.end)
            }
            (Fault::RepeatedLines, _) if links_followed > 0 => {
                msg!("divergence-repeated", times = links_followed + 1)
            }
            (Fault::WrongLineStart, _) if reported.spans_lines(&plan.problem) => {
                let (line, word) = plan.problem.text.line_and_word(span.start)?;
                let (last, _) = plan.problem.text.line_and_word(span.end - 1)?;
                msg!("divergence-line-start", line = line, word = word, broken = last)
            }
            (Fault::NotLeastShift, _) if number > 1 => {
                msg!("divergence-not-least", broken = span.start)
            }
            (Fault::ReversedShift, _)
                if number == 1 && !(2 * span.start).is_multiple_of(span.len()) =>
            {
                msg!("divergence-reversed", right = span.start, broken = span.len() - span.start)
            }
            (_, Some(other)) if found > other => {
                let pattern = words.pattern(other.pattern);
                msg!("divergence-unsorted", other = pattern, earlier = other.start + 1)
            }
            _ => return None,
        };
        let pattern = words.pattern(found.pattern);
        Some(sentence.with("pattern", pattern).with("start", span.start + 1))
    };
    let mut links_followed = 0;
    walk(plan, watch, |run| {
        links_followed = match run.event {
            _ if run.machine.effect().follows_output_link() => links_followed + 1,
            _ if run.place.step == 0 => 0,
            _ => links_followed,
        };
        match found(run).and_then(|found| misprint(found, run.tally.matches, links_followed)) {
            Some(sentence) => Break((run.place, sentence)),
            None => Continue(()),
        }
    })
}

/// Of the matches that are found after one which they should precede, the first in sorted order.
fn first_overtaken(
    plan: &Rc<Plan>,
    watch: &mut dyn ProgressWatcher,
) -> Result<Option<Occurrence>, Cancelled> {
    let (mut greatest, mut overtaken) = (None, None::<Occurrence>);
    let longest = plan.problem.longest_pattern();
    walk(plan, watch, |run| {
        if let Some(found) = found(run) {
            if Some(found) < greatest && overtaken.is_none_or(|other| found < other) {
                overtaken = Some(found);
            }
            greatest = greatest.max(Some(found));
        }
        let is_settled = overtaken.is_some_and(|first| run.position() > first.start + longest);
        if is_settled && run.place.phase_id == plan.last_phase_id() {
            Break(())
        } else {
            Continue(())
        }
    })?;
    Ok(overtaken)
}

fn found(run: &Run) -> Option<Occurrence> {
    match run.event {
        Event::Found(found) => Some(found),
        _ => None,
    }
}

/// Takes the steps of the right run until `visit` has seen enough.
fn walk<T>(
    plan: &Rc<Plan>,
    watch: &mut dyn ProgressWatcher,
    mut visit: impl FnMut(&Run) -> ControlFlow<T>,
) -> Result<Option<T>, Cancelled> {
    let mut run = Run::past_preparation(plan);
    let mut pace = ProgressThrottle::default();
    while run.advance() {
        if let Break(seen) = visit(&run) {
            return Ok(Some(seen));
        }
        if pace.due(1) {
            watch.progress(run.permille(), 1000)?;
        }
    }
    Ok(None)
}
