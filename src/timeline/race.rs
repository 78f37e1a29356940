//! A whole run of another algorithm on the same input, for its counts alone.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::time::{Duration, Instant};

use anyhow::Result;

use super::plan::Plan;
use super::run::{Event, Run, Tally};
use crate::algorithms::Method;
use crate::support::watch::{Pace, Watch};

#[derive(Clone, Copy, Debug)]
pub struct Outcome {
    pub method: Method,
    pub tally: Tally,
    /// Of the matches, whatever order they were found in.
    pub fingerprint: u64,
    pub cells: usize,
    pub time: Duration,
}

/// Every step is really taken, so that the time is that of the textbook algorithm.
pub fn race(first: &Plan, method: Method, watch: &mut dyn Watch) -> Result<Outcome> {
    let began = Instant::now();
    let plan = first.with_method(method, watch)?;
    let mut run = Run::past_preparation(&plan);
    let (mut fingerprint, mut pace) = (0u64, Pace::default());
    while run.advance() {
        if let Event::Found(found) = run.event {
            let mut hasher = DefaultHasher::new();
            (found.start, found.pattern).hash(&mut hasher);
            fingerprint = fingerprint.wrapping_add(hasher.finish());
        }
        if pace.due(1) {
            watch.progress(run.permille(), 1000)?;
        }
    }
    let (tally, cells) = (run.counts(watch)?, plan.matcher.cells());
    Ok(Outcome { method, tally, fingerprint, cells, time: began.elapsed() })
}
