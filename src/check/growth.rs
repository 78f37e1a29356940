//! The large inputs, and how the program's time grows with them.

use std::rc::Rc;
use std::time::Duration;

use anyhow::Result;

use super::inputs::generate::{GROWTH, InputGenerator, SCALES};
use super::inputs::test_input::TestInput;
use super::judge::{Judge, Trial};
use super::run::runner::{LARGE_OUTPUT, Wait};
use crate::message::{Message, msg};
use crate::support::watch::{Cancelled, ProgressWatcher};

/// Time may grow as this power of the text's length. That is more than linear time does once the
/// caches are full, and less than quadratic time does.
const HIGHEST_POWER: f64 = 1.55;
/// Shorter times say too little.
const LEAST_SLOW: Duration = Duration::from_secs(1);
const LEAST_MEASURED: Duration = Duration::from_millis(10);
/// A run that has already grown too much is stopped, but not before this.
const LEAST_STOPPED: Duration = Duration::from_secs(3);
/// A trace is not worth a longer wait.
const LONGEST_TRACE: Duration = Duration::from_secs(8);
const SHORTEST_PREFIX: usize = 8;

/// How long the program takes.
#[derive(Default)]
pub struct Timing {
    /// The longest text that the program has answered, and the most that this took.
    pub length: usize,
    pub time: Duration,
    /// Where the time grows too fast.
    pub excess: Option<Growth>,
    /// Why larger inputs were left out.
    pub cutoff: Option<Cutoff>,
}

/// Why the inputs stopped growing before their full size.
#[derive(Clone, Copy, Debug)]
pub enum Cutoff {
    Trace,
    Time,
}

/// Two runs, each as its text's length and its time without the program's start.
#[derive(Clone, Copy, Debug)]
pub struct Growth {
    smaller: (usize, Duration),
    larger: (usize, Duration),
    was_stopped: bool,
}

impl Growth {
    /// How many times the length has grown, and the time.
    fn factors(self) -> (f64, f64) {
        let (smaller, larger) = (self.smaller, self.larger);
        (larger.0 as f64 / smaller.0 as f64, larger.1.div_duration_f64(smaller.1))
    }

    fn is_excessive(self, least: Duration) -> bool {
        let (larger, longer) = self.factors();
        self.larger.1 > least && longer > larger.powf(HIGHEST_POWER)
    }

    pub fn sentence(self) -> Message {
        let (larger, longer) = self.factors();
        let seconds = |time: Duration| format!("{:.2}", time.as_secs_f64());
        let sentence = match self.was_stopped {
            true => msg!("check-growth-stopped"),
            false => msg!("check-growth", power = format!("{:.1}", longer.log(larger))),
        };
        (sentence.with("shorter", self.smaller.0).with("longer", self.larger.0))
            .with("before", seconds(self.smaller.1))
            .with("after", seconds(self.larger.1))
            .with("larger", format!("{larger:.0}"))
            .with("slower", format!("{longer:.0}"))
    }
}

/// Tells a program's work from the time that it takes to start.
#[derive(Clone, Copy)]
pub struct Stopwatch {
    start_up: Duration,
}

impl Stopwatch {
    pub fn of(trials: &[Rc<Trial>]) -> Stopwatch {
        let right = trials.iter().filter(|trial| trial.is_right());
        Stopwatch { start_up: right.map(|trial| trial.run.time).min().unwrap_or_default() }
    }

    fn work(self, trial: &Trial) -> Duration {
        trial.run.time.saturating_sub(self.start_up).max(LEAST_MEASURED)
    }

    pub fn is_long(self, trial: &Trial) -> bool {
        !trial.input.is_small() && self.work(trial) > LEAST_SLOW
    }

    fn growth(self, smaller: &Trial, larger: &Trial) -> Growth {
        let [one, other] = [smaller, larger].map(|trial| (length(trial), self.work(trial)));
        Growth { smaller: one, larger: other, was_stopped: larger.is_time_out() }
    }

    /// Runs ever longer beginnings of a text that has taken long. A slow program slows down on the
    /// way. One that hangs is quick up to the place where it does.
    pub fn excess_within(self, judge: &mut Judge<'_>, input: &TestInput) -> Result<Option<Growth>> {
        let halves = std::iter::successors(Some(input.text.len()), |length| Some(length / 2));
        let lengths: Vec<_> = halves.take_while(|&length| length >= SHORTEST_PREFIX).collect();
        let (mut trials, is_of_shifts) = (Vec::new(), judge.protocol.task.is_of_shifts());
        for length in lengths.into_iter().rev() {
            let mut prefix = input.clone();
            let strings = prefix.strings_mut().take(if is_of_shifts { 2 } else { 1 });
            strings.for_each(|string| string.truncate(length));
            if prefix.is_allowed() {
                trials.push(judge.try_one(prefix, Wait::Full)?);
            }
            let is_over = trials.pop_if(|trial| !trial.is_right()).is_some();
            if is_over || trials.last().is_some_and(|trial| self.is_long(trial)) {
                break;
            }
        }
        let [.., smaller, _, larger] = &trials[..] else { return Ok(None) };
        Ok(Some(self.growth(smaller, larger)).filter(|it| it.is_excessive(LEAST_SLOW / 4)))
    }
}

