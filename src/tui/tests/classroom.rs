use std::collections::BTreeSet;

use proptest::prelude::*;

use super::Driver;
use crate::faults::Fault;
use crate::input::Request;
use crate::message::Lang;
use crate::message::names::Named;
use crate::stepper::Stepper;
use crate::support::watch::Unwatched;
use crate::testing::{Case, methods, seeded};
use crate::tui::app::Flow;
use crate::tui::dialogs::Dialog;
use crate::tui::panes::Pane;

impl Driver {
    fn save_as(&mut self, path: &std::path::Path) -> &mut Driver {
        self.keys("s").app.dialogs[0].form_mut().unwrap().focus_on(0);
        self.keys("C-a").paste(path.to_str().unwrap()).keys("Enter")
    }
}

fn reopened(path: &std::path::Path) -> Driver {
    Driver::request(Request { file: Some(path.to_owned()), ..Request::with_files() })
}

#[test]
fn the_trie_is_rebuilt_as_one_types_and_esc_returns_to_the_old_place() {
    let mut driver = Driver::classic();
    let before = driver.keys("g 4 Enter").screen();
    driver
        .keys("e Tab Enter у ж")
        .shows("12 states")
        .keys("C-z")
        .shows("11 states")
        .keys("C-y")
        .shows("12 states");
    assert_eq!(driver.keys("Esc").screen(), before);
}

#[test]
fn an_edit_is_applied_and_quitting_then_asks_once() {
    let mut driver = Driver::classic();
    driver.keys("e").paste(" his\rhe").keys("F2 End").shows("pos 13/13").shows("matches 5");
    assert_eq!(driver.keys("q").shows("Your edits are not saved").flow, Flow::Changed);
    assert_eq!(driver.keys("q").flow, Flow::Quit);
    assert_eq!(Driver::classic().keys("e F2 q").flow, Flow::Quit);
}

#[test]
fn a_mistake_shows_under_its_field_and_loses_nothing() {
    let mut driver = Driver::classic();
    driver.keys("e x Tab Tab ? ? F2").shows("× The joker must be one symbol").shows("ushersx");
    driver
        .keys("Backspace Tab Tab Right")
        .shows("× Patterns, line 1: \"he\" is not a")
        .keys("Left F2")
        .shows("pos 0/7");
    Driver::lesson("tour").keys("e BackTab BackTab Left").shows("does not work");
}

#[test]
fn a_random_input_is_of_the_same_kind_and_has_matches() {
    for name in ["joker", "numbers", "classic"] {
        let mut driver = Driver::lesson(name);
        let kind = |driver: &Driver| {
            let problem = driver.app.stepper.problem();
            (problem.alphabet.kind, problem.has_jokers(), problem.patterns.len())
        };
        let before = kind(&driver);
        driver.keys("e F5 F2 End").lacks("matches 0");
        assert_eq!(kind(&driver), before);
    }
}

#[test]
fn a_text_too_long_to_show_survives_an_edit_of_the_patterns() {
    Driver::of(&"ab".repeat(150_000), &["b"])
        .keys("e")
        .shows("Too long to show")
        .keys("Tab a F2 n")
        .shows("pos 3/300000");
}

#[test]
fn every_note_of_every_lesson_is_reached_and_fits_80_by_24() {
    for (name, opened) in crate::lesson::examples() {
        for lang in [Lang::En, Lang::Ru] {
            let mut driver = Driver::lesson(name);
            driver.app.look.lang = lang;
            driver.keys(&"{ ".repeat(9)).keys("Esc").redraw();
            if driver.app.drawn.area_of(Pane::Note).is_none() {
                driver.keys("}");
            }
            for note in &opened.script.notes {
                let whole: String = note.with_tip(lang).split_whitespace().collect();
                assert_eq!(driver.prose_of(Pane::Note), whole, "{}", driver.screen());
                let step = driver.app.stepper.run().place.step + 1;
                assert!(
                    note.at.step.is_none_or(|wanted| wanted == step),
                    "{name} has no {:?}",
                    note.at
                );
                driver.keys("}");
            }
        }
    }
}

