//! `trieline check`: find an input on which a program is wrong, shrink it, and name the fault.

mod choices;
mod diagnose;
mod difference;
mod edges;
mod failure;
mod generate;
mod hypothesis;
mod judge;
mod program;
mod reading;
mod report;
mod shrink;
mod task;
mod test_input;
#[cfg(test)]
mod tests;
mod walkthrough;

use std::time::Duration;

use anyhow::Result;

pub use failure::CheckResult;
pub use judge::Judge;
pub use report::ReportWriter;
pub use task::{Task, Variant};
pub use walkthrough::{room_at, save};

use crate::message::{Message, msg};
use crate::support::watch::Watch;
use failure::Failure;
use generate::Generator;

/// Tries the edge cases, `cases` random inputs and the largest ones. `watch` makes a watcher for
/// each part of the work, from its title.
pub fn check<W: Watch>(
    judge: &mut Judge,
    seed: u64,
    cases: usize,
    watch: impl Fn(Message) -> W,
) -> Result<CheckResult> {
    let task = judge.task.clone();
    let (edges, mut generator) = (edges::edges(&task), Generator::new(&task, seed));
    let first_largest = edges.len().saturating_add(cases);
    let inputs = first_largest.saturating_add(Generator::LARGEST);
    let (mut time, mut testing) = (Duration::ZERO, watch(msg!("check-testing")));
    for index in 0..inputs {
        testing.progress(index, inputs)?;
        let trial = judge.try_case(match edges.get(index) {
            Some(edge) => edge.clone(),
            None if index < first_largest => generator.growing(index - edges.len(), cases),
            None => generator.largest(index - first_largest),
        })?;
        if !trial.is_right() {
            drop(testing);
            let shrunk = shrink::shrink(judge, trial, &mut watch(msg!("check-shrinking")))?;
            let (trial, is_least) = (shrunk.trial, shrunk.is_least);
            let name = || diagnose::diagnose(judge, &trial, seed, &mut watch(msg!("check-naming")));
            let diagnosis = trial.is_wrong_answer().then(name).transpose()?;
            return Ok(CheckResult::Failed(Failure { passed: index, trial, is_least, diagnosis }));
        }
        if index >= first_largest {
            time = time.max(trial.time);
        }
    }
    Ok(CheckResult::Passed { inputs, time })
}
