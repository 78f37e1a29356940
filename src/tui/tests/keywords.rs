//! Debugging a list of keywords over prose.

use proptest::prelude::*;

use super::Driver;
use crate::input::{Options, Request};
use crate::testing::{Case, methods, random_text, seeded};
use crate::tui::panes::Pane;
use crate::tui::prose::WrappedText;

const TEXT: &str =
    "The GNU project is free\nsoftware, concatenated; a cat.\nA gnat is no gnu, nor is a cat.";

/// The words that matter come last, after many that do not.
fn case() -> Case {
    let mut patterns: Vec<_> = (0..300).map(|number| format!("zq{number:03}")).collect();
    patterns.extend(["gnu", "cat", "free software", "project"].map(String::from));
    Case { text: TEXT.to_owned(), patterns, ..Case::default() }
}

fn list() -> Driver {
    Driver::try_case(&case(), Default::default()).unwrap().sized(100, 30)
}

impl Driver {
    fn look_up(&mut self, typed: &str) -> &mut Driver {
        self.keys("/").paste(typed)
    }
}

#[test]
fn the_list_is_filtered_as_one_types_whatever_the_case() {
    let mut driver = list();
    driver
        .keys("/")
        .shows("zq000")
        .keys("S O")
        .lacks("zq000")
        .shows("free␣software\" never matches");
    driver.keys("Esc").look_up("c").shows("▶ #302 \"cat\" 3 matches").shows("project");
    driver.keys("Esc").look_up("gnome").shows("(gn) has no edge for 'o'");
    driver.keys("Enter").shows("(gn) ").shows("selected");
    driver.look_up("3").shows("▶ state 3 (zq0)").shows("#3 \"zq002\"");
    driver.keys("Esc").look_up("#3").keys("Enter").shows("#3 \"zq002\" matches nowhere");
}

#[test]
fn an_empty_list_has_no_first_entry() {
    Driver::classic().keys("a j Enter").look_up(" ").shows("0 of 0");
}

#[test]
fn n_follows_one_pattern_until_esc_in_every_algorithm() {
    let case = Case::new(TEXT, &["project", "cat", "gnu"]);
    for method in methods() {
        let mut driver = Driver::try_case(&case, method).unwrap().sized(120, 30);
        driver.look_up("cat").keys("Enter").shows("2:14 catenated").shows("3:28 cat.");
        for location in ["(2:14)", "(2:27)", "(3:28)"] {
            driver.keys("n").shows("Match: pattern #2").shows(location);
        }
        driver.keys("n").shows("has no later match").keys("N").shows("(2:27)");
        driver.keys("Esc Home n").shows("Match: pattern #1");
    }
}

#[test]
fn why_lists_the_near_misses_and_enter_goes_to_where_the_attempt_ended() {
    let mut driver = list();
    driver.look_up("free s").keys("Enter w").shows("matches nowhere").shows("1:20");
    driver.keys("Enter").shows("pos 24/86").shows("No edge for '↵'").shows("(free)");
    driver.look_up("projct").keys("Down Enter").shows("nearest pattern is #304");
    driver.keys("Enter").shows("Where does #304").keys("Enter").shows("Match: pattern #304");

    let naive = crate::algorithms::Method::named("naive");
    let mut driver = Driver::try_case(&Case::new(TEXT, &["cat", "projext"]), naive).unwrap();
    driver.look_up("projext").keys("Enter w Enter").shows("pattern 2 of 2").shows("pos 9/86");
}

#[test]
fn a_position_leads_with_its_nearest_miss_and_folds_the_rest() {
    let mut driver = list();
    driver.keys("g 1 : 5 Enter").focus(Pane::Text).keys("w");
    driver.shows("▶ Pattern #301 \"gnu\" nearly matches").shows("303 patterns fail at once");
    driver.keys("Esc l l w").shows("where this word starts").shows("#301 \"gnu\" nearly matches");
}

