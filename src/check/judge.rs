//! The verdict on each run of the program, and the record of them all.

use std::ops::Deref;
use std::process::ExitStatus;
use std::rc::Rc;

use anyhow::Result;

use super::answer::choices::{self, ChoiceFlaw};
use super::answer::lines;
use super::inputs::test_input::TestInput;
use super::noise::Noise;
use super::protocol::Protocol;
use super::run::program::Ending;
use super::run::runner::{Attempt, Runner, Wait};
use super::run::sanitizer::BadAccess;
use super::task::Task;
use crate::input::formats::AnswerRow;
use crate::support::watch::{ProgressWatcher, Unwatched};

/// Each costs its whole wait, so a batch of inputs ends after so many.
const MOST_TIME_OUTS: usize = 3;
/// Even a quadratic search is quick on so many symbols.
pub const LARGEST_HANG: usize = 5000;
/// A trace of a smaller input cannot be too long.
const LEAST_TRACED: usize = 60;
const LONG_TRACE: usize = 1 << 20;
/// Of the trials above [`LARGEST_HANG`], the log has the latest few, up to this size.
pub const LARGEST_LOGGED: usize = 300_000;
const MOST_LARGE_LOGGED: usize = 16;
/// Other readings are tried on so many wrong answers, for about so many lines each time.
const MOST_RETRIES: usize = 40;
const LINES_RETRIED: usize = 4 << 20;

/// How one run of the program is judged.
#[derive(Clone, Debug)]
pub enum Verdict {
    Right,
    /// With what is wrong in its choice of matches, where any choice is accepted.
    Wrong(Option<ChoiceFlaw>),
    Crash(ExitStatus),
    TimeOut,
    TooMuchOutput,
    Unread,
    /// Its output has nothing like an answer, on this input or any other.
    NoAnswer,
    BadAccess(BadAccess),
    /// The program's trace was too long to wait for, which says nothing about its search.
    Unfinished,
}

/// An [`Attempt`] with its verdict.
pub struct Trial {
    attempt: Rc<Attempt>,
    /// The answer that was read in the output.
    pub rows: Vec<AnswerRow>,
    pub verdict: Verdict,
}

impl Deref for Trial {
    type Target = Attempt;

    fn deref(&self) -> &Attempt {
        &self.attempt
    }
}

impl Trial {
    pub fn is_right(&self) -> bool {
        matches!(self.verdict, Verdict::Right)
    }

    pub fn is_failure(&self) -> bool {
        !matches!(self.verdict, Verdict::Right | Verdict::Unfinished)
    }

    pub fn is_wrong_answer(&self) -> bool {
        matches!(self.verdict, Verdict::Wrong(_))
    }

    /// No input is then to blame more than another.
    pub fn has_no_answer(&self) -> bool {
        matches!(self.verdict, Verdict::Unread | Verdict::NoAnswer)
    }

    pub fn is_time_out(&self) -> bool {
        matches!(self.verdict, Verdict::TimeOut)
    }

    pub fn is_hang(&self) -> bool {
        self.is_time_out() && self.input.size() <= LARGEST_HANG
    }

    pub fn bad_access(&self) -> Option<BadAccess> {
        if let Verdict::BadAccess(access) = &self.verdict { Some(access.clone()) } else { None }
    }

    pub fn is_like(&self, other: &Trial) -> bool {
        std::mem::discriminant(&self.verdict) == std::mem::discriminant(&other.verdict)
    }
}

/// Runs the program on inputs, gives each run a verdict, and keeps a log of them.
pub struct Judge<'a> {
    pub runner: &'a Runner,
    pub protocol: Protocol,
    /// Every trial that is not too large to keep, once.
    pub log: Vec<Rc<Trial>>,
    /// The first of each kind, with where it was seen.
    pub noise: Vec<(Noise, Rc<Trial>)>,
    /// The names of its sources, if the program runs under sanitizers. Only they are then heeded.
    pub sanitized: Option<&'a [String]>,
    has_hung: bool,
    retries: usize,
}

