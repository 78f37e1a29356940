//! A guess at what a program does, exact enough to say what it prints on any input.

use std::cell::OnceCell;
use std::rc::Rc;

use clap::ValueEnum;
use rustc_hash::FxHashSet;

use super::judge::Trial;
use super::reading::Reading;
use super::task::Task;
use crate::faults::{BrokenRule, Fault, Model, PreparedProblem, ReportedMatch};
use crate::input::Format;
use crate::input::formats::{AnswerLayout, AnswerRow};
use crate::problem::{Mode, Problem};

/// More broken rules than this, at once, are not looked for.
const MOST_BROKEN_RULES: usize = 3;

#[derive(Clone, Debug, PartialEq)]
pub struct Hypothesis {
    pub broken_rules: Vec<BrokenRule>,
    pub mode: Mode,
    pub style: PrintStyle,
}

/// How the matches get into the output. Their order and repeats are judged apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PrintStyle {
    pub reading: Reading,
    pub prints_end: bool,
    /// A bit for each number of a row that counts from 0 where it should count from 1.
    pub lowered: u8,
}

/// A run of the program, ready to have hypotheses held against it.
pub struct Observation {
    pub trial: Rc<Trial>,
    format: Format,
    /// One for each mode.
    subjects: [OnceCell<PreparedProblem>; 4],
    /// For each of [`Reading::ALL`]: the rows, sorted and without repeats.
    sets: [Option<Vec<AnswerRow>>; 4],
}

impl Observation {
    pub fn new(trial: Rc<Trial>, format: Format) -> Observation {
        let sets = Reading::ALL.map(|reading| reading.rows(format, &trial.output).map(as_set));
        Observation { trial, format, subjects: Default::default(), sets }
    }

    pub fn rows(&self, reading: Reading) -> Vec<AnswerRow> {
        reading.rows(self.format, &self.trial.output).unwrap_or_default()
    }

    /// What a search finds here. `None` if that is far more than the program printed.
    pub fn reports(&self, broken_rules: &[BrokenRule], mode: Mode) -> Option<Vec<ReportedMatch>> {
        let prepared = self.subjects[mode as usize]
            .get_or_init(|| PreparedProblem::new(Problem { mode, ..self.trial.problem.clone() }));
        let most = self.trial.output.len() + self.trial.expected.len() + self.trial.file.len();
        reports(self.format, prepared, broken_rules, most)
    }

    /// The rows of `reports`, in their order.
    fn print(&self, reports: &[ReportedMatch], style: PrintStyle) -> Option<Vec<AnswerRow>> {
        let problem = &self.trial.problem;
        let row = |&report: &ReportedMatch| {
            let start = if style.prints_end { report.end(problem) - 1 } else { report.start };
            let row = self.format.row(problem, start, report.pattern)?;
            Some(std::array::from_fn(|index| row[index] - i64::from(style.lowered >> index & 1)))
        };
        reports.iter().map(row).collect()
    }

    fn agrees(&self, reports: &[ReportedMatch], style: PrintStyle) -> bool {
        let printed = Reading::ALL.iter().zip(&self.sets).find(|(it, _)| **it == style.reading);
        printed.and_then(|(_, set)| set.as_ref()).is_some_and(|set| {
            set.len() == reports.len()
                && self.print(reports, style).map(as_set).as_ref() == Some(set)
        })
    }
}

