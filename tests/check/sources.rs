//! `trieline check FILE`. These need Python and a C++ compiler with sanitizers.
#![cfg(unix)]

use std::fs;
use std::os::unix::fs::PermissionsExt;

use super::{Report, trieline};

const PYTHON: &str = include_str!("programs/kmp.py");
const CPP: &str = include_str!("programs/joker.cpp");

/// Checks in a folder that has only this file, and that must stay so.
fn check_file(name: &str, source: &str, arguments: &str) -> Report {
    run_beside(name, source, trieline(&format!("check --cases 4 {arguments}")))
}

fn run_beside(name: &str, source: &str, mut command: std::process::Command) -> Report {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    fs::write(&path, source).unwrap();
    fs::set_permissions(&path, fs::Permissions::from_mode(0o755)).unwrap();
    let report = Report::of(command.current_dir(&folder));
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    report
}

#[test]
fn a_python_file_is_run_even_if_it_was_saved_on_windows() {
    check_file("lab.py", &PYTHON.replace('\n', "\r\n"), "./lab.py --skip-noise")
        .says(1, &["python3 ./lab.py", "--format kmp", "Ответ"])
        .names(&["restart-after-match"]);
}

#[test]
fn a_cpp_file_is_compiled_and_its_leak_ignored() {
    check_file("lab.cpp", CPP, "lab.cpp")
        .says(0, &["++ -std=", "--format joker", "Passed", "no invalid memory access"]);
}

#[test]
fn a_bad_access_is_reported_with_its_line() {
    let source = CPP.replace("new int[n]()", "new int[n - 1]()");
    let line = source.lines().position(|line| line.contains("votes[start]")).unwrap() + 1;
    check_file("lab.cpp", &source, "--format joker lab.cpp")
        .says(1, &[&format!("lab.cpp:{line}: heap-buffer-overflow"), "votes[start]"]);
}

#[test]
#[cfg(target_os = "linux")]
fn sanitizers_are_claimed_only_where_they_can_run() {
    let source = CPP.replace("new int[n]()", "new int[n - 1]()");
    let under = |prefix: &str| {
        let line = format!(r#"{prefix} "$0" check --cases 4 --jobs 2 --format joker lab.cpp"#);
        let mut shell = std::process::Command::new("sh");
        shell.args(["-c", &line, env!("CARGO_BIN_EXE_trieline")]).env("LC_ALL", "C");
        run_beside("lab.cpp", &source, shell)
    };
    under("ulimit -v 8000000;")
        .says(0, &["could not run", "ulimit -v"])
        .lacks("no invalid memory access");
    under("stdbuf -oL").says(1, &["heap-buffer-overflow"]).lacks("could not run");
}

#[test]
fn the_checked_program_is_not_replaced_by_a_lesson() {
    // An empty file would pass for an earlier lesson.
    check_file("lab.py", "", "--format kmp --save ./lab.py lab.py").says(2, &["is the input"]);
}

#[test]
fn c_and_rust_are_compiled_too() {
    let c = "#include <stdio.h>\nint main() { while (getchar() != EOF); puts(\"-1\"); }";
    check_file("lab.c", c, "--format kmp lab.c").says(1, &["lab.c -O2", "wrong answer"]);
    let rust = "fn main() { std::io::stdin().lines().count(); }";
    check_file("lab.rs", rust, "--format set lab.rs").says(1, &["rustc", "no answer was found"]);
}

#[test]
fn a_program_that_reads_a_file_is_given_it() {
    let source = CPP.replace("// Reads", "freopen(\"input.txt\", \"r\", stdin); //");
    check_file("lab.cpp", &source, "--format joker lab.cpp")
        .says(1, &["The search is right", "from a file"]);
}

#[test]
fn what_cannot_be_run_is_said_as_such() {
    check_file("lab.c", "int main() { return x; }", "lab.c")
        .says(2, &["lab.c:1", "does not compile"]);
    check_file("lab.py", "print(", "lab.py").says(2, &["SyntaxError", "does not compile"]);
    check_file("lab.py", PYTHON, "lba.py").says(2, &["Did you mean lab.py?"]);
    check_file("lab.py", PYTHON, "-- python3 lba.py").says(2, &["Did you mean lab.py?"]);
    check_file("lab", "#!/bin/sh\r\necho 1\r\n", "--format kmp -- ./lab").says(2, &["CRLF"]);
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/check/programs/joker.cpp");
    Report::of(trieline("check").arg(source).env("PATH", "")).says(2, &["No C++ compiler"]);
}
