//! The search is judged apart from whatever else a program prints or reads.

use super::check;

#[test]
fn a_right_search_is_seen_through_any_noise() {
    for (words, remark) in [
        ("joker -- prompts", "Prompts, labels or debug lines"),
        ("set -- trace heading variant", "Позиция 1"),
        ("set -- bare-trace", "Prompts, labels or debug lines"),
        ("set -- sentences", "found at position"),
        ("set -- one-line", "wrong layout"),
        ("joker -- cp1251 label", "Текст: Answer"),
        ("joker -- colours", "escape sequences"),
        ("joker -- returns-1", "exits with status 1"),
        ("joker -- menu", "It was given \"2\""),
        ("set -- text-last", "in another order"),
    ] {
        check(words).says(1, &["The search is right", "a judge would reject", remark]).names(&[]);
    }
}

#[test]
fn skip_noise_passes_a_right_search_and_no_other() {
    check("joker --skip-noise -- trace label").says(0, &["Passed", "a judge would reject"]);
    check("joker --skip-noise -- trace label overhang").says(1, &["wrong answer"]);
}

#[test]
fn a_long_greeting_is_no_trace_that_excuses_from_the_large_inputs() {
    check("joker --timeout 2 -- banner too-slow").says(1, &["too slow"]);
}

#[test]
fn a_fault_is_named_through_the_noise() {
    for (words, fault) in [
        ("joker -- debug overhang", "overhang"),
        ("?set --distinct -- trace heading variant no-output-links", "no-output-links"),
        ("set --distinct -- by-pattern", "unsorted"),
        ("?kmp -- bare-trace label one-fail-hop", "one-fail-hop"),
        ("kmp -- bare-trace threads restart-after-match", "restart-after-match"),
        ("shift -- prompts bare-trace not-least-shift", "not-least-shift"),
        // The trace tells of every match rightly, and the answer below it does not.
        ("set --distinct -- trace heading zero-based", "zero-based"),
        ("set --distinct -- trace last-position", "last-position"),
    ] {
        check(words).says(1, &["wrong answer", "a judge would reject"]).names(&[fault]);
    }
}

#[test]
fn a_long_output_is_shown_at_both_ends() {
    check("set --distinct -- chatter heading no-output-links").says(
        1,
        &[
            "step 1 ",
            "more lines",
            "step 99 Результат:",
            "The answer that was found in this output",
        ],
    );
    check("set -- flood").says(1, &["111…111"]);
}
