//! Who passes, which task is found, and what is bad usage.

use super::{Report, check, solution, trieline};

#[test]
fn right_solutions_of_aho_corasick_pass() {
    for words in [
        "set -- crlf",
        "joker",
        "joker --except C",
        "tokens",
        "token-set --alphabet words -- words",
    ] {
        check(words).says(0, &["Passed", "largest input"]);
    }
}

#[test]
fn a_right_solution_of_kmp_passes() {
    check("?kmp").says(0, &["--format kmp", "Passed", "5000000"]);
}

#[test]
fn a_right_solution_of_shift_passes() {
    check("?shift").says(0, &["--format shift", "Passed", "5000000"]);
}

#[test]
fn token_set_takes_matches_in_any_order() {
    check("token-set -- unsorted").says(0, &["Passed"]);
}

#[test]
fn equal_patterns_come_last_and_are_reported_apart() {
    let report = check("set -- lost-duplicates");
    report.says(1, &["right on all", "a judge may never test that"]).names(&["lost-duplicates"]);
    check("set --distinct -- lost-duplicates").says(0, &["Passed"]);

    let report = check("set -- lost-duplicates no-output-links");
    let (worse, equal) = report.text.split_once("=== Equal patterns ===").unwrap();
    assert!(worse.contains("no-output-links") && equal.contains("lost-duplicates"));
}

#[test]
fn a_number_that_is_looked_up_by_value_is_one_fault() {
    let report = check("set -- by-value");
    report.says(1, &["by the pattern's string"]).names(&["lost-duplicates"]);
    assert_eq!(report.input(), "A\n2\nA\nA\n");
}

#[test]
fn the_task_is_found_with_its_variant() {
    for (words, flags) in [
        ("?set", "set"),
        ("?joker", "joker --except C"),
        ("?joker -- ignores-except", "joker"),
        ("?tokens", "tokens"),
        ("?tokens -- words no-jokers", "tokens --alphabet words --no-jokers"),
        ("?token-set -- words", "token-set --alphabet words"),
        ("?set -- from-the-right", "set --mode"),
    ] {
        // A fault ends the check early, and must not mislead the search for the task.
        let words =
            format!("{words}{} last-position", if words.contains("--") { "" } else { " --" });
        let end = if flags.ends_with("--mode") { " " } else { "\n" };
        let report = check(&words);
        assert!(
            report.text.contains(&format!("by trying: --format {flags}{end}")),
            "{}",
            report.text
        );
    }
    Report::of(trieline("check --").arg(solution()).arg("deaf")).says(2, &["--format"]);
}

#[test]
fn a_program_for_another_variant_or_task_is_told_its_flags() {
    check("tokens -- no-jokers").says(1, &["check it with --format tokens --no-jokers"]);
    Report::of(trieline("check --format kmp --").arg(solution()).arg("set"))
        .says(1, &["check it with --format set"]);
}

#[test]
fn any_valid_choice_of_matches_can_be_accepted() {
    check("set --mode earliest -- from-the-right").says(1, &["--accept-any"]).names(&[]);
    check("set --accept-any -- from-the-right").says(0, &["Passed"]);
    check("set --accept-any").says(1, &["overlap.", "--mode overlapping"]);
    check("set --accept-any -- last-position from-the-right").says(1, &["could be added"]);
}

#[test]
fn misbehaviour_gets_a_verdict_of_its_own() {
    let crash = check("set -- crash");
    crash.says(1, &["crashed", "101", "no place for G"]);
    assert_eq!(crash.input(), "G\n1\nA\n");
    check("set -- flood").says(1, &["too much output"]);
    Report::of(trieline("check --format set --").arg(solution()).arg("deaf"))
        .says(1, &["never read"]);
}

#[test]
fn a_program_is_slow_only_if_its_time_grows_too_fast() {
    check("joker -- unhurried").says(0, &["Passed", "100000 symbols, it took"]).lacks("slow");
    check("joker -- slow").says(1, &["too slow", "the text grew 8 times"]);
}

#[test]
fn a_program_too_slow_for_the_largest_input_fails_on_it() {
    check("joker --timeout 2 -- too-slow").says(1, &["too slow", "after 2 s", "whole input is in"]);
}

#[test]
fn the_report_is_the_same_on_any_number_of_cores() {
    for quirks in ["one-output-link trace heading", "one-a-start"] {
        let [one, several] =
            [1, 5].map(|jobs| check(&format!("set --distinct --jobs {jobs} -- {quirks}")));
        assert_eq!(one.says(1, &["wrong answer"]).text, several.text);
    }
}

#[test]
fn bad_usage_is_status_2() {
    Report::of(&mut trieline("check --format set -- ./no-such-lab")).says(2, &["Cannot start"]);
    Report::of(&mut trieline("check --format set")).says(2, &["missing"]);
    check("set --timeout 0").says(2, &["--timeout"]);
    check("set --except A").says(2, &["--except"]);
    check("joker --except AB").says(2, &["one symbol"]);
    check("set --accept-any --mode overlapping").says(2, &["cannot be used with"]);
}
