//! The top line: the algorithm, the phase, the position and the matches so far.

use ratatui::text::{Line, Span};

use crate::message::Message;
use crate::message::role::Role;
use crate::stepper::Status;
use crate::tui::canvas::Canvas;
use crate::tui::look::{BOLD, Look};
use crate::tui::view::View;

const GAP: usize = 3;

pub fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) {
    let (status, look) = (view.figure.status(), view.look);
    let counts = Line::from(vec![
        Span::styled(look.text(&status.position), BOLD),
        Span::raw(status.location.as_ref().map(|it| format!("  {it}")).unwrap_or_default()),
        Span::raw("  "),
        view.span(&status.matches, 0),
    ]);
    let right = canvas.width().saturating_sub(counts.width() + 1);
    canvas.line(right, 0, &counts);

    // The richest pair that fits.
    let (names, trails) = (names(&status, look), [true, false].map(|it| phases(&status, look, it)));
    let order = [(0, 0), (1, 0), (2, 0), (1, 1), (2, 1), (3, 1), (4, 1)];
    let pairs = order.map(|(name, trail)| (&names[name], &trails[trail]));
    if let Some((name, trail)) =
        pairs.iter().find(|(name, trail)| name.width() + trail.width() + 2 * GAP <= right)
    {
        canvas.line(1, 0, name);
        canvas.line(right - GAP - trail.width(), 0, trail);
    }
}

/// From the fullest to none.
fn names(status: &Status, look: Look) -> [Line<'static>; 5] {
    let with = |details: &mut dyn Iterator<Item = &Message>| {
        let algorithm = look.text(&status.algorithm);
        Span::raw(details.fold(algorithm, |all, detail| format!("{all}, {}", look.text(detail))))
    };
    let full = with(&mut status.joker.iter().chain(&status.options));
    let product = if status.lesson.is_some() { "" } else { "trieline  " };
    let names = [
        vec![Span::styled(product, look.strong(Role::Current)), full.clone()],
        vec![full],
        vec![with(&mut status.options.iter())],
        vec![with(&mut std::iter::empty())],
        Vec::new(),
    ];
    let badge =
        status.badge.as_ref().map(|it| Span::styled(look.text(it), look.badge(Role::Dropped)));
    let lesson = status
        .lesson
        .as_ref()
        .map(|it| Span::styled(look.text(it) + " ", look.strong(Role::Current)));
    let first: Vec<_> =
        lesson.into_iter().chain(badge).flat_map(|it| [it, Span::raw(" ")]).collect();
    names.map(|name| first.iter().cloned().chain(name).collect())
}

/// `trie › links › SEARCH`, or the present phase alone.
fn phases(status: &Status, look: Look, is_whole: bool) -> Line<'static> {
    let mut line = Line::from_iter(status.pass.as_ref().map(|pass| look.text(pass) + " "));
    let shown = status.phases.iter().filter(|(_, is_present)| is_whole || *is_present);
    for (index, (title, is_present)) in shown.enumerate() {
        line.push_span(Span::styled(if index > 0 { " › " } else { "" }, look.muted()));
        if *is_present {
            line.push_span(Span::styled(
                look.text(title).to_uppercase(),
                look.strong(Role::Current),
            ));
            line.spans.extend(status.round.as_ref().map(|it| format!(" {}", look.text(it)).into()));
        } else {
            line.push_span(Span::styled(look.text(title), look.muted()));
        }
    }
    line
}
