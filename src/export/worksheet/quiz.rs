//! The variants as a quiz in Moodle's XML format: a Cloze question each, with blanks for numbers.

use std::rc::Rc;

use anyhow::Result;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use maud::{Markup, PreEscaped, html};

use super::exercise::{self, Exercise};
use super::page::{fit_for_hand, given};
use crate::export::grid::{Grid, GridCell};
use crate::export::rounds::{Rounds, searching};
use crate::export::tables;
use crate::figure::{Stroke, TreeKind};
use crate::message::{Lang, Message, msg};
use crate::picture::{Picture, PictureOptions};
use crate::problem::PatternId;
use crate::scan;
use crate::support::watch::{ProgressWatcher, Unwatched};
use crate::timeline::Plan;

/// These stand for a blank's braces until all other braces are escaped. No input can show them,
/// since its control characters are made visible.
const OPEN: char = '\u{1}';
const CLOSE: char = '\u{2}';
/// Moodle and its filters give these a meaning in a text: blanks, files and formulas.
const MARKUP: &str = "{}@$\\[]";
const NO_LINK: i64 = -1;
const TRACE_ROWS: usize = 16;

pub struct Quiz {
    pub lang: Lang,
    /// It names the category, so that two quizzes do not mix. A given input has none.
    pub seed: Option<u64>,
}

/// The two texts of a question.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Side {
    Question,
    Feedback,
}

/// A picture that a text shows.
struct Attachment {
    name: String,
    bytes: Vec<u8>,
    width: u32,
}

