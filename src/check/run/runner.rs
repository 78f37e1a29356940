//! Running a program on many inputs, on all cores, with results in the order of the inputs.

use std::collections::BTreeMap;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::sync::mpsc::RecvTimeoutError;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, mpsc};
use std::thread;
use std::time::Duration;

use anyhow::Result;
use rustc_hash::FxHashMap;

use super::framing::Framing;
use super::program::{Ending, Execution, Program, RunLimits};
use crate::check::inputs::test_input::TestInput;
use crate::check::task::Task;
use crate::input::{self, formats::AnswerRow};
use crate::problem::Problem;
use crate::support::watch::ProgressWatcher;

/// An output is cut off at this much more than a few times the right answer.
const SMALL_OUTPUT: usize = 4 << 20;
const PROBED_OUTPUT: usize = 1 << 18;
/// Of an output that was cut off on a small input. The rest is the same loop again.
const FLOOD_KEPT: usize = 1 << 13;
pub const LARGE_OUTPUT: usize = 32 << 20;
/// A run on an input of this many symbols may take the longest time.
const LARGE_INPUT: f64 = 50_000.0;
const LONGEST_SMALL_RUN: Duration = Duration::from_secs(10);
const LONGEST_RUN: Duration = Duration::from_secs(30);
/// Of the time that a quick program gets, on a machine that may be busy.
const LEAST_FULL_WAIT: Duration = Duration::from_secs(4);
const LEAST_BRIEF_WAIT: Duration = Duration::from_secs(1);
/// What is known so far is shown even while one long run goes on.
const PROGRESS_INTERVAL: Duration = Duration::from_millis(100);

/// How long a run may take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wait {
    /// Long enough to call it a hang.
    Full,
    /// A few times what the program usually takes.
    Brief,
    /// As brief, and for little output: a wrong guess at the input often makes a menu loop.
    Probe,
    /// Full, but no longer than this.
    AtMost(Duration),
}

/// An input with its right answer, and what the program did on it.
pub struct Attempt {
    pub input: TestInput,
    pub file: String,
    pub problem: Problem,
    pub expected: Vec<AnswerRow>,
    pub run: Arc<Execution>,
}

/// Runs one program, sets its time limits, and remembers its small runs.
pub struct Runner {
    pub program: Program,
    pub timeout: Option<Duration>,
    jobs: usize,
    history: Mutex<RunHistory>,
}

#[derive(Default)]
struct RunHistory {
    /// The longest that the program took to finish with a small input.
    usual_time: Option<Duration>,
    has_timed_out: bool,
    small_runs: FxHashMap<(String, Framing), Arc<Execution>>,
}

impl Runner {
    pub fn new(program: Program, timeout: Option<Duration>, jobs: usize) -> Runner {
        Runner { program, timeout, jobs, history: Mutex::default() }
    }

    /// Hands the attempts to `take` in order, until it returns false. Whatever has been run ahead is
    /// then dropped, so that the outcome does not depend on the number of cores.
    pub fn run(
        &self,
        (task, framing): (&Task, &Framing),
        inputs: &[TestInput],
        wait: Wait,
        watch: &mut dyn ProgressWatcher,
        mut take: impl FnMut(Attempt) -> Result<bool>,
    ) -> Result<()> {
        let (next, is_over, count) = (AtomicUsize::new(0), AtomicBool::new(false), inputs.len());
        let (sender, finished) = mpsc::channel();
        thread::scope(|scope| {
            for sender in vec![sender; self.jobs.min(count).max(1)] {
                let (next, is_over) = (&next, &is_over);
                scope.spawn(move || {
                    while let index = next.fetch_add(1, Relaxed)
                        && let Some(input) = inputs.get(index)
                        && !is_over.load(Relaxed)
                    {
                        let attempt = self.attempt(task, framing, input, wait, is_over);
                        let _ = sender.send((index, attempt));
                    }
                });
            }
            let mut gather = || {
                let (mut early, mut done) = (BTreeMap::new(), 0);
                loop {
                    match finished.recv_timeout(PROGRESS_INTERVAL) {
                        Ok((index, attempt)) => drop(early.insert(index, attempt)),
                        Err(RecvTimeoutError::Timeout) => watch.progress(done, count)?,
                        Err(RecvTimeoutError::Disconnected) => return Ok(()),
                    }
                    while let Some(attempt) = early.remove(&done) {
                        done += 1;
                        watch.progress(done, count)?;
                        if !take(attempt?)? {
                            return Ok(());
                        }
                    }
                }
            };
            let outcome = gather();
            is_over.store(true, Relaxed);
            outcome
        })
    }