impl<'a> Judge<'a> {
    pub fn new(runner: &'a Runner, protocol: Protocol) -> Self {
        let (log, noise, sanitized, has_hung, retries) = Default::default();
        Judge { runner, protocol, log, noise, sanitized, has_hung, retries }
    }

    pub fn sanitizing(runner: &'a Runner, protocol: Protocol, sources: &'a [String]) -> Self {
        Judge { sanitized: Some(sources), ..Judge::new(runner, protocol) }
    }

    pub fn try_one(&mut self, input: TestInput, wait: Wait) -> Result<Rc<Trial>> {
        Ok(self.try_batch(&[input], wait, &mut Unwatched, &|_| false)?.remove(0))
    }

    /// Tries the inputs in order, up to the first whose trial `is_last`.
    pub fn try_all(
        &mut self,
        inputs: Vec<TestInput>,
        watch: &mut dyn ProgressWatcher,
        is_last: &dyn Fn(&Trial) -> bool,
    ) -> Result<Vec<Rc<Trial>>> {
        let mut trials: Vec<Rc<Trial>> = Vec::new();
        let is_cut = |trial: &Trial| !matches!(trial.run.ending, Ending::Exit(_));
        for _ in 0..MOST_TIME_OUTS {
            if trials.last().is_some_and(|trial| is_last(trial)) {
                break;
            }
            let wait = if self.has_hung { Wait::Brief } else { Wait::Full };
            let rest = &inputs[trials.len()..];
            trials.extend(self.try_batch(rest, wait, watch, &|it| is_last(it) || is_cut(it))?);
        }
        Ok(trials)
    }

    /// Whether the program prints more and more besides its answer as the input grows.
    pub fn is_tracing(&self) -> bool {
        let right = self.log.iter().filter(|trial| trial.is_right());
        let extra = |trial: &Rc<Trial>| trial.run.written.saturating_sub(32 * trial.rows.len());
        let prompts = right.clone().map(|trial| trial.run.written).min().unwrap_or(0);
        right.into_iter().any(|trial| extra(trial) > prompts + 32 + 2 * trial.file.len())
    }

    pub fn try_batch(
        &mut self,
        inputs: &[TestInput],
        wait: Wait,
        watch: &mut dyn ProgressWatcher,
        is_last: &dyn Fn(&Trial) -> bool,
    ) -> Result<Vec<Rc<Trial>>> {
        let (task, framing) = (self.protocol.task.clone(), self.protocol.framing.clone());
        let mut trials = Vec::new();
        self.runner.run((&task, &framing), inputs, wait, watch, |attempt| {
            let trial = self.record(Rc::new(attempt))?;
            trials.push(trial.clone());
            Ok(!is_last(&trial))
        })?;
        Ok(trials)
    }

    pub fn record(&mut self, attempt: Rc<Attempt>) -> Result<Rc<Trial>> {
        let mut trial = self.judge(attempt.clone())?;
        if trial.is_wrong_answer() && self.change_reading(&attempt)? {
            let log = self.log.iter().map(|it| self.judge(it.attempt.clone()));
            (self.log, trial) = (log.collect::<Result<_>>()?, self.judge(attempt)?);
        }
        self.has_hung |= trial.is_hang();
        let has_answer =
            trial.is_right() || (trial.is_wrong_answer() && !trial.run.output.trim().is_empty());
        // A long trace would only tell the same again.
        if has_answer && (self.noise.is_empty() || trial.input.is_small()) {
            for noise in Noise::of(&self.protocol, &trial, &trial.rows) {
                if !self.noise.iter().any(|(known, _)| known.is_like(&noise)) {
                    self.noise.push((noise, trial.clone()));
                }
            }
        }
        self.log.retain(|known| !known.is_time_out() || known.file != trial.file);
        let is_modest = trial.input.size() <= LARGEST_LOGGED && trial.run.written <= LONG_TRACE;
        if (is_modest || trial.input.is_small()) && self.log.iter().all(|it| it.file != trial.file)
        {
            self.log.push(trial.clone());
        }
        let large = |&at: &usize| self.log[at].input.size() > LARGEST_HANG;
        if let Some(oldest) = (0..self.log.len()).rev().filter(large).nth(MOST_LARGE_LOGGED) {
            self.log.remove(oldest);
        }
        Ok(trial)
    }

