//! The judges' formats and counting, in the commands.

use super::{run, succeed, text};

const TWO_CASES: &str = "2\n2\nhe\nshe\nushers\n1\nx\nabc\n";

#[test]
fn find_answers_every_case_and_other_commands_say_that_they_take_the_first() {
    assert_eq!(succeed("find --format hdu-2222", TWO_CASES), ("2\n0\n".into(), String::new()));
    for command in ["find --count", "stats", "trace"] {
        let (_, errors) = succeed(&format!("{command} --format hdu-2222"), TWO_CASES);
        assert!(errors.contains("only the first"), "{command}: {errors}");
    }
}

#[test]
fn line_ends_of_windows_are_no_symbols_even_where_spaces_are() {
    assert_eq!(succeed("find --format kattis-multi", "1\r\na \r\na a a\r\n").0, "0 2\n");
}

#[test]
fn a_trace_of_counting_ends_with_each_count() {
    let (trace, _) = succeed("trace --json --counting -p a -p aa -t aaa", "");
    let steps = trace.lines().map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap());
    let counts = steps.filter(|step| step["event"] == "sum-read").map(|step| step["count"].clone());
    assert_eq!(Vec::from_iter(counts), [3, 2]);
}

#[test]
fn counting_and_the_fail_tree_say_what_they_need() {
    for (line, words) in [
        ("trace --counting --algo kmp -p a -t a", "--algo aho-corasick"),
        ("trace --counting --links lazy -p a -t a", "--links bfs"),
        ("trace --counting -j ? -p a? -t ab", "a pattern has a joker"),
        ("graph --fail-tree --algo kmp -p a", "--algo aho-corasick"),
    ] {
        let output = run(line, "");
        assert!(output.status.code() == Some(2) && text(&output.stderr).contains(words), "{line}");
    }
}
