//! What each small form asks, and what its answers mean. A wrong answer is marked in the form.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use super::field::Field;
use super::form::Form;
use crate::figure::Breakpoint;
use crate::lesson::{Anchor, Lesson, Note, Prose};
use crate::message::{Lang, Message, msg};
use crate::problem::PatternId;
use crate::stepper::names;
use crate::stepper::{OldNotes, Stepper};
use crate::tui::lesson_file::LessonFile;

/// What a form asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    GoTo,
    Break(BreakpointKind),
    /// The title and the note are in this language.
    Save(Lang),
}

/// The kinds of breakpoint that need a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BreakpointKind {
    State,
    Position,
    Match,
    Cell,
}

/// What a field asks for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Asked {
    State,
    Pattern,
    /// From this one on.
    Position(usize),
    Cell,
}

impl Asked {
    fn of(stop: BreakpointKind, stepper: &Stepper) -> &'static [Asked] {
        match stop {
            BreakpointKind::State => &[Asked::State],
            BreakpointKind::Position => &[Asked::Position(1)],
            BreakpointKind::Match => &[Asked::Pattern],
            BreakpointKind::Cell if stepper.problem().patterns.len() == 1 => &[Asked::Cell],
            BreakpointKind::Cell => &[Asked::Cell, Asked::Pattern],
        }
    }

    fn numbers(self, stepper: &Stepper) -> RangeInclusive<usize> {
        let problem = stepper.problem();
        match self {
            Asked::State => 0..=names::last_state(stepper),
            Asked::Pattern => 1..=problem.patterns.len(),
            Asked::Position(least) => least..=problem.text.len(),
            Asked::Cell => 1..=problem.text.len(),
        }
    }

    /// What may be typed.
    fn range(self, stepper: &Stepper) -> Message {
        let (least, most) = self.numbers(stepper).into_inner();
        let id = match self {
            Asked::State | Asked::Pattern => "field-range-or-string",
            _ if stepper.problem().text.records.len() > 1 => "field-range-or-record",
            _ if stepper.problem().lines() > 1 => "field-range-or-line",
            _ => "field-range",
        };
        msg!(id, least = least, most = most)
    }

    fn field(self, stepper: &Stepper) -> Field {
        let label = match self {
            Asked::State => msg!("field-state"),
            Asked::Pattern => msg!("field-pattern"),
            Asked::Position(_) => msg!("field-position"),
            Asked::Cell => msg!("field-cell"),
        };
        Field::line(label, "").or_showing(self.range(stepper))
    }

    /// The number that field `index` names. Where it names none, the form says so.
    fn read(self, form: &mut Form, index: usize, stepper: &Stepper) -> Option<usize> {
        let (typed, numbers) = (form.fields[index].text(), self.numbers(stepper));
        let number = match self {
            Asked::State => names::state(stepper, &typed),
            Asked::Pattern => names::pattern(stepper, &typed).map(PatternId::number),
            // To go past the end is to go to the end.
            Asked::Position(0) => {
                names::position(stepper.problem(), &typed).map(|it| it.min(*numbers.end()))
            }
            Asked::Position(_) | Asked::Cell => names::position(stepper.problem(), &typed),
        };
        let number = number.filter(|number| numbers.contains(number));
        if number.is_none() {
            form.complain(index, msg!("field-not-in-range", range = self.range(stepper)));
        }
        number
    }
}

