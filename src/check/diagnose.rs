//! Naming the fault: only where its model prints what the program does, on every input tried.

use std::rc::Rc;
use std::time::{Duration, Instant};

use anyhow::Result;
use clap::ValueEnum;

use super::edges::edges;
use super::generate::{Generator, TINY};
use super::hypothesis::{self, Hypothesis, Observation};
use super::judge::{Judge, Trial};
use super::reading::{self, Reading};
use super::task::Task;
use super::test_input::TestInput;
use crate::faults::{BrokenRule, Fault, PreparedProblem};
use crate::input;
use crate::problem::{Mode, Problem};
use crate::support::watch::Watch;

const RANDOM_INPUTS: usize = 40;
/// Of inputs on which a suspected fault must show: how many are run, and among how many sought.
const WITNESSES: usize = 6;
const CANDIDATES: usize = 4000;
/// A fault is named only if it shows on so many inputs.
const LEAST_SHOWINGS: usize = 3;
const MOST_HYPOTHESES: usize = 4;
const MOST_TIME: Duration = Duration::from_secs(60);

pub struct NamedFault {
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
    pub faults: Vec<NamedFault>,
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
    let observations = vec![Observation::new(trial.clone(), task.format)];
    let mut evidence =
        Evidence { judge, watch, observations, since: Instant::now(), has_hung: false };
    let random = (0..RANDOM_INPUTS).map(|index| generator.case(4 + index % TINY));
    evidence.try_cases(edges(&task).into_iter().chain(random).collect())?;

    let mut hypothesis = Hypothesis::fitting(&task, &evidence.observations);
    for round in 1.. {
        let Some(suspected) = hypothesis.take() else { break };
        let cases = witnesses(&task, &suspected, &evidence.observations, &mut generator)?;
        evidence.try_cases(cases)?;
        hypothesis = Hypothesis::fitting(&task, &evidence.observations);
        if hypothesis.as_ref() == Some(&suspected) {
            break;
        }
        hypothesis.take_if(|_| round == MOST_HYPOTHESES);
    }
    let reported = Observation::new(trial.clone(), task.format);
    let explained = hypothesis
        .and_then(|hypothesis| explain(&task, &hypothesis, &reported, &evidence.observations));
    Ok(explained.unwrap_or_else(|| unexplained(&task, trial)))
}

struct Evidence<'a> {
    judge: &'a mut Judge,
    watch: &'a mut dyn Watch,
    observations: Vec<Observation>,
    since: Instant,
    has_hung: bool,
}

impl Evidence<'_> {
    /// Only answers are evidence: a crash on some other input says nothing about this fault.
    fn try_cases(&mut self, cases: Vec<TestInput>) -> Result<()> {
        let count = cases.len();
        for (index, case) in cases.into_iter().enumerate() {
            if self.has_hung || self.since.elapsed() > MOST_TIME {
                break;
            }
            self.watch.progress(index, count)?;
            let trial = self.judge.try_case(case)?;
            self.has_hung = trial.is_time_out();
            let is_new =
                self.observations.iter().all(|observation| observation.trial.file != trial.file);
            if is_new && (trial.is_right() || trial.is_wrong_answer()) {
                self.observations.push(Observation::new(trial, self.judge.task.format));
            }
        }
        // Most hypotheses fall at the first small input on which the program is wrong.
        self.observations
            .sort_by_key(|Observation { trial, .. }| (!trial.case.is_small(), trial.is_right()));
        Ok(())
    }
}

/// Fresh inputs on which each broken rule of `hypothesis` changes the answer.
fn witnesses(
    task: &Task,
    hypothesis: &Hypothesis,
    observations: &[Observation],
    generator: &mut Generator<'_>,
) -> Result<Vec<TestInput>> {
    let mut witnesses = Vec::new();
    for broken_rule in &hypothesis.broken_rules {
        let enough = witnesses.len() + WITNESSES;
        let mut small = observations.iter().filter(|observation| observation.trial.case.is_small());
        let known = small.find(|observation| hypothesis.shows(broken_rule.fault(), observation));
        for index in 0..CANDIDATES {
            let case = match known.filter(|_| index > CANDIDATES / 2) {
                Some(known) => generator.near(&known.trial.case),
                None => generator.case(4 + index % TINY),
            };
            let problem = input::parse(&case.file(task), task.format, &task.options())?.problem;
            let prepared = PreparedProblem::new(Problem { mode: hypothesis.mode, ..problem });
            let reports = |broken_rules| {
                hypothesis::reports(task.format, &prepared, broken_rules, usize::MAX)
            };
            let mended = hypothesis.without(broken_rule.fault());
            witnesses
                .extend((reports(&hypothesis.broken_rules) != reports(&mended)).then_some(case));
            if witnesses.len() == enough {
                break;
            }
        }
    }
    Ok(witnesses)
}

/// `None` where the hypothesis rests on too few inputs, or finds nothing wrong with the reported one.
fn explain(
    task: &Task,
    hypothesis: &Hypothesis,
    reported: &Observation,
    observations: &[Observation],
) -> Option<Diagnosis> {
    let mut faults = Vec::new();
    for &fault in Fault::value_variants() {
        let showings =
            observations.iter().filter(|observation| hypothesis.shows(fault, observation));
        let (showings, shows) =
            (showings.take(LEAST_SHOWINGS).count(), hypothesis.shows(fault, reported));
        let broken_rule = hypothesis
            .broken_rules
            .iter()
            .copied()
            .find(|broken_rule| broken_rule.fault() == fault);
        // Order and repeats are seen in the output itself, and need no model to confirm them.
        let is_seen = matches!(fault, Fault::Unsorted | Fault::RepeatedLines);
        match showings {
            0 => {}
            _ if is_seen || showings == LEAST_SHOWINGS => {
                faults.push(NamedFault { fault, broken_rule, shows })
            }
            _ => return None,
        }
    }
    faults.sort_by_key(|named| !named.shows);
    let reading = hypothesis.style.reading;
    let noise_of = |observation: &Observation| noise(task, &observation.trial, reading);
    let other_mode = Some(hypothesis.mode).filter(|&mode| !hypothesis::is_accepted(task, mode));
    let is_explained = faults.iter().any(|named| named.shows)
        || noise_of(reported).is_some()
        || other_mode.is_some();
    let noise = noise_of(reported).or_else(|| observations.iter().find_map(noise_of));
    is_explained.then_some(Diagnosis {
        faults,
        noise,
        other_mode,
        agreements: Some(observations.len()),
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
    let stray = reading::stray_lines(task.format, &trial.output).next();
    match stray.filter(|_| reading != Reading::Whole) {
        Some(line) => Some(Noise::StrayLines(line.to_owned())),
        None => (!reading::is_tidy(task.format, &trial.output, &rows)).then_some(Noise::Layout),
    }
}
