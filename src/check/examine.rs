//! The order of a check: small inputs, larger ones, the sanitizers, and equal patterns last.

use std::rc::Rc;

use anyhow::Result;

use super::diagnosis::clue::clue;
use super::diagnosis::name::{diagnose, diagnose_equal_patterns};
use super::diagnosis::nearest::nearest_right;
use super::failure::{CheckFindings, Failure, SanitizerUse};
use super::growth::{self, Stopwatch, Timing};
use super::inputs::edges;
use super::inputs::generate::{InputGenerator, TINY};
use super::inputs::test_input::TestInput;
use super::judge::{Judge, Trial};
use super::run::runner::{LARGE_OUTPUT, Wait};
use super::run::sanitizer::BadAccess;
use super::shrink::{ShrunkInput, shrink};
use crate::message::{Message, msg};
use crate::support::watch::ProgressWatcher;

const MOST_FAILURES: usize = 3;
/// Random inputs, besides the edge cases.
const SANITIZED_INPUTS: usize = 60;
const INPUTS_WITH_REPEATS: usize = 30;
/// Once a trace is this long, the random inputs stop growing.
const LONGEST_TRACE: usize = LARGE_OUTPUT / 16;

/// Makes a watcher for each part of the work, from its title.
pub type Watchers<'a> = &'a dyn Fn(Message) -> Box<dyn ProgressWatcher>;

/// One whole check of a program whose protocol is known.
pub struct CheckRun<'a> {
    pub judge: Judge<'a>,
    /// The same program under sanitizers.
    pub sanitized: Option<Judge<'a>>,
    pub seed: u64,
    pub cases: usize,
    /// Leaves out the inputs with equal patterns.
    pub distinct: bool,
    pub watch: Watchers<'a>,
}

