//! Naming the fault: only where its model prints what the program does, on every input tried.

use std::rc::Rc;
use std::time::{Duration, Instant};

use anyhow::Result;

use super::hypothesis::{Hypothesis, Observation, is_accepted};
use crate::check::inputs::generate::{InputGenerator, TINY};
use crate::check::inputs::test_input::TestInput;
use crate::check::judge::{Judge, Trial};
use crate::check::task::Task;
use crate::faults::{BrokenRule, Fault, FaultModel, Keep, PreparedProblem};
use crate::input;
use crate::input::formats::AnswerRow;
use crate::message::names::Named;
use crate::message::{Message, msg};
use crate::problem::{Mode, Problem};
use crate::support::watch::ProgressWatcher;

const RANDOM_INPUTS: usize = 40;
const NEAR_INPUTS: usize = 16;
/// Of inputs on which a suspected fault must show: how many are run, and among how many sought.
const WITNESSES: usize = 6;
const CANDIDATES: usize = 2000;
/// A fault is named only if it shows on so many inputs.
const LEAST_SHOWINGS: usize = 3;
const MOST_HYPOTHESES: usize = 4;
const MOST_TIME: Duration = Duration::from_secs(30);

/// A known fault that the program has.
pub struct NamedFault {
    pub fault: Fault,
    /// How it is made, unless it is a fault of printing.
    pub broken_rule: Option<BrokenRule>,
    /// Whether it shows on the input that is reported.
    pub shows: bool,
    /// What is particular about this program's way of making it.
    pub remark: Option<Message>,
}

/// The known faults that together give the program's answers.
pub struct Diagnosis {
    pub faults: Vec<NamedFault>,
    /// The program solves the task in this other mode.
    pub other_mode: Option<Mode>,
    /// On how many inputs all this gives the program's output.
    pub agreements: Option<usize>,
}

impl Diagnosis {
    /// Whether the search itself is right.
    pub fn is_of_printing(&self) -> bool {
        self.other_mode.is_none() && self.faults.iter().all(|named| named.fault.is_of_printing())
    }
}

pub fn diagnose(
    judge: &mut Judge<'_>,
    trial: &Rc<Trial>,
    seed: u64,
    watch: &mut dyn ProgressWatcher,
) -> Result<Option<Diagnosis>> {
    let (task, since) = (&judge.protocol.task.clone(), Instant::now());
    let mut generator = InputGenerator::new(task, !seed);
    let mut inputs: Vec<_> =
        (0..RANDOM_INPUTS).map(|index| generator.case(4 + index % TINY)).collect();
    let near = if trial.input.is_small() { NEAR_INPUTS } else { 0 };
    inputs.extend((0..near).map(|_| generator.near(&trial.input)));
    let mut suspected = None;
    for _ in 0..=MOST_HYPOTHESES {
        judge.try_all(inputs, watch, &|_| since.elapsed() > MOST_TIME)?;
        let observations = observations(task, judge, trial);
        let Some(hypothesis) = Hypothesis::fitting(task, &observations) else { break };
        if suspected.as_ref() == Some(&hypothesis) {
            let reported = Observation::new(task, trial.clone());
            return Ok(explain(task, &hypothesis, &reported, &observations));
        }
        inputs = witnesses(task, &hypothesis, &trial.input, &mut generator)?;
        suspected = Some(hypothesis);
    }
    Ok(None)
}

/// Only answers are evidence: a crash on some other input says nothing about this fault.
fn observations<'a>(task: &'a Task, judge: &Judge<'_>, trial: &Rc<Trial>) -> Vec<Observation<'a>> {
    let is_evidence = |it: &&Rc<Trial>| {
        (it.is_right() || it.is_wrong_answer()) && it.input.is_small() && it.file != trial.file
    };
    let trials = [trial].into_iter().chain(judge.log.iter().filter(is_evidence));
    let mut all: Vec<_> = trials.map(|it| Observation::new(task, it.clone())).collect();
    // Most hypotheses fall at the first small input on which the program is wrong.
    all.sort_by_key(|Observation { trial, .. }| (!trial.input.is_small(), trial.is_right()));
    all
}

