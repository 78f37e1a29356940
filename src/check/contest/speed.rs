//! The large tests, up to the statement's sizes, and whether the program slows down on the hard ones.
//!
//! A time alone says little, for languages and machines differ. So a hard test is compared with two
//! easy twins of the same size: one has its patterns, and the other its text.

use std::time::Duration;

use anyhow::Result;
use fastrand::Rng;

use super::inputs::{Case, Test, random_case, string};
use super::trial::{Tester, Trial};
use super::{ContestFindings, Flaw};
use crate::check::outcome::Outcome;
use crate::input::formats::judges::{Answer, Cases, Judge};
use crate::support::watch::ProgressWatcher;

/// The sizes are the statement's, divided by each of these in turn.
const DIVISORS: [usize; 4] = [64, 16, 4, 1];
const GROWTH: u32 = 4;
/// A hard test may take so many times as long as its twins, and a little more.
const MOST_SLOWER: u32 = 5;
const SPARE_TIME: Duration = Duration::from_millis(150);
/// Where a file says how many cases it has, a hard one has so many.
const HARD_CASES: usize = 8;

/// The tests whose text is one letter, over and over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hard {
    /// a, aa, aaa, …: they all end at every position.
    Nested,
    /// One long run of a: every state has a long chain of fail links.
    Deep,
    /// The same, with a b in it, so that it never matches.
    NearMiss,
    /// The pattern a, many times.
    Equal,
}

/// A hard test that took much longer than its twins.
pub struct Slowness {
    pub hard: Hard,
    pub trial: Trial,
    pub twins: Duration,
    /// Whether the problem is one for an automaton, whose links the test makes long.
    pub walks_links: bool,
}

impl Hard {
    pub fn all(judge: &Judge, is_distinct: bool) -> Vec<Hard> {
        // Where every start is printed, a text full of matches would be slow for any program.
        let mut all = match judge.answer {
            Answer::AllStarts | Answer::StartsAndBorders => vec![Hard::NearMiss],
            _ if judge.sizes.patterns == 1 => vec![Hard::NearMiss, Hard::Deep],
            _ => vec![Hard::Nested, Hard::Deep, Hard::Equal],
        };
        all.retain(|&hard| hard != Hard::Equal || !is_distinct);
        all
    }

    pub fn test(self, judge: &Judge, divisor: usize) -> Test {
        let (sizes, [a, b]) = (judge.sizes, [0, 1].map(|at| &judge.letters[at..=at]));
        let (length, symbols) = (sizes.text / divisor, sizes.symbols / divisor);
        let long = sizes.pattern.min(symbols).min(if length > 0 { length / 2 } else { symbols });
        let patterns = match self {
            Hard::Nested => {
                let lengths =
                    (1..=sizes.pattern).take_while(|length| length * (length + 1) / 2 <= symbols);
                lengths.map(|length| a.repeat(length)).collect()
            }
            Hard::Deep => vec![a.repeat(long)],
            Hard::NearMiss => vec![a.repeat(long - 2) + b + a],
            Hard::Equal => vec![a.to_owned(); symbols.min(sizes.patterns / divisor)],
        };
        let cases = if judge.layout.cases == Cases::Counted { HARD_CASES } else { 1 };
        Test(vec![Case::new(judge, a.repeat(length), patterns); cases])
    }
}

/// The hard test's patterns in a random text, and its text with patterns that never begin in it.
fn twins(judge: &Judge, hard: &Test, random: &mut Rng) -> [Test; 2] {
    let (case, [a, z]) =
        (&hard.0[0], [&judge.letters[..1], &judge.letters[judge.letters.len() - 1..]]);
    let text = string(judge, usize::MAX, case.text.len(), random);
    let patterns = case.patterns.iter().map(|pattern| pattern.replace(a, z)).collect();
    [Case { text, ..case.clone() }, Case { patterns, ..case.clone() }]
        .map(|twin| Test(vec![twin; hard.0.len()]))
}

/// The most states, the most patterns that are worth having, and many matches.
pub fn random_tests(judge: &Judge, divisor: usize, random: &mut Rng) -> [Test; 2] {
    let (sizes, length) = (judge.sizes, judge.sizes.text / divisor);
    let symbols = sizes.symbols / divisor;
    let mut test = |letters, each: usize| {
        let lengths = vec![each; (symbols / each).min(sizes.patterns)];
        Test(vec![random_case(judge, letters, length, &lengths, random)])
    };
    match sizes.patterns {
        1 => [test(usize::MAX, symbols), test(2, 3)],
        _ => [test(usize::MAX, 50), test(2, 16)],
    }
}

/// Notes the time and any slowness in `findings`. Returns a test that fails in another way.
pub fn measure(
    tester: &Tester<'_>,
    findings: &mut ContestFindings,
    is_distinct: bool,
    random: &mut Rng,
    watch: &mut dyn ProgressWatcher,
) -> Result<Option<Trial>> {
    let (judge, mut longest) = (findings.judge, Duration::ZERO);
    for (step, divisor) in DIVISORS.into_iter().enumerate() {
        watch.progress(step, DIVISORS.len())?;
        let mut tests = random_tests(judge, divisor, random);
        if is_distinct {
            tests.iter_mut().for_each(|test| test.0[0] = test.0[0].clone().distinct());
        }
        if tester.timeout.is_none() && longest * GROWTH > tester.time_limit(&tests[0]) {
            findings.is_cut_short = true;
            break;
        }
        for test in tests {
            let trial = tester.run(judge, test)?;
            if trial.outcome != Outcome::Passed {
                return Ok(Some(trial));
            }
            (findings.passed, longest) = (findings.passed + 1, longest.max(trial.run.time));
        }
        for hard in Hard::all(judge, is_distinct) {
            let (test, mut usual) = (hard.test(judge, divisor), Duration::ZERO);
            for twin in twins(judge, &test, random) {
                let trial = tester.run(judge, twin)?;
                if trial.outcome != Outcome::Passed {
                    return Ok(Some(trial));
                }
                (findings.passed, usual) = (findings.passed + 1, usual.max(trial.run.time));
            }
            let allowed = SPARE_TIME + usual * MOST_SLOWER;
            let mut trial = tester.run_within(judge, test, allowed * 2)?;
            if trial.run.time > allowed {
                // The machine may have been busy.
                trial = tester.run_within(judge, trial.test, allowed * 2)?;
            }
            match trial.outcome {
                Outcome::Passed | Outcome::Slow if trial.run.time > allowed => {
                    let walks_links = judge.sizes.patterns > 1 && judge.sizes.text > 0;
                    findings.flaw =
                        Some(Flaw::Slow(Slowness { hard, trial, twins: usual, walks_links }));
                    return Ok(None);
                }
                Outcome::Passed => findings.passed += 1,
                _ => return Ok(Some(trial)),
            }
            longest = longest.max(usual).max(trial.run.time);
        }
        findings.time = Some((longest, judge.sizes.text / divisor));
    }
    Ok(None)
}
