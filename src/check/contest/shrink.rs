//! Making a failing test small: by dropping cases, patterns and symbols.

use std::ops::Range;
use std::time::{Duration, Instant};

use anyhow::Result;

use super::inputs::Test;
use super::trial::{Tester, Trial};
use crate::check::outcome::Outcome;
use crate::input::formats::judges::Judge;
use crate::support::watch::ProgressWatcher;

const PATIENCE: Duration = Duration::from_secs(15);
/// A small test that takes this long still hangs.
const HANG: Duration = Duration::from_secs(1);

/// A list in a test, from which items can be dropped.
#[derive(Clone, Copy)]
enum Part {
    Cases,
    Patterns(usize),
    Text(usize),
    Pattern(usize, usize),
}

impl Part {
    fn all(test: &Test) -> Vec<Part> {
        let of_case = |case: usize| {
            let patterns = (0..test.0[case].patterns.len()).map(move |it| Part::Pattern(case, it));
            [Part::Patterns(case), Part::Text(case)].into_iter().chain(patterns)
        };
        [Part::Cases].into_iter().chain((0..test.0.len()).flat_map(of_case)).collect()
    }

    fn len(self, test: &Test) -> usize {
        match self {
            Part::Cases => test.0.len(),
            Part::Patterns(case) => test.0[case].patterns.len(),
            Part::Text(case) => test.0[case].text.len(),
            Part::Pattern(case, index) => test.0[case].patterns[index].len(),
        }
    }

    fn without(self, test: &Test, items: Range<usize>) -> Test {
        let mut test = test.clone();
        match self {
            Part::Cases => drop(test.0.drain(items)),
            Part::Patterns(case) => drop(test.0[case].patterns.drain(items)),
            Part::Text(case) => drop(test.0[case].text.drain(items)),
            Part::Pattern(case, index) => drop(test.0[case].patterns[index].drain(items)),
        }
        test
    }
}

/// Returns a test that fails in the same way, and whether nothing more can be dropped from it.
pub fn shrink(
    tester: &Tester<'_>,
    judge: &Judge,
    mut trial: Trial,
    watch: &mut dyn ProgressWatcher,
) -> Result<(Trial, bool)> {
    let is_slow = trial.outcome == Outcome::Slow;
    if is_slow && !trial.is_small() {
        return Ok((trial, false));
    }
    let (start, wait) = (Instant::now(), if is_slow { HANG } else { Duration::MAX });
    loop {
        let (before, mut next) = (trial.test.symbols(), 0);
        while let Some(&part) = Part::all(&trial.test).get(next) {
            next += 1;
            // Long stretches first, and then ever shorter ones.
            let halves =
                std::iter::successors(Some(part.len(&trial.test).div_ceil(2)), |it| Some(it / 2));
            for size in halves.take_while(|&size| size > 0) {
                let mut at = 0;
                while at + size <= part.len(&trial.test) {
                    if start.elapsed() > PATIENCE {
                        return Ok((trial, false));
                    }
                    watch.progress(
                        start.elapsed().as_millis() as usize,
                        PATIENCE.as_millis() as usize,
                    )?;
                    let smaller = Some(part.without(&trial.test, at..at + size))
                        .filter(|it| it.is_allowed(judge));
                    match smaller.map(|test| tester.run_within(judge, test, wait)).transpose()? {
                        Some(again) if again.outcome == trial.outcome => trial = again,
                        _ => at += size,
                    }
                }
            }
        }
        if trial.test.symbols() == before {
            return Ok((trial, true));
        }
    }
}
