//! `trieline check`: find an input on which a program is wrong, shrink it, and name the fault.
//!
//! `build` makes the program and `run` starts it. `protocol`, `detect` and `guess` learn how to talk
//! to it, `examine` tries it on `inputs` before the `judge`, `diagnosis` explains what fails, and
//! `report` says so. `class` does all that for many programs. The problems of online judges have
//! answers of other kinds, and `contest` checks those.

mod answer;
mod build;
mod class;
mod contest;
mod detect;
mod diagnosis;
mod examine;
mod failure;
mod findings;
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
pub use outcome::Outcome;
pub use report::lesson::room_at;
pub use report::page::TextPage;
pub use sample::{Sample, Sampler};
pub use task::TaskFlags;

use crate::input::Format;
use crate::input::formats::STATEMENTS;
use crate::input::formats::judges;
use crate::message::{Message, msg};
use examine::CheckRun;
use findings::Findings;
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
    /// The task that the flags ask for, if they name a course's format. A judge's has no variants.
    pub fn task(&self) -> Result<Option<Task>, Message> {
        match (self.variant.format, self.variant.first_of_variant()) {
            (Some(format), Some(flag)) if format.judge().is_some() => {
                Err(msg!("check-flag-misfit", flag = flag, format = format.name))
            }
            (format, _) => format
                .filter(|it| it.judge().is_none())
                .map(|it| Task::new(it, &self.variant))
                .transpose(),
        }
    }
}

/// What a program solves.
enum Solved {
    Course(Box<Protocol>),
    Contest(&'static judges::Judge),
}

pub fn check(solution: &Solution, options: &CheckOptions, watch: Watchers<'_>) -> Result<Findings> {
    let runner = |program: &Program| Runner::new(program.clone(), options.timeout, options.jobs);
    let (plain, sanitized) = (runner(&solution.program), solution.sanitized.as_ref().map(runner));
    let prober = || Prober::new(&plain, watch(msg!("check-learning")));
    let solved = learn_task(&mut prober(), solution, options)?;
    let mut protocol = match solved {
        Solved::Course(protocol) => *protocol,
        Solved::Contest(judge) => {
            return Ok(Findings::Contest(Box::new(contest::check(
                judge, solution, options, watch,
            )?)));
        }
    };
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
    Ok(Findings::Course(Box::new(findings)))
}

fn learn_task(
    prober: &mut Prober<'_>,
    solution: &Solution,
    options: &CheckOptions,
) -> Result<Solved> {
    let told = options.task()?;
    if let Some(judge) = options.variant.format.and_then(Format::judge) {
        return Ok(Solved::Contest(judge));
    }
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
        return Ok(Solved::Course(Box::new(found.pop().unwrap_or(protocol))));
    }
    let plain = detect::understood(prober, &options.variant, &Framing::default())?;
    // A judge's answer can look somewhat like a course's. One that is exactly a course's is spared this.
    let is_exact = plain.iter().any(Protocol::is_exact);
    if !is_exact && !prober.only_hangs() && options.variant.first_of_variant().is_none() {
        let tester = contest::Tester::new(&solution.program, options);
        match contest::detect(&tester, prober.usual_time())?[..] {
            [] => {}
            [judge] => return Ok(Solved::Contest(judge)),
            ref several => return Err(several_formats(several.iter().map(|it| it.name)).into()),
        }
    }
    let mut protocols = detect::detect(prober, &options.variant, plain)?;
    match protocols.len() {
        0 => Err(unanswered::error(prober)),
        1 => Ok(Solved::Course(Box::new(protocols.remove(0)))),
        _ => Err(several_formats(protocols.iter().map(|it| it.task.format.name)).into()),
    }
}

fn several_formats(names: impl Iterator<Item = &'static str>) -> Message {
    let flags = Vec::from_iter(names.map(|name| format!("--format {name}")));
    msg!("check-several-formats", flags = flags.join(", "))
}
