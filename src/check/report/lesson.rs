//! Where in the stepper a failure is best seen, and the lesson that opens there.

use std::io::ErrorKind;
use std::path::Path;
use std::rc::Rc;

use anyhow::Result;

use super::inside::Inside;
use crate::check::diagnosis::difference::AnswerDifference;
use crate::check::diagnosis::name::NamedFault;
use crate::check::failure::{CheckFindings, Failure};
use crate::check::judge::Trial;
use crate::check::task::Task;
use crate::faults::Divergence;
use crate::input::{Line, Options, Source};
use crate::lesson::{self, Anchor, Lesson, Note, Opened, Prose};
use crate::message::names::Named;
use crate::message::{Message, io_cause, msg};
use crate::platform::files::{self, Existing};
use crate::support::watch::Unwatched;
use crate::timeline::{Place, Plan};

/// The right run on the failing input, by the algorithm that the course teaches.
pub fn plan(task: &Task, trial: &Trial) -> Result<Rc<Plan>> {
    Plan::new(trial.problem.clone(), task.method(&trial.problem), &mut Unwatched)
}

/// Where the run with a named fault leaves the right one, if it shows on this input.
pub fn divergence(plan: &Rc<Plan>, named: &NamedFault) -> Option<Divergence> {
    let found = match named.broken_rule.filter(|_| named.shows) {
        Some(rule) => Divergence::of_rule(plan, rule, &mut Unwatched),
        None => named.shows.then(|| Divergence::of_fault(plan, named.fault, &mut Unwatched))?,
    };
    found.expect("nobody can cancel it")
}

/// The first match that is missing, or else false.
fn first_difference(task: &Task, plan: &Plan, failure: &Failure) -> Option<(Place, Message)> {
    let (format, problem) = (task.format, &plan.problem);
    let difference = AnswerDifference::of(format, &failure.trial);
    let (missing, extra) = (difference.missing(), difference.extra());
    let firsts = [("check-note-missing", missing.first()), ("check-note-extra", extra.first())];
    firsts.into_iter().find_map(|(id, row)| {
        let row = **row?;
        let place = task.locate(problem, row)?.place(plan);
        Some((place.min(plan.end_of(place.phase_id)), msg!(id, row = format.print(&[row]))))
    })
}

/// Of the first failure, if there is any.
pub fn of(findings: &CheckFindings) -> Result<Option<Lesson>> {
    findings.first_failure().map(|failure| lesson(failure, &findings.protocol.task)).transpose()
}

pub fn write(lesson: &Lesson, path: &Path) -> Result<()> {
    let (existing, text) = (room_at(path)?, lesson.to_toml());
    files::write(path, text.as_bytes(), existing).map_err(|error| {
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
        Err(msg!("check-cannot-save", file = file, cause = io_cause(&ErrorKind::NotFound.into())))
    } else if !path.exists() {
        Ok(Existing::Keep)
    } else if path.is_file() && std::fs::read_to_string(path).is_ok_and(is_lesson) {
        Ok(Existing::Replace)
    } else {
        Err(msg!("check-not-a-lesson", file = file))
    }
}

/// Ready for the stepper.
pub fn opened(lesson: &Lesson) -> Result<Opened> {
    Ok(lesson::read(Line::first(&Source::Pipe, &lesson.to_toml()), &Options::default())?)
}

fn lesson(failure: &Failure, task: &Task) -> Result<Lesson> {
    let inside = Inside::of(task, &failure.trial).0.filter(|it| !it.told.wrong.is_empty());
    let plan =
        &inside.as_ref().map_or_else(|| plan(task, &failure.trial), |it| Ok(it.plan.clone()))?;
    let mut notes = Vec::new();
    let mut lesson = Lesson { format: Some(task.format), ..Lesson::of(&plan.problem, plan.method) };
    let script = &mut lesson.script;
    script.title = Prose::of(&msg!("check-lesson-title"));
    // The program's own links say more than a model of them, and they know where to open.
    if let Some(Inside { log, .. }) = inside {
        script.lay_against(log);
        return Ok(lesson);
    }
    for named @ NamedFault { fault, .. } in failure.diagnosis.iter().flat_map(|it| &it.faults) {
        let Some(Divergence { place, sentence }) = divergence(plan, named) else { continue };
        notes.push((
            place,
            msg!("check-note", name = fault.name(), here = sentence, mend = fault.mend()),
        ));

        // The stepper breaks each rule in one way, which need not be the program's.
        let is_shown = fault.obstacle(plan).is_none()
            && Divergence::of_fault(plan, *fault, &mut Unwatched)?.is_some();
        script.fault = script.fault.or(is_shown.then_some(*fault));
    }
    if notes.is_empty() {
        let start = (
            Place::start_of(plan.last_phase_id()),
            msg!("check-failed", reason = failure.headline()),
        );
        notes.push(
            first_difference(task, plan, failure)
                .filter(|_| failure.trial.is_wrong_answer())
                .unwrap_or(start),
        );
    }
    let note = |(place, text): &_| Note::new(Anchor::of(plan, *place), Prose::of(text));
    script.notes = notes.iter().map(note).collect();
    script.start = script.notes.first().map(|note| note.at);
    Ok(lesson)
}
