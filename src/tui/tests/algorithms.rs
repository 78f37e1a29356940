//! What the screen has for particular algorithms, and for comparing them.

use super::Driver;
use crate::testing::random_text;

#[test]
fn both_shifts_lie_under_the_mismatch_and_the_winner_is_marked() {
    Driver::lesson("good-suffix")
        .keys("l l l l")
        .shows("G C A G A ≠G =A =G")
        .shows("▶ bad character: 4")
        .shows("▶ good suffix: 4")
        .keys("l")
        .shows("bad character: 5")
        .lacks("▶ bad character")
        .shows("▶ good suffix: 7")
        .shows("never read 11");
    let mut driver = Driver::lesson("good-suffix").sized(100, 30);
    assert_eq!(driver.keys("End").screen().matches('░').count(), 11);
}

#[test]
fn the_remembered_lengths_lie_under_the_text() {
    for lang in ["", "L"] {
        Driver::lesson("remembered").keys(lang).keys("End").shows("M ░ ░ ░ ░ ░ 1 0 4 7 1 6");
    }
}

#[test]
fn a_breakpoint_on_a_skipped_position_stops_where_it_is_passed() {
    let mut driver = Driver::lesson("good-suffix");
    driver.app.stepper.script.breakpoints = vec![crate::figure::Breakpoint::Position(15)];
    driver.keys("c").shows("pos 20/24");
    let case = crate::testing::Case::new("xxxxx", &["ab"]);
    let mut driver = Driver::try_case(&case, driver.app.stepper.plan().method).unwrap();
    driver.app.stepper.script.breakpoints = vec![crate::figure::Breakpoint::Position(5)];
    driver.keys("c").shows("pos 5/5").shows("no longer fits");
}

#[test]
fn the_values_of_a_hash_lie_under_their_symbols() {
    Driver::lesson("digits").shows("t 2 3 5 9 0 2 3 1 4 1 5");
    Driver::lesson("collision").shows("t 7 0 18 7");
}

#[test]
fn the_facts_compare_every_algorithm() {
    let screen = Driver::lesson("good-suffix").keys("i").screen();
    let row = |name| screen.lines().find(|line| line.contains(name) && line.contains('■')).unwrap();
    assert!(row("Boyer-Moore ◀").contains(" 17 + "), "{screen}");
    assert!(row("Apostolico-Giancarlo").contains(" 15 + "), "{screen}");
    assert!(row("Naive").matches('■').count() > row("Boyer-Moore").matches('■').count());
    Driver::lesson("tour")
        .sized(100, 40)
        .keys("i")
        .shows("These algorithms do not work on this input: Rabin-Karp");
}

#[test]
fn a_slow_comparison_waits_to_be_asked_for() {
    let random = &mut fastrand::Rng::with_seed(1);
    let (text, pattern) = (random_text(random, "ab", 20_000), random_text(random, "ab", 300));
    let mut driver = Driver::of(&text, &[&pattern]).sized(100, 40);
    driver.keys("i").shows("It may take a while").lacks("■").keys("Enter").shows("Boyer-Moore ■");
}

#[test]
fn v_reaches_the_whole_table_and_w_explains_its_cells() {
    let mut driver = Driver::classic();
    driver.keys("g 5 Enter v v").shows("Table go").shows("5● 0 1 0 8 3 0 she");
    driver
        .keys("w")
        .shows("go(5 (she), 'r')")
        .shows("copied from its fail link, 2 (he)")
        .shows("to 8 (her)")
        .keys("Esc j k S-Right w")
        .shows("go(4 (sh), 's')")
        .keys("Esc v v v")
        .shows("Trie");
}

#[test]
fn rows_of_the_whole_table_that_lie_far_apart_are_both_shown() {
    let (long, end) = ("ab".repeat(40), "bc");
    let mut driver = Driver::of(&(long.clone() + "c"), &[end, &long]);
    driver.keys("v v End").shows("▶ 2●").shows("82●").shows("…");
}

#[test]
fn a_long_pattern_in_a_long_text_keeps_its_alignment_and_both_captions() {
    let random = &mut fastrand::Rng::with_seed(3);
    for length in [16, 60] {
        let (text, pattern) =
            (random_text(random, "ACGT", 3000), random_text(random, "ACGT", length));
        let case = crate::testing::Case::new(&text, &[&pattern]);
        let mut driver =
            Driver::try_case(&case, crate::algorithms::Method::named("boyer-moore")).unwrap();
        for _ in 0..20 {
            let screen = driver.keys("l").shows("bad character: ").shows("good suffix: ").screen();
            assert!(screen.lines().take(10).any(|line| line.contains('≠')), "{screen}");
        }
    }
}
