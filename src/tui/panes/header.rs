//! The top line: the algorithm, the phase, the position and the matches so far.

use ratatui::text::{Line, Span};

use super::broken;
use crate::message::msg;
use crate::message::names::name_of;
use crate::message::role::Role;
use crate::problem::Mode;
use crate::tui::canvas::Canvas;
use crate::tui::look::{BOLD, Look};
use crate::tui::study::Study;
use crate::tui::view::View;

const GAP: usize = 3;

pub fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) {
    let (study, run, look) = (view.study, view.run, view.look);
    let position =
        msg!("header-position", at = run.position(), length = study.problem().text.len());
    let right = run.tally.matches;
    let (matches, matches_style) = match broken::matches(view).filter(|&count| count != right) {
        Some(count) => (
            msg!("header-broken-matches", count = count, right = right),
            look.strong(Role::Dropped),
        ),
        None => (
            msg!("header-matches", count = right),
            if right > 0 { look.strong(Role::Match) } else { BOLD },
        ),
    };
    let in_hand = view.moment.selected_position().or(run.position().checked_sub(1));
    let location =
        in_hand.filter(|_| study.problem().lines() > 1).map(|at| study.problem().line_column(at));
    let counts = Line::from(vec![
        Span::styled(look.text(&position), BOLD),
        Span::raw(location.map(|location| format!("  {location}")).unwrap_or_default()),
        Span::raw("  "),
        Span::styled(look.text(&matches), matches_style),
    ]);
    let right = canvas.width().saturating_sub(counts.width() + 1);
    canvas.line(right, 0, &counts);

    // The richest pair that fits.
    let (names, trails) =
        (names(study, look), [trail(study, look, true), trail(study, look, false)]);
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
fn names(study: &Study, look: Look) -> [Line<'static>; 5] {
    let (problem, method) = (study.problem(), study.plan().method);
    let algorithm = look.text(&method.title());
    let warning = study
        .broken
        .as_ref()
        .map(|_| Span::styled(look.text(&msg!("header-broken")), look.badge(Role::Dropped)));
    let mode = (problem.mode != Mode::Overlapping).then(|| name_of(&problem.mode));
    let words = problem.whole_words.then(|| look.text(&msg!("header-whole-words")));
    let joker = problem.joker.as_deref().map(|joker| {
        look.text(&match &problem.except {
            Some(except) => {
                msg!("header-joker-except", joker = joker, except = except.name.as_str())
            }
            None => msg!("header-joker", joker = joker),
        })
    });
    let with = |details: &[&Option<String>]| {
        let details = details.iter().copied().flatten();
        Span::raw(details.fold(algorithm.clone(), |all, detail| format!("{all}, {detail}")))
    };
    let (full, product) =
        (with(&[&joker, &words, &mode]), Span::styled("trieline  ", look.strong(Role::Current)));
    let names = [
        vec![product, full.clone()],
        vec![full],
        vec![with(&[&words, &mode])],
        vec![with(&[])],
        Vec::new(),
    ];
    names.map(|name| {
        warning.iter().flat_map(|warning| [warning.clone(), Span::raw(" ")]).chain(name).collect()
    })
}

/// `trie › links › SEARCH`, or the present phase alone.
fn trail(study: &Study, look: Look, is_whole: bool) -> Line<'static> {
    let (run, plan) = (study.run(), study.plan());
    let mut line = Line::default();
    if plan.passes() > 1 {
        let pass = msg!("header-pass", pattern = run.pattern().number(), patterns = plan.passes());
        line.push_span(look.text(&pass) + " ");
    }
    for (index, stage) in
        plan.stages(run.pattern()).filter(|&stage| is_whole || stage == run.place.stage).enumerate()
    {
        line.push_span(Span::styled(if index > 0 { " › " } else { "" }, look.muted()));
        let title = look.text(&plan.public_phase(stage).title());
        if stage != run.place.stage {
            line.push_span(Span::styled(title, look.muted()));
            continue;
        }
        line.push_span(Span::styled(title.to_uppercase(), look.strong(Role::Current)));
        if !run.is_search() {
            let round = msg!("header-round", round = run.place.position, rounds = run.length);
            line.push_span(format!(" {}", look.text(&round)));
        }
    }
    line
}