#[test]
fn prose_is_wrapped_and_has_a_cursor() {
    let mut driver = list();
    driver.shows("1 The GNU project is free 2 software, concatenated; a cat.");
    driver.focus(Pane::Text).keys("z Down Down Right S-Right").shows("pos 0/86 2:11");
    driver.keys("Enter").shows("pos 35/86 2:11").keys("Up End").shows("pos 35/86 3:31");
    driver.keys("Esc Right").shows("pos 36/86 2:12").keys("g 9 : 1 Enter").shows("line:column");
}

#[test]
fn counts_end_with_the_patterns_that_never_match() {
    let mut driver = list();
    driver.keys("#").shows("3 #302 cat").shows("301 not found").lacks("free␣software");
    driver.keys("D").shows("×0 #303 free␣software").keys("w").shows("matches nowhere");
    driver.keys("Esc W").shows("2 #302 cat").keys("U Enter").shows("×2:14 cat");
}

#[test]
fn a_long_trie_is_paged_and_taken_to_either_end() {
    let mut driver = list();
    driver.keys("D").shows("(project)").keys("u").lacks("(project)").keys("d").shows("(project)");
    driver.keys("U").shows("state 0 (root)");
}

#[test]
fn a_breakpoint_takes_a_state_or_a_pattern_by_its_string() {
    list()
        .keys("b j j Enter")
        .paste("gx")
        .keys("Enter")
        .shows("or its string")
        .keys("Backspace n Enter")
        .shows("(gn)");
    list().keys("b j j j j Enter").paste("gnu").keys("Enter c").shows("Match: pattern #301");
}

/// The states are 1 (1), 2 (12), 3 (2) and 4 (23), so the fail link of 2 leads to 3.
#[test]
fn the_quiz_and_the_breakpoints_take_a_state_by_the_same_names() {
    for typed in ["3", "(2)", "\"2\""] {
        let keys = Vec::from_iter(typed.chars().map(String::from)).join(" ") + " Enter";
        let driver = || Driver::of("123", &["12", "23"]);
        driver().keys("b j j Enter").keys(&keys).shows("Breakpoint set: state 3 (2)");
        driver().keys("l l t").keys(&keys).shows("✓ Right");
    }
}

#[test]
fn a_match_is_listed_as_the_text_writes_it() {
    let (patterns, text) = (vec!["Кот".into()], Some("КОТ и кот".into()));
    let options = Options { ignore_case: true, ..Options::default() };
    let mut driver = Driver::request(Request { patterns, text, options, ..Request::default() });
    assert_eq!(driver.keys("End").prose_of(Pane::Matches), "1КОТ✓7кот");
}

#[test]
fn whole_words_drop_an_occurrence_with_the_reason() {
    Driver::lesson("keywords")
        .keys("W g 7 Enter")
        .shows("is not a whole word: 'd'")
        .keys("End")
        .shows("matches 2");
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn rows_tile_the_text_and_fit_from_wherever_they_are_asked_for(
        seed: u64,
        letters in prop::sample::select(&["ab \n", "abcdefg ", "a", "界a "][..]),
        width in 2..90usize,
    ) {
        let random = &mut fastrand::Rng::with_seed(seed);
        let problem = Case::new(&(random_text(random, letters, 5000) + "a"), &["a"]).input().problem;
        let text = WrappedText { problem: &problem, width };
        let rows: Vec<_> = text.rows_from(0).collect();
        prop_assert!(rows.iter().cloned().flatten().eq(0..problem.text.len()));
        prop_assert!(rows.iter().all(|row| row.clone().map(|at| text.advance(at)).sum::<usize>() <= width));
        let at = random.usize(..problem.text.len());
        let mut around: Vec<_> = text.rows_before(at).collect();
        around.reverse();
        around.extend(text.rows_from(at));
        prop_assert_eq!(around, rows);
    }
}

#[test]
fn paging_works_in_every_pane_at_every_step_even_where_nothing_is_written_yet() {
    for method in methods() {
        let mut driver = Driver::try_case(&Case::new("abab", &["ab"]), method).unwrap();
        driver.keys("[ [ [ [");
        while !driver.app.stepper.run().is_over() {
            let place = driver.app.stepper.run().place;
            assert_eq!(driver.keys("d D u U Tab d U Esc").app.stepper.run().place, place);
            driver.keys("l");
        }
    }
}
