//! The real binary, as users and scripts run it.

mod commands;
mod files;
mod input;
mod judges;
mod keywords;
mod language;
mod manual;
#[cfg(unix)]
mod terminal;
mod writing;

use std::process::Output;

use assert_cmd::Command;

const BINARY: &str = env!("CARGO_BIN_EXE_trieline");

/// `line` is split at spaces, and `stdin` is piped in.
fn run(line: &str, stdin: impl AsRef<[u8]>) -> Output {
    let mut command = Command::new(BINARY);
    command
        .args(line.split_whitespace())
        .env("LC_ALL", "C")
        .write_stdin(stdin.as_ref())
        .output()
        .unwrap()
}

fn text(bytes: &[u8]) -> &str {
    std::str::from_utf8(bytes).unwrap()
}

/// Standard output and standard error of a run that succeeds.
#[track_caller]
fn succeed(line: &str, stdin: impl AsRef<[u8]>) -> (String, String) {
    let output = run(line, stdin);
    assert_eq!(output.status.code(), Some(0), "{line}: {}", text(&output.stderr));
    (text(&output.stdout).to_owned(), text(&output.stderr).to_owned())
}

/// The output of a run that succeeds with no warning.
#[track_caller]
fn answer(line: &str, stdin: impl AsRef<[u8]>) -> String {
    let (out, warnings) = succeed(line, stdin);
    assert_eq!(warnings, "", "{line}");
    out
}

#[track_caller]
fn json(line: &str) -> serde_json::Value {
    serde_json::from_str(&succeed(&format!("{line} --json"), "").0).unwrap()
}

/// Status 2, nothing on standard output, and a message with all `parts`, which Russian has too.
#[track_caller]
fn assert_refused(line: &str, stdin: impl AsRef<[u8]>, parts: &[&str]) {
    let output = run(line, &stdin);
    let message = text(&output.stderr);
    assert_eq!((output.status.code(), text(&output.stdout)), (Some(2), ""), "{line}: {message}");
    assert!(parts.iter().all(|part| message.contains(part)), "{line}: {message}");
    let russian = run(&format!("--lang ru {line}"), stdin).stderr;
    assert!(text(&russian).contains(|c| ('а'..='я').contains(&c)), "{line}: {}", text(&russian));
}
