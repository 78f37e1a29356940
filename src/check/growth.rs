//! The large inputs, and how the program's time grows with them.

use std::rc::Rc;
use std::time::Duration;

use anyhow::Result;

use super::inputs::generate::{GROWTH, InputGenerator, SCALES};
use super::judge::{Judge, Trial};
use super::run::runner::{LARGE_OUTPUT, Wait};
use crate::support::watch::{ProgressWatcher, Unwatched};

/// Linear time grows by [`GROWTH`], or twice that once the caches are full; quadratic by its square.
const MOST_GROWTH: f64 = 3.0 * GROWTH as f64;
/// Shorter times say too little.
const LEAST_SLOW: Duration = Duration::from_millis(700);
const LEAST_MEASURED: Duration = Duration::from_millis(10);
/// A trace is not worth a longer wait.
const LONGEST_TRACE: Duration = Duration::from_secs(8);

/// How the program's time grows with its input.
#[derive(Default)]
pub struct Timing {
    /// The longest text that the program has answered, and the most that this took.
    pub length: usize,
    pub time: Duration,
    /// How many times longer it took than on the input before, where that is too many.
    pub excess: Option<f64>,
    /// Why larger inputs were left out.
    pub cutoff: Option<Cutoff>,
}

/// Why the inputs stopped growing before their full size.
#[derive(Clone, Copy, Debug)]
pub enum Cutoff {
    Trace,
    Time,
}

/// Of the text, in symbols.
fn length(trial: &Trial) -> usize {
    trial.input.text.iter().filter(|token| token.letter().is_some()).count()
}

/// Goes on from the trials so far, and adds its own.
pub fn measure(
    judge: &mut Judge<'_>,
    generator: &mut InputGenerator<'_>,
    trials: &mut Vec<Rc<Trial>>,
    watch: &mut dyn ProgressWatcher,
) -> Result<Timing> {
    let mut timing = Timing::default();
    let right = trials.iter().filter(|trial| trial.is_right());
    let start_up = right.clone().map(|trial| trial.run.time).min().unwrap_or_default();
    let work = |trial: &Trial| trial.run.time.saturating_sub(start_up).max(LEAST_MEASURED);
    let mut before = Vec::from_iter(right.max_by_key(|trial| length(trial)).cloned());
    let (is_tracing, is_told) = (judge.is_tracing(), judge.runner.timeout.is_some());
    for (step, scale) in SCALES.into_iter().enumerate() {
        watch.progress(step, SCALES.len())?;
        let inputs = generator.large(scale);
        let factor = |trial: &Trial| (inputs[1].text.len() / length(trial).max(1)).min(GROWTH);
        let time = before.iter().map(|it| work(it) * factor(it) as u32).max().unwrap_or_default();
        let written = before.iter().map(|it| it.run.written * factor(it)).max().unwrap_or(0);
        if is_tracing && (written > LARGE_OUTPUT || time > LONGEST_TRACE) {
            timing.cutoff = Some(Cutoff::Trace);
            break;
        } else if !is_told
            && timing.excess.is_none()
            && time > judge.runner.time_limit(&inputs[1], Wait::Full)
        {
            timing.cutoff = Some(Cutoff::Time);
            break;
        }
        let mut now = judge.try_all(inputs.into(), &mut Unwatched, &|trial| !trial.is_right())?;
        for (trial, earlier) in now.iter_mut().zip(&before).filter(|_| step > 0 && !is_tracing) {
            let growth = |trial: &Trial| work(trial).div_duration_f64(work(earlier));
            let is_slow =
                |trial: &Trial| trial.run.time > LEAST_SLOW && growth(trial) > MOST_GROWTH;
            if trial.is_right() && is_slow(trial) && trial.run.time < LONGEST_TRACE {
                // The machine may have been busy.
                *trial = judge.try_one(trial.input.clone(), Wait::Full)?;
            }
            if is_slow(trial) {
                timing.excess = Some(growth(trial).max(timing.excess.unwrap_or(0.0)));
            }
        }
        // Time that has run out without growing too fast is an interpreter's, and no fault.
        let is_linear = step > 0 && !is_told && timing.excess.is_none();
        match now.pop_if(|it| !it.is_right()) {
            None => before = now.clone(),
            Some(last) if !last.is_failure() => timing.cutoff = Some(Cutoff::Trace),
            Some(last) if last.is_time_out() && is_linear => timing.cutoff = Some(Cutoff::Time),
            Some(last) => now.push(last),
        }
        trials.extend(now);
        if timing.cutoff.is_some() || trials.last().is_some_and(|trial| trial.is_failure()) {
            break;
        }
    }
    let right = trials.iter().filter(|trial| trial.is_right());
    let sizes = right.map(|trial| (length(trial), trial.run.time));
    (timing.length, timing.time) = sizes.max().unwrap_or_default();
    Ok(timing)
}
