//! `trieline check`, against a solution that can be given any fault.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;
use std::time::Duration;

const FAULTS: [&str; 11] = [
    "no-output-links",
    "one-output-link",
    "one-fail-hop",
    "restart-after-match",
    "lost-duplicates",
    "lost-pieces",
    "overhang",
    "zero-based",
    "end-position",
    "unsorted",
    "repeated-lines",
];

fn solution() -> &'static Path {
    static BUILT: OnceLock<PathBuf> = OnceLock::new();
    BUILT.get_or_init(|| {
        let name = format!("solution{}", std::env::consts::EXE_SUFFIX);
        let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/check/solution.rs");
        let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
        rustc.args(["--edition=2024", "-Copt-level=1", "-o"]).arg(&program).arg(source);
        assert!(rustc.status().unwrap().success());
        program
    })
}

fn trieline(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_trieline"));
    command.env("LC_ALL", "C").args(arguments.split_whitespace());
    command
}

/// `words` are the format, and then flags for `check` and, after `--`, the solution's quirks.
fn command(words: &str) -> Command {
    let (format, rest) = words.split_once(' ').unwrap_or((words, ""));
    let (flags, quirks) = rest.rsplit_once("-- ").unwrap_or((rest, ""));
    let mut command = trieline(&format!("check --cases 10 --format {format} {flags} --"));
    command.arg(solution()).arg(format).args(quirks.split_whitespace());
    command
}

struct Report {
    status: Option<i32>,
    text: String,
}

impl Report {
    fn of(command: &mut Command) -> Report {
        // A long input is left in a temporary file.
        let folder = tempfile::tempdir().unwrap();
        let output =
            command.envs(["TMPDIR", "TMP"].map(|name| (name, folder.path()))).output().unwrap();
        let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(!text.contains(|c: char| c.is_control() && c != '\n'), "{text:?}");
        Report { status: output.status.code(), text }
    }

    #[track_caller]
    fn says(&self, status: i32, phrases: &[&str]) -> &Report {
        assert_eq!(self.status, Some(status), "{}", self.text);
        let unwrapped = self.text.replace('\n', " ");
        for phrase in phrases {
            assert!(unwrapped.contains(phrase), "no {phrase:?} in:\n{}", self.text);
        }
        self
    }

    #[track_caller]
    fn names(&self, faults: &[&str]) -> &Report {
        let named: Vec<_> = FAULTS.into_iter().filter(|name| self.text.contains(name)).collect();
        assert_eq!(named, faults, "{}", self.text);
        self
    }

    fn input(&self) -> &str {
        let (_, rest) = self.text.split_once("(nothing can be dropped from it) ---\n").unwrap();
        rest.split_once("\n--- ").unwrap().0
    }
}

fn check(words: &str) -> Report {
    Report::of(&mut command(words))
}

#[test]
fn right_solutions_of_aho_corasick_pass() {
    for words in
        ["set -- crlf", "joker", "joker --except C", "tokens", "token-set --alphabet words"]
    {
        check(words).says(0, &["Passed", "largest input"]);
    }
}

#[test]
fn a_right_solution_of_kmp_passes() {
    check("kmp").says(0, &["Passed", "5000000"]);
}

#[test]
fn a_right_solution_of_shift_passes() {
    check("shift").says(0, &["Passed", "5000000"]);
}

#[test]
fn each_fault_is_caught_named_and_shrunk() {
    for fault in FAULTS {
        let format = if ["lost-pieces", "overhang"].contains(&fault) { "joker" } else { "set" };
        let report = check(&format!("{format} -- {fault}"));
        report.says(1, &["wrong answer", "The mend"]).names(&[fault]);
        let symbols = report.input().matches(|c| "ACGTN".contains(c)).count();
        assert!(symbols <= 9, "{}", report.text);
    }
}

