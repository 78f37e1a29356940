//! A whole run of another algorithm on the same input, for its counts alone.

use std::hash::{DefaultHasher, Hash, Hasher};

use anyhow::Result;

use super::plan::Plan;
use super::run::{Event, Run, Tally};
use crate::algorithms::Method;
use crate::support::watch::{ProgressThrottle, ProgressWatcher};

/// The totals of one whole run.
#[derive(Clone, Copy, Debug)]
pub struct Outcome {
    pub method: Method,
    pub tally: Tally,
    /// Of the matches, whatever order they were found in.
    pub fingerprint: u64,
    pub cells: usize,
}

/// Runs `method` on the input of `first`. Every step is really taken, so a caller that times this
/// gets the time of the textbook algorithm.
pub fn run_to_end(
    first: &Plan,
    method: Method,
    watch: &mut dyn ProgressWatcher,
) -> Result<Outcome> {
    let plan = first.with_method(method, watch)?;
    let mut run = Run::past_preparation(&plan);
    let (mut fingerprint, mut pace) = (0u64, ProgressThrottle::default());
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
    Ok(Outcome { method, tally, fingerprint, cells })
}
