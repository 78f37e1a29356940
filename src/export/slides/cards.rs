//! The parts of a slide, as HTML.

use maud::{Markup, PreEscaped, html};

use crate::export::html::phrases;
use crate::figure::{AvailableSize, Cell, Subject};
use crate::lesson::Part;
use crate::message::role::Role;
use crate::message::{Arg, Lang, Message, msg, visible};
use crate::picture::{Panel, PanelKind, Scene, role_name, subject_name};
use crate::stepper::{StepFigure, Stepper};
use crate::story::Question;
use crate::support::window::first_shown;
use crate::timeline::Run;

const VARIABLES_ROOM: AvailableSize = AvailableSize { width: 30, height: 7 };
const MATCHES_LISTED: usize = 6;
const MATCH_WIDTH: usize = 16;
/// So many answers to a question have a correction of their own.
const ANSWERS_JUDGED: usize = 24;

/// That of the lesson, or else the algorithm's name.
pub fn title(stepper: &Stepper, lang: Lang) -> String {
    let title = Some(stepper.script.title.get(lang)).filter(|title| !title.is_empty());
    title.map_or_else(|| stepper.plan().method.title().text(lang), visible::text)
}

/// The title, with the algorithm's name if it lacks that.
pub fn heading(stepper: &Stepper, lang: Lang) -> Markup {
    let (title, algorithm) = (title(stepper, lang), stepper.plan().method.title().text(lang));
    let is_in_title = title.to_lowercase().contains(&algorithm.to_lowercase());
    html! { (title) @if !is_in_title { " " small { (algorithm) } } }
}

/// The phases, with the present one marked, and the counts.
pub fn status(figure: StepFigure<'_>, lang: Lang) -> Markup {
    let status = figure.status();
    html! {
        div.status {
            @if let Some(lesson) = &status.lesson { span.lesson { (lesson.text(lang)) } " " }
            @if let Some(badge) = &status.badge { b.dropped { (badge.text(lang)) } " " }
            @for option in status.joker.iter().chain(&status.options) { span.option { (option.text(lang)) } " " }
            ol {
                @if let Some(pass) = &status.pass { li.pass { (pass.text(lang)) } }
                @for (title, is_present) in &status.phases {
                    li aria-current=[is_present.then_some("step")] {
                        (title.text(lang))
                        @if let Some(round) = status.round.as_ref().filter(|_| *is_present) { " " (round.text(lang)) }
                    }
                }
            }
            b.position { (status.position.text(lang)) } " "
            @if let Some(location) = &status.location { span { (location) } " " }
            (cell(&status.matches, figure, lang))
        }
    }
}

fn cell(cell: &Cell<'_>, figure: StepFigure<'_>, lang: Lang) -> Markup {
    let text = cell.shown(figure.words(), lang, VARIABLES_ROOM.width);
    html! { b class=[cell.role.map(role_name)] { (cell.glyph) (text) } }
}

/// The script fills in the picture.
pub fn figure(panel: &Panel, scene: &Scene) -> Markup {
    html! {
        figure.automaton[panel.kind == PanelKind::Automaton] {
            figcaption { (phrases(&panel.title)) }
            div.window { svg role="img" aria-label=(panel.title.iter().map(|it| it.1.as_str()).collect::<String>()) {} }
            @if let Some(legend) = scene.legend.as_ref().filter(|_| panel.kind == PanelKind::Automaton) {
                p.legend {
                    @for (sample, width, meaning) in scene.keys() {
                        span { svg aria-hidden="true" viewBox={ "0 -9 " (width) " 18" } { (PreEscaped(sample)) } (meaning) }
                    }
                    @for note in &legend.notes { span { (note) } }
                }
            }
        }
    }
}

pub fn step(figure: StepFigure<'_>, scene: &Scene, lang: Lang) -> Markup {
    let name = figure.step_name().map(|name| name.phrases(lang));
    html! {
        section.step {
            @if let Some(name) = name { p.name { (phrases(&name)) } }
            @if !scene.earlier.is_empty() {
                p.earlier { @for step in &scene.earlier { (phrases(step)) " " } }
            }
            p.sentence { (phrases(&scene.sentence)) }
        }
    }
}

