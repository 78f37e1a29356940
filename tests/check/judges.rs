//! The judges' problems, against plain solutions in C++.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use crate::{Report, trieline};

/// `None` on a machine with no C++ compiler.
fn solution() -> Option<&'static Path> {
    static BUILT: OnceLock<Option<PathBuf>> = OnceLock::new();
    let build = || {
        let name = format!("judges{}", std::env::consts::EXE_SUFFIX);
        let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/check/programs/judges.cpp");
        let status = Command::new("g++").arg("-O2").arg(source).arg("-o").arg(&program).status();
        assert!(status.ok()?.success());
        Some(program)
    };
    BUILT.get_or_init(build).as_deref()
}

fn check(flags: &str, format: &str, fault: &str) -> Option<Report> {
    let mut command = trieline(&format!("check --cases 30 {flags} --"));
    Some(Report::of(command.arg(solution()?).args([format, fault])))
}

/// Each problem, with a fault that changes its answers.
const PROBLEMS: [(&str, &str); 10] = [
    ("cses-2102", "no-sums"),
    ("cses-2103", "loses-duplicates"),
    ("cses-2104", "shallow-links"),
    ("cses-1753", "no-overlaps"),
    ("luogu-3375", "no-overlaps"),
    ("luogu-3808", "loses-duplicates"),
    ("luogu-5357", "no-sums"),
    ("hdu-2222", "keeps-the-total"),
    ("kattis-multi", "reads-words"),
    ("yosupo-ac", "shallow-links"),
];

#[test]
fn a_right_solution_is_found_and_passed() {
    for (format, _) in PROBLEMS {
        let Some(report) = check("", format, "") else { return };
        report.says(0, &[&format!("found by trying: --format {format}"), "Passed"]);
    }
}

#[test]
fn a_faulty_solution_is_found_and_failed() {
    for (format, fault) in PROBLEMS {
        let Some(report) = check("", format, fault) else { return };
        report.says(1, &[&format!("found by trying: --format {format}"), "Failed"]);
        assert!(report.input().len() < 30, "{}", report.text);
    }
}

#[test]
fn walking_the_links_is_named_and_leads_to_the_lesson() {
    for format in ["luogu-5357", "cses-2103"] {
        let Some(report) = check("", format, "walks-every-link") else { return };
        report.says(1, &["too slow", "trieline --example fail-tree"]).names(&["walks-every-link"]);
    }
}

#[test]
fn a_program_for_another_problem_is_not_judged() {
    let Some(report) = check("", "most-frequent", "") else { return };
    report.says(2, &["No task fits"]).lacks("Failed");
}

#[test]
fn a_failure_says_what_it_needs_and_is_saved_in_its_format() {
    let folder = tempfile::tempdir().unwrap();
    let lesson = folder.path().join("fault.toml");
    let mut command = trieline("check --format hdu-2222 --save");
    let Some(program) = solution() else { return };
    command.arg(&lesson).arg("--").arg(program).args(["hdu-2222", "keeps-the-total"]);
    Report::of(&mut command).says(1, &["--format hdu-2222", "not cleared between cases"]);
    assert!(std::fs::read_to_string(lesson).unwrap().contains("hdu-2222"));
}

#[test]
fn a_variant_of_a_course_does_not_fit_a_judge() {
    let Some(report) = check("--format cses-2103 --mode earliest", "cses-2103", "") else { return };
    report.says(2, &["--mode does not fit the format cses-2103"]);
}
