//! The first screen, the way through the courses, and the questions from the room.

use proptest::prelude::*;

use super::Driver;
use crate::algorithms::{Algorithm, Chapter, Method};
use crate::input::Request;
use crate::lesson::{self, course};
use crate::message::Lang;
use crate::message::names::Named;
use crate::stepper::{StatePart, Stepper};
use crate::support::watch::Unwatched;
use crate::testing::{Case, every_step, seeded};
use crate::timeline::Move;
use crate::tui::panes::Pane;

impl Driver {
    fn footer_keys(&self) -> usize {
        self.screen().lines().last().unwrap().trim().split("  ").count()
    }

    fn lesson_name(&self) -> &'static str {
        self.app.stepper.example().unwrap()
    }
}

#[test]
fn the_first_screen_says_what_it_seeks_and_offers_six_keys() {
    for lang in ["", "L"] {
        for (width, height) in [(80, 24), (100, 30), (140, 40)] {
            let mut driver = Driver::built_in().sized(width, height);
            assert_eq!(driver.keys(lang).shows("c?t").shows("Enter").footer_keys(), 6);
        }
    }
    Driver::built_in()
        .shows("wildcard")
        .keys("Right")
        .shows("pos 1/9")
        .keys("Enter")
        .shows("Lesson 1/");
}

#[test]
fn either_key_alone_leads_through_every_lesson_in_order() {
    let all: Vec<_> = lesson::examples().map(|(name, _)| name).collect();
    let start = ["welcome", "one-pass", "trie", "fail-links", "output-link", "long-fall"];
    assert_eq!(all[..start.len()], start);
    for key in ["Enter", "}"] {
        let (mut driver, mut seen) = (Driver::built_in(), vec!["welcome"]);
        for _ in 0..all.len() * 16 {
            let name = driver.keys(key).lesson_name();
            seen.extend((seen.last() != Some(&name)).then_some(name));
            if seen.len() == all.len() {
                break;
            }
        }
        assert_eq!(seen, all);
    }
}

#[test]
fn the_second_course_goes_from_the_naive_search_to_the_skipping_ones() {
    let is_second = |name| course::place_of(name).unwrap().chapter == Chapter::OnePattern;
    let lessons = lesson::examples().filter(|(name, _)| is_second(*name));
    let mut order: Vec<_> = lessons.map(|(_, it)| it.script.method.algorithm.name()).collect();
    order.dedup();
    let skipping = ["boyer-moore", "apostolico-giancarlo", "horspool"];
    // The lesson on periods takes its fail tree from Aho-Corasick.
    let borders = ["kmp", "aho-corasick", "kmp", "automaton"];
    assert_eq!(order, [&["naive", "rabin-karp", "z"][..], &borders, &skipping].concat());
}

#[test]
fn every_question_fits_takes_its_answer_and_refuses_another() {
    for (name, opened) in lesson::examples().skip(1) {
        for (lang, is_right) in [(Lang::En, true), (Lang::Ru, false)] {
            let mut driver = Driver::lesson(name);
            driver.app.look.lang = lang;
            while driver.keys("}").app.quiz.is_none() {}
            for question in &opened.script.questions {
                let squeezed = |text: &str| text.split_whitespace().collect::<String>();
                let has =
                    |driver: &Driver, text| driver.prose_of(Pane::Step).contains(&squeezed(text));
                assert!(has(&driver, question.wording.get(lang)), "{}", driver.screen());
                driver.answer(if is_right { &question.answer } else { "77" });
                driver.shows(if is_right { "✓ Right" } else { "× Нет" });
                assert!(has(&driver, question.why.get(lang)), "{}", driver.screen());
                driver.keys("Enter");
            }
            let asked = opened.script.questions.len();
            let score = if is_right {
                format!("{asked} of {asked} right")
            } else {
                format!("верно 0 из {asked}")
            };
            driver.shows(&score).shows("O(");
        }
    }
}

#[test]
fn the_list_opens_at_the_present_lesson_and_the_header_says_where_that_is() {
    let mut driver = Driver::lesson("long-fall");
    driver.shows("Lesson 5/").keys("o").shows("▶ 5. Why the search is linear");
    driver.keys("j Enter").shows("Lesson 6/").shows("Building the links");
}

#[test]
fn an_early_lesson_has_only_the_panes_that_it_needs() {
    let panes = |name| Vec::from_iter(Driver::lesson(name).sized(140, 40).app.drawn.panes());
    assert_eq!(panes("trie"), [Pane::Text, Pane::Table, Pane::Step, Pane::Note]);
    assert!(!panes("one-pass").contains(&Pane::Table));
    Driver::lesson("trie").lacks("fail").lacks("?    ?");
    Driver::classic().shows("Matches").keys("[").lacks("Matches");
}

#[test]
fn the_task_stays_in_sight_while_it_is_tried_and_the_course_goes_on_after_it() {
    let mut driver = Driver::lesson("long-fall");
    while driver.keys("}").app.dialogs.is_empty() {}
    let task = "exactly three fail";
    driver
        .keys("j Enter")
        .shows(task)
        .keys("Backspace F2")
        .shows("have done the task")
        .shows("Lesson 5/");
    driver.keys("Enter Enter").shows("Your edits are not saved").keys("Enter").shows("Lesson 6/");
}

#[test]
fn the_help_begins_with_eight_keys() {
    let screen = Driver::classic().keys("?").screen();
    let row = |text| screen.lines().position(|row| row.contains(text)).unwrap();
    assert_eq!(row("Moving") - row("Start with these") - 1, 8, "{screen}");
}

