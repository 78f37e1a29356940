//! "Why?": the steps that made something what it is, or the reason that it is not.

mod explanation;
mod holders;
mod inner;
mod likeness;
mod near_miss;
mod near_search;
mod position;
#[cfg(test)]
mod tests;
mod word;

use std::collections::VecDeque;

pub use explanation::{AnswerLine, Explanation, JumpTarget};
pub use word::{MOST_OF_A_KIND, Word, of_word};

use crate::figure::Subject;
use crate::message::msg;
pub use crate::problem::plain;
use crate::story::{MOST_REASONS, Reason, StepChoice};
use crate::support::watch::{Cancelled, ProgressWatcher};
use crate::timeline::{Event, Place, Run, Timeline};

pub fn why(
    subject: Subject,
    timeline: &mut Timeline,
    watch: &mut dyn ProgressWatcher,
) -> Result<Explanation, Cancelled> {
    let run = timeline.now().clone();
    let own = match subject {
        Subject::Match(number) => return of_match(number, timeline, watch),
        Subject::Position(start) => return Ok(position::of_position(&run.plan, start)),
        _ => run.machine.why(subject, run.plan.words()),
    };
    let Some(why) = own else { return Ok(Explanation::default()) };
    let mut lines = Vec::new();
    for Reason { text, step } in why.reasons {
        let phase_id = step.and_then(|step| run.plan.phase_id(run.pattern(), step.phase));
        let Some((step, phase_id)) = step.zip(phase_id) else {
            lines.push(AnswerLine::Plain(text, None));
            continue;
        };
        let end = Place::after(phase_id, step.position);
        let (text, place) = match step.pick {
            StepChoice::Last => (text, Some(end)),
            StepChoice::Nth(step) => (text, Some(Place { step, ..end })),
            StepChoice::FirstToWrite(written) => {
                let writes = |run: &Run| run.machine.effect().writes == Some(written);
                let writer = timeline.find_after(end.head(), watch, writes)?;
                let because = writer
                    .as_ref()
                    .map_or_else(|| msg!("why-not-yet"), |run| run.sentence().full());
                (text.with("because", because), writer.map(|run| run.place))
            }
        };
        lines.push(AnswerLine::Plain(text, place.map(JumpTarget::Step)));
    }
    Ok(Explanation { title: why.title, lines })
}

/// The steps from the match's first symbol to its report, less those that served other matches.
fn of_match(
    number: u64,
    timeline: &mut Timeline,
    watch: &mut dyn ProgressWatcher,
) -> Result<Explanation, Cancelled> {
    let Some(seen) = timeline.sight(number, watch)? else { return Ok(Explanation::default()) };
    let (found, last) = (seen.occurrence, seen.place);
    let first =
        (found.start + 1).clamp(last.position.saturating_sub(MOST_REASONS).max(1), last.position);
    let serves = |run: &Run| match (run.event, run.machine.effect()) {
        (Event::Found(other), _) => other == found,
        (Event::Dropped(..), _) => false,
        (_, effect) if effect.follows_output_link() => run.place.position == last.position,
        (_, effect) => !effect.is_lookup && effect.vote.is_none_or(|vote| vote.cell == Some(found)),
    };
    let mut steps = VecDeque::new();
    let reporter = timeline.find_after(Place::after(last.phase_id, first - 1), watch, |run| {
        if serves(run) {
            steps.drain(..steps.len().saturating_sub(MOST_REASONS));
            steps.push_back((run.place, run.keep_step()));
        }
        run.place == last
    })?;
    let Some(run) = reporter else { return Ok(Explanation::default()) };
    let line = |(place, step): (Place, _)| {
        let told = msg!("why-step", position = place.position, sentence = run.tell(&step).full());
        AnswerLine::Plain(told, Some(JumpTarget::Step(place)))
    };
    let words = run.plan.words();
    let title = msg!(
        "why-match",
        pattern = words.pattern(found.pattern),
        start = words.position_name(found.start)
    );
    Ok(Explanation { title, lines: steps.into_iter().map(line).collect() })
}
