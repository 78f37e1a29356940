//! Which judge's problem a program solves, if any.

use std::time::Duration;

use anyhow::Result;

use super::inputs::{Case, Test};
use super::trial::{Tester, Trial, answer};
use crate::check::outcome::Outcome;
use crate::input::formats::judges::{JUDGES, Judge};

/// No pattern lies within another and no two matches overlap, so a faulty solution answers these
/// too. The problems' answers all differ on them.
const PROBES: [&str; 3] = [
    "xabxxcdabxabxxxcdxefab ab cd ghi ef",
    "zzzklmzklmzznozklmzklmzpqzklmzklmzrszzuvzklm klm wy no pq rs uv",
    "wwwwwwwfgwwhiwfgwhiwhi fg hi bd ce",
];
/// A program that waits for more input has been given the wrong layout.
const LEAST_WAIT: Duration = Duration::from_secs(1);

/// The problems whose answers the program gives on all easy tests, or all but one.
/// `usual` is the time that it has taken for a small input.
pub fn detect(tester: &Tester<'_>, usual: Duration) -> Result<Vec<&'static Judge>> {
    let (mut fitting, mut known) = (Vec::new(), Vec::<Trial>::new());
    for judge in JUDGES {
        let mut shifts = Vec::new();
        for sketch in PROBES {
            let test = Test(vec![Case::sketched(judge, sketch)]);
            // Several problems have the same input, and one run serves them all.
            let file = test.file(judge);
            let index = known.iter().position(|trial| trial.file == file).unwrap_or(known.len());
            if index == known.len() {
                known.push(tester.run_within(judge, test, LEAST_WAIT.max(usual * 5))?);
            }
            let (expected, trial) = (answer(judge, &file)?, &known[index]);
            shifts.push(shift(&expected, &trial.run.output));
            // Its answer does not even have the right number of words.
            let is_alien = trial.outcome == Outcome::Slow
                || words(&expected).count() != words(&trial.run.output).count();
            if is_alien && shifts.len() == 1 {
                break;
            }
        }
        let right = shifts.iter().filter(|&&shift| shift == Some(0)).count();
        let is_shifted = shifts.len() == PROBES.len()
            && shifts[0].is_some()
            && shifts.iter().all(|&it| it == shifts[0]);
        if right + 1 >= PROBES.len() || is_shifted {
            fitting.push(judge);
        }
    }
    Ok(fitting)
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split_whitespace()
}

/// 0 where the output is the answer, in any case of letters. 1 or -1 where it is, but that some
/// numbers are off by that much, as when positions are counted from the wrong number.
fn shift(expected: &str, output: &str) -> Option<i64> {
    let fits = |by: &i64| {
        let agrees = |(wanted, printed): (&str, &str)| {
            let moved = wanted.parse::<i64>().ok().map(|number| number + by);
            wanted.eq_ignore_ascii_case(printed)
                || (moved.is_some() && moved == printed.parse().ok())
        };
        words(expected).zip(words(output)).all(agrees)
    };
    [0, 1, -1].into_iter().find(fits).filter(|_| words(expected).count() == words(output).count())
}