impl CheckRun<'_> {
    pub fn run(mut self) -> Result<CheckFindings> {
        let sanitizers = self.try_sanitizers()?;
        let (trials, timing) = self.test()?;
        let passed =
            trials.iter().take_while(|it| !it.is_failure()).filter(|it| it.is_right()).count();
        let mut failures: Vec<Failure> = Vec::new();
        let mut next = trials.into_iter().find(|trial| trial.is_failure());
        while let Some(trial) = next.filter(|_| failures.len() < MOST_FAILURES) {
            failures.push(self.study(trial)?);
            // Whatever else was met on the way. A brief wait is no proof of a hang.
            let is_new =
                |it: &&Rc<Trial>| it.is_failure() && !failures.iter().any(|f| f.trial.is_like(it));
            next = self.judge.log.iter().filter(is_new).min_by_key(|it| it.input.size()).cloned();
            if let Some(hang) = next.take_if(|it| it.is_time_out()) {
                next = Some(self.judge.try_one(hang.input.clone(), Wait::Full)?)
                    .filter(|it| it.is_hang());
            }
        }
        let is_mute = failures.first().is_some_and(|failure| failure.trial.has_no_answer());
        if !is_mute && failures.iter().all(|failure| failure.access.is_none()) {
            failures.extend(self.bad_access()?);
        }
        let with_equal_patterns =
            if is_mute { None } else { self.equal_patterns(failures.is_empty())? };
        let Judge { protocol, noise, .. } = self.judge;
        Ok(CheckFindings {
            protocol,
            other_task: None,
            passed,
            failures,
            with_equal_patterns,
            noise,
            timing,
            sanitizers,
        })
    }

    /// A build that cannot start reports no bad access either. So it must first show that it runs.
    fn try_sanitizers(&mut self) -> Result<SanitizerUse> {
        let Some(sanitized) = &self.sanitized else { return Ok(SanitizerUse::NotBuilt) };
        let (protocol, sources) = (&self.judge.protocol, sanitized.sanitized.unwrap_or_default());
        let answer = |judge: &Judge<'_>, input: &TestInput| {
            Judge::new(judge.runner, protocol.clone()).try_one(input.clone(), Wait::Full)
        };
        let (_watch, mut errors) = ((self.watch)(msg!("check-sanitizing")), String::new());
        for input in edges::easy(&protocol.task) {
            let trial = answer(sanitized, &input)?;
            if trial.is_right() || BadAccess::of(&trial.run.errors, sources).is_some() {
                return Ok(SanitizerUse::Used);
            }
            // Where the program itself is wrong, no right answer can be asked of this build.
            let plain = answer(&self.judge, &input)?;
            let is_alike = trial.run.ending == plain.run.ending && trial.run.errors.is_empty();
            if !plain.is_right() && (trial.run.has_read || is_alike) {
                return Ok(SanitizerUse::Used);
            }
            errors.clone_from(&trial.run.errors);
            if trial.is_time_out() {
                break;
            }
        }
        self.sanitized = None;
        Ok(SanitizerUse::CouldNotRun { errors })
    }

    /// Goes on until something fails.
    fn test(&mut self) -> Result<(Vec<Rc<Trial>>, Option<Timing>)> {
        let (judge, mut watch) = (&mut self.judge, (self.watch)(msg!("check-testing")));
        let task = judge.protocol.task.clone();
        let mut generator = InputGenerator::new(&task, self.seed);
        let written = [edges::edges(&task), edges::easy(&task), edges::separators(&task)].concat();
        let mut trials = judge.try_all(written, &mut *watch, &Trial::has_no_answer)?;
        let has_failed = |trials: &[Rc<Trial>]| trials.iter().any(|trial| trial.is_failure());
        let is_last =
            |it: &Trial| !it.is_right() || it.run.written > LONGEST_TRACE + 64 * it.rows.len();
        let (clock, mut excess, mut waiting) = (Stopwatch::of(&trials), None, Vec::new());
        // The first input that takes long may show that the rest are not worth the wait.
        let mut is_timed = !judge.is_tracing();
        let mut random = (0..self.cases).map(|index| generator.growing(index, self.cases));
        while excess.is_none()
            && !has_failed(&trials)
            && !trials.last().is_some_and(|it| is_last(it))
        {
            // In portions, as there can be any number of them.
            waiting.extend(random.by_ref().take(1000 - waiting.len()));
            let is_long = |trial: &Trial| is_timed && trial.is_right() && clock.is_long(trial);
            let tried =
                judge.try_all(waiting.clone(), &mut *watch, &|it| is_last(it) || is_long(it))?;
            let Some(last) = tried.last() else { break };
            if is_long(last) {
                (excess, is_timed) = (clock.excess_within(judge, &last.input)?, false);
            }
            waiting.drain(..tried.len());
            trials.extend(tried);
        }
        let mut timing = match excess {
            Some(_) => Some(Timing::of(&trials, excess, None)),
            None if has_failed(&trials) => None,
            None => {
                drop(watch);
                let mut watch = (self.watch)(msg!("check-testing-large", inputs = trials.len()));
                Some(growth::measure(judge, &mut generator, &mut trials, &mut *watch)?)
            }
        };
        let first = trials.iter().find(|it| it.is_failure()).filter(|it| it.is_time_out());
        if let Some(late) = first.filter(|it| !it.input.is_small())
            && timing.as_ref().is_none_or(|it| it.excess.is_none())
            && let Some(excess) = clock.excess_within(judge, &late.input)?
        {
            timing = Some(Timing::of(&trials, Some(excess), None));
        }
        if timing.as_ref().is_some_and(|it| it.excess.is_some()) {
            // The program was only slow there.
            [&mut trials, &mut judge.log].iter_mut().for_each(|it| it.retain(|it| !it.is_hang()));
        }
        Ok((trials, timing))
    }

    fn study(&mut self, trial: Rc<Trial>) -> Result<Failure> {
        if trial.has_no_answer() {
            return Ok(Failure::of(trial));
        }
        let mut failure = shrunk(&mut self.judge, trial, self.watch)?;
        let (judge, trial) = (&mut self.judge, failure.trial.clone());
        failure.waited = judge.runner.time_limit(&trial.input, Wait::Full).min(trial.run.time);
        if !trial.is_time_out() {
            judge.runner.forget();
            let again = judge.try_one(trial.input.clone(), Wait::Full)?;
            failure.is_unsteady = !again.is_like(&trial) || again.rows != trial.rows;
        }
        if let Some(sanitized) =
            self.sanitized.as_mut().filter(|_| !trial.is_time_out() || trial.is_hang())
        {
            failure.access = sanitized.try_one(trial.input.clone(), Wait::Brief)?.bad_access();
        }
        let mut watch = (self.watch)(msg!("check-naming"));
        if trial.is_wrong_answer() {
            failure.diagnosis = diagnose(judge, &trial, self.seed, &mut *watch)?;
        }
        // No model says why a fault should need a large input.
        let is_explained = failure.diagnosis.is_some() && trial.input.is_small();
        if !is_explained && (!trial.is_time_out() || trial.is_hang()) {
            failure.clue = clue(&judge.protocol.task, &trial, failure.is_least);
            failure.nearest = nearest_right(judge, &trial, &mut *watch)?;
        }
        Ok(failure)
    }

    fn bad_access(&mut self) -> Result<Option<Failure>> {
        let Some(judge) = &mut self.sanitized else { return Ok(None) };
        let mut generator = InputGenerator::new(&self.judge.protocol.task, self.seed);
        let random = (0..SANITIZED_INPUTS).map(|index| generator.case(3 + index * index / TINY));
        // An input that hangs would only hang again.
        let hangs = |input: &TestInput| {
            self.judge.log.iter().any(|it| it.is_time_out() && it.input == *input)
        };
        let inputs = edges::edges(&self.judge.protocol.task).into_iter().chain(random);
        let inputs = inputs.filter(|input| !hangs(input)).collect();
        let trials =
            judge.try_all(inputs, &mut *(self.watch)(msg!("check-sanitizing")), &|it| {
                !it.is_right()
            })?;
        let Some(found) = trials.into_iter().find(|trial| trial.is_failure()) else {
            return Ok(None);
        };
        let failure = shrunk(judge, found, self.watch)?;
        Ok(Some(Failure { access: failure.trial.bad_access(), ..failure }))
    }

    /// A failure counts only where the program is right without the repeats.
    fn equal_patterns(&mut self, is_otherwise_right: bool) -> Result<Option<Failure>> {
        let judge = &mut self.judge;
        let task = judge.protocol.task.clone();
        // An answer that quotes its patterns cannot tell equal ones apart.
        if self.distinct || task.limits().patterns == 1 || judge.protocol.place.quotes_patterns {
            return Ok(None);
        }
        let mut generator = InputGenerator::new(&task, self.seed);
        let random = (0..).map(|index| generator.case_with_repeats(4 + index % TINY));
        let random = random.filter(TestInput::has_equal_patterns).take(INPUTS_WITH_REPEATS);
        let inputs =
            edges::equal_patterns().into_iter().chain(random.filter(|_| is_otherwise_right));
        let mut watch = (self.watch)(msg!("check-testing"));
        let trials = judge.try_all(inputs.collect(), &mut *watch, &Trial::is_time_out)?;
        drop(watch);
        for trial in trials.iter().filter(|trial| trial.is_failure()) {
            if judge.try_one(trial.input.clone().distinct(), Wait::Brief)?.is_right() {
                let failure = match is_otherwise_right {
                    true => shrunk(judge, trial.clone(), self.watch)?,
                    false => Failure::of(trial.clone()),
                };
                let diagnosis = diagnose_equal_patterns(&task, &failure.trial);
                return Ok(Some(Failure { diagnosis, waited: trial.run.time, ..failure }));
            }
        }
        Ok(None)
    }
}

fn shrunk(judge: &mut Judge<'_>, found: Rc<Trial>, watch: Watchers<'_>) -> Result<Failure> {
    let ShrunkInput { trial, is_least } =
        shrink(judge, found, &mut *watch(msg!("check-shrinking")))?;
    Ok(Failure { is_least, ..Failure::of(trial) })
}