/// A note that points at a step must stand at one that shows what it says.
#[test]
fn notes_stand_at_the_steps_that_they_speak_of() {
    let claims = [
        ("classic", 3, "is the fail link"),
        ("classic", 6, "follow the fail link to 2 (he)"),
        ("one-pass", 2, "Match: pattern #1"),
        ("trie", 3, "already has an edge for 'h'"),
        ("fail-links", 2, "follow the fail link to 4 (h)"),
        ("build-links", 2, "the parent's fail link, 4 (b)"),
        ("build-links", 3, "0 (root) has an edge for 'c', to 6 (c)"),
        ("linear-links", 2, "its fail link, 0 (root)"),
        ("whole-algorithm", 3, "votes for start 1"),
        ("side-by-side", 2, "compared 20"),
        ("side-by-side", 2, "compared 36"),
        ("long-fall", 2, "Stay at the root"),
        ("output-link", 2, "Match: pattern #3 \"c\""),
        ("equal-pieces", 2, "Match: pattern #1"),
        ("off-the-edge", 3, "has only 8 symbols"),
        ("non-overlapping", 1, "restart at the root"),
        ("dna", 2, "Match: pattern #3 \"GANTC\""),
        ("collision", 2, "A collision: the hashes are equal"),
        ("collision", 3, "Match: pattern #1 \"hash\""),
        ("z-block", 2, "with no comparison"),
        ("kmp-borders", 2, "π(6) = 2"),
        ("kmp-borders", 3, "the border aa still agrees"),
        ("automaton", 1, "δ(3, 'b') = 4"),
    ];
    for (name, jumps, step) in claims {
        Driver::lesson(name).sized(110, 40).keys(&"} ".repeat(jumps)).shows(step);
    }
}

#[test]
fn a_note_that_an_edit_has_made_false_is_not_shown() {
    let mut driver = Driver::lesson("classic");
    driver.keys("End").shows("Three overlapping matches");
    driver.keys("e Tab Enter h e r F2 End").shows("matches 4").lacks("Three overlapping matches");
}

#[test]
fn saving_asks_before_it_replaces_and_keeps_the_note_and_the_breakpoints() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("l.toml");
    std::fs::write(&path, "precious").unwrap();
    let mut driver = Driver::classic().sized(140, 40);
    driver.keys("b Enter n").save_as(&path).shows("already exists").keys("Enter");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "precious");
    driver
        .keys("Tab")
        .paste("Суффиксы")
        .keys("Tab")
        .paste("Look here")
        .keys("Enter j Enter")
        .shows("Saved as");
    reopened(&path).shows("Суффиксы").shows("Look here").keys("c").shows("follow the fail link");
    driver.save_as(&folder.path().join("no/l")).shows("Cannot write").shows("Look here");
}

#[test]
fn each_kind_of_breakpoint_is_set_marked_met_and_removed() {
    Driver::classic()
        .keys("j j b")
        .shows("e 2 ■")
        .keys("c")
        .shows("pos 5/6")
        .keys("C")
        .shows("LINKS");
    Driver::classic().focus(Pane::Text).keys("j j j b").shows("■h").keys("c").shows("pos 3/6");
    Driver::classic()
        .keys("b j Enter c")
        .shows("Follow the output link")
        .shows("output ■2 (he)")
        .keys("B")
        .shows("remove")
        .keys("Enter c")
        .shows("There is no breakpoint");
    Driver::classic()
        .keys("b j j j j Enter 9 Enter")
        .shows("from 1 to 4")
        .keys("Backspace 4 Enter c")
        .shows("Match: pattern #4");
    Driver::lesson("tour")
        .keys("b PageDown Enter 6 Enter")
        .shows("■·")
        .keys("c")
        .shows("C[6] is now 1 of 3");
    Driver::lesson("kmp-borders").keys("Home b Enter c").shows("shift the pattern by");
}

#[test]
fn why_goes_to_the_step_that_wrote_a_link_or_a_cell_and_back() {
    let mut driver = Driver::classic();
    let before = driver.keys("g 4 Enter").screen();
    driver
        .keys("w Enter")
        .shows("LINKS")
        .shows("longest proper suffix of 5 (she) in the trie")
        .shows("Backspace back");
    assert_eq!(driver.keys("Backspace").screen(), before);
    driver
        .keys("w j Enter")
        .shows("output link of 5 (she) leads there too")
        .keys("w j j Enter")
        .shows("new state 5 (she)");
    Driver::lesson("lazy-links").keys("End w Enter").shows("That is link(5)");
    Driver::lesson("kmp-borders").keys("g 5 Enter w").shows("π(5) = 2");
    Driver::lesson("automaton").keys("g 6 Enter w").shows("δ(π(5), 'b') = δ(3, 'b') = 4");
    Driver::lesson("z-block").keys("End k k k w").shows("z[16] = 3");
    Driver::lesson("collision").keys("End k k w").shows("pos 8/9").shows("leaves the window");
}

