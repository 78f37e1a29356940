//! The Matches pane's lists of the whole text: each pattern's count, or one pattern's occurrences.

use ratatui::text::{Line, Span};

use super::Heading;
use crate::figure::Subject;
use crate::message::role::Role;
use crate::message::{Message, msg};
use crate::stepper::Totals;
use crate::support::window::first_shown;
use crate::tui::canvas::{Canvas, Target};
use crate::tui::followed::Followed;
use crate::tui::look::{BOLD, PLAIN};
use crate::tui::view::View;

pub fn counts(view: &View<'_>, totals: &Totals, canvas: &mut Canvas<'_>) -> Heading {
    let (look, problem, width) = (view.look, view.words.problem, canvas.width());
    let digits = totals.by_count.first().map_or(1, |&most| totals.count(most).to_string().len());
    let row = |index: usize| {
        let pattern = totals.by_count[index];
        let count = totals.count(pattern);
        let (mark, style) =
            if count > 0 { (" ", BOLD) } else { ("×", look.strong(Role::Dropped)) };
        let mut line = Line::from(vec![
            Span::styled(format!("{mark}{count:digits$} "), style),
            Span::styled(format!("#{} ", pattern.number()), look.muted()),
        ]);
        let room = width.saturating_sub(line.width());
        line.push_span(view.words.spell_within(problem.pattern(pattern), room));
        line
    };
    list(view, (totals.by_count.len(), 0), row, canvas);
    Heading::new(msg!("pane-matches"), msg!("matches-never", count = totals.never_matching()))
}

/// Each with the text that comes after it.
pub fn occurrences(view: &View<'_>, followed: &Followed, canvas: &mut Canvas<'_>) -> Heading {
    let (look, problem, width) = (view.look, view.words.problem, canvas.width());
    let passed = followed.ended_by(view.run.position());
    let row = |index: usize| {
        let Some(found) = followed.get(index) else { return Line::default() };
        let (mark, role) = match view.run.plan.drop_reason(found) {
            Some(_) => ("×", Role::Dropped),
            None => (if index < passed { "✓" } else { " " }, Role::Match),
        };
        let mut line = Line::from(vec![
            Span::styled(mark, look.strong(role)),
            Span::styled(format!("{} ", view.figure.start_of(found)), BOLD),
        ]);
        let (span, gap) = (problem.span(found), problem.alphabet.kind.separator());
        let on_its_line = |&at: &usize| {
            at < span.end
                || (problem.written(at) != "\n"
                    && problem.text.is_in_one_record(&(span.start..at + 1)))
        };
        for at in (span.start..problem.text.len()).take(width).take_while(on_its_line) {
            let style = if at < span.end { look.strong(role) } else { PLAIN };
            line.push_span(Span::styled(
                crate::message::visible::text(problem.written(at)) + gap,
                style,
            ));
        }
        line
    };
    list(view, (followed.len(), passed.saturating_sub(1)), row, canvas);
    if followed.len() == 0 {
        canvas.line(1, 0, &look.line(&msg!("none")).style(look.muted()));
    }
    Heading::new(msg!("pane-matches"), Message::verbatim(view.words.pattern(followed.pattern)))
}

/// Keeps the selected row in sight, or else row `in_hand`.
fn list(
    view: &View<'_>,
    (rows, in_hand): (usize, usize),
    row: impl Fn(usize) -> Line<'static>,
    canvas: &mut Canvas<'_>,
) {
    let selected =
        if let Some(Subject::Row(index)) = view.context.selection { Some(index) } else { None };
    let top = first_shown(rows, canvas.height(), selected.unwrap_or(in_hand));
    for (y, index) in (top..rows).take(canvas.height()).enumerate() {
        canvas.line(
            0,
            y,
            &row(index).style(if selected == Some(index) { BOLD.reversed() } else { PLAIN }),
        );
        canvas.part(0, y, usize::MAX, 1).target(Target::Subject(Subject::Row(index)));
    }
}