/// Fresh inputs on which each broken rule of `hypothesis` changes the answer.
fn witnesses(
    task: &Task,
    hypothesis: &Hypothesis,
    known: &TestInput,
    generator: &mut InputGenerator<'_>,
) -> Result<Vec<TestInput>> {
    let mut witnesses = Vec::new();
    for rule in &hypothesis.broken_rules {
        let (enough, mended) =
            (witnesses.len() + WITNESSES, hypothesis.without(task, rule.fault()));
        for index in 0..CANDIDATES {
            let case = match index > CANDIDATES / 2 && known.is_small() {
                true => generator.near(known),
                false => generator.case(4 + index % TINY),
            };
            let problem = input::parse(&case.file(task), task.format, &task.options())?.problem;
            let prepared = PreparedProblem::new(Problem { mode: hypothesis.mode, ..problem });
            let printed = |it: &Hypothesis| {
                let mut found = FaultModel::new(&prepared, &it.broken_rules).matches(usize::MAX)?;
                found.truncate(if task.is_of_shifts() { 1 } else { usize::MAX });
                Some(found)
            };
            witnesses.extend((printed(hypothesis) != printed(&mended)).then_some(case));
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
    reported: &Observation<'_>,
    observations: &[Observation<'_>],
) -> Option<Diagnosis> {
    let mut faults = Vec::new();
    for &fault in Fault::all() {
        let showings: Vec<_> =
            observations.iter().filter(|it| hypothesis.shows(fault, it)).collect();
        let broken_rule = hypothesis.broken_rules.iter().copied().find(|it| it.fault() == fault);
        // Order and repeats are seen in the output itself, and need no model to confirm them.
        let is_seen = matches!(fault, Fault::Unsorted | Fault::RepeatedLines);
        if showings.len() >= if is_seen { 1 } else { LEAST_SHOWINGS } {
            let is_as_text = fault == Fault::Unsorted
                && showings.iter().all(|it| is_sorted_as_text(&it.trial.rows));
            let remark = is_as_text.then(|| msg!("check-sorted-as-text"));
            faults.push(NamedFault {
                fault,
                broken_rule,
                shows: hypothesis.shows(fault, reported),
                remark,
            });
        } else if !showings.is_empty() {
            return None;
        }
    }
    faults.sort_by_key(|named| !named.shows);
    let other_mode = Some(hypothesis.mode).filter(|&mode| !is_accepted(task, mode));
    let is_explained = faults.iter().any(|named| named.shows) || other_mode.is_some();
    is_explained.then_some(Diagnosis { faults, other_mode, agreements: Some(observations.len()) })
}

/// Whether each step down, as from 10 to 2, is a step up in the alphabet.
fn is_sorted_as_text(rows: &[AnswerRow]) -> bool {
    let text = |row: AnswerRow| row.map(|number| number.to_string());
    rows.windows(2).all(|pair| pair[0] <= pair[1] || text(pair[0]) < text(pair[1]))
}

/// Where of equal patterns only one number is printed: once, or once for each of them.
pub fn diagnose_equal_patterns(task: &Task, trial: &Rc<Trial>) -> Option<Diagnosis> {
    let observation = Observation::new(task, trial.clone());
    let fits = |&rule: &BrokenRule| {
        let hypothesis =
            Hypothesis { broken_rules: vec![rule], mode: task.mode, printing: Default::default() };
        trial.is_wrong_answer()
            && hypothesis.explains(&observation)
            && hypothesis.shows(rule.fault(), &observation)
    };
    let rule = [Keep::First, Keep::Last].map(BrokenRule::LostDuplicates).into_iter().find(fits)?;
    let remark = (trial.rows.len() == trial.expected.len()).then(|| msg!("check-number-by-value"));
    let named = NamedFault { fault: rule.fault(), broken_rule: Some(rule), shows: true, remark };
    Some(Diagnosis { faults: vec![named], other_mode: None, agreements: None })
}
