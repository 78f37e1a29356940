//! One run of the program, and the verdict on it.

use std::ffi::OsString;
use std::rc::Rc;
use std::time::Duration;

use anyhow::Result;
use rustc_hash::FxHashMap;

use super::choices::{self, Flaw};
use super::program::{self, Ending};
use super::reading::{self, Reading};
use super::task::Task;
use super::test_input::TestInput;
use crate::input::{self, AnswerWriter};
use crate::problem::Problem;
use crate::scan;
use crate::support::watch::Unwatched;

/// An output is cut off at this much more than a few times the right answer.
const SPARE_OUTPUT: usize = 1 << 17;

#[derive(Clone, Debug)]
pub enum Verdict {
    Right,
    /// With what is wrong in its choice of matches, where any choice is accepted.
    Wrong(Option<Flaw>),
    Crash(std::process::ExitStatus),
    TimeOut,
    TooMuchOutput,
    NotUtf8,
    Escapes,
    Unread,
}

#[derive(Clone)]
pub struct Trial {
    pub case: TestInput,
    pub file: String,
    pub problem: Problem,
    pub expected: String,
    /// Bytes that are not UTF-8 are written `\xNN`.
    pub output: String,
    /// The end of its standard error.
    pub errors: String,
    pub has_read: bool,
    pub time: Duration,
    pub verdict: Verdict,
}

impl Trial {
    pub fn is_right(&self) -> bool {
        matches!(self.verdict, Verdict::Right)
    }

    pub fn is_wrong_answer(&self) -> bool {
        matches!(self.verdict, Verdict::Wrong(_))
    }

    pub fn is_time_out(&self) -> bool {
        matches!(self.verdict, Verdict::TimeOut)
    }
}

/// How long a run may take.
#[derive(Clone, Copy, Debug)]
pub struct Timeouts {
    pub small: Duration,
    pub large: Duration,
}

impl Timeouts {
    /// Unless told otherwise, an interpreter gets the time that it needs for millions of symbols.
    pub fn new(told: Option<Duration>) -> Timeouts {
        let [small, large] = [10, 30].map(|seconds| told.unwrap_or(Duration::from_secs(seconds)));
        Timeouts { small, large }
    }

    pub fn of(self, case: &TestInput) -> Duration {
        if case.is_small() { self.small } else { self.large }
    }
}

pub struct Judge {
    pub task: Task,
    pub timeouts: Timeouts,
    command: Vec<OsString>,
    /// How often the program has been started.
    pub runs: usize,
    /// The longest that it took to finish with a small input.
    pub usual_time: Duration,
    remembered: FxHashMap<String, Rc<Trial>>,
}

impl Judge {
    pub fn new(task: Task, command: Vec<OsString>, timeout: Option<Duration>) -> Judge {
        let (usual_time, remembered) = Default::default();
        Judge { task, timeouts: Timeouts::new(timeout), command, runs: 0, usual_time, remembered }
    }

    pub fn try_case(&mut self, case: TestInput) -> Result<Rc<Trial>> {
        self.try_within(case, None)
    }

    pub fn try_within(&mut self, case: TestInput, timeout: Option<Duration>) -> Result<Rc<Trial>> {
        let timeout = timeout.unwrap_or(self.timeouts.of(&case));
        let file = case.file(&self.task);
        if let Some(trial) = self.remembered.get(&file) {
            return Ok(Rc::new(Trial { case, ..Trial::clone(trial) }));
        }
        let trial = Rc::new(self.run(case, file, timeout)?);
        if trial.case.is_small() && !trial.is_time_out() {
            self.usual_time = self.usual_time.max(trial.time);
            self.remembered.insert(trial.file.clone(), trial.clone());
        }
        Ok(trial)
    }

    fn run(&mut self, case: TestInput, file: String, timeout: Duration) -> Result<Trial> {
        let problem = input::parse(&file, self.task.format, &self.task.options())?.problem;
        let expected = self.answer(&problem)?;
        self.runs += 1;
        let run = program::run(&self.command, &file, timeout, 4 * expected.len() + SPARE_OUTPUT)?;
        let output = escaped(&run.output);
        let verdict = match run.ending {
            Ending::TimeOut => Verdict::TimeOut,
            Ending::TooMuchOutput => Verdict::TooMuchOutput,
            Ending::Exit(status) if !status.success() => Verdict::Crash(status),
            Ending::Exit(_) => match self.compare(&problem, &expected, &output)? {
                Verdict::Right => Verdict::Right,
                _ if str::from_utf8(&run.output).is_err() => Verdict::NotUtf8,
                _ if output.contains(|c: char| c.is_control() && !"\t\r\n".contains(c)) => {
                    Verdict::Escapes
                }
                _ if !run.has_read => Verdict::Unread,
                wrong => wrong,
            },
        };
        let (errors, has_read, time) = (escaped(&run.errors), run.has_read, run.time);
        Ok(Trial { case, file, problem, expected, output, errors, has_read, time, verdict })
    }

    fn answer(&self, problem: &Problem) -> Result<String> {
        let mut printed = Vec::new();
        let mut answer = AnswerWriter::new(Some(self.task.format), &mut printed);
        // For one pattern of millions of symbols, an automaton would take long to build.
        let method = self.task.method(problem);
        scan::matches(problem, method, &mut Unwatched, |found| Ok(answer.push(problem, found)?))?;
        answer.finish()?;
        Ok(String::from_utf8(printed)?)
    }

    fn compare(&self, problem: &Problem, expected: &str, output: &str) -> Result<Verdict> {
        if reading::lines(output).eq(reading::lines(expected)) {
            return Ok(Verdict::Right);
        }
        let format = self.task.format;
        let rows = self.task.accepts_any.then(|| Reading::Whole.rows(format, output)).flatten();
        let Some(rows) = rows.filter(|rows| reading::is_tidy(format, output, rows)) else {
            return Ok(Verdict::Wrong(None));
        };
        Ok(choices::flaw(format, problem, &rows)?
            .map_or(Verdict::Right, |f| Verdict::Wrong(Some(f))))
    }
}

fn escaped(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        text.extend(chunk.invalid().iter().map(|byte| format!("\\x{byte:02X}")));
    }
    text
}
