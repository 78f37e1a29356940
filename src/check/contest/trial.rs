//! One run of the program on one test, judged as the judge would.

use std::thread;
use std::time::Duration;

use anyhow::Result;

use super::inputs::Test;
use crate::algorithms::Method;
use crate::check::CheckOptions;
use crate::check::outcome::Outcome;
use crate::check::run::framing::Framing;
use crate::check::run::program::{Ending, Execution, Program, RunLimits};
use crate::input::formats::judges::{Answer, Judge};
use crate::input::{self, Options};
use crate::support::watch::{ProgressWatcher, Unwatched};

/// A test with more symbols is a large one.
const MOST_SMALL: usize = 5000;
const SMALL_WAIT: Duration = Duration::from_secs(6);
const LARGE_WAIT: Duration = Duration::from_secs(30);
/// An output is cut off at this much more than twice the right answer.
const SPARE_OUTPUT: usize = 1 << 16;

/// A test with its right answer, and what the program did on it.
pub struct Trial {
    pub test: Test,
    pub file: String,
    pub expected: String,
    pub run: Execution,
    pub outcome: Outcome,
}

impl Trial {
    pub fn is_small(&self) -> bool {
        self.test.symbols() <= MOST_SMALL
    }
}

/// Runs one program on tests.
pub struct Tester<'a> {
    program: &'a Program,
    pub(super) timeout: Option<Duration>,
    jobs: usize,
}

impl<'a> Tester<'a> {
    pub fn new(program: &'a Program, options: &CheckOptions) -> Self {
        // Runs in one folder could spoil each other's files.
        let jobs = if program.scratch.is_some() { options.jobs } else { 1 };
        Tester { program, timeout: options.timeout, jobs }
    }

    pub(super) fn time_limit(&self, test: &Test) -> Duration {
        self.timeout.unwrap_or(if test.symbols() <= MOST_SMALL { SMALL_WAIT } else { LARGE_WAIT })
    }

    pub(super) fn run(&self, judge: &Judge, test: Test) -> Result<Trial> {
        self.run_within(judge, test, Duration::MAX)
    }

    pub(super) fn run_within(&self, judge: &Judge, test: Test, most: Duration) -> Result<Trial> {
        let (file, wait) = (test.file(judge), most.min(self.time_limit(&test)));
        let expected = answer(judge, &file)?;
        let limits = RunLimits { time: &|| wait, output: SPARE_OUTPUT + 2 * expected.len() };
        let run = self.program.run(&file, &Framing::default(), limits)?;
        let outcome = outcome(judge, &expected, &run);
        Ok(Trial { test, file, expected, run, outcome })
    }

    /// How many tests pass before the first that fails, and that one.
    pub(super) fn until_failure(
        &self,
        judge: &Judge,
        tests: &[Test],
        watch: &mut dyn ProgressWatcher,
    ) -> Result<(usize, Option<Trial>)> {
        let mut passed = 0;
        for together in tests.chunks(self.jobs) {
            watch.progress(passed, tests.len())?;
            let trials: Vec<_> = thread::scope(|scope| {
                let start = |test: &Test| {
                    let test = test.clone();
                    scope.spawn(move || self.run(judge, test))
                };
                let runs: Vec<_> = together.iter().map(start).collect();
                runs.into_iter()
                    .map(|run| run.join().unwrap_or_else(|cause| std::panic::resume_unwind(cause)))
                    .collect()
            });
            for trial in trials {
                match trial? {
                    Trial { outcome: Outcome::Passed, .. } => passed += 1,
                    failed => return Ok((passed, Some(failed))),
                }
            }
        }
        Ok((passed, None))
    }
}

pub fn outcome(judge: &Judge, expected: &str, run: &Execution) -> Outcome {
    match run.ending {
        Ending::TimeOut => Outcome::Slow,
        Ending::Exit(status) if !status.success() => Outcome::Crashed,
        Ending::Exit(_) if first_difference(judge, expected, &run.output).is_none() => {
            Outcome::Passed
        }
        Ending::Exit(_) | Ending::TooMuchOutput => Outcome::Wrong,
    }
}

/// The right answer to `file`.
pub fn answer(judge: &Judge, file: &str) -> Result<String> {
    let (input, mut printed) =
        (input::parse(file, judge.format(), &Options::default())?, Vec::new());
    for case in input.all_cases() {
        judge.answer.print(case, Method::default(), &mut Unwatched, &mut printed)?;
    }
    Ok(String::from_utf8(printed)?)
}

/// Where an output first parts from the answer.
pub struct Difference<'a> {
    /// Of the answer, from 1.
    pub line: usize,
    /// `None` where there is nothing more.
    pub expected: Option<&'a str>,
    pub printed: Option<&'a str>,
}

/// Spaces and line ends are alike, except where only its line tells whose a number is.
pub fn first_difference<'a>(
    judge: &Judge,
    expected: &'a str,
    output: &'a str,
) -> Option<Difference<'a>> {
    let words = |text: &'a str| {
        (1..)
            .zip(text.lines())
            .flat_map(|(line, it)| it.split_whitespace().map(move |word| (line, word)))
    };
    let (mut wanted, mut printed) = (words(expected), words(output.trim_start_matches('\u{feff}')));
    loop {
        let (mut one, mut other) = (wanted.next(), printed.next());
        if let Some((line, its_line)) = one.zip(other).map(|(one, other)| (one.0, other.0))
            && judge.answer == Answer::AllStarts
        {
            (one, other) = (one.filter(|_| line <= its_line), other.filter(|_| its_line <= line));
        }
        let (line, expected, printed) =
            (one.or(other)?.0, one.map(|it| it.1), other.map(|it| it.1));
        if expected != printed {
            return Some(Difference { line, expected, printed });
        }
    }
}
