//! Where no model fits: what the failures have in common that the successes lack.

use std::ops::RangeInclusive;
use std::rc::Rc;

use anyhow::Result;

use super::difference::AnswerDifference;
use super::hypothesis::{Hypothesis, relevant_rules};
use super::name::observations;
use super::traits::{self, MatchContext, Trait, Traits};
use crate::check::inputs::generate::{InputGenerator, TINY};
use crate::check::inputs::test_input::{TestInput, Token};
use crate::check::judge::{Judge, LARGEST_LOGGED, Trial};
use crate::check::task::Task;
use crate::faults::{Fault, ReportedMatch};
use crate::message::{Message, msg};
use crate::support::watch::ProgressWatcher;

const MORE_INPUTS: usize = 60;
const MOST_EDITS: usize = 48;
/// Of the matches of one input, of each kind, evenly spread.
const MOST_MEASURED: usize = 50;
const MOST_CONDITIONS: usize = 3;
/// The share of the failures that meet the conditions, less that of the successes.
const TELLING: f64 = 0.5;
const DECISIVE: f64 = 0.8;
/// Any fault shows more on larger inputs, so a threshold that some failures miss counts for less.
const DOUBT_OF_MEASURES: f64 = 0.15;
/// After the first condition, a lower threshold is chance, and no limit of the program's.
const LEAST_LIMIT: usize = 8;

/// What the failures have in common, for a fault that has no name.
pub struct FailureDescription {
    pub sentences: Vec<Message>,
    /// An input that differs by one edit, on which the program is right.
    pub nearest: Option<Rc<Trial>>,
}

/// Matches or inputs, sorted by how the program did on them.
struct Contrast {
    /// What is said of it with a condition that tells the two apart, and with none.
    wording: [Message; 2],
    bad: Vec<Traits>,
    good: Vec<Traits>,
    /// From this trait on, one that holds for an input holds for some match in it.
    first_of_match: usize,
}

pub fn describe(
    judge: &mut Judge<'_>,
    trial: &Rc<Trial>,
    seed: u64,
    watch: &mut dyn ProgressWatcher,
) -> Result<FailureDescription> {
    let task = &judge.protocol.task.clone();
    let nearest = judge.try_all(edits(task, &trial.input), watch, &|it| is_near(it, trial))?;
    let nearest = nearest
        .iter()
        .rfind(|it| is_near(it, trial))
        .or(nearest.iter().find(|it| it.is_right()))
        .cloned();
    if !trial.is_time_out() {
        let mut generator = InputGenerator::new(task, seed.rotate_left(32));
        let more = (0..MORE_INPUTS).filter_map(|index| match index % 3 {
            0 => (trial.input.size() < LARGEST_LOGGED / MORE_INPUTS)
                .then(|| generator.near(&trial.input)),
            _ => Some(generator.case(4 + index % TINY)),
        });
        judge.try_all(more.collect(), watch, &|_| false)?;
    }
    let others =
        judge.log.iter().filter(|it| it.file != trial.file && (it.is_right() || it.is_like(trial)));
    let mut found: Vec<_> = contrasts(task, [trial].into_iter().chain(others))
        .iter()
        .filter_map(|it| it.tell(task))
        .collect();
    // The inputs are told of only where the matches do not tell enough.
    let best = found.iter().map(|it| it.0).fold(f64::MIN, f64::max);
    if found.len() > 1 && found[..found.len() - 1].iter().any(|it| it.0 >= best.min(DECISIVE)) {
        found.pop();
    }
    let sentences = found.into_iter().filter(|it| it.0 >= best.min(TELLING)).map(|it| it.1);
    let likest = trial.is_wrong_answer().then(|| likest_fault(task, judge, trial)).flatten();
    Ok(FailureDescription { sentences: sentences.chain(likest).collect(), nearest })
}

/// Right, and not merely for want of anything to find.
fn is_near(other: &Trial, failed: &Trial) -> bool {
    other.is_right() && other.expected.len() >= failed.expected.len()
}