#[test]
fn the_running_loop_shows_whole_and_zoomed_code_has_every_phase() {
    let mut driver = Driver::built_in().sized(100, 30);
    driver.shows("for pos, c in text:").shows("if C[i] = k: report(i)");
    for lang in ["", "L"] {
        let mut driver = Driver::lesson("joker");
        let code = driver.keys(lang).keys("Z").prose_of(Pane::Code);
        let listing = driver.app.stepper.run().whole_listing(driver.app.look.lang);
        assert!(listing.lines.len() > 30);
        for line in listing.lines {
            assert!(code.contains(&line.replace(' ', "")), "{line} in\n{}", driver.screen());
        }
    }
    let listing = crate::story::Listing {
        lines: ["a", "for x:", "  b", "  while y:", "    c", "    d", "  e"]
            .map(String::from)
            .into(),
        current: Some(4),
    };
    assert_eq!([7, 6, 3, 1].map(|rows| listing.first_shown(rows)), [0, 1, 3, 4]);
}

#[test]
fn a_pattern_with_no_text_opens_on_its_preparation() {
    let request = Request { patterns: vec!["ABACABABACB".into()], ..Request::default() };
    let opened = lesson::open(&request, crate::input::Needs::Nothing).unwrap();
    Driver::try_open(opened, Method::named("kmp")).unwrap().shows("PREFIX FUNCTION 0 of");
}

#[test]
fn an_edit_keeps_the_position_and_marks_what_is_new() {
    let mut driver = Driver::classic().sized(100, 30);
    driver
        .keys("g 5 Enter e Tab Enter h e r F2")
        .shows("pos 5/6")
        .shows("r[8]*")
        .shows("* 3 #5 her");
    driver.shows("states (1) and links (0)").shows("New matches: 1");
    driver.keys("E Esc").shows("pos 5/6").shows("matches 2").keys("E Esc").lacks("[8]*");
    Driver::classic()
        .keys("End e Home Delete Delete F2")
        .shows("New matches: 0. Matches that are gone: 1");
}

#[test]
fn a_list_chooses_either_algorithm_and_keeps_the_position() {
    let mut driver = Driver::lesson("naive-worst").sized(100, 30);
    driver
        .keys("g 6 Enter")
        .choose("Run this one", "KMP")
        .shows("Prefix function")
        .shows("pos 6/12");
    driver
        .choose("beside it", "Naive search")
        .shows("Beside it · Naive search")
        .shows("compared 24");
    driver.choose("Run this one", "Naive search").shows("Beside it · KMP").shows("pos 6/12");
    driver.choose("beside it", "None").lacks("Beside it");
    Driver::built_in().choose("Run this one", "KMP").shows("does not work with jokers");
}

fn stepper(case: &Case) -> Stepper {
    Stepper::new(case.plan(Method::default()).unwrap(), Default::default(), &mut Unwatched).unwrap()
}

proptest! {
    #![proptest_config(seeded(40))]

    /// The count is taken from a plain run of the second algorithm, step by step.
    #[test]
    fn the_algorithm_beside_has_made_its_own_comparisons_up_to_the_same_position(
        case in Case::arbitrary(false),
        algorithm in prop::sample::select(Algorithm::all()),
        positions in prop::collection::vec(0..30usize, 1..4),
    ) {
        let case = Case { patterns: case.patterns[..case.patterns.len().min(4)].to_vec(), ..case };
        let (mut stepper, method) = (stepper(&case), Method { algorithm, ..Method::default() });
        stepper.lay_beside(Some(algorithm), &mut Unwatched).unwrap();
        for position in positions {
            stepper.go(Move::Position(position), &mut Unwatched).unwrap();
            let (mut count, mut before) = (0, 0);
            for run in every_step(&case.plan(method).unwrap()) {
                let so_far = run.tally.search.comparisons;
                count += if run.place.position <= position { so_far - before } else { 0 };
                before = so_far;
            }
            let shown = stepper.figure().band().unwrap().comparisons.text(Lang::En);
            prop_assert_eq!(shown, format!("compared {count}"));
        }
    }

    /// States and links are compared by their definitions, as strings.
    #[test]
    fn an_edit_marks_the_states_and_links_that_differ_and_no_others(
        old in Case::arbitrary(false),
        new in Case::arbitrary(false),
    ) {
        let new = Case { patterns: [&old.patterns[1..], &new.patterns[..1]].concat(), ..old.clone() };
        let mut edited = stepper(&new);
        edited.inherit(&stepper(&old), &mut Unwatched).unwrap();
        let facts = |case: &Case, string: &str| {
            let is_state = |it: &str| case.patterns.iter().any(|pattern| pattern.starts_with(it));
            let endings = |it: &str| case.patterns.iter().filter(|pattern| *pattern == it).count();
            let suffixes = || string.char_indices().skip(1).map(|(at, _)| string[at..].to_owned());
            let links = (suffixes().find(|it| is_state(it)), suffixes().find(|it| endings(it) > 0));
            is_state(string).then_some((endings(string), links))
        };
        let words = edited.plan().words();
        for state in words.trie().states().skip(1) {
            let string: String = words.trie().spelling(state).iter().map(|&it| words.problem.name(it)).collect();
            let (was, is) = (facts(&old, &string), facts(&new, &string).unwrap());
            let expected = was.map_or([true, false, false], |was| [was.0 != is.0, was.1.0 != is.1.0, was.1.1 != is.1.1]);
            let parts = [StatePart::Itself, StatePart::FailLink, StatePart::OutputLink];
            prop_assert_eq!(parts.map(|part| edited.figure().mark(state, part).is_some()), expected, "{}", string);
        }
    }
}
