//! `trieline check`: find an input on which a program is wrong, shrink it, and name the fault.
//!
//! `build` makes the program and `run` starts it. `protocol`, `detect` and `guess` learn how to talk
//! to it, `examine` tries it on `inputs` before the `judge`, `diagnosis` explains what fails, and
//! `report` says so. `class` does all that for many programs.

mod answer;
mod build;
mod class;
mod detect;
mod diagnosis;
mod examine;
mod failure;
mod growth;
mod guess;
mod inputs;
mod judge;
mod noise;
mod outcome;
mod protocol;
mod report;
mod run;
mod sample;
mod shrink;
mod task;
#[cfg(test)]
mod tests;
mod unanswered;

use std::time::Duration;

use anyhow::Result;

pub use build::solution::Solution;
pub use build::source::decoded;
pub use build::submission::Submission;
pub use class::{ClassCheck, Mark};
pub use examine::Watchers;
pub use failure::CheckFindings;
pub use outcome::Outcome;
pub use report::ReportWriter;
pub use report::lesson::{opened, room_at, save};
pub use report::page::TextPage;
pub use sample::{Sample, Sampler};
pub use task::TaskFlags;

use crate::input::formats::STATEMENTS;
use crate::message::{Message, msg};
use examine::CheckRun;
use inputs::edges;
use judge::Judge;
use protocol::{Prober, Protocol};
use run::framing::Framing;
use run::program::Program;
use run::runner::Runner;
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
    let mut protocol = learn_protocol(&mut prober(), solution, options)?;
    protocol.task.add_literals(&solution.program.literals.symbols);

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
    let run = prober.run(&first, &Framing::default(), &edges::easy(&first)[..1])?.remove(0).run;
    let fails_at_once = !run.has_succeeded() && !run.has_read;
    if let Some(error) = solution.missing_script(&run.errors).filter(|_| fails_at_once) {
        return Err(error.into());
    }
    if let Some(task) = told {
        let (plain, tasks) = (Framing::default(), std::slice::from_ref(&task));
        let mut found = prober.understood(tasks, &plain)?;
        let protocol = prober.learn(&task, &plain)?;
        if found.is_empty() && !protocol.is_understood() && !prober.only_hangs() {
            found = guess::understood(prober, tasks)?;
        }
        return Ok(found.pop().unwrap_or(protocol));
    }
    let mut protocols = detect::detect(prober, &options.variant, None)?;
    match protocols.len() {
        0 => Err(unanswered::error(prober)),
        1 => Ok(protocols.remove(0)),
        _ => {
            let flags = protocols.iter().map(|it| format!("--format {}", it.task.format.name));
            Err(msg!("check-several-formats", flags = Vec::from_iter(flags).join(", ")).into())
        }
    }
}
