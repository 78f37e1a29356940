//! The parts of a slide, as HTML.

use maud::{Markup, PreEscaped, html};

use crate::export::html::phrases;
use crate::figure::{Cell, Moment, Room};
use crate::message::role::Role;
use crate::message::{Arg, Lang, Message, msg};
use crate::picture::{Panel, PanelKind, Scene, role_name};
use crate::story::Question;
use crate::support::window::first_shown;
use crate::timeline::{Run, Timeline};

const VARIABLES_ROOM: Room = Room { width: 30, height: 7 };
const MATCHES_LISTED: u64 = 3;
/// So many answers to a question have a correction of their own.
const ANSWERS_JUDGED: usize = 24;

/// The phases, with the present one marked, and the counts.
pub fn status(run: &Run, lang: Lang) -> Markup {
    let (plan, pattern) = (&run.plan, run.pattern());
    let position = msg!("header-position", at = run.position(), length = plan.problem.text.len());
    let pass = msg!("header-pass", pattern = pattern.number(), patterns = plan.passes());
    html! {
        div.status {
            ol {
                @if plan.passes() > 1 { li.pass { (pass.text(lang)) } }
                @for stage in plan.stages(pattern) {
                    li aria-current=[(stage == run.place.stage).then_some("step")] {
                        (plan.public_phase(stage).title().text(lang))
                    }
                }
            }
            b.position { (position.text(lang)) }
            b.match[run.tally.matches > 0] { (msg!("header-matches", count = run.tally.matches).text(lang)) }
        }
    }
}

/// The script fills in the picture.
pub fn figure(panel: &Panel, scene: &Scene) -> Markup {
    html! {
        figure {
            figcaption { (phrases(&panel.title)) }
            div.window { svg role="img" {} }
            @if let Some(legend) = scene.legend.as_ref().filter(|_| panel.kind == PanelKind::Automaton) {
                p.legend {
                    @for (sample, width, meaning) in scene.keys() {
                        span { svg viewBox={ "0 -9 " (width) " 18" } { (PreEscaped(sample)) } (meaning) }
                    }
                    @for note in &legend.notes { span { (note) } }
                }
            }
        }
    }
}

pub fn step(scene: &Scene) -> Markup {
    html! {
        section.step {
            @if !scene.earlier.is_empty() {
                p.earlier { @for step in &scene.earlier { (phrases(step)) " " } }
            }
            p.sentence { (phrases(&scene.sentence)) }
        }
    }
}

pub fn note(paragraphs: &[String]) -> Markup {
    html! { section.note { @for paragraph in paragraphs { p { (paragraph) } } } }
}

pub fn variables(timeline: &Timeline, is_asking: bool, lang: Lang) -> Markup {
    let (run, moment) = (timeline.now(), Moment { is_asking, ..timeline.moment() });
    let cell = |cell: &Cell<'_>| {
        let text = cell.shown(moment.words, lang, VARIABLES_ROOM.width);
        html! { b class=[cell.role.map(role_name)] { (cell.glyph) (text) } }
    };
    let (last, first) = (run.tally.matches, run.tally.matches.saturating_sub(MATCHES_LISTED));
    let matches = (first + 1..=last).filter_map(|number| timeline.recalled(number)).map(|seen| {
        let (pattern, start) = (seen.occurrence.pattern, seen.occurrence.start);
        msg!(
            "slides-match",
            pattern = moment.words.pattern(pattern),
            start = moment.words.position(start)
        )
    });
    html! {
        dl.variables {
            @for (label, cells) in run.machine.variables(moment, VARIABLES_ROOM).rows {
                div { dt { (label.text(lang)) } " " dd { @for own in &cells { (cell(own)) } } }
            }
            @if last > 0 {
                div.matches {
                    dt { (msg!("pane-matches").text(lang).to_lowercase()) } " "
                    dd { @if first > 0 { "… " } @for found in matches { b.match { (found.text(lang)) } " " } }
                }
            }
        }
    }
}

pub fn code(run: &Run, lang: Lang) -> Markup {
    let listing = run.listing(lang);
    html! {
        pre aria-label=(msg!("pane-code").text(lang)) {
            @for (index, line) in listing.lines.iter().enumerate() {
                code aria-current=[(listing.current == Some(index)).then_some("step")] { (line) }
            }
        }
    }
}

pub fn question(question: &Question<'_>, lang: Lang) -> Markup {
    html! { p.wording { (phrases(&question.wording.phrases(lang))) } }
}

/// What is said to each likely answer, to any other, and to none. `run` has taken the step.
pub fn verdicts(run: &Run, question: &Question<'_>, lang: Lang) -> Markup {
    let diagram = run.diagram().ok().filter(|_| question.is_state);
    let count = diagram.map_or(usize::MAX, |diagram| diagram.len());
    let first = first_shown(count, ANSWERS_JUDGED, question.answer);
    let said = |given| phrases(&run.verdict(question, given).phrases(lang));
    let wrong = Message::verbatim(Arg::coloured(Role::Dropped, msg!("slides-no")));
    html! {
        div {
            @for given in (first..count).take(ANSWERS_JUDGED) {
                p data-given=(given) data-right[given == question.answer] { (said(Some(given))) }
            }
            p data-given="other" { (phrases(&wrong.phrases(lang))) " " (said(None)) }
            p data-given="none" { (said(None)) }
        }
    }
}
