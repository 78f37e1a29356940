//! The fail tree, counting, and the cases of a judge's file.

use proptest::prelude::*;

use super::Driver;
use crate::algorithms::Method;
use crate::input::{self, Format, Options};
use crate::lesson::{Opened, Script};
use crate::message::names::Named;
use crate::testing::{Case, seeded};
use crate::tui::panes::Pane;

fn counting(text: &str, patterns: &[&str]) -> Driver {
    let method = Method { counts: true, ..Method::default() };
    Driver::try_case(&Case::new(text, patterns), method).unwrap()
}

#[test]
fn v_hangs_each_state_under_its_longest_suffix() {
    let mut driver = Driver::classic().sized(100, 40);
    driver.keys("v v v").shows("Fail tree").shows("├──he 2").shows("│  └──she 5");
    driver.keys("v").shows("Fail tree").shows("she").shows("((5))");
    driver.keys("v").lacks("Fail tree");
    driver.keys("v v v [").shows("no fail tree yet");
}

#[test]
fn a_deep_fail_tree_is_shown_in_both_ways() {
    let run = "a".repeat(20_000);
    let mut driver = Driver::of(&run, &[&run]);
    driver.keys("v v v End").shows("Fail tree").shows("[20000]").keys("v").shows("((20000))");
}

/// Position i ends a, aa and aaa as far as they fit: 0 + 1 + 2 + 2 + 2 output links.
#[test]
fn the_links_that_one_search_walks_are_those_that_the_other_spares() {
    let patterns = ["a", "aa", "aaa"];
    Driver::of("aaaaa", &patterns).sized(160, 40).keys("End").shows("output links 7");
    let mut driver = counting("aaaaa", &patterns).sized(160, 40);
    driver.shows("Fail tree").keys("End").shows("additions 3, output links saved 7");
    driver.shows("pos 5/5").shows("matches 12").shows("#1=5 #2=4 #3=3");
}

#[test]
fn a_count_is_explained_and_asked_for() {
    let mut driver = counting("aaaaa", &["a", "aa", "aaa"]);
    driver.keys("End").focus(Pane::Table).keys("k w").shows("Why is the count of 2 (aa) now 4?");
    driver.shows("The fail link of 3 (aaa) leads here, and that state has added 3").keys("Esc Esc");
    driver.keys("Home ] t").shows("What does the count of 2 (aa) become?");
    driver.answer("3").shows("keeps its own 1");
}

#[test]
fn counting_is_among_the_algorithms_and_refuses_a_mode() {
    let mut driver = Driver::classic();
    driver.choose("Run this one", "Aho-Corasick, counting").keys("m").shows("this mode drops");
}

#[test]
fn brackets_go_between_the_cases_of_a_file() {
    let (file, format) = ("2\n1\nab\nabab\n1\nxy\nxyxyxy\n", Format::named("hdu-2222").unwrap());
    let input = input::parse(file, format, &Options::default()).unwrap();
    let mut driver = Driver::open(Opened { input, script: Script::default() }).sized(120, 30);
    driver.shows("case 1 of 2").keys(") End").shows("case 2 of 2").shows("matches 3");
    driver.keys(")").shows("The file has 2").keys("( End").shows("matches 2");
}

proptest! {
    #![proptest_config(seeded(25))]

    #[test]
    fn no_key_upsets_counting_and_going_back_restores_the_frame(
        text in "[ab]{0,12}",
        patterns in prop::collection::vec("[ab]{1,4}", 1..5),
        keys in prop::collection::vec(prop::sample::select(&[
            "Right", "Left", ".", "]", "[", "End", "v", "V", "n", "N", "j", "Enter", "w Esc", "i Esc", "# #", "f Esc",
            "t Enter Enter Esc", "Tab", "z", "Z", "e F2", "b c", "L",
        ][..]), 0..25),
    ) {
        let patterns = Vec::from_iter(patterns.iter().map(String::as_str));
        let mut driver = counting(&text, &patterns);
        let before = driver.keys("Home").screen();
        prop_assert_eq!(driver.keys("End Home").screen(), before);
        for key in keys {
            driver.keys(key);
        }
    }
}