impl Timing {
    pub fn of(trials: &[Rc<Trial>], excess: Option<Growth>, cutoff: Option<Cutoff>) -> Timing {
        let right = trials.iter().filter(|trial| trial.is_right());
        let (length, time) = right.map(|it| (length(it), it.run.time)).max().unwrap_or_default();
        Timing { length, time, excess, cutoff }
    }
}

/// Of the text, in symbols.
fn length(trial: &Trial) -> usize {
    trial.input.text.iter().filter(|token| token.letter().is_some()).count()
}

/// Tells the progress of one of the [`SCALES`] as a part of them all.
struct AtScale<'a> {
    watch: &'a mut dyn ProgressWatcher,
    step: usize,
}

impl ProgressWatcher for AtScale<'_> {
    fn progress(&mut self, done: usize, whole: usize) -> Result<(), Cancelled> {
        self.watch.progress(self.step * whole + done, SCALES.len() * whole)
    }
}

/// Goes on from the trials so far, and adds its own.
pub fn measure(
    judge: &mut Judge<'_>,
    generator: &mut InputGenerator<'_>,
    trials: &mut Vec<Rc<Trial>>,
    watch: &mut dyn ProgressWatcher,
) -> Result<Timing> {
    let (clock, mut excess, mut cutoff) = (Stopwatch::of(trials), None, None);
    let right = trials.iter().filter(|trial| trial.is_right());
    let mut before = Vec::from_iter(right.max_by_key(|trial| length(trial)).cloned());
    let (is_tracing, is_told) = (judge.is_tracing(), judge.runner.timeout.is_some());
    for (step, scale) in SCALES.into_iter().enumerate() {
        let Some(slowest) = before.iter().max_by_key(|trial| trial.run.time).cloned() else {
            break;
        };
        let inputs = generator.large(scale);
        let factor = (inputs[1].text.len() / length(&slowest).max(1)).min(GROWTH);
        let time = clock.work(&slowest) * factor as u32;
        let written = before.iter().map(|it| it.run.written * factor).max().unwrap_or(0);
        if is_tracing && (written > LARGE_OUTPUT || time > LONGEST_TRACE) {
            cutoff = Some(Cutoff::Trace);
            break;
        } else if !is_told && time > judge.runner.time_limit(&inputs[1], Wait::Full) {
            excess = clock.excess_within(judge, &slowest.input)?;
            cutoff = excess.is_none().then_some(Cutoff::Time);
            break;
        }
        let is_compared = step > 0 && !is_tracing;
        let too_long =
            clock.start_up + time.mul_f64(1.2 * (GROWTH as f64).powf(HIGHEST_POWER - 1.0));
        let can_stop = is_compared && !is_told && inputs[1].size() > super::judge::LARGEST_HANG;
        let wait = if can_stop { Wait::AtMost(too_long.max(LEAST_STOPPED)) } else { Wait::Full };
        let mut now = judge
            .try_batch(&inputs, wait, &mut AtScale { watch, step }, &|trial| !trial.is_right())?;
        for trial in now.iter_mut().filter(|trial| is_compared && !trial.is_hang()) {
            let excessive = |it: &Trial| {
                Some(clock.growth(&slowest, it)).filter(|it| it.is_excessive(LEAST_SLOW))
            };
            if trial.is_right() && excessive(trial).is_some() && trial.run.time < LEAST_STOPPED {
                // The machine may have been busy.
                *trial = judge.try_one(trial.input.clone(), wait)?;
            }
            excess =
                excess.or(excessive(trial).filter(|_| trial.is_right() || trial.is_time_out()));
        }
        // Time that has run out without growing too fast is an interpreter's, and no fault.
        let is_linear = step > 0 && !is_told && excess.is_none();
        match now.pop_if(|it| !it.is_right()) {
            None => before = now.clone(),
            Some(last) if !last.is_failure() => cutoff = Some(Cutoff::Trace),
            Some(last) if last.is_time_out() && !last.is_hang() && is_linear => {
                cutoff = Some(Cutoff::Time)
            }
            Some(last) => now.push(last),
        }
        trials.extend(now);
        if excess.is_some() || cutoff.is_some() || trials.last().is_some_and(|it| it.is_failure()) {
            break;
        }
    }
    Ok(Timing::of(trials, excess, cutoff))
}