/// Inputs that differ by one symbol or one pattern.
fn edits(task: &Task, input: &TestInput) -> Vec<TestInput> {
    let mut all = Vec::new();
    let mut edit = |change: &dyn Fn(&mut TestInput)| {
        let mut edited = input.clone();
        change(&mut edited);
        if edited.is_allowed()
            && !edited.has_equal_patterns()
            && edited != *input
            && !all.contains(&edited)
        {
            all.push(edited);
        }
    };
    let has = |letter: u8| input.strings().flatten().any(|it| it.letter() == Some(letter));
    let fresh = Token::Letter((0..task.letters.len() as u8).find(|&it| !has(it)).unwrap_or(0));
    let ends = |length: usize| (0..length).rev().filter(move |at| at.min(&(length - 1 - at)) < &4);
    for (string, tokens) in input.strings().enumerate().take(if input.is_small() { 8 } else { 2 }) {
        for at in ends(tokens.len()) {
            edit(&|it| it.strings_mut().skip(string).take(1).for_each(|it| _ = it.remove(at)));
        }
        if string == 0 && input.is_small() {
            edit(&|it| it.text.push(fresh));
            edit(&|it| it.text.insert(0, fresh));
            edit(&|it| it.patterns.reverse());
        }
    }
    for (string, tokens) in input.strings().enumerate().take(8).filter(|_| input.is_small()) {
        for at in ends(tokens.len()) {
            let plain = tokens[at].letter().map_or(fresh, Token::Letter);
            for new in [plain, fresh] {
                edit(&|it| it.strings_mut().skip(string).take(1).for_each(|it| it[at] = new));
            }
            let rename = |it: &mut Token| *it = if *it == tokens[at] { fresh } else { *it };
            edit(&|it| it.strings_mut().flatten().for_each(rename));
        }
    }
    ends(input.patterns.len()).for_each(|at| edit(&|it| _ = it.patterns.remove(at)));
    all.truncate(if input.size() < LARGEST_LOGGED { MOST_EDITS } else { 2 });
    all
}

/// The lost matches, the false ones, and last the inputs.
fn contrasts<'a>(task: &Task, trials: impl Iterator<Item = &'a Rc<Trial>>) -> [Contrast; 3] {
    let [mut lost, mut untrue, mut found] = [Vec::new(), Vec::new(), Vec::new()];
    let (mut failed, mut passed, mut first_of_match) = (Vec::new(), Vec::new(), 0);
    for trial in trials {
        let mut of_input = traits::of_input(task, trial);
        first_of_match = of_input.len();
        if trial.input.size() <= LARGEST_LOGGED {
            let (around, difference) =
                (MatchContext::of(task, trial), AnswerDifference::of(task.format, trial));
            let locate = |rows: Vec<&_>| -> Vec<ReportedMatch> {
                rows.into_iter().filter_map(|&row| task.locate(&trial.problem, row)).collect()
            };
            let measure = |matches: &[ReportedMatch]| -> Vec<Traits> {
                let step = matches.len().div_ceil(MOST_MEASURED).max(1);
                matches.iter().step_by(step).map(|&it| around.traits(it)).collect()
            };
            let (missing, extra) = (locate(difference.missing()), locate(difference.extra()));
            if trial.is_right() || trial.is_wrong_answer() {
                let mut printed = locate(trial.rows.iter().collect());
                printed.retain(|it| {
                    !trial.is_wrong_answer() || around.matches.binary_search(it).is_ok()
                });
                found.extend(measure(&printed));
            }
            if trial.is_wrong_answer() {
                lost.extend(measure(&missing));
                untrue.extend(measure(&extra));
            }
            let most = measure(&around.matches).into_iter().reduce(|one, other| {
                one.into_iter().zip(other).map(|(one, other)| (one.0, one.1.max(other.1))).collect()
            });
            of_input.extend(most.iter().flat_map(|most| &most[..most.len() - first_of_match]));
        }
        if trial.is_right() { &mut passed } else { &mut failed }.push(of_input);
    }
    [
        Contrast {
            wording: [msg!("describe-lost"), msg!("describe-lost-plain")],
            bad: lost,
            good: found.clone(),
            first_of_match: usize::MAX,
        },
        Contrast {
            wording: [msg!("describe-false"), msg!("describe-false-plain")],
            bad: untrue,
            good: found,
            first_of_match: usize::MAX,
        },
        Contrast {
            wording: [msg!("describe-inputs"), msg!("describe-inputs-plain")],
            bad: failed,
            good: passed,
            first_of_match,
        },
    ]
}

