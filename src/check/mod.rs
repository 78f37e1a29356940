//! `trieline check`: find an input on which a program is wrong, shrink it, and name the fault.
//!
//! `run` starts the program, `protocol` and `detect` learn how to talk to it, `examine` tries it on
//! `inputs` before the `judge`, `diagnosis` explains what fails, and `report` says so.

mod answer;
mod detect;
mod diagnosis;
mod examine;
mod failure;
mod growth;
mod inputs;
mod judge;
mod noise;
mod protocol;
mod report;
mod run;
mod shrink;
mod task;
#[cfg(test)]
mod tests;

use std::time::Duration;

use anyhow::Result;

pub use examine::Watchers;
pub use failure::CheckFindings;
pub use report::ReportWriter;
pub use report::lesson::{room_at, save};
pub use report::page::TextPage;
pub use run::solution::{CompilerOutput, Solution};
pub use task::TaskFlags;

use crate::input::formats::STATEMENTS;
use crate::message::{Message, msg};
use examine::CheckRun;
use inputs::edges;
use judge::Judge;
use protocol::{Prober, Protocol};
use run::program::{Ending, Program};
use run::runner::{Framing, Runner};
use task::Task;

#[derive(Clone, Debug)]
pub struct CheckOptions {
    pub variant: TaskFlags,
    pub seed: u64,
    pub cases: usize,
    pub timeout: Option<Duration>,
    pub distinct: bool,
    pub jobs: usize,
}

impl CheckOptions {
    /// The task that the flags ask for, if they name a format.
    pub fn task(&self) -> Result<Option<Task>, Message> {
        self.variant.format.map(|format| Task::new(format, &self.variant)).transpose()
    }
}

pub fn check(
    solution: &Solution,
    options: &CheckOptions,
    watch: Watchers<'_>,
) -> Result<CheckFindings> {
    let runner = |program: &Program| Runner::new(program.clone(), options.timeout, options.jobs);
    let (plain, sanitized) = (runner(&solution.program), solution.sanitized.as_ref().map(runner));
    let prober = || Prober::new(&plain, watch(msg!("check-learning")));
    let protocol = learn_protocol(&mut prober(), solution, options)?;

    let sanitized =
        sanitized.as_ref().map(|it| Judge::sanitizing(it, protocol.clone(), &solution.names));
    let &CheckOptions { seed, cases, distinct, .. } = options;
    let judge = Judge::new(&plain, protocol);
    let mut findings = CheckRun { judge, sanitized, seed, cases, distinct, watch }.run()?;
    // Runs in one folder can spoil each other's files.
    let may_collide = options.jobs > 1 && solution.program.scratch.is_none();
    if may_collide && findings.failures.iter().any(|failure| failure.is_unsteady) {
        return check(solution, &CheckOptions { jobs: 1, ..options.clone() }, watch);
    }
    if options.variant.format.is_some() && findings.may_be_of_other_task() {
        findings.other_task =
            detect::other_task(&mut prober(), &findings.protocol, &options.variant)?;
    }
    Ok(findings)
}

fn learn_protocol(
    prober: &mut Prober<'_>,
    solution: &Solution,
    options: &CheckOptions,
) -> Result<Protocol> {
    let told = options.task()?;
    let any = || Task::new(STATEMENTS[0].format, &TaskFlags::default());
    let first = told.clone().map_or_else(any, Ok)?;
    let run = prober.run(&first, Framing::default(), &edges::easy(&first)[..1])?.remove(0).run;
    let fails_at_once = !run.has_succeeded() && !run.has_read;
    if let Some(error) = solution.missing_script(&run.errors).filter(|_| fails_at_once) {
        return Err(error.into());
    }
    if let Some(task) = told {
        let protocol = prober.learn(&task, Framing::default())?;
        let is_silent_hang = run.ending == Ending::TimeOut && run.written == 0;
        if protocol.is_understood() || is_silent_hang {
            return Ok(protocol);
        }
        return Ok(prober.understood_with_more_input(&[task])?.pop().unwrap_or(protocol));
    }
    let mut protocols = detect::detect(prober, &options.variant, None)?;
    let error = match (protocols.len(), run.errors.lines().next_back().filter(|_| fails_at_once)) {
        (1, _) => return Ok(protocols.remove(0)),
        (0, Some(line)) => msg!("check-fails-at-once", line = line),
        (0, None) => msg!("check-no-format"),
        _ => {
            let flags = protocols.iter().map(|it| format!("--format {}", it.task.format.name));
            msg!("check-several-formats", flags = Vec::from_iter(flags).join(", "))
        }
    };
    Err(error.into())
}
