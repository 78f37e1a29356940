//! A guess at what a program does, exact enough to say what it prints on any input.

use std::cell::OnceCell;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use crate::check::answer::learn::as_set;
use crate::check::answer::style::PrintStyle;
use crate::check::judge::Trial;
use crate::check::task::Task;
use crate::faults::{BrokenRule, Fault, FaultModel, PreparedProblem, ReportedMatch};
use crate::input::formats::{AnswerColumn, AnswerRow};
use crate::message::names::Named;
use crate::problem::{Mode, Problem};

/// More broken rules than this, at once, are not looked for.
const MOST_BROKEN_RULES: usize = 3;

/// A guess at what the program does wrong, exact enough to predict its output.
#[derive(Clone, Debug, PartialEq)]
pub struct Hypothesis {
    pub broken_rules: Vec<BrokenRule>,
    pub mode: Mode,
    pub printing: Printing,
}

/// How the matches get into the output. Their order and repeats are judged apart.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Printing {
    pub style: PrintStyle,
    /// Faults that are written in too many ways to list. Each frees some answers to be anything.
    pub loose: Vec<Fault>,
}

/// A run of the program, ready to have hypotheses held against it.
pub struct Observation<'a> {
    task: &'a Task,
    pub trial: Rc<Trial>,
    /// One for each mode.
    prepared: [OnceCell<PreparedProblem>; 4],
    /// The rows, sorted and without repeats.
    set: Vec<AnswerRow>,
}

impl<'a> Observation<'a> {
    pub fn new(task: &'a Task, trial: Rc<Trial>) -> Self {
        Observation { task, set: as_set(trial.rows.clone()), trial, prepared: Default::default() }
    }

    /// What a search finds here. `None` if that is far more than the program printed.
    pub fn matches(&self, broken_rules: &[BrokenRule], mode: Mode) -> Option<Vec<ReportedMatch>> {
        let prepared = self.prepared[mode as usize]
            .get_or_init(|| PreparedProblem::new(Problem { mode, ..self.trial.problem.clone() }));
        FaultModel::new(prepared, broken_rules).matches(self.set.len() + self.trial.file.len())
    }

    /// The rows of `found`, in their order.
    fn print(&self, found: &[ReportedMatch], style: PrintStyle) -> Vec<AnswerRow> {
        found.iter().filter_map(|&it| style.row(self.task, &self.trial.problem, it)).collect()
    }

    pub fn agrees(&self, found: &[ReportedMatch], printing: &Printing) -> bool {
        let (problem, is_loose) = (&self.trial.problem, |fault| printing.loose.contains(&fault));
        if is_loose(Fault::WrongLineStart) {
            let within: Vec<_> =
                found.iter().copied().filter(|it| !it.spans_lines(problem)).collect();
            let is_printed = |row: &AnswerRow| self.set.binary_search(row).is_ok();
            return found.len() == self.trial.rows.len()
                && self.print(&within, printing.style).iter().all(is_printed);
        } else if !self.task.is_of_shifts() {
            // Printed alone, a false match at -1 says that there is none.
            return (found.len() == self.set.len() || self.set.is_empty())
                && match as_set(self.print(found, printing.style)) {
                    rows if rows == [[-1, 0, 0]] => self.set.is_empty(),
                    rows => rows == self.set && rows.len() == found.len(),
                };
        }
        let (shifts, length) =
            (as_set(self.print(found, printing.style)), problem.longest_pattern());
        // The whole length is a true shift too, where 0 is.
        let is_true = |&[shift, ..]: &AnswerRow| {
            shifts.contains(&[shift, 0, 0]) || (shift == length as i64 && shifts.contains(&[0; 3]))
        };
        match &self.set[..] {
            _ if is_loose(Fault::UnequalLengths) && problem.text.len() == 0 => true,
            [] => shifts.first().is_none_or(|least| least[0] == -1),
            printed if is_loose(Fault::NotLeastShift) => printed.iter().all(is_true),
            printed => shifts.first().is_some_and(|least| printed == [*least]),
        }
    }
}

impl Printing {
    /// The plainest first.
    fn all(task: &Task) -> Vec<Printing> {
        let (least, lengths) = (Fault::NotLeastShift, Fault::UnequalLengths);
        let loose = match task.is_of_tokens() {
            true => vec![vec![], vec![Fault::WrongLineStart]],
            false if task.is_of_shifts() => {
                vec![vec![], vec![least], vec![lengths], vec![least, lengths]]
            }
            false => vec![vec![]],
        };
        let with = |style| loose.iter().map(move |loose| Printing { style, loose: loose.clone() });
        PrintStyle::all(task).into_iter().flat_map(with).collect()
    }

    /// The fault that the offsets are.
    fn miscount(&self, task: &Task) -> Fault {
        let is_from_zero = task.format.columns[0] == AnswerColumn::Start(0);
        let is_lower = self.style.offsets.iter().all(|&offset| offset <= 0);
        if is_lower && !is_from_zero { Fault::ZeroBased } else { Fault::OffByOne }
    }
}

