//! What each small form asks, and what its answers mean. A wrong answer is marked in the form.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use super::field::Field;
use super::form::Form;
use crate::figure::Breakpoint;
use crate::lesson::{Anchor, Lesson, Note, Prose};
use crate::message::{Lang, Message, msg};
use crate::problem::PatternId;
use crate::tui::lesson_file::LessonFile;
use crate::tui::names;
use crate::tui::study::Study;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    GoTo,
    Break(Stop),
    /// The title and the note are in this language.
    Save(Lang),
}

/// The kinds of breakpoint that need a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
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
    fn of(stop: Stop, study: &Study) -> &'static [Asked] {
        match stop {
            Stop::State => &[Asked::State],
            Stop::Position => &[Asked::Position(1)],
            Stop::Match => &[Asked::Pattern],
            Stop::Cell if study.problem().patterns.len() == 1 => &[Asked::Cell],
            Stop::Cell => &[Asked::Cell, Asked::Pattern],
        }
    }

    fn numbers(self, study: &Study) -> RangeInclusive<usize> {
        let problem = study.problem();
        match self {
            Asked::State => 0..=names::last_state(study),
            Asked::Pattern => 1..=problem.patterns.len(),
            Asked::Position(least) => least..=problem.text.len(),
            Asked::Cell => 1..=problem.text.len(),
        }
    }

    /// What may be typed.
    fn range(self, study: &Study) -> Message {
        let (least, most) = self.numbers(study).into_inner();
        let id = match self {
            Asked::State | Asked::Pattern => "field-range-or-string",
            _ if study.problem().text.records.len() > 1 => "field-range-or-record",
            _ if study.problem().lines() > 1 => "field-range-or-line",
            _ => "field-range",
        };
        msg!(id, least = least, most = most)
    }

    fn field(self, study: &Study) -> Field {
        let label = match self {
            Asked::State => msg!("field-state"),
            Asked::Pattern => msg!("field-pattern"),
            Asked::Position(_) => msg!("field-position"),
            Asked::Cell => msg!("field-cell"),
        };
        Field::line(label, "").or_showing(self.range(study))
    }

    /// The number that field `index` names. Where it names none, the form says so.
    fn read(self, form: &mut Form, index: usize, study: &Study) -> Option<usize> {
        let (typed, numbers) = (form.fields[index].text(), self.numbers(study));
        let number = match self {
            Asked::State => names::state(study, &typed),
            Asked::Pattern => names::pattern(study, &typed).map(PatternId::number),
            // To go past the end is to go to the end.
            Asked::Position(0) => {
                names::position(study.problem(), &typed).map(|it| it.min(*numbers.end()))
            }
            Asked::Position(_) | Asked::Cell => names::position(study.problem(), &typed),
        };
        let number = number.filter(|number| numbers.contains(number));
        if number.is_none() {
            form.complain(index, msg!("field-not-in-range", range = self.range(study)));
        }
        number
    }
}

pub fn form(purpose: Purpose, study: &Study, file: &LessonFile) -> Form {
    match purpose {
        Purpose::GoTo => Form::new(msg!("title-go-to"), vec![Asked::Position(0).field(study)]),
        Purpose::Break(stop) => {
            let fields = Asked::of(stop, study).iter().map(|asked| asked.field(study));
            Form::new(msg!("title-stop"), fields.collect())
        }
        Purpose::Save(lang) => {
            let is_lesson =
                study.is_noted_run() && (file.is_open() || !study.script.notes.is_empty());
            let note = note_here(study).map(|index| study.script.notes[index].prose.own(lang));
            let fields = vec![
                Field::line(msg!("field-file"), &file.path_for(study).to_string_lossy()),
                Field::line(msg!("field-title"), study.script.title.own(lang))
                    .or_showing(msg!("field-optional")),
                Field::line(msg!("field-note"), note.unwrap_or_default())
                    .or_showing(msg!("field-optional")),
                Field::choice(
                    msg!("field-opens"),
                    vec![msg!("opens-as-before"), msg!("opens-here")],
                    usize::from(!is_lesson),
                ),
            ];
            let is_other_run = !study.is_noted_run() && !study.script.notes.is_empty();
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
fn note_here(study: &Study) -> Option<usize> {
    let here = study.run().place..=study.run().reach();
    study.is_noted_run().then_some(())?;
    study
        .script
        .notes
        .iter()
        .position(|note| note.at.place(study.plan()).is_some_and(|place| here.contains(&place)))
}

pub fn position(form: &mut Form, study: &Study) -> Option<usize> {
    Asked::Position(0).read(form, 0, study)
}

pub fn breakpoint(form: &mut Form, stop: Stop, study: &Study) -> Option<Breakpoint> {
    let fields = Asked::of(stop, study).iter().enumerate();
    let numbers =
        fields.map(|(index, asked)| asked.read(form, index, study)).collect::<Option<Vec<_>>>()?;
    let pattern = |index: usize| PatternId::new(numbers.get(index).map_or(0, |number| number - 1));
    Some(match stop {
        Stop::State => Breakpoint::State(numbers[0]),
        Stop::Position => Breakpoint::Position(numbers[0]),
        Stop::Match => Breakpoint::Match(pattern(0)),
        Stop::Cell => Breakpoint::Cell(pattern(1), numbers[0]),
    })
}

pub fn lesson(form: &mut Form, lang: Lang, study: &Study) -> Option<(PathBuf, Lesson)> {
    let [name, title, note] = [0, 1, 2].map(|index| form.fields[index].text());
    let mut path = PathBuf::from(name.trim());
    if path.file_name().is_none() || path.is_dir() {
        form.complain(0, msg!("save-no-name"));
        return None;
    }
    if !crate::input::is_lesson_name(&path) {
        path.as_mut_os_string().push(".toml");
    }
    let mut lesson = study.lesson();
    lesson.script.title.set(lang, title);
    if form.fields[3].chosen() == 1 {
        lesson.script.start = Some(Anchor::of(study.plan(), study.run().place));
    }
    let notes = &mut lesson.script.notes;
    let index = note_here(study).unwrap_or_else(|| {
        notes.push(Note::new(Anchor::of(study.plan(), study.run().place), Prose::default()));
        notes.len() - 1
    });
    notes[index].prose.set(lang, note);
    notes.retain(|note| !note.prose.is_empty());
    Some((path, lesson))
}
