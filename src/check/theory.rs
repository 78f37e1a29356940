//! A guess at what a program does, exact enough to say what it prints on any input.

use std::cell::OnceCell;
use std::rc::Rc;

use clap::ValueEnum;
use rustc_hash::FxHashSet;

use super::rows::{self, Reading, Row};
use super::{Task, Trial};
use crate::faults::{Breach, Fault, Report, Subject};
use crate::input::Format;
use crate::problem::{Mode, Problem};

/// More broken rules than this, at once, are not looked for.
const MOST_BREACHES: usize = 3;

#[derive(Clone, Debug, PartialEq)]
pub struct Theory {
    pub breaches: Vec<Breach>,
    pub mode: Mode,
    pub style: Style,
}

/// How the matches get into the output. Their order and repeats are judged apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Style {
    pub reading: Reading,
    pub prints_end: bool,
    /// A bit for each number of a row that counts from 0 where it should count from 1.
    pub lowered: u8,
}

/// A run of the program, ready to have theories held against it.
pub struct Sample {
    pub trial: Rc<Trial>,
    format: Format,
    /// One for each mode.
    subjects: [OnceCell<Subject>; 4],
    /// For each of [`Reading::ALL`]: the rows, sorted and without repeats.
    sets: [Option<Vec<Row>>; 4],
}

impl Sample {
    pub fn new(trial: Rc<Trial>, format: Format) -> Sample {
        let sets = Reading::ALL.map(|reading| reading.rows(format, &trial.output).map(as_set));
        Sample { trial, format, subjects: Default::default(), sets }
    }

    pub fn rows(&self, reading: Reading) -> Vec<Row> {
        reading.rows(self.format, &self.trial.output).unwrap_or_default()
    }

    /// What a search finds here. `None` if that is far more than the program printed.
    pub fn reports(&self, breaches: &[Breach], mode: Mode) -> Option<Vec<Report>> {
        let subject = self.subjects[mode as usize]
            .get_or_init(|| Subject::new(Problem { mode, ..self.trial.problem.clone() }));
        let most = self.trial.output.len() + self.trial.expected.len() + self.trial.file.len();
        reports(self.format, subject, breaches, most)
    }

    /// The rows of `reports`, in their order.
    fn print(&self, reports: &[Report], style: Style) -> Option<Vec<Row>> {
        let problem = &self.trial.problem;
        let row = |&report: &Report| {
            let start = if style.prints_end { report.end(problem) - 1 } else { report.start };
            let Row(numbers) = Row::of(self.format, problem, Report { start, ..report })?;
            let lower = |(index, number)| number - i64::from(style.lowered >> index & 1);
            Some(Row(numbers.into_iter().enumerate().map(lower).collect()))
        };
        reports.iter().map(row).collect()
    }

    fn agrees(&self, reports: &[Report], style: Style) -> bool {
        let printed = Reading::ALL.iter().zip(&self.sets).find(|(it, _)| **it == style.reading);
        printed.and_then(|(_, set)| set.as_ref()).is_some_and(|set| {
            set.len() == reports.len()
                && self.print(reports, style).map(as_set).as_ref() == Some(set)
        })
    }
}

impl Theory {
    /// The simplest one that gives the output of every sample.
    pub fn fitting(task: &Task, samples: &[Sample]) -> Option<Theory> {
        let (all, styles) = (Breach::all(), styles(task.format));
        let fit = |breaches: &Vec<Breach>, mode: Mode| {
            let mut styles = styles.clone();
            for sample in samples {
                let reports = sample.reports(breaches, mode)?;
                styles.retain(|&style| sample.agrees(&reports, style));
                styles.first()?;
            }
            Some(Theory { breaches: breaches.clone(), mode, style: styles[0] })
        };
        let (own, foreign): (Vec<Mode>, _) =
            Mode::value_variants().iter().partition(|&&mode| is_accepted(task, mode));
        let mut sets = vec![Vec::new()];
        for size in 0..=MOST_BREACHES {
            let mut tries = sets.iter().flat_map(|set| own.iter().map(move |&mode| (set, mode)));
            let found = tries.find_map(|(set, mode)| fit(set, mode)).or_else(|| {
                // Answering another variant counts as one mistake.
                foreign.iter().filter(|_| size == 1).find_map(|&mode| fit(&Vec::new(), mode))
            });
            if found.is_some() {
                return found;
            }
            let extend = |set: &Vec<Breach>| {
                let last = set.last().map(|breach| breach.fault());
                let later = all.iter().filter(|breach| Some(breach.fault()) > last);
                later.map(|&breach| [&set[..], &[breach]].concat()).collect::<Vec<_>>()
            };
            sets = sets.iter().flat_map(extend).collect();
        }
        None
    }

    /// The broken rules, with that of `fault` mended.
    pub fn without(&self, fault: Fault) -> Vec<Breach> {
        self.breaches.iter().copied().filter(|breach| breach.fault() != fault).collect()
    }

    /// Whether `fault` has a part in what the program printed for `sample`.
    pub fn shows(&self, fault: Fault, sample: &Sample) -> bool {
        let reports = |breaches: &[Breach]| sample.reports(breaches, self.mode).unwrap_or_default();
        let (found, rows) = (reports(&self.breaches), sample.rows(self.style.reading));
        let mut seen = FxHashSet::default();
        let firsts: Vec<_> = rows.iter().filter(|&row| seen.insert(row)).cloned().collect();
        let is_long = |report: &Report| sample.trial.problem.pattern(report.pattern).len() > 1;
        match fault {
            Fault::ZeroBased => self.style.lowered != 0 && !found.is_empty(),
            Fault::EndPosition => self.style.prints_end && found.iter().any(is_long),
            Fault::RepeatedLines => firsts.len() < rows.len(),
            Fault::Unsorted => {
                !firsts.is_sorted() && Some(firsts) != sample.print(&found, self.style)
            }
            _ => {
                self.breaches.iter().find(|breach| breach.fault() == fault).is_some_and(|&breach| {
                    reports(&self.without(fault)) != found || reports(&[breach]) != reports(&[])
                })
            }
        }
    }
}

pub fn is_accepted(task: &Task, mode: Mode) -> bool {
    mode == task.mode || (task.accepts_any && mode != Mode::Overlapping)
}

/// The matches that get printed.
pub fn reports(
    format: Format,
    subject: &Subject,
    breaches: &[Breach],
    most: usize,
) -> Option<Vec<Report>> {
    let mut reports = subject.reports(breaches, most)?;
    reports.truncate(if format == Format::Shift { 1 } else { usize::MAX });
    if rows::is_one_line(format) && matches!(reports[..], [Report { start: -1, .. }]) {
        // Printed, this false match says that there is none.
        reports.clear();
    }
    Some(reports)
}

/// The plainest first.
fn styles(format: Format) -> Vec<Style> {
    let masks = if rows::is_one_line(format) { 1 } else { 1 << rows::width(format) };
    let mut styles = Vec::new();
    for prints_end in [false, true] {
        for lowered in 0..masks {
            styles.extend(Reading::ALL.map(|reading| Style { reading, prints_end, lowered }));
        }
    }
    styles
}

fn as_set(mut rows: Vec<Row>) -> Vec<Row> {
    rows.sort_unstable();
    rows.dedup();
    rows
}
