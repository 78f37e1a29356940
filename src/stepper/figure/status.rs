//! Where the run is: what a header says.

use super::StepFigure;
use crate::figure::Cell;
use crate::lesson::course;
use crate::message::names::Named;
use crate::message::role::Role;
use crate::message::{Message, msg};
use crate::problem::Mode;

/// The parts of a header.
pub struct Status {
    /// Which lesson of a course this is.
    pub lesson: Option<Message>,
    /// Of a second run.
    pub badge: Option<Message>,
    pub algorithm: Message,
    pub joker: Option<Message>,
    /// The other options that change what matches.
    pub options: Vec<Message>,
    /// Whose turn it is, where each pattern has its own.
    pub pass: Option<Message>,
    /// Each with whether it is the present one.
    pub phases: Vec<(Message, bool)>,
    /// How far a preparation has come.
    pub round: Option<Message>,
    pub position: Message,
    /// `line:column`, in a text of several lines.
    pub location: Option<String>,
    pub matches: Cell<'static>,
}

impl StepFigure<'_> {
    pub fn status(self) -> Status {
        let (run, plan, problem) = (self.run, &self.run.plan, self.words().problem);
        let joker = problem.joker.as_deref().map(|joker| match &problem.except {
            Some(except) => {
                msg!("header-joker-except", joker = joker, except = except.name.as_str())
            }
            None => msg!("header-joker", joker = joker),
        });
        let words = problem.whole_words.then(|| msg!("header-whole-words"));
        let mode = Some(problem.mode).filter(|&mode| mode != Mode::Overlapping);
        let phase =
            |phase_id| (plan.public_phase(phase_id).title(), phase_id == run.place.phase_id);
        let in_hand = self.context.selected_position().or(run.position().checked_sub(1));
        let place = self.stepper.example().and_then(course::place_of);
        Status {
            lesson: place
                .filter(|place| place.chapter.is_course())
                .map(|place| msg!("header-lesson", number = place.number, lessons = place.lessons)),
            badge: self.second_run().and_then(|second| second.badge()),
            algorithm: plan.method.title(),
            joker,
            options: words.into_iter().chain(mode.map(|it| Message::verbatim(it.name()))).collect(),
            pass: (plan.passes() > 1).then(|| {
                msg!("header-pass", pattern = run.pattern().number(), patterns = plan.passes())
            }),
            phases: plan.phase_ids(run.pattern()).map(phase).collect(),
            round: (!run.is_search())
                .then(|| msg!("header-round", round = run.place.position, rounds = run.length)),
            position: msg!("header-position", at = run.position(), length = problem.text.len()),
            location: in_hand
                .filter(|_| problem.lines() > 1)
                .map(|at| problem.line_column(at).to_string()),
            matches: self.match_count(),
        }
    }

    fn match_count(self) -> Cell<'static> {
        let right = self.run.matches();
        let second = self.second_run().and_then(|second| second.matches(&self.stepper.timeline));
        let own = Cell::words(msg!("header-matches", count = right));
        match second.filter(|&count| count != right) {
            Some(count) => Cell::words(msg!("header-broken-matches", count = count, right = right))
                .strong(Role::Dropped),
            None if right > 0 => own.strong(Role::Match),
            None => own.bold(),
        }
    }
}
