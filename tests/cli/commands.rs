//! What each command prints. The expected values are the courses' and the lecture's.

use std::io::Read;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use super::{BINARY, answer, assert_refused, json, succeed};

#[test]
fn find_prints_lines_a_count_or_json() {
    let input = "-t NTAG -p TAGT -p TAG -p T";
    assert_eq!(answer(&format!("find {input}"), ""), "2 2\n2 3\n");
    assert_eq!(answer(&format!("find {input} --count"), ""), "2\n");
    let lines = "{\"start\":2,\"end\":4,\"pattern\":2}\n{\"start\":2,\"end\":2,\"pattern\":3}\n";
    assert_eq!(answer(&format!("find {input} --json"), ""), lines);
    assert_eq!(answer("find -t abc -p x", ""), "");
}

#[test]
fn no_symbol_is_special_without_a_joker_nor_ever_in_the_text() {
    assert_eq!(answer("find -t a?ab -p a?", ""), "1 1\n");
    assert_eq!(answer("find -t a?ab -p ab -p ?? -j ?", ""), "1 2\n2 2\n3 1\n3 2\n");
}

#[test]
fn stats_answers_the_variants() {
    let expected = json!({
        "states": 5, "matches": 2, "overlapping_patterns": [2, 3], "longest_fail_chain": 2,
        "longest_output_chain": 1, "max_out_degree": 1, "remainder": "N",
    });
    assert_eq!(json("stats -t NTAG -p TAGT -p TAG -p T"), expected);
    let chains = json("stats -t lag -p g -p ag -p lag");
    assert_eq!([&chains["longest_fail_chain"], &chains["longest_output_chain"]], [3, 2]);
    let dense = json("stats -t AAAAA -p A -p AA");
    assert_eq!((&dense["matches"], &dense["overlapping_patterns"]), (&json!(9), &json!([1, 2])));
    let joker = json("stats -t ACTANCA -p A$$A$ -j $");
    assert_eq!((&joker["remainder"], &joker["overlapping_pieces"]), (&json!("CA"), &json!([1, 2])));
    assert_eq!(json("stats -t xAbY -p ab -i")["remainder"], "xY");
    assert!(answer("stats", "2 3\n1 2\n3 04\n").ends_with("Remainder             1 4\n"));
}

#[test]
fn tables_describe_every_state() {
    let states = json!([
        {"id": 0, "parent": null, "symbol": null, "fail": 0, "output_link": null, "patterns": []},
        {"id": 1, "parent": 0, "symbol": "a", "fail": 0, "output_link": null, "patterns": []},
        {"id": 2, "parent": 1, "symbol": "g", "fail": 3, "output_link": 3, "patterns": [1, 3]},
        {"id": 3, "parent": 0, "symbol": "g", "fail": 0, "output_link": null, "patterns": [2]},
    ]);
    assert_eq!(json("tables -p ag -p g -p ag"), json!({ "states": states }));
    let pieces = &json("tables -p a?ab -j ?")["pieces"];
    assert_eq!(pieces[1], json!({"id": 2, "pattern": 1, "offset": 2, "length": 2, "state": 2}));
}

#[test]
fn tables_of_the_lecture() {
    assert_eq!(json("tables --algo z -p abacaba")["z"], json!([7, 0, 1, 0, 3, 0, 1]));
    assert_eq!(json("tables --algo kmp -p aacaaaa")["prefix"], json!([0, 1, 0, 1, 2, 2, 2]));
    let delta = json("tables --algo automaton -p ababaca");
    let rows = "100 120 300 140 500 146 700 120".split(' ');
    let rows: Vec<Vec<_>> =
        rows.map(|row| row.bytes().map(|digit| digit - b'0').collect()).collect();
    assert_eq!((&delta["alphabet"], &delta["delta"]), (&json!(["a", "b", "c"]), &json!(rows)));
    for (word, hash) in [("h", 2), ("ha", 4), ("has", 1), ("hash", 4), ("computer", 2)] {
        let hashes =
            json(&format!("tables --algo rabin-karp --base 2 --modulus 5 -p {word} -t {word}"));
        assert_eq!(
            (&hashes["pattern_hash"], &hashes["window_hashes"]),
            (&json!(hash), &json!([hash]))
        );
    }
}

#[test]
fn trace_tells_the_same_steps_as_text_json_and_markdown() {
    let trace = |flags: &str| answer(&format!("trace -p he -p she -t usher {flags}"), "");
    let events: Vec<Value> =
        trace("--json").lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let mut phases: Vec<_> = events.iter().map(|event| event["phase"].as_str().unwrap()).collect();
    phases.dedup();
    assert_eq!(phases, ["trie", "links", "search"]);
    let matches = events.iter().filter(|event| event["event"] == "match");
    assert_eq!(
        matches.map(|event| [&event["start"], &event["pattern"]]).collect::<Vec<_>>(),
        [[2, 2], [3, 1]]
    );
    let text = trace("");
    assert!(events.iter().all(|event| text.contains(event["text"].as_str().unwrap())));
    assert_eq!(trace("--markdown").lines().count(), events.len() + 2);
    assert!(trace("--lang ru").contains("идём по суффиксной ссылке в 2 (he)"));
}

#[test]
fn the_users_text_stays_text_in_every_output() {
    let input = "-p \x1b[|<b>*\u{9b} -t x\x1b[|<b>*\u{9b}\x07";
    for command in [
        "trace",
        "trace --json",
        "trace --markdown",
        "tables",
        "tables --json",
        "stats",
        "stats --json",
    ] {
        let out = answer(&format!("{command} {input}"), "");
        assert!(!out.contains(|c: char| c.is_control() && c != '\n'), "{command}: {out:?}");
    }
    for row in answer(&format!("trace --markdown {input}"), "").lines() {
        let bare = row.replace("\\\\", "").replace("\\|", "").replace("\\<", "").replace("\\*", "");
        assert!(bare.matches('|').count() == 4 && !bare.contains(['<', '*']), "{row}");
    }
    assert_eq!(json(&format!("stats {input}"))["remainder"], "x\x07");
}

