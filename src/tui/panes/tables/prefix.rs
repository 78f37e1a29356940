//! The prefix function, with the border in hand marked as both prefix and suffix.

use super::band::Band;
use super::{cell, selected, written};
use crate::algorithms::Event;
use crate::algorithms::kmp::{KmpEvent, PrefixEvent, PrefixFunction};
use crate::explain::why::Subject;
use crate::message::msg;
use crate::message::role::Role;
use crate::timeline::Breakpoint;
use crate::tui::canvas::Canvas;
use crate::tui::columns::THIN;
use crate::tui::look::BOLD;
use crate::tui::panes::Heading;
use crate::tui::view::View;

pub fn draw(
    view: &View<'_>,
    pi: &PrefixFunction,
    q: usize,
    border: usize,
    canvas: &mut Canvas<'_>,
) -> Heading {
    let (look, pattern) = (view.look, view.words.problem.pattern(view.run.pattern()));
    let of = |q: usize| (q, pi.get(q) as usize);
    // The cell that the step read or wrote, and the prefix whose border is marked.
    let (marked, (end, border)) = match (selected(view), view.run.event) {
        (Some(q), _) => (None, of(q)),
        (_, Event::Prefix(PrefixEvent::Shortened { border: read, .. })) => {
            (Some((read, Role::Fail)), (q - 1, border))
        }
        (_, Event::Prefix(_)) => (Some((q, Role::Written)), (q, border)),
        (_, Event::Kmp(KmpEvent::Slid { agreed, .. })) => (Some((agreed, Role::Fail)), of(agreed)),
        (_, Event::Kmp(KmpEvent::SlidAfterMatch { .. })) => {
            (Some((pattern.len(), Role::Fail)), of(pattern.len()))
        }
        _ => (None, (q, 0)),
    };
    let band = Band {
        len: pattern.len(),
        base: 1,
        labels: ["q", "P", "π"],
        symbols: &|index| {
            let stop = if view.stops_at(Breakpoint::State(index + 1)) { "■" } else { "" };
            let name = format!("{stop}{}", view.words.name(pattern[index]));
            (name, if index < q { look.strong(Role::Current) } else { BOLD })
        },
        values: &|index| {
            let role = marked.filter(|&(cell, _)| cell == index + 1).map(|(_, role)| role);
            cell(view, index + 1, Some(of(index + 1).1), role)
        },
        subject: &|index| {
            Some(index + 1).filter(|q| written(view.run).contains(q)).map(Subject::Cell)
        },
    };
    let columns =
        band.draw(end.max(q.min(end + 1)).saturating_sub(1), q.checked_sub(1), look, canvas);
    let sides = [(0..border, msg!("table-prefix")), (end - border..end, msg!("table-suffix"))];
    for (y, (span, name)) in (Band::HEIGHT..).zip(sides).filter(|_| !view.is_veiled()) {
        columns.named_bracket(canvas, y, &span, (THIN, look.strong(Role::Fail)), &look.text(&name));
    }
    Heading::new(msg!("pane-prefix"), None)
}
