//! Why no task was found for a program, as its runs on the easy inputs tell.

use super::build::workshop::ToolOutput;
use super::outcome::Outcome;
use super::protocol::Prober;
use super::run::program::{Ending, Execution};
use crate::message::msg;
use crate::platform::process::signal_name;

/// With these, a program says that it wanted other input than it got.
const WANTS_OTHER_INPUT: [&str; 6] =
    ["EOF", "NoSuchElement", "FileNotFound", "ValueError", "Mismatch", "FormatException"];
const SHOWN_LINES: usize = 12;

pub fn error(prober: &Prober<'_>) -> anyhow::Error {
    let runs = &prober.first_runs;
    if runs.is_empty() {
        return msg!("check-no-format").into();
    }
    let all = |is_so: &dyn Fn(&Execution) -> bool| runs.iter().all(|run| is_so(run));
    let (first, line) = (&runs[0], complaint(&runs[0]));
    let signal = |run: &Execution| match run.ending {
        Ending::Exit(status) => signal_name(status),
        _ => None,
    };
    let fails_alike = all(&|run| !run.has_succeeded() && complaint(run) == line)
        && !WANTS_OTHER_INPUT.iter().any(|sign| first.errors.contains(sign));
    let is_thrown = first.errors.contains("Traceback") || first.errors.contains("Exception");
    let (outcome, message) = match line {
        _ if prober.only_hangs() => (Outcome::Slow, msg!("check-always-hangs")),
        Some(line) if !first.has_succeeded() && !first.has_read => {
            let outcome =
                if fails_alike && is_thrown { Outcome::Crashed } else { Outcome::NotRead };
            (outcome, msg!("check-fails-at-once", line = line))
        }
        _ if all(&|run| signal(run).is_some()) || (fails_alike && is_thrown) => {
            let how = line.map(str::to_owned).or_else(|| signal(first));
            (Outcome::Crashed, msg!("check-always-crashes", how = how.unwrap_or_default()))
        }
        _ if all(&|run| !run.has_read) => (Outcome::NotRead, msg!("check-never-reads")),
        _ => (Outcome::NotRead, msg!("check-no-format")),
    };
    let said = first.output.lines().take(SHOWN_LINES).chain(first.errors.lines());
    anyhow::Error::new(ToolOutput(Vec::from_iter(said).join("\n")))
        .context(outcome)
        .context(message)
}

/// The last line of errors that is no frame of a stack trace.
fn complaint(run: &Execution) -> Option<&str> {
    run.errors.lines().rfind(|line| !line.is_empty() && !line.starts_with(['\t', ' ']))
}
