use crossterm::event::{MouseButton, MouseEventKind};
use proptest::prelude::*;

use super::Driver;
use crate::support::watch::Unwatched;
use crate::testing::{Case, every_step, methods, random_text, seeded};

const CLICK: MouseEventKind = MouseEventKind::Down(MouseButton::Left);

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_walk_gives_the_frame_of_a_fresh_run_to_the_same_place(
        case in any::<bool>().prop_flat_map(Case::arbitrary),
        method in prop::sample::select(methods()),
        keys in prop::collection::vec(prop::sample::select(&["l", "h", ".", ",", "n", "N", "[", "]", "End", "Home", "g 9 Enter"][..]), 1..14),
        is_graph: bool,
    ) {
        let Some(mut walked) = Driver::try_case(&case, method) else { return Ok(()) };
        let mut fresh = Driver::try_case(&case, method).unwrap();
        // The last key clears any notice that the walk has left.
        let view = if is_graph { "v Esc" } else { "Esc" };
        walked.keys(&keys.join(" ")).keys(view);
        let (place, timeline) = (walked.app.stepper.run().place, &mut fresh.app.stepper.timeline);
        for run in every_step(&case.plan(method).unwrap()).take_while(|run| run.place <= place) {
            timeline.seek(run.place, &mut Unwatched).unwrap();
        }
        prop_assert_eq!(&fresh.keys(view).buffer, &walked.buffer);
    }
}

#[test]
fn a_symbol_step_tells_the_whole_route_and_why() {
    let mut driver = Driver::lesson("tour");
    driver.keys("g 4 Enter .");
    driver.shows("No edge for G at 3 (ACA), so follow the fail link to 5 (CA), its longest proper suffix in the trie");
    driver
        .keys("l")
        .shows("pos 5/16")
        .shows("fail link to 5 (CA)")
        .shows("fail link to 1 (A)")
        .shows("Stay at the root");
}

#[test]
fn a_route_too_long_for_the_pane_keeps_both_ends() {
    let mut driver = Driver::of(&("a".repeat(500) + "b"), &[&"a".repeat(600)]);
    driver.keys("End").shows("at 500 (").shows("more …").shows("Stay at the root");
}

#[test]
fn stepping_back_from_the_opening_enters_the_construction() {
    Driver::classic()
        .keys("h")
        .shows("LINKS 10 of 10")
        .shows("pos 0/6")
        .keys("[ h")
        .shows("TRIE 12 of 12");
}

#[test]
fn the_trie_grows_a_state_at_a_time() {
    Driver::classic().keys("[ [").shows("1 state").keys("l l l").shows("4 states").lacks("[4]");
}

#[test]
fn selecting_a_node_shows_it_in_state_and_enter_folds_it() {
    let mut driver = Driver::classic();
    driver.keys("j j").shows("state  2 (he)").shows("pattern #1").shows("r 8");
    driver.keys("Enter").lacks("r 8").keys("j").shows("state  6 (hi)").keys("k Enter").shows("r 8");
    driver.keys("l").shows("state  0 (root)");
}

#[test]
fn enter_on_a_match_jumps_to_it() {
    Driver::classic()
        .keys("End Tab Tab k k k Enter")
        .shows("pos 4/6")
        .shows("matches 1")
        .shows("Match: pattern #2 \"she\" at 2");
}

#[test]
fn a_long_list_of_matches_scrolls_back_to_its_first() {
    let mut driver = Driver::of(&"ab".repeat(300), &["ab"]);
    driver
        .keys("End Tab Tab")
        .keys(&"k ".repeat(301))
        .shows(" 1 ab")
        .keys("Enter")
        .shows("pos 2/600");
    let mut tall = Driver::of(&"ab".repeat(3000), &["ab"]).sized(80, 100);
    tall.keys("End Tab Tab z U").shows(" 1 ab").shows("139 ab");
}

#[test]
fn zoom_gives_a_pane_the_screen_and_reaches_code() {
    Driver::classic()
        .keys("z")
        .lacks("Matches")
        .keys("BackTab")
        .shows("for pos, c in text:")
        .keys("z")
        .shows("Matches");
}

#[test]
fn playing_takes_small_steps_until_the_end() {
    let mut driver = Driver::classic();
    assert_eq!(driver.app.tick_interval(), None);
    let usual = driver.keys("p").shows("pause").app.tick_interval();
    assert!(driver.keys("+").app.tick_interval() < usual);
    while driver.app.tick_interval().is_some() {
        driver.app.tick(&mut Unwatched);
    }
    driver.redraw().shows("pos 6/6").shows("the text is read, 3 matches");
}

#[test]
fn go_to_takes_a_position_or_a_line_and_a_word() {
    Driver::classic()
        .keys("g x Enter")
        .shows("Type a number from 0 to 6")
        .keys("Backspace 9 9 Enter")
        .shows("pos 6/6");
    Driver::lesson("numbers").keys("g 2 , 2 Enter").shows("pos 6/8").shows("line 2, word 2");
}

#[test]
fn the_mouse_clicks_a_position_selects_and_scrolls() {
    let mut driver = Driver::classic();
    driver.point(CLICK, "r  s").shows("pos 5/6").point(CLICK, "i 6").shows("state  6 (hi)");
    driver.point(MouseEventKind::ScrollDown, "i 6").shows("state  7 (his)");
    driver
        .point(MouseEventKind::ScrollUp, "Text")
        .shows("pos 4/6")
        .point(CLICK, "? help")
        .shows("Keys and marks");
}

