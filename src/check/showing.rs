//! Where in the stepper a failure is best seen, and the lesson that opens there.

use std::io::ErrorKind;
use std::path::Path;
use std::rc::Rc;

use anyhow::Result;

use super::diagnose::{Diagnosis, Named};
use super::difference::Difference;
use super::rows::{self, Row};
use super::{Failure, Task, Trial};
use crate::faults::{Divergence, Fault, ReportedMatch};
use crate::input::{Line, Options, Source};
use crate::lesson::{self, Anchor, Lesson, Note, Prose};
use crate::message::names::name_of;
use crate::message::{Message, io_cause, msg};
use crate::platform::files::Existing;
use crate::problem::{PatternId, Problem};
use crate::support::watch::Unwatched;
use crate::timeline::{Place, Plan};

pub struct Showing {
    plan: Rc<Plan>,
    /// Of each named fault that shows on this input.
    pub partings: Vec<(Fault, Divergence)>,
    /// Where no fault is named: the first match that is missing, or else false.
    first_difference: Option<(Place, Message)>,
}

impl Showing {
    pub fn of(task: &Task, trial: &Trial, diagnosis: Option<&Diagnosis>) -> Result<Showing> {
        let plan = Plan::new(trial.problem.clone(), task.method(&trial.problem), &mut Unwatched)?;
        let mut showing = Showing { plan, partings: Vec::new(), first_difference: None };
        let Some(diagnosis) = diagnosis else { return Ok(showing) };
        for &Named { fault, broken_rule, .. } in diagnosis.faults.iter().filter(|named| named.shows)
        {
            let divergence = match broken_rule {
                Some(broken_rule) => {
                    Divergence::of_rule(&showing.plan, broken_rule, &mut Unwatched)?
                }
                None => Divergence::of_fault(&showing.plan, fault, &mut Unwatched)?,
            };
            showing.partings.extend(divergence.map(|divergence| (fault, divergence)));
        }
        let difference = Difference::of(task.format, trial, diagnosis.reading);
        let (missing, extra) = (difference.missing(), difference.extra());
        let firsts = [("check-note-missing", missing.first()), ("check-note-extra", extra.first())];
        showing.first_difference = firsts.into_iter().find_map(|(id, row)| {
            let place = locate(task, &trial.problem, row?)?.place(&showing.plan);
            let place = place.min(showing.plan.end_of(place.stage));
            Some((place, msg!(id, row = row?.text(task.format))))
        });
        Ok(showing)
    }
}

/// The match that `row` claims, if there is such a start and such a pattern.
fn locate(task: &Task, problem: &Problem, row: &Row) -> Option<ReportedMatch> {
    let is_numbered = task.limits().patterns > 1;
    let number = if is_numbered { row.0[rows::width(task.format) - 1] } else { 1 };
    let index =
        usize::try_from(number).ok()?.checked_sub(1).filter(|&i| i < problem.patterns.len())?;
    let pattern = PatternId::new(index);
    let mut all = (0..problem.text.len() as isize).map(|start| ReportedMatch { start, pattern });
    all.find(|&report| Row::of(task.format, problem, report).as_ref() == Some(row))
}

impl Failure {
    pub fn save(&self, task: &Task, path: &Path) -> Result<()> {
        let existing = Failure::room_at(path)?;
        self.lesson(task)?.save(path, existing).map_err(|error| {
            msg!("check-cannot-save", file = path.display().to_string(), cause = io_cause(&error))
        })?;
        Ok(())
    }

    /// An earlier lesson may be replaced, and any other file may not.
    pub fn room_at(path: &Path) -> Result<Existing, Message> {
        let file = path.display().to_string();
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
        let is_lesson = |text: String| {
            text.is_empty()
                || lesson::read(Line::first(&Source::Pipe, &text), &Options::default()).is_ok()
        };
        if folder.is_some_and(|folder| !folder.is_dir()) {
            Err(msg!(
                "check-cannot-save",
                file = file,
                cause = io_cause(&ErrorKind::NotFound.into())
            ))
        } else if !path.exists() {
            Ok(Existing::Keep)
        } else if path.is_file() && std::fs::read_to_string(path).is_ok_and(is_lesson) {
            Ok(Existing::Replace)
        } else {
            Err(msg!("check-not-a-lesson", file = file))
        }
    }

    fn lesson(&self, task: &Task) -> Result<Lesson> {
        let Showing { plan, partings, first_difference } = &self.showing;
        let mut notes = Vec::new();
        let mut lesson =
            Lesson { format: Some(task.format), ..Lesson::of(&plan.problem, plan.method) };
        let script = &mut lesson.script;
        for (fault, Divergence { place, sentence }) in partings {
            let note = msg!(
                "check-note",
                name = name_of(fault),
                here = sentence.clone(),
                mend = fault.mend()
            );
            notes.push((*place, note));
            // The stepper breaks each rule in one way, which need not be the program's.
            let is_shown = fault.obstacle(plan).is_none()
                && Divergence::of_fault(plan, *fault, &mut Unwatched)?.is_some();
            script.fault = script.fault.or(is_shown.then_some(*fault));
        }
        if notes.is_empty() {
            let start = (Place::start_of(plan.last_stage()), self.headline());
            notes.push(first_difference.clone().unwrap_or(start));
        }
        let note =
            |(place, text): &_| Note { at: Anchor::of(plan, *place), prose: Prose::of(text) };
        script.notes = notes.iter().map(note).collect();
        script.start = script.notes.first().map(|note| note.at);
        script.title = Prose::of(&msg!("check-lesson-title"));
        Ok(lesson)
    }
}
