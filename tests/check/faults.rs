//! Faults are named where a model fits, and get a clue where none does.

use super::{Report, check, command, trieline};

#[test]
fn each_fault_is_caught_named_and_shrunk() {
    for (format, fault) in [
        ("set", "no-output-links"),
        ("set", "one-output-link"),
        ("set", "one-fail-hop"),
        ("set", "restart-after-match"),
        ("set", "early-give-up"),
        ("set", "outputs-from-terminal-only"),
        ("set", "zero-based"),
        ("set", "end-position"),
        ("set", "unsorted"),
        ("set", "repeated-lines"),
        ("joker", "lost-pieces"),
        ("joker", "overhang"),
        ("joker", "last-position"),
        ("kmp", "first-match-only"),
        ("shift", "not-least-shift"),
        ("shift", "unequal-lengths"),
        ("token-set", "restart-each-line"),
        ("token-set", "wrong-line-start"),
    ] {
        let report = check(&format!("{format} --distinct -- {fault}"));
        report.says(1, &["wrong answer", "The fix"]).names(&[fault]);
        assert!(report.input().matches(char::is_alphanumeric).count() <= 12, "{}", report.text);
    }
}

#[test]
fn faults_are_named_in_the_other_formats_and_in_their_other_forms() {
    for (words, fault) in [
        ("set -- one-hop-in-links", "one-fail-hop"),
        ("set -- never-tries-the-root", "early-give-up"),
        ("joker -- overhang-if-longer", "overhang"),
        ("tokens -- wrong-line-start", "wrong-line-start"),
        ("joker -- no-output-links", "no-output-links"),
        ("kmp -- one-fail-hop", "one-fail-hop"),
        ("kmp -- joined one-fail-hop", "one-fail-hop"),
        ("kmp -- restart-after-match", "restart-after-match"),
        ("shift -- one-fail-hop", "one-fail-hop"),
        ("tokens -- lost-pieces", "lost-pieces"),
        ("tokens --no-jokers -- end-position", "end-position"),
        ("token-set -- lost-duplicates", "lost-duplicates"),
    ] {
        check(words).says(1, &[]).names(&[fault]);
    }
}

#[test]
fn several_faults_are_all_named_in_either_language() {
    check("set -- unsorted lost-duplicates").says(1, &[]).names(&["lost-duplicates", "unsorted"]);
    check("joker --lang ru -- overhang lost-pieces zero-based")
        .says(1, &["неверный ответ", "Как исправить"])
        .names(&["lost-pieces", "overhang", "zero-based"]);
}

#[test]
fn a_fault_of_printing_leaves_the_search_right_and_may_need_many_patterns() {
    check("set -- sorts-as-text")
        .says(1, &["The search itself finds the right matches", "10 comes before 2"])
        .names(&["unsorted"]);
}

#[test]
fn a_fault_that_no_model_fits_gets_a_plain_sentence_and_the_lines_to_add() {
    for (words, clue, line) in [
        ("set --distinct -- one-a-start", "the same start as a shorter one", "@edge"),
        ("joker --except G -- ignores-except", "a joker stands over the symbol", "@edge"),
        ("tokens -- trailing-space", "ends in a space", "@prefix"),
        ("joker -- negative-index", "would start before the text", "@edge"),
        ("kmp -- no-separator", "needs a separator", "@prefix"),
    ] {
        check(words).says(1, &[clue, "How to find the fault", line]).names(&[]).lacks("unknown");
    }
    check("kmp -- steps-back").says(1, &["similar input on which the program is right"]).names(&[]);
}

#[test]
fn links_that_are_built_depth_first_are_named() {
    check("set --cases=60 --distinct -- depth-first").names(&["links-out-of-order"]);
}

#[test]
fn a_fault_that_needs_a_large_input_is_told_by_its_size() {
    check("set --distinct -- small-trie").says(1, &["crashed", "Is an array, a buffer or a type"]);
    check("kmp -- parts").says(1, &["printed twice", "searched in parts"]);
}

#[test]
fn a_hang_that_is_met_on_the_way_is_reported_too() {
    check("set -- no-output-links hangs")
        .says(1, &["wrong answer", "Other problems", "hangs"])
        .names(&["no-output-links"]);
}

#[test]
fn the_lesson_opens_at_the_parting_and_replaces_only_a_lesson() {
    let folder = tempfile::tempdir().unwrap();
    let save = |words| Report::of(command(words).current_dir(&folder));
    let read = |name| std::fs::read_to_string(folder.path().join(name)).unwrap();
    save("joker --except G --save it.toml -- ignores-except").says(1, &["trieline it.toml"]);
    assert!(read("it.toml").contains("If that were a match"));

    let report = save("set --save it.toml -- no-output-links");
    let lesson: toml::Table = read("it.toml").parse().unwrap();
    assert_eq!(lesson["options"]["fault"].as_str(), Some("no-output-links"));
    // The second symbol: its edge, its own match, and then the output link.
    for place in [&lesson["start"], &lesson["notes"][0]] {
        assert_eq!((place["pos"].as_integer(), place["step"].as_integer()), (Some(2), Some(3)));
    }
    let found = Report::of(trieline("find it.toml").current_dir(&folder));
    assert!(report.text.contains(&format!("--- Expected answer ---\n{}\n", found.text)));

    std::fs::write(folder.path().join("lab.py"), "print(1)\n").unwrap();
    save("set --save lab.py -- unsorted").says(2, &["not a lesson"]);
    assert_eq!(read("lab.py"), "print(1)\n");
}
