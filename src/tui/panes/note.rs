//! The pane under Step: warnings about the input, the account of a second run, the lesson's note.

use ratatui::layout::Rect;
use ratatui::text::Line;

use super::{Declaration, Heading, Importance, Pane, step};
use crate::message::{Message, msg};
use crate::stepper::Remark;
use crate::tui::canvas::Canvas;
use crate::tui::layout::{Level, Needs, Region};
use crate::tui::view::View;
use crate::tui::wrap::wrap;

pub static PANE: Declaration = Declaration {
    region: Region::Story,
    importance: Importance::Usual,
    needs,
    is_idle: |view| remark(view).is_none(),
    draw,
};

/// A longer note scrolls, and leaves the other panes their room.
const MOST_CHARACTERS: usize = 600;

/// Room for each thing that the pane may come to hold.
fn needs(view: &View<'_>) -> Option<Needs> {
    let (stepper, look) = (view.stepper, view.look);
    let lines = |remark: Remark| remark.paragraphs.iter().map(|it| look.text(it) + "\n").collect();
    let words = stepper.second_run.as_ref().map_or(0, |second| second.account_words());
    let task = view.figure.task().map(|task| look.text(&task)).unwrap_or_default();
    let account = || (words > 0).then(|| "word ".repeat(words) + "\n" + &task);
    let first: Option<String> = view.figure.about_input().map(lines).or_else(account);
    let notes = stepper.notes().into_iter().map(|(_, note)| look.spelt(note.with_tip(look.lang)));
    let under_first = |note: String| first.clone().unwrap_or_default() + &note;
    let texts = notes.map(under_first).chain(first.clone());
    let texts: Vec<String> = texts.map(|it| it.chars().take(MOST_CHARACTERS).collect()).collect();
    let is_needed = !texts.is_empty() && !view.figure.is_in_quiz;
    is_needed.then(|| Needs::new([1; 5], [1; 5]).holding(Level::Named, texts))
}

fn remark(view: &View<'_>) -> Option<Remark> {
    view.figure.remark(view.look.lang, |note| note.with_tip(view.look.lang))
}

fn rows(view: &View<'_>, remark: &Remark, width: usize) -> Vec<Line<'static>> {
    remark.paragraphs.iter().flat_map(|it| wrap(&view.look.line(it), width)).collect()
}

fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let Some(remark) = remark(view) else { return Heading::new(msg!("pane-lesson"), None) };
    let canvas = &mut canvas.padded();
    view.prose(Pane::Note, canvas, &rows(view, &remark, canvas.width()));
    let dismissal = (view.figure.about_input().is_some() || view.stepper.shows_edit())
        .then(|| msg!("remark-dismiss"));
    let corner = remark.count.map(|count| view.look.line(&count).style(view.look.muted()));
    let heading = Heading::new(remark.title, remark.detail.or(dismissal));
    Heading { corner: corner.unwrap_or_default(), ..heading }
}

/// Moves the border under Step, so that this pane has the rows that this step's remark takes, as
/// far as this step's sentence can spare them.
pub fn fit_under_step(view: &View<'_>, panes: &mut [(Pane, Rect)]) {
    let mut both = panes.iter_mut().filter(|(pane, _)| [Pane::Step, Pane::Note].contains(pane));
    let (Some((_, step)), Some((_, note))) = (both.next(), both.next()) else { return };
    let Some(remark) = remark(view) else { return };
    let width = usize::from(step.width.saturating_sub(4));
    let shared = usize::from((note.bottom() - step.y).saturating_sub(3));
    let spare = shared.saturating_sub(step::least_rows(view, width)).max(shared / 3);
    let height = rows(view, &remark, width).len().min(spare).max(1) as u16 + 2;
    *note = Rect { y: note.bottom().saturating_sub(height).max(step.y), height, ..*note };
    step.height = note.y + 1 - step.y;
}

/// For the corner of Step, where there is no note to show.
pub fn ahead(view: &View<'_>) -> Option<Message> {
    let (passed, all) = view.figure.notes_passed();
    match all - passed {
        _ if !view.figure.notes_here().is_empty() => None,
        0 if view.stepper.shows_edit() => None,
        0 if all < view.stepper.script.notes.len() => Some(msg!("note-other-run")),
        0 => None,
        count => Some(msg!("note-ahead", count = count)),
    }
}
