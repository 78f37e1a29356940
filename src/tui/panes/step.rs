//! The Step pane: what has happened since this symbol was read, and why.

use ratatui::text::{Line, Span};

use super::{Declaration, Heading, Importance, Pane, note};
use crate::message::role::Role;
use crate::message::{Message, msg, visible};
use crate::story::Sentence;
use crate::tui::canvas::Canvas;
use crate::tui::layout::{Level, Needs, Region};
use crate::tui::look::BOLD;
use crate::tui::quiz::{Asked, Quiz};
use crate::tui::view::View;
use crate::tui::wrap::wrap;

pub static PANE: Declaration = Declaration {
    region: Region::Story,
    importance: Importance::Essential,
    needs,
    is_idle: |_| false,
    draw,
};

type Rows = Vec<Line<'static>>;

/// More full sentences than this, run together, are a wall of text.
const SHORT_ROUTE: usize = 3;
/// What an earlier step takes when it is told in brief.
const BRIEF_WORDS: usize = 9;
/// What is said to an answer.
const VERDICT_WORDS: usize = 30;
/// A route longer than this repeats itself, and a few of its steps give the idea.
const LONG_ROUTE: usize = 30;

/// The latest sentence is always whole. More rows hold the earlier steps of its round.
fn needs(view: &View<'_>) -> Option<Needs> {
    let (survey, steps) = (view.survey(), view.survey().route);
    let needs = Needs::new([20, 0, 40, 60, 90], [1, 0, 0, steps.min(4), steps.min(6) + 1]);
    // A question of the lesson takes the place of the sentence, and then its answer does.
    let asked = view
        .quiz
        .filter(|quiz| quiz.is_of_lesson())
        .map(|quiz| view.look.text(&quiz.wording) + "\n" + &"word ".repeat(VERDICT_WORDS));
    let needs = needs.holding(Level::Usable, asked);
    let earlier = "word ".repeat(BRIEF_WORDS * (steps.clamp(1, SHORT_ROUTE) - 1));
    let with_earlier = survey.sentences.first().map(|longest| earlier + longest);
    Some(
        needs.holding(Level::Usable, survey.sentences.clone()).holding(Level::Wanted, with_earlier),
    )
}

fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let canvas = &mut canvas.padded();
    if let Some(quiz) = view.quiz {
        return draw_quiz(view, quiz, canvas);
    }
    let rows = route(view, canvas.width(), canvas.height());
    view.prose(Pane::Step, canvas, &rows);
    let corner = note::ahead(view).map(|ahead| view.look.line(&ahead).style(view.look.muted()));
    Heading {
        corner: corner.unwrap_or_default(),
        ..Heading::new(msg!("pane-step"), view.figure.step_name())
    }
}

/// The rows that the latest sentence takes.
pub fn least_rows(view: &View<'_>, width: usize) -> usize {
    wrap(&view.look.line(&view.run.sentence().full()), width).len()
}

/// The fullest telling that fits: a sentence a row, then run together, then the earlier steps in
/// brief, and last with the middle of the route left out.
fn route(view: &View<'_>, width: usize, height: usize) -> Rows {
    let (run, look, route) = (view.run, view.look, view.stepper.timeline.route());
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
        Some(verdict) if quiz.is_of_lesson() => [
            wrap(&look.line(&quiz.wording).style(look.muted()), width),
            wrap(&look.line(verdict), width),
        ]
        .concat(),
        Some(verdict) => wrap(&look.line(verdict), width),
    };
    view.prose(Pane::Step, canvas, &rows);
    match quiz.asked {
        Asked::OfLesson { index, all } => Heading::new(
            msg!("pane-question"),
            msg!("header-round", round = index + 1, rounds = all),
        ),
        Asked::NextStep => Heading::new(msg!("pane-quiz"), quiz.total()),
    }
}
