//! The Matches pane: the latest matches, in the order found.

use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::{Declaration, Heading, Importance, Pane, digits, pattern_lists, text};
use crate::figure::Subject;
use crate::lesson::Part;
use crate::message::msg;
use crate::message::role::Role;
use crate::tui::canvas::{Canvas, Target};
use crate::tui::layout::{Needs, Region};
use crate::tui::look::{BOLD, PLAIN};
use crate::tui::view::View;

pub static PANE: Declaration = Declaration {
    region: Region::Facts,
    importance: Importance::Usual,
    needs,
    is_idle: |view| {
        !view.run.is_search() && view.run.tally.matches == 0 && view.listed_rows().is_none()
    },
    draw,
};

fn needs(view: &View<'_>) -> Option<Needs> {
    let (problem, matches) = (view.words.problem, view.survey().matches);
    let start = digits(problem.text.len()) + if problem.lines() > 1 { 9 } else { 7 };
    let symbols = (view.measures.longest_pattern * text::symbol_width(view)).min(20);
    let line = start + digits(problem.patterns.len()) + symbols;
    Some(match view.listed_rows() {
        Some(rows) => {
            Needs::new([12, 24, 0, line.max(30), line], [1, 0, rows.min(5), rows.min(8), rows])
        }
        None if !view.shows(Pane::Matches, Part::Matches) => return None,
        None => {
            Needs::new([12, 0, 0, line.min(18), line], [1, 0, 0, matches.min(3), matches.min(10)])
        }
    })
}

fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    match (view.followed, &view.stepper.totals) {
        (Some(followed), _) => pattern_lists::occurrences(view, followed, canvas),
        (None, Some(totals)) if view.shows_counts => pattern_lists::counts(view, totals, canvas),
        (None, _) => so_far(view, canvas),
    }
}

fn so_far(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let (look, rows) = (view.look, view.figure.match_rows(canvas.height()));
    let start_width = rows.iter().map(|row| row.start.width()).max().unwrap_or(0);
    for (y, row) in rows.iter().enumerate() {
        let mut line = Line::from(vec![
            Span::raw(row.glyph),
            Span::styled(format!("{:>start_width$}", row.start), BOLD),
            Span::raw(" "),
        ]);
        line.spans
            .extend(row.pattern.as_ref().map(|it| Span::styled(format!("{it} "), look.muted())));
        let room = canvas.width().saturating_sub(line.width() + usize::from(row.overlaps));
        line.push_span(view.words.written_within(row.columns.clone(), room));
        let subject = Subject::Match(row.number);
        let style = match view.context.selection == Some(subject) {
            true => BOLD.reversed(),
            false => row.role.map_or(PLAIN, |role| look.strong(role)),
        };
        let end = canvas.line(0, y, &line.style(style));
        if row.overlaps {
            let x = (end + 1).min(canvas.width().saturating_sub(1));
            canvas.put(x, y, "≈", look.tint(Role::Match));
        }
        canvas.part(0, y, usize::MAX, 1).target(Target::Subject(subject));
    }
    if view.run.tally.matches == 0 {
        canvas.put(1, 0, &look.text(&view.figure.no_matches()), look.muted());
    }
    let above = rows.first().map(|row| row.number - 1).filter(|&count| count > 0);
    let corner = Line::styled(above.map(|it| format!("▲{it}")).unwrap_or_default(), look.muted());
    Heading { corner, ..Heading::new(msg!("pane-matches"), None) }
}