#[test]
fn why_explains_a_cell_of_c_a_match_and_a_position() {
    let mut driver = Driver::lesson("tour").sized(120, 40);
    driver
        .keys("g 1 1 Enter")
        .focus(Pane::Counters)
        .keys("w")
        .shows("Who votes for C[4]")
        .shows("Piece P3 [A] is at 11–11, and has voted");
    driver.shows(
        "Piece P1 [ACA] is missing at 4: symbol 2 of the pattern is C, but the text has G at 5",
    );
    driver.keys("Esc BackTab k k k w").shows("Which patterns match at 9").shows("does match here");
    driver
        .keys("Esc k w")
        .shows("lacks piece P1 [ACA]")
        .keys("Esc j j w")
        .shows("would end at 17, but the text ends at 16");
    driver
        .keys("Esc BackTab w")
        .shows("was found at 2")
        .shows("pos 4: Piece P1 [ACA]")
        .shows("pos 9: Match");
    Driver::lesson("non-overlapping")
        .keys("Tab Tab Tab w")
        .shows("is dropped")
        .shows("is B, but the text has A at 1");
}

#[test]
fn the_quiz_hides_the_answer_explains_a_wrong_one_and_keeps_the_score() {
    let mut driver = Driver::classic();
    driver.keys("[ l l l l l l l l t").shows("the fail link of 5 (she)").lacks("2 (he)").lacks("◀");
    driver
        .keys("0 Enter")
        .shows("0 (root) is a suffix, but a longer one fits too")
        .shows("0 of 1 right");
    driver.keys("Enter").shows("the output link of 5 (she)").keys("2 Enter").shows("✓ Right");
    driver.keys("Esc").shows("Fail links 0 of 1 right").shows("Output links 1 of 1 right");
    Driver::lesson("naive-worst").keys("t").shows("There are no more questions");
}

#[test]
fn the_quiz_takes_a_state_as_the_screen_spells_it() {
    for typed in ["2", "he", "(he)", "2 (he)", "HE"] {
        let mut driver = Driver::classic();
        driver.keys("[ l l l l l l l l t").shows("the fail link of 5 (she)");
        driver.answer(typed).shows("✓ Right");
    }
    for typed in ["-", "none", "нет", "0 (root)", "корень"] {
        let mut driver = Driver::of("ab", &["ab", "bc"]);
        driver.keys("[ t Enter Enter").shows("the output link of 2 (ab)");
        driver.answer(typed).shows("✓ Right");
    }
}

#[test]
fn a_right_string_of_digits_is_not_taken_for_the_number_of_another_state() {
    // State 1 is the string 0, and the string 1 is state 3.
    for (typed, verdict) in [("1", "✓ Right"), ("3", "✓ Right"), ("2", "× No")] {
        let mut driver = Driver::of("0110", &["01", "101", "1", "110"]);
        driver.keys("[ t").shows("the fail link of 2 (01)").answer(typed).shows(verdict);
    }
}

