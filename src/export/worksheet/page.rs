//! A variant's page: its input, and a task for each thing that the algorithm works out.

use std::rc::Rc;

use maud::{Markup, PreEscaped, html};

use super::exercise::{self, Exercise};
use crate::algorithms::Ability;
use crate::export::grid::Grid;
use crate::export::html::page;
use crate::export::rounds::{Rounds, searching};
use crate::export::{excerpt, tables};

use crate::message::{Lang, Message, msg};
use crate::picture::{ImageFormat, PanelSizes, SceneRenderer};
use crate::problem::PatternId;
use crate::timeline::{Plan, Run};

const STYLE: &str = include_str!("../../../assets/pages/paper.css");

/// What can be done by hand. `docs/take-home.md` states the same limits.
const LONGEST_TEXT: usize = 100;
const LONGEST_PATTERN: usize = 20;
const MOST_SYMBOLS: usize = 60;
/// A longer trace is broken into several tables.
const TRACE_ROWS: usize = 20;
const SPARE_ROWS: usize = 5;

/// How the sheets are printed: blank, or as the key with the answers.
pub struct Worksheets {
    pub lang: Lang,
    pub has_answers: bool,
    /// Printed on each page, so that its key can be made again. A given input has none.
    pub seed: Option<u64>,
}

/// Fails where an input is too large to be worked by hand.
pub fn fit_for_hand(variants: &[Rc<Plan>]) -> Result<(), Message> {
    for problem in variants.iter().map(|plan| &plan.problem) {
        let (text, all) = (problem.text.len(), problem.patterns.items().len());
        if text > LONGEST_TEXT || problem.longest_pattern() > LONGEST_PATTERN || all > MOST_SYMBOLS
        {
            let (text, pattern, all) = (LONGEST_TEXT, LONGEST_PATTERN, MOST_SYMBOLS);
            return Err(msg!("worksheet-too-large", text = text, pattern = pattern, all = all));
        }
    }
    Ok(())
}

/// The text, the patterns and the rules.
pub fn given(plan: &Plan, lang: Lang) -> Markup {
    let (problem, words) = (&plan.problem, plan.words());
    html! {
        div.given {
            p { (msg!("worksheet-text").text(lang)) " " code.text { (excerpt::text(problem, LONGEST_TEXT)) } }
            p {
                (msg!("worksheet-patterns", count = problem.patterns.len()).text(lang))
                @for id in problem.pattern_ids() {
                    " " span { "#" (id.number()) " " code.pattern { (words.spell(problem.pattern(id), usize::MAX)) } }
                }
            }
            p { @for rule in excerpt::rules(plan) { (rule.text(lang)) " " } }
        }
    }
}

impl Worksheets {
    pub fn html(&self, variants: &[Rc<Plan>]) -> Result<String, Message> {
        fit_for_hand(variants)?;
        let title =
            if self.has_answers { msg!("worksheet-key-title") } else { msg!("worksheet-title") };
        let title = title.with("algorithm", variants[0].method.title()).text(self.lang);
        let pages = html! { @for (number, plan) in (1..).zip(variants) { (self.variant(&title, number, plan)) } };
        Ok(page(&title, self.lang, STYLE, pages))
    }

    fn variant(&self, title: &str, number: usize, plan: &Rc<Plan>) -> Markup {
        let (problem, words, lang) = (&plan.problem, plan.words(), self.lang);
        let passes = problem.pattern_ids().take(plan.passes());
        html! {
            article.variant.key[self.has_answers] {
                header {
                    h1 { (title) }
                    @if let Some(seed) = self.seed {
                        p {
                            b { (msg!("worksheet-variant", number = number).text(lang)) } " "
                            small { (msg!("worksheet-seed", seed = seed.to_string()).text(lang)) }
                        }
                    }
                }
                @if !self.has_answers {
                    p.signature {
                        span { (msg!("worksheet-name").text(lang)) }
                        span { (msg!("worksheet-group").text(lang)) }
                    }
                }
                (given(plan, lang))
                @for pattern in passes {
                    @if plan.passes() > 1 {
                        h2 { (tables::pattern_title(words, pattern).text(lang)) }
                    }
                    ol { @for exercise in self.exercises(plan, pattern) { (exercise) } }
                }
            }
        }
    }

    fn exercises(&self, plan: &Rc<Plan>, pattern: PatternId) -> Vec<Markup> {
        let (run, lang) = (searching(plan, pattern), self.lang);
        let (links, tables) = (self.links(&run), exercise::tables(&run, lang));
        let all = tables
            .into_iter()
            .chain(self.trace(plan, pattern))
            .chain(exercise::counters(run, lang));
        let shown = |grid: &Grid| {
            if self.has_answers { grid.html() } else { grid.clone().without_answers().html() }
        };
        links.into_iter().chain(all.map(|it| it.html(lang, self.has_answers, &shown))).collect()
    }

    /// Where the search skips, the text is numbered, and spare rows hide how many are needed.
    fn trace(&self, plan: &Rc<Plan>, pattern: PatternId) -> Option<Exercise> {
        let rounds = Rounds::of(plan, pattern, usize::MAX, self.lang);
        let (mut grid, mut wording, mut text) = (rounds.grid(), rounds.notation(), Vec::new());
        let blank = grid.0.get(1)?.clone();
        if rounds.skips() && !self.has_answers {
            grid.0.resize(1 + (grid.0.len() + 1).next_multiple_of(SPARE_ROWS), blank);
            wording.push(msg!("worksheet-spare-rows"));
            text = tables::numbered_text(plan.words(), self.lang).sideways();
        }
        // Comparisons need the whole width of the page, and routes only half.
        let columns = if rounds.has_states() { 2 } else { 1 };
        let parts = grid.parts((grid.0.len() - 1).div_ceil(columns).min(TRACE_ROWS));
        let wording = [vec![msg!("worksheet-trace")], wording].concat();
        Some(Exercise::new(wording, "trace", parts).below_text(text))
    }

    fn links(&self, run: &Run) -> Option<Markup> {
        let mut renderer = SceneRenderer::new(self.lang, ImageFormat::Svg, false);
        let (panel, mut sizes) = (renderer.unmarked(run, self.has_answers)?, PanelSizes::default());
        sizes.add(&panel);
        let [left, top, width, height] = sizes.view(panel.kind);
        let wording = match run.plan.method {
            method if method.can(Ability::OutputLinks) => msg!("worksheet-both-links"),
            method if method.can(Ability::FailLinks) => msg!("worksheet-fail-links"),
            _ => msg!("worksheet-transitions"),
        };
        let content = html! {
            svg role="img" viewBox={ (left) " " (top) " " (width) " " (height) } width=(width) {
                (PreEscaped(panel.pen.to_string()))
            }
        };
        Some(html! { li { p { (wording.text(self.lang)) " " } (content) } })
    }
}