    fn judge(&self, attempt: Rc<Attempt>) -> Result<Rc<Trial>> {
        let (run, size, mut rows) = (&attempt.run, attempt.input.size(), Vec::new());
        let is_busy = run.written > LONG_TRACE || size > LARGEST_HANG;
        let verdict = match (run.ending, self.sanitized) {
            (Ending::Exit(_), Some(sources)) => {
                BadAccess::of(&run.errors, sources).map_or(Verdict::Right, Verdict::BadAccess)
            }
            (_, Some(_)) => Verdict::Unfinished,
            (Ending::Exit(status), _) => {
                rows = self.read(&attempt);
                // Some return 1 on purpose, as after printing that there is no match.
                let is_quiet = run.error_code().is_some() && run.errors.is_empty();
                match compare(&self.protocol.task, &attempt, &rows)? {
                    _ if !run.has_read && (is_quiet || run.has_succeeded()) => Verdict::Unread,
                    _ if self.protocol.is_mute && (is_quiet || run.has_succeeded()) => {
                        Verdict::NoAnswer
                    }
                    Verdict::Right if is_quiet => Verdict::Right,
                    _ if !self.protocol.is_usual_exit(run) => Verdict::Crash(status),

                    verdict => verdict,
                }
            }
            _ if size > LEAST_TRACED && is_busy && self.is_tracing() => Verdict::Unfinished,
            (Ending::TimeOut, _) => Verdict::TimeOut,
            (Ending::TooMuchOutput, _) => Verdict::TooMuchOutput,
        };
        Ok(Rc::new(Trial { attempt, rows, verdict }))
    }

    fn read(&self, attempt: &Attempt) -> Vec<AnswerRow> {
        let format = self.protocol.task.format;
        if lines::judged(&attempt.run.output).eq(format.print(&attempt.expected).lines()) {
            return attempt.expected.clone();
        }
        self.protocol.read(attempt)
    }

    /// Before an answer is called wrong: is it right under another of the readings that were learnt,
    /// and every earlier right one as well?
    fn change_reading(&mut self, attempt: &Attempt) -> Result<bool> {
        self.retries += 1;
        if self.retries > MOST_RETRIES {
            return Ok(false);
        }
        let (task, place) = (&self.protocol.task, &mut self.protocol.place);
        let mut fit = Vec::from_iter(1..place.readings.len());
        let earlier = self.log.iter().filter(|trial| trial.is_right()).map(|trial| &*trial.attempt);
        for attempt in [attempt].into_iter().chain(earlier) {
            let output = place.text(attempt);
            let lines = place.vocabulary.lines(task.format, &output);
            fit.truncate(LINES_RETRIED / lines.len().max(1));
            fit.retain(|&index| {
                let rows = place.readings[index].rows(task.format, &lines, attempt.expected.len());
                matches!(compare(task, attempt, &rows), Ok(Verdict::Right))
            });
            if fit.is_empty() {
                return Ok(false);
            }
        }
        place.readings.swap(0, fit[0]);
        Ok(true)
    }
}

fn compare(task: &Task, attempt: &Attempt, rows: &[AnswerRow]) -> Result<Verdict> {
    let mut rows = rows.to_vec();
    if task.allows_any_order() {
        rows.sort_unstable();
    }
    Ok(match rows == attempt.expected {
        true => Verdict::Right,
        false if task.accepts_any => choices::flaw(task.format, &attempt.problem, &rows)?
            .map_or(Verdict::Right, |flaw| Verdict::Wrong(Some(flaw))),
        false => Verdict::Wrong(None),
    })
}
