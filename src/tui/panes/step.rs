//! The Step pane: what has happened since this symbol was read, and why.

use ratatui::text::{Line, Span};

use super::{Heading, note};
use crate::algorithms::Ability;
use crate::message::role::Role;
use crate::message::{Message, msg, visible};
use crate::story::Sentence;
use crate::tui::canvas::Canvas;
use crate::tui::look::BOLD;
use crate::tui::pane::Pane;
use crate::tui::quiz::Quiz;
use crate::tui::view::View;
use crate::tui::wrap::wrap;

type Rows = Vec<Line<'static>>;

/// More full sentences than this, run together, are a wall of text.
const SHORT_ROUTE: usize = 3;
/// A route longer than this repeats itself, and a few of its steps give the idea.
const LONG_ROUTE: usize = 30;

pub fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    if let Some(quiz) = view.quiz {
        return draw_quiz(view, quiz, canvas);
    }
    let rows = route(view, canvas.width(), canvas.height());
    view.prose(Pane::Step, canvas, &rows);
    let corner = note::ahead(view).map(|ahead| view.look.line(&ahead).style(view.look.muted()));
    Heading { corner: corner.unwrap_or_default(), ..Heading::new(msg!("pane-step"), detail(view)) }
}

/// The rows that the latest sentence takes.
pub fn least_rows(view: &View<'_>, width: usize) -> usize {
    wrap(&view.look.line(&view.run.sentence().full()), width).len()
}

fn detail(view: &View<'_>) -> Option<Message> {
    let run = view.run;
    let skips = run.plan.method.can(Ability::Skips);
    if run.is_over() {
        return Some(msg!("step-the-end", skips = usize::from(skips), matches = run.tally.matches));
    }
    let at = run.position().checked_sub(1)?;
    if skips {
        let start = run.place.position.checked_sub(view.moment.pattern().len())?;
        return Some(msg!("step-alignment", start = start + 1, steps = run.place.step + 1));
    }
    let symbol = view.words.symbol(view.words.problem.text.symbols[at]).coloured(Role::Current);
    Some(msg!("step-at", symbol = symbol, at = at + 1, steps = run.place.step + 1))
}

/// The fullest telling that fits: a sentence a row, then run together, then the earlier steps in
/// brief, and last with the middle of the route left out.
fn route(view: &View<'_>, width: usize, height: usize) -> Rows {
    let (run, look, route) = (view.run, view.look, view.study.timeline.route());
    let latest = look.line(&run.sentence().full());
    if route.len == 1 {
        return wrap(&latest, width);
    }
    let mark = Span::styled("▶ ", look.strong(Role::Current));
    let latest = Line::from_iter(
        [mark].into_iter().chain(latest.spans.into_iter().map(|span| span.patch_style(BOLD))),
    );
    let earlier = || route.steps().filter(|&(index, _)| index + 1 < route.len);
    let fits = |rows: &Rows| rows.len() <= height;
    let together = |lines: &[Line<'static>]| {
        let spans =
            lines.iter().flat_map(|line| line.spans.iter().cloned().chain([Span::raw(" ")]));
        let apart = [wrap(&spans.clone().collect(), width), wrap(&latest, width)].concat();
        if fits(&apart) { apart } else { wrap(&spans.chain(latest.spans.clone()).collect(), width) }
    };
    let said = |say: fn(&Sentence) -> Message, step| look.line(&say(&run.tell(step)));

    if route.len <= height {
        let all = |say| earlier().map(|(_, step)| said(say, step)).collect::<Rows>();
        let apart = |lines: &Rows| {
            lines.iter().chain([&latest]).flat_map(|line| wrap(line, width)).collect()
        };
        let full = all(Sentence::full);
        let short_route = (route.len <= SHORT_ROUTE).then(|| together(&full));
        // A column of `A = A.` would say less than a row of them.
        let brief =
            Some(all(Sentence::brief)).filter(|lines| lines.iter().any(|line| line.width() > 20));
        let tellings = [Some(apart(&full)), short_route, brief.as_ref().map(apart)];
        if let Some(rows) = tellings.into_iter().flatten().find(fits) {
            return rows;
        }
    }
    // Steps are taken from both ends in turn, for as long as there is room.
    let rows = if route.len > LONG_ROUTE { height.min(3) } else { height };
    let mut room = (width * rows)
        .saturating_sub(latest.width() + width / 2 * usize::from(route.len > LONG_ROUTE));
    let (mut steps, mut ends) = (earlier(), [Rows::new(), Rows::new()]);
    while let Some((_, step)) =
        if ends[0].len() <= ends[1].len() { steps.next() } else { steps.next_back() }
    {
        let line = said(Sentence::brief, step);
        let Some(left) = room.checked_sub(line.width() + 1) else { break };
        room = left;
        ends[usize::from(ends[0].len() > ends[1].len())].push(line);
    }
    loop {
        let omitted = route.len - 1 - ends[0].len() - ends[1].len();
        let gap = (omitted > 0)
            .then(|| Span::styled(look.text(&msg!("step-omitted", count = omitted)), look.muted()));
        let lines =
            ends[0].iter().cloned().chain(gap.map(Line::from)).chain(ends[1].iter().rev().cloned());
        let rows = together(&lines.collect::<Rows>());
        if fits(&rows) {
            return rows;
        }
        if ends[usize::from(ends[0].len() == ends[1].len())].pop().is_none() {
            return wrap(&latest, width);
        }
    }
}

fn draw_quiz(view: &View<'_>, quiz: &Quiz, canvas: &mut Canvas<'_>) -> Heading {
    let (look, width) = (view.look, canvas.width());
    let rows = match &quiz.verdict {
        None => {
            let typed = Line::from(vec![
                Span::raw(look.text(&msg!("quiz-your-answer")) + " "),
                Span::styled(visible::text(&quiz.typed), BOLD),
                Span::styled(" ", BOLD.reversed()),
            ]);
            [wrap(&look.line(&quiz.wording).style(BOLD), width), vec![typed]].concat()
        }
        Some(verdict) => wrap(&look.line(verdict), width),
    };
    view.prose(Pane::Step, canvas, &rows);
    Heading::new(msg!("pane-quiz"), quiz.total())
}