    /// Makes every input be run anew.
    pub fn forget(&self) {
        self.history().small_runs.clear();
    }

    /// Unless told otherwise, a quick program is soon called hung, and an interpreter gets the time
    /// that it needs for millions of symbols.
    pub fn time_limit(&self, input: &TestInput, wait: Wait) -> Duration {
        let history = self.history();
        let for_size = LONGEST_RUN.mul_f64((input.size() as f64 / LARGE_INPUT).min(1.0));
        let for_small = history.usual_time.map_or(LONGEST_SMALL_RUN, |usual| {
            (usual * 20).clamp(LEAST_FULL_WAIT, LONGEST_SMALL_RUN)
        });
        let for_size = if input.is_small() { Duration::ZERO } else { for_size };
        let full = self.timeout.unwrap_or((for_small + for_size).min(LONGEST_RUN));
        let usual = history.usual_time.or(history.has_timed_out.then_some(Duration::ZERO));
        match (wait, usual) {
            (Wait::Brief | Wait::Probe, Some(usual)) => {
                full.min((usual * 5).max(LEAST_BRIEF_WAIT) + for_size)
            }
            (Wait::AtMost(most), _) => full.min(most),
            _ => full,
        }
    }

    /// For an input of the user's own.
    pub fn run_once(&self, file: &str, framing: &Framing) -> Result<Execution> {
        self.program.run(file, framing, RunLimits { time: &|| LONGEST_RUN, output: LARGE_OUTPUT })
    }

    fn history(&self) -> MutexGuard<'_, RunHistory> {
        self.history.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn attempt(
        &self,
        task: &Task,
        framing: &Framing,
        input: &TestInput,
        wait: Wait,
        is_over: &AtomicBool,
    ) -> Result<Attempt> {
        let file = input.file(task);
        let problem = input::parse(&file, task.format, &task.options())?.problem;
        let expected = task.answer(&problem)?;
        let key = (file.clone(), framing.clone());
        let known = self.history().small_runs.get(&key).cloned();
        let run = match known {
            Some(run) => run,
            None => {
                let time = || match is_over.load(Relaxed) {
                    true => Duration::ZERO,
                    false => self.time_limit(input, wait),
                };
                let spare = match wait {
                    Wait::Probe => PROBED_OUTPUT,
                    _ if input.is_small() => SMALL_OUTPUT,
                    _ => LARGE_OUTPUT,
                };
                let limits = RunLimits { time: &time, output: spare + 64 * expected.len() };
                let mut run = self.program.run(&file, framing, limits)?;
                if wait == Wait::Probe && !matches!(run.ending, Ending::Exit(_)) {
                    run.output.truncate(run.output.floor_char_boundary(FLOOD_KEPT));
                }
                Arc::new(run)
            }
        };
        let mut history = self.history();
        history.has_timed_out |= run.ending == Ending::TimeOut && !is_over.load(Relaxed);
        if input.is_small() && matches!(run.ending, Ending::Exit(_)) {
            history.usual_time = history.usual_time.max(Some(run.time));
            history.small_runs.insert(key, run.clone());
        }
        Ok(Attempt { input: input.clone(), file, problem, expected, run })
    }
}