impl Quiz {
    pub fn xml(&self, variants: &[Rc<Plan>], watch: &mut dyn ProgressWatcher) -> Result<String> {
        fit_for_hand(variants)?;
        let title = variants[0].method.title().text(self.lang);
        let seed = self.seed.map(|seed| msg!("worksheet-seed", seed = seed.to_string()));
        let category = seed.map_or(title.clone(), |it| format!("{title}, {}", it.text(self.lang)));
        let header = html! {
            question type="category" { category { text { "$course$/top/trieline/" (category) } } }
        };
        let mut lines =
            vec![r#"<?xml version="1.0" encoding="UTF-8"?>"#.into(), "<quiz>".into(), header.0];
        for (done, plan) in variants.iter().enumerate() {
            watch.progress(done, variants.len())?;
            let name =
                msg!("worksheet-variant", number = format!("{:03}", done + 1)).text(self.lang);
            let question = html! {
                question type="cloze" {
                    name { text { (title) ". " (name) } }
                    questiontext format="html" { (self.side(plan, Side::Question)?) }
                    generalfeedback format="html" { (self.side(plan, Side::Feedback)?) }
                }
            };
            lines.push(question.0);
        }
        Ok(lines.join("\n") + "\n</quiz>\n")
    }

    /// The element `text`, and the files that it shows.
    fn side(&self, plan: &Rc<Plan>, side: Side) -> Result<Markup> {
        let (lang, mut files) = (self.lang, Vec::new());
        let shown = |grid: &Grid| {
            if side == Side::Question { with_blanks(grid).html() } else { grid.html() }
        };
        let list = |exercises: &[Exercise]| {
            escaped(
                html! { @for it in exercises { (it.html(lang, side == Side::Feedback, &shown)) } },
            )
        };
        let mut text = match side {
            Side::Question => {
                escaped(html! { (given(plan, lang)) p { (msg!("quiz-numbers").text(lang)) } })
            }
            Side::Feedback => String::new(),
        };
        let passes: Vec<_> = plan.problem.pattern_ids().take(plan.passes()).collect();
        for &pattern in &passes {
            if passes.len() > 1 {
                text += &escaped(
                    html! { h4 { (tables::pattern_title(plan.words(), pattern).text(lang)) } },
                );
            }
            if let Some(file) = self.picture(plan, pattern, side)? {
                let (address, what) =
                    (format!("@@PLUGINFILE@@/{}", file.name), msg!("pane-automaton"));
                text += &html! { p { img.img-fluid src=(address) width=(file.width) alt=(what.text(lang)); } }.0;
                files.push(file);
            }
            let mut exercises = self.exercises(plan, pattern, side);
            if passes.last() == Some(&pattern) {
                exercises.push(self.matches(plan)?);
            }
            text += &format!("<ol>{}</ol>", list(&exercises));
        }
        Ok(html! {
            text { (format!(r#"<div class="nolink">{text}</div>"#)) }
            @for file in files {
                file name=(file.name) path="/" encoding="base64" { (PreEscaped(BASE64_STANDARD.encode(file.bytes))) }
            }
        })
    }

    /// The question shows the bare trie, and the feedback its links too.
    fn picture(
        &self,
        plan: &Rc<Plan>,
        pattern: PatternId,
        side: Side,
    ) -> Result<Option<Attachment>, Message> {
        let run = searching(plan, pattern);
        if run.diagram().is_err() {
            return Ok(None);
        }
        let options = PictureOptions { lang: self.lang, has_position: false, all_links: false };
        let mut picture = Picture::top(&run, TreeKind::Trie, None, options)?;
        if side == Side::Question {
            picture.arrows.retain(|arrow| arrow.stroke == Stroke::Edge);
            picture.legend.keys.clear();
            picture.legend.notes.clear();
        }
        let (bytes, [width, _]) = picture.png()?;
        let name = format!(
            "{}-{}.png",
            if side == Side::Question { "trie" } else { "links" },
            pattern.number()
        );
        Ok(Some(Attachment { name, bytes, width: width as u32 }))
    }

    fn exercises(&self, plan: &Rc<Plan>, pattern: PatternId, side: Side) -> Vec<Exercise> {
        let (run, lang) = (searching(plan, pattern), self.lang);
        let (rounds, mut all) =
            (Rounds::of(plan, pattern, usize::MAX, lang), exercise::tables(&run, lang));
        let (mut wording, mut grids) =
            (vec![msg!("worksheet-trace")], rounds.counts().parts(TRACE_ROWS));
        wording.push(if rounds.has_states() { msg!("quiz-states") } else { msg!("quiz-rounds") });
        if side == Side::Feedback {
            wording.extend(rounds.notation());
            grids.push(rounds.grid());
        }
        let text = rounds.skips().then(|| tables::numbered_text(plan.words(), lang).sideways());
        all.push(Exercise::new(wording, "trace", grids).below_text(text.unwrap_or_default()));
        all.extend(exercise::counters(run, lang).map(|mut counters| {
            if side == Side::Question {
                counters.wording = vec![msg!("worksheet-counters"), msg!("quiz-counters")];
            }
            counters
        }));
        all
    }

    /// A blank for each start would tell how many there are.
    fn matches(&self, plan: &Plan) -> Result<Exercise> {
        let mut starts = vec![Vec::new(); plan.problem.patterns.len()];
        scan::matches(&plan.problem, plan.method, &mut Unwatched, |found| {
            starts[found.pattern.number() - 1].push(found.start + 1);
            Ok(())
        })?;
        let headings =
            [msg!("column-pattern"), msg!("quiz-count"), msg!("quiz-first"), msg!("quiz-last")];
        let row = |(number, starts): (usize, &Vec<usize>)| {
            let answers = [Some(&starts.len()), starts.iter().min(), starts.iter().max()]
                .map(|it| *it.unwrap_or(&0));
            let answers = answers.map(|it| GridCell::value(it).answer_if(true));
            [GridCell::value(format!("#{number}"))].into_iter().chain(answers).collect()
        };
        let headings = headings.map(|it| GridCell::heading(it.text(self.lang))).into();
        let grid = Grid([headings].into_iter().chain((1..).zip(&starts).map(row)).collect());
        Ok(Exercise::new(vec![msg!("quiz-matches")], "matches", vec![grid]))
    }
}

/// A cell whose answer is no number stays filled in.
fn with_blanks(grid: &Grid) -> Grid {
    let mut grid = grid.clone();
    for cell in grid.0.iter_mut().flatten().filter(|cell| cell.is_answer) {
        let number = match cell.text.trim_end_matches(['✓', '×']) {
            "-" => Some(NO_LINK),
            digits => digits.replace('−', "-").parse().ok(),
        };
        if let Some(number) = number {
            cell.text = format!("{OPEN}1:NUMERICAL:={number}{CLOSE}");
        }
    }
    grid
}

/// A browser shows a character's code as that character, and Moodle does not see it.
fn escaped(markup: Markup) -> String {
    let written = |c: char| match c {
        OPEN => "{".to_owned(),
        CLOSE => "}".to_owned(),
        // XML cannot hold these two.
        _ if MARKUP.contains(c) || matches!(c, '\u{fffe}' | '\u{ffff}') => {
            format!("&#{};", u32::from(c))
        }
        _ => c.to_string(),
    };
    markup.0.chars().map(written).collect()
}
