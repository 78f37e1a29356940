//! Whatever the terminal shows of a step, the pictures and the slides show too.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use ratatui::layout::Margin;
use regex::Regex;

use super::Driver;
use crate::export::slides::slide_markup;
use crate::figure::Subject;
use crate::input::{self, Format, Options};
use crate::lesson::{self, Opened, Script};
use crate::message::Lang;
use crate::message::names::Named;
use crate::picture::{ImageFormat, SceneRenderer, StepPicture};
use crate::tui::canvas::Target;
use crate::tui::panes::Pane;

static INLINE_TAG: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"</?(tspan|b|span)\b[^>]*>").unwrap());
/// A picture names neither.
static PRODUCT_OR_COURSE: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"trieline|Lesson \d+/\d+").unwrap());
static MARKUP: LazyLock<Regex> = LazyLock::new(|| Regex::new("<[^>]*>|&[a-z]+;").unwrap());

fn words(text: &str) -> BTreeSet<String> {
    let words = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.map(str::to_lowercase).collect()
}

impl Driver {
    /// The words in the header and in the panes. They are read off the drawn cells.
    fn words_of_step(&self) -> BTreeSet<String> {
        let (figure, header) =
            (self.app.figure(), self.screen().lines().next().unwrap().to_owned());
        let mut shown = words(&PRODUCT_OR_COURSE.replace(&header, ""));
        for pane in self.app.drawn.panes() {
            let area = self.app.drawn.area_of(pane).unwrap();
            let rows = area.inner(Margin::new(1, 1)).rows();
            let text = rows.map(|row| self.text_in(row) + "\n").collect::<String>();
            // A word that is cut short is no word of the step.
            let is_cut = |word: &&str| word.trim_end_matches('▼').ends_with('…');
            let text = text.split_whitespace().filter(|word| !is_cut(word));
            let text = text.collect::<Vec<_>>().join(" ");
            let is_picture = figure.is_graph() || figure.tables().is_empty();
            shown.extend(match pane {
                // Their states and links are shapes, and are compared as such.
                Pane::Graph => continue,
                Pane::Table if is_picture => continue,
                // The earlier steps of a round are told as fully as there is room for.
                Pane::Step => words(text.rsplit('▶').next().unwrap()),
                // A picture has the code of the present phase alone.
                Pane::Code => {
                    let phase = self.app.stepper.run().listing(Lang::En).lines.join(" ");
                    &words(&text) & &words(&phase)
                }
                _ => words(&text),
            });
        }
        // A picture has no keys, and only the present phase.
        let tips =
            self.app.stepper.script.notes.iter().map(|note| note.tip.get(Lang::En).to_owned());
        let phases = figure.status().phases.into_iter().filter(|phase| !phase.1);
        let others = tips.chain(phases.map(|phase| phase.0.text(Lang::En)));
        &shown - &words(&others.fold(String::new(), |all, more| all + " " + &more))
    }

    fn assert_vectors_show_the_step(&self, renderer: &mut SceneRenderer) {
        let figure = self.app.figure();
        let picture =
            String::from_utf8(StepPicture::of(renderer, figure).alone().unwrap()).unwrap();
        let slide = slide_markup(renderer, figure, Lang::En);
        for markup in [picture, slide] {
            let inline = INLINE_TAG.replace_all(&markup, "");
            let text = MARKUP.replace_all(&inline, " ");
            let missing = &self.words_of_step() - &words(&text);
            assert!(missing.is_empty(), "{missing:?} is missing from\n{}", self.screen());
            for (_, target) in &self.app.drawn.targets {
                if let Target::Subject(Subject::State(state)) = target {
                    assert!(markup.contains(&format!(r#"data-state="{}""#, state.index())));
                }
            }
        }
    }

    fn assert_vectors_show_every_step(&mut self) {
        let mut renderer = SceneRenderer::new(Lang::En, ImageFormat::Svg, false);
        self.keys("[ [ [ [");
        loop {
            self.assert_vectors_show_the_step(&mut renderer);
            if self.app.stepper.run().is_over() {
                break;
            }
            self.keys(".");
        }
    }
}

#[test]
fn at_every_step_of_every_lesson() {
    // A longer text is shown through a window, and each medium has its own.
    const SHOWN_WHOLE: usize = 32;
    for (name, opened) in lesson::examples() {
        let mut driver = Driver::lesson(name);
        if opened.input.problem.text.len() <= SHOWN_WHOLE {
            driver.assert_vectors_show_every_step();
        }
    }
}

#[test]
fn with_a_broken_rule() {
    Driver::lesson("classic").keys("f Enter").shows("BROKEN").assert_vectors_show_every_step();
    Driver::of("ABCAB", &["?AB?"]).keys("f Enter").assert_vectors_show_every_step();
}

#[test]
fn with_the_table_go() {
    Driver::of("abab", &["ab", "ba"])
        .keys("v v")
        .shows("Table go")
        .assert_vectors_show_every_step();
}

#[test]
fn with_the_remark_of_a_format() {
    let format = Format::named("shift").unwrap();
    let input = input::parse("defabc\nabcdef\n", format, &Options::default()).unwrap();
    let mut driver = Driver::open(Opened { input, script: Script::default() });
    driver.shows("About this input").assert_vectors_show_every_step();
}
