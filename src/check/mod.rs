//! `trieline check`: find an input on which a program is wrong, shrink it, and name the fault.

mod case;
mod choices;
mod diagnose;
mod difference;
mod edges;
mod generate;
mod judge;
mod program;
mod report;
mod rows;
mod showing;
mod shrink;
mod task;
#[cfg(test)]
mod tests;
mod theory;

use std::rc::Rc;
use std::time::Duration;

use anyhow::Result;

pub use judge::Judge;
pub use report::Page;
pub use task::{Task, Variant};

use crate::message::{Message, msg};
use crate::support::watch::Watch;
use case::{Case, Token};
use diagnose::Diagnosis;
use generate::Generator;
use judge::Trial;
use showing::Showing;

pub enum Outcome {
    Passed {
        inputs: usize,
        /// The longest run on an input of the largest size.
        time: Duration,
    },
    Failed(Failure),
}

pub struct Failure {
    /// How many inputs were answered rightly before the first that was not.
    passed: usize,
    trial: Rc<Trial>,
    /// Whether nothing can be dropped from the input.
    is_least: bool,
    /// Only of a wrong answer.
    diagnosis: Option<Diagnosis>,
    showing: Showing,
}

/// Tries the edge cases, `cases` random inputs and the largest ones. `watch` makes a watcher for
/// each part of the work, from its title.
pub fn check<W: Watch>(
    judge: &mut Judge,
    seed: u64,
    cases: usize,
    watch: impl Fn(Message) -> W,
) -> Result<Outcome> {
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
            let showing = Showing::of(&task, &trial, diagnosis.as_ref())?;
            return Ok(Outcome::Failed(Failure {
                passed: index,
                trial,
                is_least,
                diagnosis,
                showing,
            }));
        }
        if index >= first_largest {
            time = time.max(trial.time);
        }
    }
    Ok(Outcome::Passed { inputs, time })
}