/// A lesson's note, under whatever else there is to say.
pub fn remark(figure: StepFigure<'_>, lang: Lang) -> Option<Markup> {
    let remark = figure.remark(lang, |note| note.prose.get(lang).to_owned())?;
    let paragraphs = remark.paragraphs.iter().filter(|it| !it.text(lang).trim().is_empty());
    Some(html! {
        section.note {
            // The page's own title already names the lesson.
            @if let Some(detail) = remark.detail.as_ref().filter(|_| remark.count.is_none()) {
                h2 { (remark.title.text(lang)) " · " (phrases(&detail.phrases(lang))) }
            }
            @for paragraph in paragraphs { p { (phrases(&paragraph.phrases(lang))) } }
        }
    })
}

pub fn variables(figure: StepFigure<'_>, lang: Lang) -> Markup {
    let (variables, rows) = (figure.variables(VARIABLES_ROOM), figure.match_rows(MATCHES_LISTED));
    let has_state = figure.shows(Part::State);
    html! {
        dl.variables {
            @for (label, cells) in variables.rows.iter().filter(|_| has_state) {
                div { dt { (label.text(lang)) } " " dd { @for own in cells { (cell(own, figure, lang)) } } }
            }
            @if figure.shows(Part::Matches) {
                div.matches {
                    dt { (msg!("pane-matches").text(lang).to_lowercase()) } " "
                    dd {
                        @if rows.is_empty() { (figure.no_matches().text(lang)) }
                        @if rows.first().is_some_and(|row| row.number > 1) { "… " }
                        @for row in &rows {
                            b class=[row.role.map(role_name)] data-why=[subject_name(Subject::Match(row.number))] {
                                (row.line(figure, MATCH_WIDTH))
                            } " "
                        }
                    }
                }
            }
            @for aside in variables.asides.iter().cloned().chain(figure.preparation_cost()).filter(|_| has_state) {
                div.aside { (phrases(&aside.phrases(lang))) }
            }
        }
    }
}

pub fn code(figure: StepFigure<'_>, lang: Lang) -> Option<Markup> {
    let listing = figure.shows(Part::Code).then(|| figure.run.listing(lang))?;
    Some(html! {
        pre role="group" aria-label=(msg!("pane-code").text(lang)) {
            @for (index, line) in listing.lines.iter().enumerate() {
                code aria-current=[(listing.current == Some(index)).then_some("step")] { (line) }
            }
        }
    })
}

pub fn question(wording: &Message, lang: Lang) -> Markup {
    html! { p.wording { (phrases(&wording.phrases(lang))) } }
}

pub fn verdict(verdict: &Message, lang: Lang) -> Markup {
    html! { p { (phrases(&verdict.phrases(lang))) } }
}

/// What is said to each likely answer, to any other, and to none. `run` has taken the step.
pub fn verdicts(run: &Run, question: &Question<'_>, lang: Lang) -> Markup {
    let diagram = run.diagram().ok().filter(|_| question.is_state);
    let count = diagram.map_or(usize::MAX, |diagram| diagram.len());
    let first = first_shown(count, ANSWERS_JUDGED, question.answer);
    let said = |given| verdict(&run.verdict(question, given), lang);
    let wrong = Arg::coloured(Role::Dropped, msg!("slides-no"));
    let other = msg!("quiz-told", verdict = wrong, sentence = run.verdict(question, None));
    html! {
        div {
            @for given in (first..count).take(ANSWERS_JUDGED) {
                div data-given=(given) data-right[given == question.answer] { (said(Some(given))) }
            }
            div data-given="other" { (verdict(&other, lang)) }
            div data-given="none" { (said(None)) }
        }
    }
}

/// All that one slide shows, with the algorithm's name from the page's title.
#[cfg(test)]
pub fn slide_markup(
    renderer: &mut crate::picture::SceneRenderer,
    step_figure: StepFigure<'_>,
    lang: Lang,
) -> String {
    let (scene, run) = (renderer.scene(step_figure), step_figure.run);
    let slide = html! {
        h1 { (run.plan.method.title().text(lang)) }
        (status(step_figure, lang)) (step(step_figure, &scene, lang)) (variables(step_figure, lang))
        (remark(step_figure, lang).unwrap_or_default()) (code(step_figure, lang).unwrap_or_default())
        @for panel in &scene.panels { (figure(panel, &scene)) (PreEscaped(panel.pen.to_string())) }
    };
    slide.into_string()
}
