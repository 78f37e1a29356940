//! The Matches pane: the latest matches, in the order found.

use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::{Heading, broken};
use crate::figure::{Breakpoint, Subject};
use crate::message::msg;
use crate::message::role::Role;
use crate::problem::Occurrence;
use crate::support::window::first_shown;
use crate::timeline::{MATCHES_IN_SIGHT, Sighting};
use crate::tui::canvas::{Canvas, Target};
use crate::tui::look::{BOLD, PLAIN};
use crate::tui::view::View;

/// How many matches before and after one are looked at for overlaps. Those that overlap it are
/// found at about the same time, and one of them is nearly always next to it.
const NEIGHBOURS: u64 = 8;

pub fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let (look, problem, found) = (view.look, view.words.problem, view.run.tally.matches);
    let height = canvas.height().min((MATCHES_IN_SIGHT - 2 * NEIGHBOURS) as usize);
    let focus = match view.moment.selection {
        Some(Subject::Match(number)) => number,
        _ => found,
    };
    let top = first_shown(found as usize, height, (focus as usize).saturating_sub(1)) as u64;
    let recalled = |number| view.study.timeline.recalled(number).filter(|_| number <= found);
    let rows: Vec<_> = (top + 1..).take(height).map_while(|n| Some((n, recalled(n)?))).collect();
    let starts: Vec<_> = rows.iter().map(|(_, seen)| start(view, seen.occurrence)).collect();
    let start_width = starts.iter().map(|start| start.width()).max().unwrap_or(0);

    for (y, (&(number, Sighting { place, occurrence }), start)) in
        rows.iter().zip(&starts).enumerate()
    {
        let (span, is_fresh) = (problem.span(occurrence), place.head() == view.run.place.head());
        let mut others =
            (number.saturating_sub(NEIGHBOURS)..=number + NEIGHBOURS).filter(|&n| n != number);
        let overlaps = others.any(|other| {
            let other = recalled(other).map(|other| problem.span(other.occurrence));
            other.is_some_and(|other| other.start < span.end && span.start < other.end)
        });
        let is_lost = broken::marks(view, span.end - 1..span.end)
            .iter()
            .any(|mark| mark.covers(occurrence, problem));
        let mut line = Line::from(vec![
            Span::raw(match is_fresh {
                _ if is_lost => "×",
                true => "✓",
                false if view.stops_at(Breakpoint::Match(occurrence.pattern)) => "■",
                false => " ",
            }),
            Span::styled(format!("{start:>start_width$}"), BOLD),
            Span::raw(" "),
        ]);
        if problem.patterns.len() > 1 {
            line.push_span(Span::styled(
                format!("#{} ", occurrence.pattern.number()),
                look.muted(),
            ));
        }
        let room = canvas.width().saturating_sub(line.width() + usize::from(overlaps));
        line.push_span(view.words.written_within(span, room));
        let style = match view.moment.selection {
            Some(selected) if selected == Subject::Match(number) => BOLD.reversed(),
            _ if is_lost => look.strong(Role::Dropped),
            _ if is_fresh => look.strong(Role::Match),
            _ => PLAIN,
        };
        let end = canvas.line(0, y, &line.style(style));
        if overlaps {
            canvas.put(
                (end + 1).min(canvas.width().saturating_sub(1)),
                y,
                "≈",
                look.tint(Role::Match),
            );
        }
        canvas.part(0, y, usize::MAX, 1).target(Target::Subject(Subject::Match(number)));
    }
    if found == 0 {
        let none = if view.run.is_over() { msg!("none") } else { msg!("matches-none") };
        canvas.put(1, 0, &look.text(&none), look.muted());
    }
    let corner =
        Line::styled(if top > 0 { format!("▲{top}") } else { String::new() }, look.muted());
    Heading { corner, ..Heading::new(msg!("pane-matches"), None) }
}

pub fn start(view: &View<'_>, found: Occurrence) -> String {
    match view.words.problem.text.line_and_word(found.start) {
        Some((line, word)) => format!("{line}, {word}:"),
        None if view.words.problem.lines() > 1 => view.words.location(found.start),
        None => format!("{:2}", found.start + 1),
    }
}