impl Hypothesis {
    /// The simplest one that gives the output of every observation.
    pub fn fitting(task: &Task, observations: &[Observation]) -> Option<Hypothesis> {
        let (all, styles) = (BrokenRule::all(), styles(task.format));
        let fit = |broken_rules: &Vec<BrokenRule>, mode: Mode| {
            let mut styles = styles.clone();
            for observation in observations {
                let reports = observation.reports(broken_rules, mode)?;
                styles.retain(|&style| observation.agrees(&reports, style));
                styles.first()?;
            }
            Some(Hypothesis { broken_rules: broken_rules.clone(), mode, style: styles[0] })
        };
        let (own, foreign): (Vec<Mode>, _) =
            Mode::value_variants().iter().partition(|&&mode| is_accepted(task, mode));
        let mut sets = vec![Vec::new()];
        for size in 0..=MOST_BROKEN_RULES {
            let mut tries = sets.iter().flat_map(|set| own.iter().map(move |&mode| (set, mode)));
            let found = tries.find_map(|(set, mode)| fit(set, mode)).or_else(|| {
                // Answering another variant counts as one mistake.
                foreign.iter().filter(|_| size == 1).find_map(|&mode| fit(&Vec::new(), mode))
            });
            if found.is_some() {
                return found;
            }
            let extend = |set: &Vec<BrokenRule>| {
                let last = set.last().map(|broken_rule| broken_rule.fault());
                let later = all.iter().filter(|broken_rule| Some(broken_rule.fault()) > last);
                later.map(|&broken_rule| [&set[..], &[broken_rule]].concat()).collect::<Vec<_>>()
            };
            sets = sets.iter().flat_map(extend).collect();
        }
        None
    }

    /// The broken rules, with that of `fault` mended.
    pub fn without(&self, fault: Fault) -> Vec<BrokenRule> {
        self.broken_rules
            .iter()
            .copied()
            .filter(|broken_rule| broken_rule.fault() != fault)
            .collect()
    }

    /// Whether `fault` has a part in what the program printed for `observation`.
    pub fn shows(&self, fault: Fault, observation: &Observation) -> bool {
        let reports = |broken_rules: &[BrokenRule]| {
            observation.reports(broken_rules, self.mode).unwrap_or_default()
        };
        let (found, rows) = (reports(&self.broken_rules), observation.rows(self.style.reading));
        let mut seen = FxHashSet::default();
        let firsts: Vec<_> = rows.iter().filter(|&row| seen.insert(row)).cloned().collect();
        let is_long =
            |report: &ReportedMatch| observation.trial.problem.pattern(report.pattern).len() > 1;
        match fault {
            Fault::ZeroBased => self.style.lowered != 0 && !found.is_empty(),
            Fault::EndPosition => self.style.prints_end && found.iter().any(is_long),
            Fault::RepeatedLines => firsts.len() < rows.len(),
            Fault::Unsorted => {
                !firsts.is_sorted() && Some(firsts) != observation.print(&found, self.style)
            }
            _ => self
                .broken_rules
                .iter()
                .find(|broken_rule| broken_rule.fault() == fault)
                .is_some_and(|&broken_rule| {
                    reports(&self.without(fault)) != found
                        || reports(&[broken_rule]) != reports(&[])
                }),
        }
    }
}

pub fn is_accepted(task: &Task, mode: Mode) -> bool {
    mode == task.mode || (task.accepts_any && mode != Mode::Overlapping)
}

/// The matches that get printed.
pub fn reports(
    format: Format,
    prepared: &PreparedProblem,
    broken_rules: &[BrokenRule],
    most: usize,
) -> Option<Vec<ReportedMatch>> {
    let mut reports = Model::new(prepared, broken_rules).matches(most)?;
    reports.truncate(if format.layout == AnswerLayout::FirstOnly { 1 } else { usize::MAX });
    if format.is_one_line() && matches!(reports[..], [ReportedMatch { start: -1, .. }]) {
        // Printed, this false match says that there is none.
        reports.clear();
    }
    Some(reports)
}

/// The plainest first.
fn styles(format: Format) -> Vec<PrintStyle> {
    let masks = if format.is_one_line() { 1 } else { 1 << format.columns.len() };
    let mut styles = Vec::new();
    for prints_end in [false, true] {
        for lowered in 0..masks {
            styles.extend(Reading::ALL.map(|reading| PrintStyle { reading, prints_end, lowered }));
        }
    }
    styles
}

fn as_set(mut rows: Vec<AnswerRow>) -> Vec<AnswerRow> {
    rows.sort_unstable();
    rows.dedup();
    rows
}