impl Contrast {
    /// Adds the condition that tells best, for as long as that gains much. Returns how well they tell.
    fn tell(&self, task: &Task) -> Option<(f64, Message)> {
        let names = self.bad.iter().max_by_key(|traits| traits.len())?;
        let (mut bad, mut good) = (Vec::from_iter(&self.bad), Vec::from_iter(&self.good));
        let share = |part: usize, whole: &Vec<Traits>| part as f64 / whole.len().max(1) as f64;
        let worth = |bad: usize, good: usize| share(bad, &self.bad) - share(good, &self.good);
        let mut told: Option<Message> = None;
        for _ in 0..if good.is_empty() { 0 } else { MOST_CONDITIONS } {
            let mut best =
                (worth(bad.len(), good.len()) + share(good.len(), &self.good) / 4.0, None);
            for (index, &(name, _)) in names.iter().enumerate() {
                let [bad, good] = [&bad, &good].map(|all| sorted_values(all, index));
                let count = |values: &[usize], range: &RangeInclusive<usize>| {
                    values.partition_point(|it| it <= range.end())
                        - values.partition_point(|it| it < range.start())
                };
                for range in ranges(name, &bad) {
                    let (bad_ones, good_ones) = (count(&bad, &range), count(&good, &range));
                    let is_doubtful = matches!(name, Trait::Measure(_)) && bad_ones < bad.len();
                    let doubt = if is_doubtful { DOUBT_OF_MEASURES } else { 0.0 };
                    let worth = worth(bad_ones, good_ones) - doubt;
                    let is_small =
                        matches!(name, Trait::Measure(_)) && *range.start() < LEAST_LIMIT;
                    if worth > best.0 + 1e-9 && !(is_small && told.is_some()) {
                        best = (worth, Some((index, range)));
                    }
                }
            }
            let Some((index, range)) = best.1 else { break };
            for all in [&mut bad, &mut good] {
                all.retain(|it| range.contains(&value(it, index)));
            }
            let mut clause = clause(task, names[index].0, &range);
            if index >= self.first_of_match {
                clause = msg!("describe-some-match", clause = clause);
            }
            told = Some(
                told.map_or(clause.clone(), |one| msg!("describe-and", one = one, other = clause)),
            );
        }
        let part = |count: usize, whole: usize| match count {
            0 => msg!("describe-none", whole = whole),
            2.. if count == whole => msg!("describe-all", whole = whole),
            _ => msg!("describe-some", count = count, whole = whole),
        };
        let (of_bad, of_good) =
            (part(bad.len(), self.bad.len()), part(good.len(), self.good.len()));
        let [with_condition, plain] = self.wording.clone();
        Some(match told {
            Some(what) => (
                worth(bad.len(), good.len()),
                with_condition.with("what", what).with("bad", of_bad).with("good", of_good),
            ),
            None => (0.0, plain.with("bad", self.bad.len()).with("good", self.good.len())),
        })
    }
}

/// An input without matches lacks their traits.
fn value(traits: &Traits, index: usize) -> usize {
    traits.get(index).map_or(0, |it| it.1)
}

fn sorted_values(all: &[&Traits], index: usize) -> Vec<usize> {
    let mut values: Vec<_> = all.iter().map(|traits| value(traits, index)).collect();
    values.sort_unstable();
    values
}

/// The conditions worth trying, given the sorted values that the failures have.
fn ranges(name: Trait, values: &[usize]) -> Vec<RangeInclusive<usize>> {
    let Trait::Measure(_) = name else { return vec![1..=usize::MAX] };
    let distinct = values.chunk_by(|one, other| one == other).map(|equal| equal[0]);
    distinct.flat_map(|it| [it.max(2)..=usize::MAX, 1..=it.max(1)]).collect()
}

fn clause(task: &Task, name: Trait, range: &RangeInclusive<usize>) -> Message {
    match name {
        Trait::Flag(name) => Message::new(name),
        Trait::Letter(name, letter) => {
            Message::new(name).with("symbol", task.letters[letter].as_str())
        }
        Trait::Joker(joker) => msg!("trait-joker", symbol = task.jokers[joker].to_string()),
        Trait::Measure(name) => match (*range.start(), *range.end()) {
            (1, 1) => msg!("describe-exactly", what = Message::new(name), value = 1usize),
            (1, most) => msg!("describe-at-most", what = Message::new(name), value = most),
            (least, _) => msg!("describe-at-least", what = Message::new(name), value = least),
        },
    }
}

/// A model that gives most of the wrong answers, though not all. The program may have two faults.
fn likest_fault(task: &Task, judge: &Judge<'_>, trial: &Rc<Trial>) -> Option<Message> {
    let all = observations(task, judge, trial);
    let (right, wrong): (Vec<_>, Vec<_>) = all.iter().partition(|it| it.trial.is_right());
    let scored = relevant_rules(&all).into_iter().map(|rule| {
        let hypothesis =
            Hypothesis { broken_rules: vec![rule], mode: task.mode, printing: Default::default() };
        let count = |all: &[&_]| all.iter().filter(|it| hypothesis.explains(it)).count();
        let (explained, contradicted) = (count(&wrong), right.len() - count(&right));
        (explained.saturating_sub(2 * contradicted), explained, rule.fault())
    });
    let (score, explained, fault): (_, _, Fault) = scored.rev().max_by_key(|it| it.0)?;
    (score >= 5 && score * 2 > wrong.len()).then(|| {
        msg!("describe-likest", rule = fault.rule(), count = explained, whole = wrong.len())
    })
}
