//! Whole words, and the answers of `find` and `stats` that are meant for people.

use super::{answer, assert_refused, json};

/// The stream and a textbook machine, which loads the text, must print the same.
#[track_caller]
fn assert_finds(flags: &str, text: &str, expected: &str) {
    for algorithm in ["aho-corasick", "naive"] {
        assert_eq!(answer(&format!("find --algo {algorithm} {flags}"), text), expected, "{flags}");
    }
}

#[test]
fn a_word_goes_on_with_a_letter_a_digit_a_mark_or_an_underscore() {
    let text = "мир, мирный z_мир (мир) мир2 мир\u{301} 中мир\r\nмир";
    for flags in ["-p мир", "-i -p МИР", "-p м?р -j ?"] {
        assert_finds(&format!("-w {flags}"), text, "1 1\n20 1\n40 1\n");
    }
}

#[test]
fn a_mark_or_a_joiner_belongs_to_the_character_before_it() {
    for flags in ["-p tea", "-i -p TEA", "-p t?a -j ?"] {
        let flags = format!("-w {flags}");
        assert_finds(&flags, "☕\u{fe0f}tea ❤\u{fe0f}\u{200d}\u{301}\u{302}tea", "3 1\n12 1\n");
        assert_finds(&flags, "x\u{200c}tea tea\u{200d}x x\u{301}\u{302}\u{303}tea", "");
    }
    assert_finds("-w -p کتاب", "کتاب\u{200c}ها کتاب", "9 1\n");
    assert_finds("-w -p ☕", "☕\u{fe0f} ☕x", "1 1\n");
}

#[test]
fn a_lone_cr_ends_a_line_only_where_no_lf_does() {
    for (end, found) in [("\n", "14 1\n"), ("\r\n", "15 1\n")] {
        let log = format!("begin{end}1%\r60%\r{end}FAIL{end}");
        assert_finds("-p FAIL", &log, found);
        let shown = answer("find --show --json -p FAIL -p 60", &log);
        assert!(
            shown.contains(r#""line":2,"column":4"#) && shown.contains(r#""line":3,"column":1"#)
        );
        assert!(answer("why FAIL -p FAIL", &log).contains("3:1"));
    }
    assert_finds("--show -p FAIL", "begin\rFAIL\r", "2:1:FAIL\n");
}

#[test]
fn colour_is_given_or_withheld_on_request() {
    for command in ["find --show", "why a"] {
        let has_colour = |flag| answer(&format!("{command} -p a -t a {flag}"), "").contains('\x1b');
        let flags = ["--color always", "--colour=always", "--color=never", "--color auto", ""];
        assert_eq!(flags.map(has_colour), [true, true, false, false, false]);
    }
    assert!(answer("--color always find --show -p a -t a", "").contains('\x1b'));
}

#[test]
fn another_record_is_no_neighbour_and_a_token_is_always_whole() {
    assert_finds("-w -p ACGT", ">a\nAC\nGT\n>b\nACGTA\n>c\nACGT\n", "a 1 1\nc 1 1\n");
    assert_finds("-w --alphabet words -p cat", "a cat sat\n", "2 1\n");
}

#[test]
fn a_lesson_can_ask_for_whole_words() {
    let lesson = "version = 1\n[input]\npatterns = [\"a\"]\ntext = \"aa a\"\nwhole_words = true\n";
    assert_eq!(answer("find", lesson), "4 1\n");
}

#[test]
fn a_match_is_shown_in_a_line_a_record_or_among_tokens() {
    assert_finds("--show -p cat", "one\r\n\ta \x1b[1mcat\n", "2:8:⇥a ^[[1mcat\n");
    let records = ">a\nTTAC\nGT\n>empty\n>b\nACGTT\n";
    assert_finds("--show -p ACG", records, "a 1:3:TTACGT\nb 1:1:ACGTT\n");
    assert_finds("--show --alphabet numbers -p 7", "1 2\n\n 00  007\n7\n", "3:2:0 7\n4:1:7\n");
    assert_finds(
        "--show --json -i -p acg",
        ">a\nTTAC\nGT\n",
        "{\"start\":3,\"end\":5,\"pattern\":1,\"line\":1,\"column\":3,\"text\":\"ACG\"}\n",
    );
}

#[test]
fn every_pattern_is_counted_as_it_was_written() {
    let counts = "2\t1\tgnu\n0\t2\tcat\n2\t3\tGNU\n";
    assert_finds("--by-pattern -i -p gnu -p cat -p GNU", "GNU gnu\n", counts);
    assert_refused("find --by-pattern --show -p a", "a", &["--by-pattern", "--show"]);
}

#[test]
fn a_long_remainder_is_cut_for_people_only() {
    let line = format!("stats -p A -t A{}", "C".repeat(2000));
    let printed = answer(&line, "");
    assert!(printed.len() < 1000 && printed.contains("C…\n") && printed.contains("2000"));
    assert_eq!(json(&line)["remainder"], "C".repeat(2000));
}

#[test]
fn why_gives_the_places_of_a_word_and_takes_no_empty_one() {
    let printed = answer("why gnu -p gnu", "a gnu\r\n\x1b[2J".to_owned() + &"GNU ".repeat(12));
    assert!(printed.contains("1:3   a gnu\n") && printed.contains("2:5   ^[[2JGNU"), "{printed}");
    assert!(printed.contains("2 more") && !printed.contains('\x1b'), "{printed}");
    assert!(answer("why gnu -p gnu --all", "GNU ".repeat(12) + "gnu").contains("1:45"));
    assert!(answer("why cat -p cat --alphabet words", "a\nthe cat.").contains("2:2"));
    assert!(answer("why ACGTA -p ACGTA", ">x\nGG\n>y\nTACCTA\n").contains("y:2"));
    let empty = assert_cmd::Command::new(super::BINARY).args(["why", "", "-pa", "-ta"]).assert();
    empty.code(2);
}
