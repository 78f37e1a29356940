//! Naming the fault: only where its model prints what the program does, on every input tried.

use std::rc::Rc;
use std::time::{Duration, Instant};

use anyhow::Result;
use clap::ValueEnum;

use super::edges::edges;
use super::generate::{Generator, TINY};
use super::rows::{self, Reading};
use super::theory::{self, Sample, Theory};
use super::{Case, Judge, Task, Trial};
use crate::faults::{BrokenRule, Fault, PreparedProblem};
use crate::input;
use crate::problem::{Mode, Problem};
use crate::support::watch::Watch;

const RANDOM_SAMPLES: usize = 40;
/// Of inputs on which a suspected fault must show: how many are run, and among how many sought.
const WITNESSES: usize = 6;
const CANDIDATES: usize = 4000;
/// A fault is named only if it shows on so many inputs.
const LEAST_SHOWINGS: usize = 3;
const MOST_THEORIES: usize = 4;
const MOST_TIME: Duration = Duration::from_secs(60);

pub struct Named {
    pub fault: Fault,
    /// How it is made, unless it is a fault of printing.
    pub broken_rule: Option<BrokenRule>,
    /// Whether it shows on the input that is reported.
    pub shows: bool,
}

/// What is in the output besides the matches.
pub enum Noise {
    /// With one such line.
    StrayLines(String),
    Layout,
}

pub struct Diagnosis {
    pub faults: Vec<Named>,
    pub noise: Option<Noise>,
    /// The program solves the task in this other mode.
    pub other_mode: Option<Mode>,
    /// On how many inputs all this gives the program's output. `None` where nothing known does.
    pub agreements: Option<usize>,
    pub reading: Reading,
}

pub fn diagnose(
    judge: &mut Judge,
    trial: &Rc<Trial>,
    seed: u64,
    watch: &mut dyn Watch,
) -> Result<Diagnosis> {
    let task = judge.task.clone();
    let mut generator = Generator::new(&task, !seed);
    let samples = vec![Sample::new(trial.clone(), task.format)];
    let mut inquiry = Inquiry { judge, watch, samples, since: Instant::now(), has_hung: false };
    let random = (0..RANDOM_SAMPLES).map(|index| generator.case(4 + index % TINY));
    inquiry.try_cases(edges(&task).into_iter().chain(random).collect())?;

    let mut theory = Theory::fitting(&task, &inquiry.samples);
    for round in 1.. {
        let Some(suspected) = theory.take() else { break };
        let cases = witnesses(&task, &suspected, &inquiry.samples, &mut generator)?;
        inquiry.try_cases(cases)?;
        theory = Theory::fitting(&task, &inquiry.samples);
        if theory.as_ref() == Some(&suspected) {
            break;
        }
        theory.take_if(|_| round == MOST_THEORIES);
    }
    let reported = Sample::new(trial.clone(), task.format);
    let explained = theory.and_then(|theory| explain(&task, &theory, &reported, &inquiry.samples));
    Ok(explained.unwrap_or_else(|| unexplained(&task, trial)))
}

struct Inquiry<'a> {
    judge: &'a mut Judge,
    watch: &'a mut dyn Watch,
    samples: Vec<Sample>,
    since: Instant,
    has_hung: bool,
}

impl Inquiry<'_> {
    /// Only answers are evidence: a crash on some other input says nothing about this fault.
    fn try_cases(&mut self, cases: Vec<Case>) -> Result<()> {
        let count = cases.len();
        for (index, case) in cases.into_iter().enumerate() {
            if self.has_hung || self.since.elapsed() > MOST_TIME {
                break;
            }
            self.watch.progress(index, count)?;
            let trial = self.judge.try_case(case)?;
            self.has_hung = trial.is_time_out();
            let is_new = self.samples.iter().all(|sample| sample.trial.file != trial.file);
            if is_new && (trial.is_right() || trial.is_wrong_answer()) {
                self.samples.push(Sample::new(trial, self.judge.task.format));
            }
        }
        // Most theories fall at the first small input on which the program is wrong.
        self.samples.sort_by_key(|Sample { trial, .. }| (!trial.case.is_small(), trial.is_right()));
        Ok(())
    }
}