pub fn form(purpose: Purpose, stepper: &Stepper, file: &LessonFile) -> Form {
    match purpose {
        Purpose::GoTo => Form::new(msg!("title-go-to"), vec![Asked::Position(0).field(stepper)]),
        Purpose::Break(stop) => {
            let fields = Asked::of(stop, stepper).iter().map(|asked| asked.field(stepper));
            Form::new(msg!("title-stop"), fields.collect())
        }
        Purpose::Save(lang) => {
            let is_lesson =
                stepper.is_noted_run() && (file.is_open() || !stepper.script.notes.is_empty());
            let note = note_here(stepper).map(|index| stepper.script.notes[index].prose.own(lang));
            let mut fields = vec![
                Field::line(msg!("field-file"), &file.path_for(stepper).to_string_lossy()),
                Field::line(msg!("field-title"), stepper.script.title.own(lang))
                    .or_showing(msg!("field-optional")),
                Field::line(msg!("field-note"), note.unwrap_or_default())
                    .or_showing(msg!("field-optional")),
                Field::choice(
                    msg!("field-opens"),
                    vec![msg!("opens-as-before"), msg!("opens-here")],
                    usize::from(!is_lesson),
                ),
            ];
            let is_other_run = !stepper.is_noted_run() && !stepper.script.notes.is_empty();
            let fates = vec![msg!("old-notes-leave-out"), msg!("old-notes-keep")];
            fields.extend(is_other_run.then(|| Field::choice(msg!("field-old-notes"), fates, 0)));
            let mut form = Form::new(
                msg!(if is_other_run { "title-save-other-run" } else { "title-save" }),
                fields,
            );
            // Most likely a note is being added.
            form.focus_on(if is_lesson && file.is_open() { 2 } else { 0 });
            form
        }
    }
}

/// The index of the note that is tied to the present step.
fn note_here(stepper: &Stepper) -> Option<usize> {
    let here = stepper.run().place..=stepper.run().reach();
    stepper.is_noted_run().then_some(())?;
    stepper
        .script
        .notes
        .iter()
        .position(|note| note.at.place(stepper.plan()).is_some_and(|place| here.contains(&place)))
}

pub fn position(form: &mut Form, stepper: &Stepper) -> Option<usize> {
    Asked::Position(0).read(form, 0, stepper)
}

pub fn breakpoint(form: &mut Form, stop: BreakpointKind, stepper: &Stepper) -> Option<Breakpoint> {
    let fields = Asked::of(stop, stepper).iter().enumerate();
    let numbers = fields
        .map(|(index, asked)| asked.read(form, index, stepper))
        .collect::<Option<Vec<_>>>()?;
    let pattern = |index: usize| PatternId::new(numbers.get(index).map_or(0, |number| number - 1));
    Some(match stop {
        BreakpointKind::State => Breakpoint::State(numbers[0]),
        BreakpointKind::Position => Breakpoint::Position(numbers[0]),
        BreakpointKind::Match => Breakpoint::Match(pattern(0)),
        BreakpointKind::Cell => Breakpoint::Cell(pattern(1), numbers[0]),
    })
}

/// Of the form that saves a lesson.
pub fn old_notes(form: &Form) -> OldNotes {
    match form.fields.get(4).map(Field::chosen) {
        Some(1) => OldNotes::Keep,
        _ => OldNotes::LeaveOut,
    }
}

pub fn lesson(form: &mut Form, lang: Lang, stepper: &Stepper) -> Option<(PathBuf, Lesson)> {
    let [name, title, note] = [0, 1, 2].map(|index| form.fields[index].text());
    let mut path = PathBuf::from(name.trim());
    if path.file_name().is_none() || path.is_dir() {
        form.complain(0, msg!("save-no-name"));
        return None;
    }
    if !crate::input::is_lesson_name(&path) {
        path.as_mut_os_string().push(".toml");
    }
    let mut lesson = stepper.lesson(old_notes(form));
    lesson.script.title.set(lang, title);
    if form.fields[3].chosen() == 1 {
        lesson.script.start = Some(Anchor::of(stepper.plan(), stepper.run().place));
    }
    let notes = &mut lesson.script.notes;
    let index = note_here(stepper).unwrap_or_else(|| {
        notes.push(Note::new(Anchor::of(stepper.plan(), stepper.run().place), Prose::default()));
        notes.len() - 1
    });
    notes[index].prose.set(lang, note);
    notes.retain(|note| !note.prose.is_empty());
    Some((path, lesson))
}
