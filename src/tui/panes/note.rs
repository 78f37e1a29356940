//! The pane under Step: warnings about the input, the lesson's note, or the broken rule.

use ratatui::text::Line;

use super::{Heading, broken};
use crate::message::visible;
use crate::message::{Message, msg};
use crate::tui::canvas::Canvas;
use crate::tui::layout::Pane;
use crate::tui::view::View;
use crate::tui::wrap::wrap;

pub fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let (study, look) = (view.study, view.look);
    let said = |(heading, messages): (Heading, Vec<Message>)| {
        (heading, messages.iter().map(|message| look.line(message)).collect())
    };
    let (heading, lines) = match &study.broken {
        _ if !study.remarks.is_empty() => {
            said((Heading::new(msg!("pane-remark"), msg!("remark-dismiss")), study.remarks.clone()))
        }
        Some(comparison) => {
            let (own, note) = lesson(view);
            let (heading, mut lines): (_, Vec<_>) = said(broken::account(view, comparison));
            // A note that is here has its number in the corner. It gives way where the runs part.
            match (own.corner.is_empty(), broken::divergence_here(view, comparison)) {
                (true, _) => (heading, lines),
                (false, None) => (own, note),
                (false, Some(divergence)) => {
                    let sentence = look.text(&divergence.sentence);
                    lines.extend(
                        note.into_iter().filter(|line| !line.to_string().contains(&sentence)),
                    );
                    (heading, lines)
                }
            }
        }
        None => lesson(view),
    };
    let rows: Vec<_> = lines.iter().flat_map(|line| wrap(line, canvas.width())).collect();
    view.prose(Pane::Note, canvas, &rows);
    heading
}

fn lesson(view: &View<'_>) -> (Heading, Vec<Line<'static>>) {
    let (study, look) = (view.study, view.look);
    let (notes, reach) = (study.notes(), study.run().reach());
    let passed = notes.partition_point(|&(place, _)| place <= reach);
    let latest = passed
        .checked_sub(1)
        .map(|last| notes[last].0)
        .filter(|place| place.head() == reach.head());
    let here = notes.iter().filter(|&&(place, _)| Some(place) == latest);
    let paragraphs = here.flat_map(|(_, note)| note.prose.get(look.lang).trim().lines());
    let mut lines: Vec<_> =
        paragraphs.map(|text| Line::raw(look.spelt(visible::text(text)))).collect();
    let mut heading =
        Heading::new(msg!("pane-lesson"), Message::verbatim(study.script.title.get(look.lang)));
    if lines.is_empty() {
        let hint = match notes.len() - passed {
            _ if notes.is_empty() => msg!("note-other-run"),
            0 => msg!("note-none-ahead"),
            ahead => msg!("note-ahead", count = ahead),
        };
        lines.push(look.line(&hint).style(look.muted()));
    } else {
        heading.corner =
            format!(" {} ", look.text(&msg!("header-round", round = passed, rounds = notes.len())));
    }
    (heading, lines)
}
