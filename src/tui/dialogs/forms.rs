//! What each small form asks, and what its answers mean. A wrong answer is marked in the form.

use std::path::PathBuf;

use super::field::Field;
use super::form::Form;
use crate::figure::Breakpoint;
use crate::lesson::{Anchor, Lesson, Note, Prose};
use crate::message::{Lang, Message, msg};
use crate::problem::{PatternId, Problem};
use crate::tui::lesson_file::LessonFile;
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

/// The fields of a breakpoint's form, each with its least and greatest value.
fn stop_fields(stop: Stop, study: &Study) -> Vec<(Message, usize, usize)> {
    let (problem, automaton) = (study.problem(), study.plan().automaton());
    let pattern = (msg!("field-pattern"), 1, problem.patterns.len());
    let last_state =
        automaton.map_or(problem.longest_pattern(), |automaton| automaton.trie.len() - 1);
    let cell = (msg!("field-cell"), 1, problem.text.len());
    match stop {
        Stop::State => vec![(msg!("field-state"), 0, last_state)],
        Stop::Position => vec![(msg!("field-position"), 1, problem.text.len())],
        Stop::Match => vec![pattern],
        Stop::Cell if problem.patterns.len() == 1 => vec![cell],
        Stop::Cell => vec![cell, pattern],
    }
}

pub fn form(purpose: Purpose, study: &Study, file: &LessonFile) -> Form {
    let number = |(label, least, most): (Message, usize, usize)| {
        Field::line(label, "").or_showing(msg!("field-range", least = least, most = most))
    };
    match purpose {
        Purpose::GoTo => {
            let text = &study.problem().text;
            let mut field = number((msg!("field-position"), 0, text.len()));
            if !text.line_starts.is_empty() {
                field = field.or_showing(msg!("field-range-or-word", most = text.len()));
            }
            Form::new(msg!("title-go-to"), vec![field])
        }
        Purpose::Break(stop) => Form::new(
            msg!("title-stop"),
            stop_fields(stop, study).into_iter().map(number).collect(),
        ),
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

/// A position past the end means the end.
pub fn position(form: &mut Form, problem: &Problem) -> Option<usize> {
    let (typed, text) = (form.fields[0].text(), &problem.text);
    let parts = typed.split([',', ' ']).filter(|part| !part.is_empty());
    let number = |part: &str| {
        part.bytes().all(|b| b.is_ascii_digit()).then(|| part.parse().unwrap_or(usize::MAX))
    };
    let position = match parts.map(number).collect::<Option<Vec<usize>>>().as_deref() {
        Some(&[position]) => Some(position),
        Some(&[line, word]) if line > 0 => {
            text.line_starts.get(line - 1).map(|&start| word.saturating_add(start as usize))
        }
        _ => None,
    };
    if position.is_none() {
        form.complain(0, msg!("field-not-in-range", least = 0usize, most = text.len()));
    }
    position
}

pub fn breakpoint(form: &mut Form, stop: Stop, study: &Study) -> Option<Breakpoint> {
    let mut numbers = Vec::new();
    for (index, (_, least, most)) in stop_fields(stop, study).into_iter().enumerate() {
        let number =
            form.fields[index].text().trim().parse().ok().filter(|n| (least..=most).contains(n));
        if number.is_none() {
            form.complain(index, msg!("field-not-in-range", least = least, most = most));
        }
        numbers.push(number?);
    }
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
        notes.push(Note {
            at: Anchor::of(study.plan(), study.run().place),
            prose: Prose::default(),
        });
        notes.len() - 1
    });
    notes[index].prose.set(lang, note);
    notes.retain(|note| !note.prose.is_empty());
    Some((path, lesson))
}