#[test]
fn a_broken_rule_says_so_goes_to_where_the_runs_part_and_marks_what_is_lost() {
    let mut driver = Driver::classic();
    driver
        .keys("f Enter")
        .shows("BROKEN")
        .shows("no-output-links")
        .shows("pos 4/6")
        .shows("The broken one stops at 5 (she)");
    driver.keys("End").shows("text: 1. False matches: 0.").shows("× 3 #1 he").shows("lost");
    driver.keys("f Enter").lacks("BROKEN").lacks("lost");
    let mut driver = Driver::of("ABCAB", &["?AB?"]);
    driver.keys("f Enter").shows("overhang").keys("End").shows("text: 0. False matches: 2.");
    Driver::lesson("output-link").keys("f Enter").shows("The broken one stops at 3 (abc)");
    Driver::of("ab", &["ab"])
        .keys("f PageDown PageDown Enter")
        .shows("On this input both give the same answer");
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_saved_lesson_opens_to_the_same_frame(
        case in any::<bool>().prop_flat_map(Case::arbitrary),
        keys in prop::collection::vec(prop::sample::select(&["l", ".", ",", "n", "[", "]", "End", "a j Enter Esc", "a End Enter Esc", "m", "v", "b Enter Esc", "f Enter"][..]), 0..8),
    ) {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("l.toml");
        let mut driver = Driver::try_case(&case, Default::default()).unwrap();
        driver.keys(&keys.join(" ")).keys("Esc").save_as(&path).keys("Esc");
        let mut again = reopened(&path);
        prop_assert_eq!(&again.keys("Esc").buffer, &driver.buffer);
    }

    /// The answers are read from what the trace says of the next step.
    #[test]
    fn the_right_answer_is_the_next_event(
        case in any::<bool>().prop_flat_map(Case::arbitrary),
        method in prop::sample::select(methods()),
        slip in 0..3usize,
    ) {
        let Some(mut driver) = Driver::try_case(&case, method) else { return Ok(()) };
        driver.keys("[ [ t");
        for _ in 0..12 {
            let mut next = driver.app.stepper.run().clone();
            if driver.app.quiz.is_none() || !next.advance() {
                break;
            }
            let json = next.sentence().json();
            let names: &[&str] = match json["event"].as_str() {
                Some("kmp-slide") => &["border"],
                Some("good-write") => &["index"],
                Some(kind) if kind.starts_with("suff-") => &["suff"],
                Some(kind) if kind.starts_with("ag-") => &["known"],
                _ if json.contains_key("shift") => &["shift"],
                Some(kind) if kind.starts_with("bm-") => &["bad_character", "good_suffix"],
                _ => &["output_link", "fail", "answer", "to", "start", "pi", "z", "hash"],
            };
            let answer = names.iter().find_map(|&name| json.get(name)).unwrap().as_u64().unwrap_or(0) as usize;
            let typed: Vec<_> = (answer + slip).to_string().chars().map(String::from).collect();
            driver.keys(&typed.join(" ")).keys("Enter").shows(if slip == 0 { "✓ Right" } else { "× No" });
            prop_assert_eq!(driver.app.stepper.run().place, next.place);
            driver.keys("Enter");
        }
    }
}

#[test]
fn a_fault_that_changes_nothing_here_has_an_input_on_which_it_does() {
    for method in methods() {
        for &fault in Fault::all().iter().filter(|it| it.example(method).is_some()) {
            let stepper = Stepper::showing(fault, method, &mut Unwatched).unwrap();
            assert!(stepper.second_run.is_none_or(|broken| broken.differs()), "{fault:?}");
        }
    }
    Driver::of("ab", &["ab"])
        .keys("f PageDown PageDown Enter")
        .shows("F an input that shows it")
        .keys("F")
        .shows("BROKEN")
        .lacks("both give the same answer");
}

#[test]
fn on_a_large_input_the_faults_are_listed_first_and_tried_afterwards() {
    let patterns = ["he", "she", "his", "hers"];
    let mut long = Driver::of(&"ushers ".repeat(10_000), &patterns).sized(120, 40);
    long.keys("f").shows("still being tried").keys("End");
    let chosen = |driver: &Driver| match driver.app.dialogs.last() {
        Some(Dialog::Menu(menu)) => menu.choice(),
        _ => None,
    };
    let choice = chosen(&long);
    while let Some(interval) = long.app.tick_interval() {
        std::thread::sleep(interval);
        long.app.tick(&mut Unwatched);
    }
    assert!(choice.is_some() && chosen(&long) == choice);

    let mut short = Driver::of(&"ushers ".repeat(10), &patterns).sized(120, 40);
    let list = |driver: &mut Driver| {
        let screen = driver.keys("Home").lacks("still being tried").screen();
        let names = Fault::all().iter().filter_map(|fault| {
            let at = screen.find(&format!(" {} ", fault.name()))?;
            Some((at, fault, screen[..at].ends_with('×')))
        });
        Vec::from_iter(BTreeSet::from_iter(names).into_iter().map(|it| (it.1, it.2)))
    };
    assert_eq!(list(&mut long), list(short.keys("f")));
    assert!(short.app.tick_interval().is_none() && list(&mut short).len() > 10);
}
