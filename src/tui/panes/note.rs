//! The pane under Step: warnings about the input, the account of a broken rule, the lesson's note.

use ratatui::text::Line;

use super::{Heading, broken};
use crate::message::{Message, msg, visible};
use crate::tui::canvas::Canvas;
use crate::tui::pane::Pane;
use crate::tui::view::View;
use crate::tui::wrap::wrap;

/// As long as the account of a broken rule can get.
const ACCOUNT_WORDS: usize = 48;

pub fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let Some((heading, rows)) = content(view, canvas.width()) else {
        return Heading::new(msg!("pane-lesson"), None);
    };
    view.prose(Pane::Note, canvas, &rows);
    heading
}

/// `None` where there is nothing to say, and so no pane.
pub fn content(view: &View<'_>, width: usize) -> Option<(Heading, Vec<Line<'static>>)> {
    let (study, look) = (view.study, view.look);
    // Any of this could give a quiz's answers away.
    view.quiz.is_none().then_some(())?;
    let (note_heading, note) = lesson(view);
    let (heading, messages) = match &study.broken {
        _ if !study.remarks.is_empty() => {
            (Heading::new(msg!("pane-remark"), msg!("remark-dismiss")), study.remarks.clone())
        }
        Some(comparison) => broken::account(view, comparison),
        None => (note_heading, Vec::new()),
    };
    let mut lines: Vec<_> = messages.iter().map(|message| look.line(message)).collect();
    // A lesson that `check` has written quotes the account.
    let is_said = |line: &Line<'_>| {
        lines.first().is_some_and(|first| line.to_string().contains(&first.to_string()))
    };
    let note: Vec<_> = note.into_iter().filter(|line| !is_said(line)).collect();
    if !lines.is_empty() && !note.is_empty() {
        lines.push(Line::default());
    }
    lines.extend(note);
    let rows: Vec<_> = lines.iter().flat_map(|line| wrap(line, width)).collect();
    (!rows.is_empty()).then_some((heading, rows))
}

/// For the layout: each thing that the pane may come to hold, or as much text.
pub fn all_to_come(view: &View<'_>) -> Vec<String> {
    let (study, look) = (view.study, view.look);
    let account = study.broken.as_ref().map(|_| "word ".repeat(ACCOUNT_WORDS) + "\n");
    let remarks: String = study.remarks.iter().map(|remark| look.text(remark) + "\n").collect();
    let first = if remarks.is_empty() { account.unwrap_or_default() } else { remarks };
    let notes = study.notes().into_iter().map(|(_, note)| note.with_tip(look.lang));
    notes
        .chain([String::new()])
        .map(|note| look.spelt(format!("{first}{note}")))
        .filter(|_| view.quiz.is_none())
        .collect()
}

/// For the corner of Step, where there is no note to show.
pub fn ahead(view: &View<'_>) -> Option<Message> {
    let (notes, reach) = (view.study.notes(), view.run.reach());
    match notes.iter().filter(|&&(place, _)| place > reach).count() {
        _ if !lesson(view).1.is_empty() => None,
        0 if notes.len() < view.study.script.notes.len() => Some(msg!("note-other-run")),
        0 => None,
        count => Some(msg!("note-ahead", count = count)),
    }
}

fn lesson(view: &View<'_>) -> (Heading, Vec<Line<'static>>) {
    let (study, look) = (view.study, view.look);
    let (notes, reach) = (study.notes(), view.run.reach());
    let passed = notes.partition_point(|&(place, _)| place <= reach);
    let latest = passed
        .checked_sub(1)
        .map(|last| notes[last].0)
        .filter(|&place| place >= view.run.place.head());
    let here = notes.iter().filter(|&&(place, _)| Some(place) == latest);
    let texts: Vec<_> = here.map(|(_, note)| note.with_tip(look.lang)).collect();
    let paragraphs = texts.iter().flat_map(|text| text.lines());
    let lines = paragraphs.map(|text| Line::raw(look.spelt(visible::text(text)))).collect();
    let title = Some(study.script.title.get(look.lang)).filter(|title| !title.is_empty());
    let corner =
        look.line(&msg!("header-round", round = passed, rounds = notes.len())).style(look.muted());
    (Heading { corner, ..Heading::new(msg!("pane-lesson"), title.map(Message::verbatim)) }, lines)
}
