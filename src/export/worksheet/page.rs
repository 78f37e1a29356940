//! A variant's page: its input, and a task for each thing that the algorithm works out.

use std::rc::Rc;

use maud::{Markup, PreEscaped, html};

use crate::algorithms::Ability;
use crate::export::grid::{Grid, GridCell};
use crate::export::html::page;
use crate::export::rounds::{Rounds, searching};
use crate::export::{excerpt, tables};
use crate::figure::{Data, Table};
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

struct Exercise {
    wording: Vec<Message>,
    content: Markup,
}

impl Worksheets {
    /// Fails where an input is too large to be worked by hand.
    pub fn html(&self, variants: &[Rc<Plan>]) -> Result<String, Message> {
        for problem in variants.iter().map(|plan| &plan.problem) {
            let (text, all) = (problem.text.len(), problem.patterns.items().len());
            if text > LONGEST_TEXT
                || problem.longest_pattern() > LONGEST_PATTERN
                || all > MOST_SYMBOLS
            {
                let (text, pattern, all) = (LONGEST_TEXT, LONGEST_PATTERN, MOST_SYMBOLS);
                return Err(msg!("worksheet-too-large", text = text, pattern = pattern, all = all));
            }
        }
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
                @for pattern in passes {
                    @if plan.passes() > 1 {
                        h2 { (tables::pattern_title(words, pattern).text(lang)) }
                    }
                    ol {
                        @for Exercise { wording, content } in self.exercises(plan, pattern) {
                            li { p { @for sentence in wording { (sentence.text(lang)) " " } } (content) }
                        }
                    }
                }
            }
        }
    }

    fn exercises(&self, plan: &Rc<Plan>, pattern: PatternId) -> Vec<Exercise> {
        let run = searching(plan, pattern);
        let mut exercises = Vec::from_iter(self.links(&run));
        exercises.extend(self.pattern_hash(&run));
        exercises.extend(self.tables(&run));
        exercises.extend(self.trace(plan, pattern));
        let (limit, mut end) = (plan.end_of(run.place.phase_id), run);
        while end.step() || end.next_round(limit) {}
        exercises.extend(tables::counters(&end, usize::MAX, MOST_SYMBOLS, self.lang).map(|grid| {
            Exercise {
                wording: vec![msg!("worksheet-counters"), msg!("paper-counter-signs")],
                content: self.grids("counters", grid.sideways()),
            }
        }));
        exercises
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
        Some(Exercise {
            wording: [vec![msg!("worksheet-trace")], wording].concat(),
            content: html! {
                @if !text.is_empty() { (self.grids("numbered", text)) }
                (self.grids("trace", parts))
            },
        })
    }

    fn links(&self, run: &Run) -> Option<Exercise> {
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
        Some(Exercise { wording: vec![wording], content })
    }

    fn pattern_hash(&self, run: &Run) -> Option<Exercise> {
        let hash =
            run.machine.built(run.context()).data.into_iter().find_map(|named| match named {
                ("pattern_hash", Data::Value(hash)) => Some(hash),
                _ => None,
            })?;
        let words = run.plan.words();
        let pattern = words.spell(words.problem.pattern(run.pattern()), usize::MAX);
        let headings = [msg!("column-pattern"), msg!("column-hash")];
        let grid = Grid(vec![
            headings.map(|it| GridCell::heading(it.text(self.lang))).into(),
            vec![GridCell::value(pattern), GridCell::value(hash).answer_if(true)],
        ]);
        Some(Exercise {
            wording: vec![msg!("worksheet-pattern-hash")],
            content: self.grids("hash", vec![grid]),
        })
    }

    /// The fields after the last that is asked for would only give it away. Of a table in which
    /// nothing is worked out, we ask for all that the picture and the heading do not print.
    fn tables(&self, run: &Run) -> Vec<Exercise> {
        let built = run.machine.built(run.context());
        let printed = [msg!("column-string"), msg!("column-pattern"), msg!("column-state")];
        let printed = printed.map(|heading| heading.text(self.lang));
        let exercise = |table: &Table<'_>| {
            let last = tables::last_worked_out(table);
            let fields = last.map_or(table.fields, |last| last + 1);
            let mut grid = tables::grid(table, usize::MAX, fields, run.plan.words(), self.lang);
            let (headings, rows) = grid.0.split_at_mut(1);
            let entries = rows.iter_mut().flat_map(|row| row.iter_mut().zip(&headings[0]).skip(1));
            for (entry, heading) in entries {
                entry.is_answer |= last.is_none() && !printed.contains(&heading.text);
            }
            let grids = if last.is_some() { grid.sideways() } else { vec![grid] };
            let remark = tables::remark(&built, run, self.lang).filter(|_| self.has_answers);
            let asked = msg!("worksheet-table", title = table.title.clone());
            Exercise {
                wording: [asked].into_iter().chain(table.notation.clone()).collect(),
                content: html! { (self.grids("table", grids)) @if let Some(it) = remark { small { (it.text(self.lang)) } } },
            }
        };
        built.tables.iter().filter(|table| !table.entries.is_empty()).map(exercise).collect()
    }

    fn grids(&self, class: &str, grids: Vec<Grid>) -> Markup {
        let shown = |grid: Grid| if self.has_answers { grid } else { grid.without_answers() };
        html! { div.(class) { @for grid in grids { (shown(grid).html()) } } }
    }
}
