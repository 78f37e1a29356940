//! The upper part of the Text pane for a long text: its lines as they would be read.

use std::ops::Range;

use ratatui::style::Style;

use crate::figure::{Subject, Tape};
use crate::message::role::Role;
use crate::tui::canvas::{Canvas, Target};
use crate::tui::look::{BOLD, PLAIN};
use crate::tui::prose::WrappedText;
use crate::tui::view::View;

/// From this height on, a rule parts the rows from the tape under them.
const RULED: usize = 6;

pub fn draw(view: &View<'_>, tape: &Tape<'_>, canvas: &mut Canvas<'_>) {
    let (problem, look) = (view.words.problem, view.look);
    // A text of one line is numbered by its positions.
    let has_lines = problem.lines() > 1;
    let digits = if has_lines { problem.lines() } else { problem.text.len() }.to_string().len();
    let text = WrappedText { problem, width: canvas.width().saturating_sub(digits + 3).max(1) };
    let height = canvas.height() - usize::from(canvas.height() >= RULED);
    canvas.drawn.prose = Some((text.width, height));
    canvas.put(1, height, &"┄".repeat(canvas.width().saturating_sub(2)), look.muted());

    let selected = view.context.selected_position();
    let listed = view.selected_occurrence().map(|found| found.start);
    let focus = selected.or(listed).or(tape.cursor).unwrap_or(0).min(problem.text.len() - 1);
    let below: Vec<_> = text.rows_from(focus).take(height).collect();
    let above = (height.saturating_sub(1) / 2).max(height - below.len());
    let mut rows: Vec<Range<usize>> = text.rows_before(focus).take(above).collect();
    rows.reverse();
    for (y, row) in rows.into_iter().chain(below).take(height).enumerate() {
        let start = problem.line_column(row.start);
        if !has_lines || start.column == 1 {
            let number = if has_lines { start.line } else { start.column };
            let style =
                if row.contains(&focus) { look.strong(Role::Current) } else { look.muted() };
            canvas.put(1, y, &format!("{number:digits$}"), style);
        }
        row.fold(digits + 2, |x, at| {
            let style = match at {
                _ if selected == Some(at) => BOLD.reversed(),
                _ if tape.cursor == Some(at) => look.badge(Role::Current),
                _ => highlight(view, at),
            };
            let width = canvas.put(x, y, &text.glyph(at), style) - x;
            canvas.part(x, y, width, 1).target(Target::Subject(Subject::Position(at)));
            x + text.advance(at)
        });
    }
}

/// Every match is underlined, and bold once it has been read. The pattern that is followed stands out.
fn highlight(view: &View<'_>, at: usize) -> Style {
    /// Of the occurrences over one position, so many are tried for one that is a match.
    const MOST_TRIED: usize = 8;
    let look = view.look;
    if let Some(followed) = view.followed.filter(|followed| !followed.over(at).is_empty()) {
        let mut over = followed.over(at).take(MOST_TRIED).filter_map(|index| followed.get(index));
        let is_match = over.any(|found| view.run.plan.drop_reason(found).is_none());
        return look.badge(if is_match { Role::Match } else { Role::Dropped });
    }
    match view.stepper.totals.as_ref().is_some_and(|totals| totals.matched.contains(at)) {
        true if at < view.run.position() => look.strong(Role::Match).underlined(),
        true if view.quiz.is_none() => look.tint(Role::Match).underlined(),
        _ => PLAIN,
    }
}