/// Fresh inputs on which each broken rule of `theory` changes the answer.
fn witnesses(
    task: &Task,
    theory: &Theory,
    samples: &[Sample],
    generator: &mut Generator<'_>,
) -> Result<Vec<Case>> {
    let mut witnesses = Vec::new();
    for broken_rule in &theory.broken_rules {
        let enough = witnesses.len() + WITNESSES;
        let mut small = samples.iter().filter(|sample| sample.trial.case.is_small());
        let known = small.find(|sample| theory.shows(broken_rule.fault(), sample));
        for index in 0..CANDIDATES {
            let case = match known.filter(|_| index > CANDIDATES / 2) {
                Some(known) => generator.near(&known.trial.case),
                None => generator.case(4 + index % TINY),
            };
            let problem = input::parse(&case.file(task), task.format, &task.options())?.problem;
            let prepared = PreparedProblem::new(Problem { mode: theory.mode, ..problem });
            let reports =
                |broken_rules| theory::reports(task.format, &prepared, broken_rules, usize::MAX);
            let mended = theory.without(broken_rule.fault());
            witnesses.extend((reports(&theory.broken_rules) != reports(&mended)).then_some(case));
            if witnesses.len() == enough {
                break;
            }
        }
    }
    Ok(witnesses)
}

/// `None` where the theory rests on too few inputs, or finds nothing wrong with the reported one.
fn explain(
    task: &Task,
    theory: &Theory,
    reported: &Sample,
    samples: &[Sample],
) -> Option<Diagnosis> {
    let mut faults = Vec::new();
    for &fault in Fault::value_variants() {
        let showings = samples.iter().filter(|sample| theory.shows(fault, sample));
        let (showings, shows) =
            (showings.take(LEAST_SHOWINGS).count(), theory.shows(fault, reported));
        let broken_rule =
            theory.broken_rules.iter().copied().find(|broken_rule| broken_rule.fault() == fault);
        // Order and repeats are seen in the output itself, and need no model to confirm them.
        let is_seen = matches!(fault, Fault::Unsorted | Fault::RepeatedLines);
        match showings {
            0 => {}
            _ if is_seen || showings == LEAST_SHOWINGS => {
                faults.push(Named { fault, broken_rule, shows })
            }
            _ => return None,
        }
    }
    faults.sort_by_key(|named| !named.shows);
    let reading = theory.style.reading;
    let noise_of = |sample: &Sample| noise(task, &sample.trial, reading);
    let other_mode = Some(theory.mode).filter(|&mode| !theory::is_accepted(task, mode));
    let is_explained = faults.iter().any(|named| named.shows)
        || noise_of(reported).is_some()
        || other_mode.is_some();
    let noise = noise_of(reported).or_else(|| samples.iter().find_map(noise_of));
    is_explained.then_some(Diagnosis {
        faults,
        noise,
        other_mode,
        agreements: Some(samples.len()),
        reading,
    })
}

fn unexplained(task: &Task, trial: &Trial) -> Diagnosis {
    let is_whole = Reading::Whole.rows(task.format, &trial.output).is_some();
    let reading = if is_whole { Reading::Whole } else { Reading::Sifted { tails: 0 } };
    // No output at all is a missing answer, not one that is laid out badly.
    let noise = noise(task, trial, reading).filter(|_| !trial.output.trim().is_empty());
    Diagnosis { faults: Vec::new(), noise, other_mode: None, agreements: None, reading }
}

fn noise(task: &Task, trial: &Trial, reading: Reading) -> Option<Noise> {
    let rows = reading.rows(task.format, &trial.output)?;
    let stray = rows::stray_lines(task.format, &trial.output).next();
    match stray.filter(|_| reading != Reading::Whole) {
        Some(line) => Some(Noise::StrayLines(line.to_owned())),
        None => (!rows::is_tidy(task.format, &trial.output, &rows)).then_some(Noise::Layout),
    }
}