#[test]
fn the_whole_table_of_one_pattern_is_its_automaton() {
    let [whole, automaton] =
        ["", " --algo automaton"].map(|algo| json(&format!("tables --delta -p ababaca{algo}")));
    assert_eq!(
        (&whole["alphabet"], &whole["delta"]),
        (&automaton["alphabet"], &automaton["delta"])
    );
    assert_eq!(whole["delta"][5], serde_json::json!([1, 4, 6]));
    assert!(succeed("tables --delta -p ababaca", "").0.contains(" 5   1   4  →6"));
    assert_refused("tables --delta -p a --algo kmp", "", &["no table of transitions"]);
}

#[test]
fn compare_runs_whatever_fits() {
    let rows = json("compare -p AAAB -t AAAAAAAAAAAB")["algorithms"].take();
    let rows = rows.as_array().unwrap();
    assert!(rows.len() == 10 && rows.iter().all(|row| row["matches"] == 1));
    assert_eq!(rows.iter().find(|row| row["algo"] == "naive").unwrap()["comparisons"], 9 * 4);
    let (table, skipped) = succeed("compare -p A?A -j ? -t AAAA", "");
    assert!(table.contains("naive") && !table.contains("kmp") && skipped.contains("Skipped kmp"));
}

#[test]
fn kmp_and_shift_are_answered_at_the_courses_size() {
    let text = "a".repeat(4_999_999) + "b";
    for algo in ["kmp", "z"] {
        let input = format!("{}b\n{text}\n", "a".repeat(14_999));
        assert_eq!(answer(&format!("find --format kmp --algo {algo}"), input), "4985000\n");
    }
    assert_eq!(
        answer("find --format shift --algo kmp", format!("{text}\nab{}\n", &text[..4_999_998])),
        "4999998\n"
    );
}

#[test]
fn only_a_close_flag_is_suggested_and_a_dashed_word_gets_its_hint() {
    assert_refused("find -t a -p a --ignorecase", "", &["Did you mean --ignore-case"]);
    assert_refused("find -t a -p a --whole", "", &["Did you mean --whole-words"]);
    for flag in ["--word-regexp", "--context", "--only-matching", "--recursive"] {
        assert_refused(&format!("find -t a -p a {flag}"), "", &["There is no flag"]);
    }
    for line in ["-> -p a -t a", "-ing -p a book.txt", "-p a -t a --force", "-foo -p a -t a"] {
        assert_refused(&format!("why {line}"), "", &[" -- "]);
    }
    assert!(!super::text(&super::run("why a -p a -t a --zzz", "").stderr).contains(" -- "));
    assert!(super::answer("why -p -> -t p->q -- ->", "").contains("1:2"));
}

#[test]
fn bad_usage_names_the_mend() {
    assert_refused("find -t a -p a --algo kpm", "", &["kpm", "aho-corasick, naive"]);
    assert_refused("find -t a -p a --cuont", "", &["Did you mean --count"]);
    assert_refused("find -t a -p a -x", "", &["no flag -x", "trieline find --help"]);
    assert_refused("stats -t a -p a --count", "", &["has no --count", "trieline find"]);
    assert_refused("fnd -t a -p a", "", &["Did you mean trieline find"]);
    assert_refused("find -t a -p a? -j ? --algo z", "", &["does not work with jokers", "naive"]);
    assert_refused("find -t a -p a --modulus 1", "", &["at least 2"]);
    assert_refused("find -t a -p a --base -1", "", &["--base", "from 0 to"]);
    assert_refused("-t ab -p a --at 3", "", &["from 0 to 2"]);
    assert_refused("-p a find", "", &["The command comes first"]);
    assert_refused("find -p a", "", &["-t TEXT"]);
    assert_refused("--example clasic", "", &["classic", "kmp-borders", "Equal hashes"]);
    assert_refused("", "", &["needs a terminal", "trieline find"]);
}

#[test]
fn help_opens_with_examples() {
    for command in
        ["", "find", "stats", "tables", "trace", "graph", "compare", "check", "completions", "man"]
    {
        let help = answer(&format!("{command} --help"), "");
        assert_eq!(help.lines().nth(2), Some("Examples:"), "{help}");
    }
}

#[test]
fn completions_and_the_man_page_know_the_commands_and_flags() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        let script = answer(&format!("completions {shell}"), "");
        assert!(script.contains("compare") && script.contains("ignore-case"), "{shell}");
    }
    let page = answer("man", "");
    assert!(
        page.contains(".TH trieline 1") && page.contains("markdown") && page.contains("timeout")
    );
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let text = "a".repeat(20_000);
    for command in [&["find", "--json"][..], &["trace"], &["tables", "--algo", "rabin-karp"]] {
        let mut child = Command::new(BINARY);
        child.args(command).args(["-p", "a", "-t", &text]).stdin(Stdio::null());
        let mut child = child.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; 8]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), super::text(&output.stderr)), (Some(0), ""));
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    for command in ["find", "stats", "tables", "trace", "graph", "compare"] {
        let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
        let output = Command::new(BINARY)
            .args([command, "--lang=en", "-pa", "-ta"])
            .stdout(full)
            .output()
            .unwrap();
        assert_eq!(output.status.code(), Some(2), "{command}");
        assert!(super::text(&output.stderr).contains("the disk is full"), "{command}");
    }
}