impl Hypothesis {
    /// The simplest one that gives the output of every observation.
    pub fn fitting(task: &Task, observations: &[Observation<'_>]) -> Option<Hypothesis> {
        let printings = Printing::all(task);
        let fit = |broken_rules: &Vec<BrokenRule>, mode: Mode| {
            let mut printings: Vec<_> = printings.iter().collect();
            for observation in observations {
                let found = observation.matches(broken_rules, mode)?;
                printings.retain(|printing| observation.agrees(&found, printing));
                printings.first()?;
            }
            Some(Hypothesis {
                broken_rules: broken_rules.clone(),
                mode,
                printing: printings[0].clone(),
            })
        };
        let (own, foreign): (Vec<Mode>, _) =
            Mode::all().iter().partition(|&&mode| is_accepted(task, mode));
        let all = relevant_rules(task, observations);
        let mut sets = vec![Vec::new()];
        for size in 0..=MOST_BROKEN_RULES {
            let mut tries = sets.iter().flat_map(|set| own.iter().map(move |&mode| (set, mode)));
            let found = tries.find_map(|(set, mode)| fit(set, mode)).or_else(|| {
                // Answering another variant counts as one mistake.
                foreign.iter().filter(|_| size == 1).find_map(|&mode| fit(&Vec::new(), mode))
            });
            if found.is_some() || size == MOST_BROKEN_RULES {
                return found;
            }
            let extend = |set: &Vec<BrokenRule>| {
                let last = set.last().map(|rule| rule.fault());
                let later = all.iter().filter(|rule| Some(rule.fault()) > last);
                later.map(|&rule| [&set[..], &[rule]].concat()).collect::<Vec<_>>()
            };
            sets = sets.iter().flat_map(extend).collect();
        }
        None
    }

    /// The same, with `fault` mended.
    pub fn without(&self, task: &Task, fault: Fault) -> Hypothesis {
        let mut mended = self.clone();
        mended.broken_rules.retain(|rule| rule.fault() != fault);
        mended.printing.loose.retain(|&loose| loose != fault);
        let style = &mut mended.printing.style;
        style.prints_end &= fault != Fault::EndPosition;
        style.is_reversed &= fault != Fault::ReversedShift;
        if fault == self.printing.miscount(task) {
            style.offsets = AnswerRow::default();
        }
        mended
    }

    pub fn explains(&self, observation: &Observation<'_>) -> bool {
        let found = observation.matches(&self.broken_rules, self.mode);
        found.is_some_and(|found| observation.agrees(&found, &self.printing))
    }

    /// Whether `fault` has a part in what the program printed.
    pub fn shows(&self, fault: Fault, observation: &Observation<'_>) -> bool {
        let (task, rows) = (observation.task, &observation.trial.rows);
        let matches =
            |rules: &[BrokenRule]| observation.matches(rules, self.mode).unwrap_or_default();
        let is_placed = self.printing.loose.is_empty() || !self.shows_loosely(observation);
        let mended = self.without(task, fault);
        match fault {
            Fault::RepeatedLines => is_placed && observation.set.len() < rows.len(),
            Fault::Unsorted if is_placed && !task.allows_any_order() => {
                let mut seen = FxHashSet::default();
                let firsts: Vec<_> = rows.iter().copied().filter(|&row| seen.insert(row)).collect();
                !firsts.is_sorted()
                    && firsts
                        != observation.print(&matches(&self.broken_rules), self.printing.style)
            }
            _ if mended == *self => false,
            // Two faults can each lose the same match.
            _ => {
                let mut rules = self.broken_rules.iter().filter(|rule| rule.fault() == fault);
                !mended.explains(observation) || rules.any(|&rule| matches(&[rule]) != matches(&[]))
            }
        }
    }

    fn shows_loosely(&self, observation: &Observation<'_>) -> bool {
        let printing = Printing { loose: Vec::new(), ..self.printing.clone() };
        !Hypothesis { printing, ..self.clone() }.explains(observation)
    }
}

pub fn is_accepted(task: &Task, mode: Mode) -> bool {
    mode == task.mode || (task.accepts_any && mode != Mode::Overlapping)
}

/// Those that change what is found on some small input.
fn relevant_rules(task: &Task, observations: &[Observation<'_>]) -> Vec<BrokenRule> {
    let small = observations.iter().filter(|it| it.trial.input.is_small());
    let right: Vec<_> = small.map(|it| (it, it.matches(&[], Mode::Overlapping))).collect();
    let changes = |rule: &BrokenRule| {
        right.iter().any(|(it, right)| it.matches(&[*rule], Mode::Overlapping) != *right)
    };
    task.breakable_rules().filter(changes).collect()
}
