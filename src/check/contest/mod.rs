//! Checking a solution to an online judge's problem.
//!
//! A judge's answer is no list of matches, and its programs print nothing else. So the output is
//! compared as the judge compares it, and nothing has to be learnt about where the answer is.
//!
//! `inputs` makes the tests and `trial` runs one. `detect` finds the problem, `shrink` makes a failing
//! test small, `speed` tries the large ones, and `report` says what was found.

mod detect;
mod inputs;
mod report;
mod shrink;
mod speed;
#[cfg(test)]
mod tests;
mod trial;

use std::time::Duration;

use anyhow::Result;

pub use detect::detect;
pub use trial::{Tester, answer, outcome};

use super::CheckOptions;
use super::build::solution::Solution;
use super::examine::Watchers;
use super::outcome::Outcome;
use super::run::sanitizer::BadAccess;
use crate::input::formats::judges::Judge;
use crate::message::msg;
use inputs::Test;
use speed::Slowness;
use trial::Trial;

/// So many of the small tests are run under the sanitizers too.
const SANITIZED: usize = 30;

/// What the check of such a solution has found.
pub struct ContestFindings {
    pub judge: &'static Judge,
    /// How many tests were answered rightly.
    passed: usize,
    flaw: Option<Flaw>,
    /// The longest text that the program has answered, and the time that it took.
    pub time: Option<(Duration, usize)>,
    /// The program needs more time than it has for the largest tests, but it does not slow down.
    is_cut_short: bool,
    was_sanitized: bool,
}

enum Flaw {
    Failure { trial: Trial, is_least: bool },
    BadAccess { trial: Trial, access: BadAccess },
    Slow(Slowness),
}

impl ContestFindings {
    pub fn outcome(&self) -> Outcome {
        match &self.flaw {
            None => Outcome::Passed,
            Some(Flaw::Failure { trial, .. }) => trial.outcome,
            Some(Flaw::BadAccess { .. }) => Outcome::Crashed,
            Some(Flaw::Slow(_)) => Outcome::Slow,
        }
    }

    /// The name of the program's fault, where it has one that has a name.
    pub fn fault(&self) -> Option<&'static str> {
        let walks = matches!(&self.flaw, Some(Flaw::Slow(slowness)) if slowness.walks_links);
        walks.then_some("walks-every-link")
    }
}

pub fn check(
    judge: &'static Judge,
    solution: &Solution,
    options: &CheckOptions,
    watch: Watchers<'_>,
) -> Result<ContestFindings> {
    let tester = Tester::new(&solution.program, options);
    let random = &mut fastrand::Rng::with_seed(options.seed);
    let tests = inputs::small(judge, options.cases, options.distinct, random);
    let (passed, failed) =
        tester.until_failure(judge, &tests, &mut *watch(msg!("check-testing")))?;
    let mut findings = ContestFindings {
        judge,
        passed,
        flaw: None,
        time: None,
        is_cut_short: false,
        was_sanitized: false,
    };
    if failed.is_none() {
        findings.sanitize(&tests[..tests.len().min(SANITIZED)], solution, options, watch)?;
    }
    let failed = match failed {
        None if findings.flaw.is_none() => speed::measure(
            &tester,
            &mut findings,
            options.distinct,
            random,
            &mut *watch(msg!("check-testing")),
        )?,
        failed => failed,
    };
    if let Some(trial) = failed {
        let (trial, is_least) =
            shrink::shrink(&tester, judge, trial, &mut *watch(msg!("check-shrinking")))?;
        findings.flaw = Some(Flaw::Failure { trial, is_least });
    }
    Ok(findings)
}

impl ContestFindings {
    fn sanitize(
        &mut self,
        tests: &[Test],
        solution: &Solution,
        options: &CheckOptions,
        watch: Watchers<'_>,
    ) -> Result<()> {
        let Some(program) = &solution.sanitized else { return Ok(()) };
        let watch = &mut *watch(msg!("check-sanitizing"));
        let (_, failed) = Tester::new(program, options).until_failure(self.judge, tests, watch)?;
        // A sanitizer can also fail by itself, and then nothing is claimed.
        self.was_sanitized = failed.is_none();
        self.flaw = failed.and_then(|trial| {
            let access = BadAccess::of(&trial.run.errors, &solution.names)?;
            Some(Flaw::BadAccess { trial, access })
        });
        Ok(())
    }
}