#[test]
fn faults_are_named_in_the_other_formats_and_in_their_other_forms() {
    for (words, fault) in [
        ("set -- one-hop-in-links", "one-fail-hop"),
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
fn a_fault_outside_the_table_is_not_misnamed() {
    let report = check("set -- misses-the-last");
    report.says(1, &["last-position", "Missing: \"1 1\""]).names(&[]);
    assert_eq!(report.input(), "A\n1\nA\n");
    check("joker --except G -- ignores-except").says(1, &["unknown", "Should not"]).names(&[]);
}

#[test]
fn text_around_the_answer_is_called_that() {
    check("set -- prompts").says(1, &["Prompts or debug lines", "accounts for"]).names(&[]);
    check("joker -- debug overhang").says(1, &["\"building the trie\""]).names(&["overhang"]);
    check("set -- one-line").says(1, &["laid out wrongly"]).names(&[]);
}

#[test]
fn any_valid_choice_of_matches_can_be_accepted() {
    check("set --mode earliest -- from-the-right").says(1, &["--accept-any"]).names(&[]);
    check("set --accept-any -- from-the-right").says(0, &["Passed"]);
    check("set --accept-any").says(1, &["overlap.", "--mode overlapping"]);
    check("set --accept-any -- misses-the-last from-the-right").says(1, &["could be added"]);
}

#[test]
fn misbehaviour_gets_a_verdict_of_its_own() {
    let crash = check("set -- crash");
    crash.says(1, &["crashed", "101", "no place for G"]);
    assert_eq!(crash.input(), "G\n1\nA\n");
    check("set -- flood").says(1, &["too much output"]);
    check("set -- cp1251").says(1, &["not UTF-8", r"\xD2\xE5"]);
    check("set -- colours").says(1, &["escape sequences", "^[[2J"]);
    Report::of(trieline("check --format set --").arg(solution()).arg("deaf"))
        .says(1, &["never read"]);
}

#[test]
fn a_slow_program_is_told_so() {
    check("joker -- slow").says(0, &["Passed", "it is slow", " s."]);
}

#[test]
fn a_program_too_slow_for_the_largest_input_fails_on_it() {
    check("joker --timeout 2 -- too-slow").says(1, &["too slow", "after 2 s", "whole input is in"]);
}

#[test]
fn arguments_reach_the_program_as_given() {
    let mut command = trieline("check --format set --");
    command.arg(solution()).args(["arguments", "a b", "$HOME;*", "--lang", "ru"]);
    Report::of(&mut command).says(1, &[r#"["a b", "$HOME;*", "--lang", "ru"]"#, "crashed"]);
}

#[test]
fn bad_usage_is_status_2() {
    Report::of(&mut trieline("check --format set -- ./no-such-lab")).says(2, &["Cannot start"]);
    Report::of(&mut trieline("check --format set")).says(2, &["missing"]);
    check("set --timeout 0").says(2, &["--timeout"]);
    check("set --except A").says(2, &["--except"]);
    check("joker --except AB").says(2, &["one symbol"]);
    check("set --accept-any --mode overlapping").says(2, &["cannot go with"]);
}

/// A program that hangs, waiting for a child of its own that keeps writing to `pulse`.
fn with_a_child(flags: &str, pulse: &Path) -> Command {
    let mut command = trieline(&format!("check --format set {flags} --"));
    command.arg(solution()).arg("parent").arg(pulse);
    command
}

fn assert_still(pulse: &Path) {
    let [before, after] = [(); 2].map(|()| {
        std::thread::sleep(Duration::from_millis(150));
        pulse.metadata().unwrap().len()
    });
    assert_eq!(before, after, "the child lives on");
}

#[test]
fn a_hang_is_stopped_with_all_its_children() {
    let folder = tempfile::tempdir().unwrap();
    let pulse = folder.path().join("pulse");
    Report::of(&mut with_a_child("--timeout 0.5", &pulse)).says(1, &["timed out", "hangs"]);
    assert_still(&pulse);
}

#[cfg(unix)]
#[test]
fn ctrl_c_stops_all_children() {
    use std::os::unix::process::ExitStatusExt;

    use rustix::process::{Pid, Signal, kill_process};

    let folder = tempfile::tempdir().unwrap();
    let pulse = folder.path().join("pulse");
    let mut running = with_a_child("", &pulse).spawn().unwrap();
    while !pulse.exists() && running.try_wait().unwrap().is_none() {
        std::thread::sleep(Duration::from_millis(10));
    }
    kill_process(Pid::from_child(&running), Signal::INT).unwrap();
    assert_eq!(running.wait().unwrap().signal(), Some(Signal::INT.as_raw()));
    assert_still(&pulse);
}

#[test]
fn the_lesson_opens_at_the_parting_and_replaces_only_a_lesson() {
    let folder = tempfile::tempdir().unwrap();
    let save = |words| Report::of(command(words).current_dir(&folder));
    let read = |name| std::fs::read_to_string(folder.path().join(name)).unwrap();
    save("joker --except G --save it.toml -- ignores-except").says(1, &["trieline it.toml"]);
    assert!(read("it.toml").contains("and does not"));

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