#[test]
fn the_mode_changes_in_place_and_a_dropped_occurrence_says_why() {
    let mut driver = Driver::of("NAGNNCAGAGCAN", &["AG??C?"]);
    driver
        .keys("g 1 1 Enter")
        .shows("matches 2")
        .keys("m Esc")
        .shows("pos 11/13")
        .shows("matches 1")
        .shows("× dropped");
    driver.shows("at 7 is dropped: it overlaps pattern #1 \"AG??C?\" at 2. The mode earliest keeps that one, because it ends first");
}

#[test]
fn the_algorithm_changes_in_place_and_says_which_take_jokers() {
    let mut driver = Driver::of("abaabab", &["abab"]).sized(120, 40);
    driver.keys("g 4 Enter").shows("π(1) = 0");
    for title in ["Times compared", "Hashes", "Z array", "Prefix function", "Table δ", "Shifts"] {
        driver.keys("a j Enter").shows(title).shows("pos 4/7");
    }
    // Those that skip a position do not lose it for the others.
    let mut driver = Driver::of("abaabab", &["abab"]);
    driver.keys("g 3 Enter").choose("Run this one", "Boyer-Moore").shows("pos 0/7");
    driver
        .choose("Run this one", "Horspool")
        .choose("Run this one", "Aho-Corasick")
        .shows("pos 3/7");
    Driver::lesson("tour")
        .keys("a")
        .shows("cannot use jokers")
        .keys("j Enter")
        .shows("Naive search");
}

#[test]
fn the_facts_are_those_of_stats() {
    let mut driver = Driver::of("NTAG", &["TAGT", "TAG", "T"]);
    driver
        .keys("End")
        .shows("TAG ≈")
        .keys("i")
        .shows("States 5")
        .shows("Overlapping patterns 2, 3")
        .shows("Remainder N");
}

#[test]
fn the_largest_inputs_reach_the_end_and_step_back() {
    let random = &mut fastrand::Rng::with_seed(1);
    let patterns = (0..3000).map(|_| random_text(random, "ACGTN", 75)).collect();
    let largest = Case { text: random_text(random, "ACGTN", 100_000), patterns, ..Case::default() };
    for case in [largest, Case::new(&"A".repeat(100_000), &[&"A".repeat(10_000)])] {
        let mut driver = Driver::try_case(&case, Default::default()).unwrap();
        driver
            .keys("End h")
            .shows("pos 99999/100000")
            .keys("v h v Home h")
            .shows("LINKS")
            .keys("[ h ,")
            .shows("TRIE");
    }
}

#[test]
fn every_algorithm_seeks_and_goes_back_on_a_long_text() {
    let case =
        Case::new(&random_text(&mut fastrand::Rng::with_seed(2), "ACGT", 100_000), &["GATTACA"]);
    let matches = format!("matches {}", case.brute_force().len());
    for method in methods() {
        let mut driver = Driver::try_case(&case, method).unwrap();
        let before = driver.keys("End").shows(&matches).app.stepper.run().came_from;
        let longest_shift = if method.can(crate::algorithms::Ability::Skips) { 7 } else { 1 };
        assert!((100_001 - 2 * longest_shift..100_000).contains(&before), "{method:?}");
        driver
            .keys("h")
            .shows(&format!("pos {before}/100000"))
            .keys("N")
            .shows("Match: pattern #1");
    }
}

#[test]
fn v_draws_the_graph_which_pans_and_takes_clicks() {
    let mut driver = Driver::of("abcdefghijklmnop", &["abcdefghijklmnop", "b"]);
    let still = driver.keys("v").lacks("root[0]").shows("(0)").screen();
    assert_ne!(driver.keys("S-Right").screen(), still);
    assert_eq!(driver.keys("S-Left S-Left").screen(), still);
    driver
        .point(CLICK, "(2)")
        .shows("state  2 (ab)")
        .keys("End")
        .shows("((16))")
        .keys("a j Enter v")
        .shows("no automaton to draw");
}

#[test]
fn the_far_end_of_a_link_stays_in_sight_in_both_views() {
    let mut driver = Driver::lesson("classic");
    driver.keys("} } }").shows("h 1 ◀fail").keys("} } }").shows("e 5").keys("v").shows("╏");
}

#[test]
fn x_saves_a_new_picture_each_time_and_says_where() {
    let (folder, mut driver) = (tempfile::tempdir().unwrap(), Driver::classic().sized(200, 24));
    driver.app.picture_folder = folder.path().into();
    std::fs::write(folder.path().join("trieline-001.png"), "mine").unwrap();
    for name in ["trieline-002.png", "trieline-003.png"] {
        driver.keys("x").shows(&format!("Saved as {}", folder.path().join(name).display()));
        assert!(std::fs::read(folder.path().join(name)).unwrap().starts_with(b"\x89PNG"));
    }
    assert_eq!(std::fs::read(folder.path().join("trieline-001.png")).unwrap(), b"mine");
    assert_eq!(folder.path().read_dir().unwrap().count(), 3);
    driver.app.picture_folder = folder.path().join("missing");
    driver.keys("x").shows("no such file or folder");
}

#[test]
fn every_algorithm_saves_a_picture_and_its_help_says_so() {
    let folder = tempfile::tempdir().unwrap();
    for method in methods() {
        let mut driver = Driver::try_case(&Case::new("ab", &["b"]), method).unwrap().sized(120, 80);
        driver.app.picture_folder = folder.path().into();
        driver.keys("x").shows("Saved as").keys("?").shows("save the picture");
    }
}
