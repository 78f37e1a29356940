//! A broken search and the right one, read side by side: the matches that only one of them has.

use std::ops::ControlFlow::{self, Break, Continue};
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::model::{FaultModel, MatchGroup, ModelState};
use super::prepared::PreparedProblem;
use super::reported::BestByStart;
use super::{BrokenRule, Fault, ReportedMatch, printing};
use crate::problem::PatternId;
use crate::support::watch::{Cancelled, ProgressThrottle, ProgressWatcher};
use crate::timeline::{Place, Plan};

/// Making the models of a turn takes about as long as reading so many symbols.
pub(super) const WORK_OF_A_TURN: u64 = 100;

/// A lost match is only in the right run, and a false one only in the broken run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum WrongMatchKind {
    Lost,
    False,
}

/// A match that only one of the two runs has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WrongMatch {
    pub kind: WrongMatchKind,
    /// Of equal patterns that share the fate, the first.
    pub report: ReportedMatch,
    /// How many those are.
    pub copies: usize,
    /// The end of the round in which it is reported, or would have been.
    pub place: Place,
}

/// How a search is broken.
#[derive(Clone)]
pub(super) enum BrokenSearch {
    Rule(BrokenRule),
    /// Only the first turn, on the links of a real program.
    Given(Rc<FaultModel>),
}

impl BrokenSearch {
    /// `None` for a fault of printing.
    pub fn of_fault(plan: &Plan, fault: Fault) -> Option<BrokenSearch> {
        BrokenRule::usual(fault, plan.method.declaration().graph).map(BrokenSearch::Rule)
    }

    /// `None` where `pattern` has no turn of its own.
    pub fn turn(&self, plan: &Plan, pattern: PatternId) -> Option<Turn> {
        let broken = match self {
            BrokenSearch::Rule(rule) if pattern.index() < plan.passes() => {
                Rc::new(FaultModel::new(&PreparedProblem::for_pattern(plan, pattern), &[*rule]))
            }
            BrokenSearch::Given(model) if pattern.index() == 0 => model.clone(),
            _ => return None,
        };
        Some(Turn { pattern, right: FaultModel::new(&broken.prepared, &[]), broken })
    }
}

/// The two searches for one pattern, or for all of them where they go at once.
pub(super) struct Turn {
    pub pattern: PatternId,
    pub right: FaultModel,
    pub broken: Rc<FaultModel>,
}

impl Turn {
    /// Where the broken search stands before each symbol, and after the last.
    pub fn trail(&self) -> Vec<ModelState> {
        let (mut cursor, mut groups) = (self.broken.start(), Vec::new());
        let mut trail = vec![cursor.at];
        while self.broken.read(&mut cursor, &mut groups) {
            trail.push(cursor.at);
        }
        trail
    }

    /// `groups` are what the right search and the broken one have found at one symbol.
    pub fn differences(
        &self,
        plan: &Plan,
        groups: &mut [Vec<MatchGroup<'_>>; 2],
    ) -> impl Iterator<Item = WrongMatch> {
        let key = |group: &MatchGroup<'_>| (group.start, group.first_equal);
        groups.iter_mut().for_each(|groups| groups.sort_unstable_by_key(key));
        sides(&groups[0], &groups[1]).flat_map(move |(kind, own, other)| {
            own.iter().filter_map(move |group| {
                let same = other.binary_search_by_key(&key(group), key);
                let shared = same.map_or(&[][..], |index| other[index].patterns);
                let copies = group.patterns.len().checked_sub(shared.len()).filter(|&it| it > 0)?;
                // Of equal patterns a run has all, or the first, or the last.
                let first = group.patterns[usize::from(shared.first() == group.patterns.first())];
                let pattern = self.right.prepared.id_in_plan(first);
                let report = ReportedMatch { start: group.start, pattern };
                Some(WrongMatch { kind, report, copies, place: report.place(plan) })
            })
        })
    }
}

/// Whether `fault` changes the answer. It stops at the first wrong match, and keeps none.
pub fn changes_answer(
    plan: &Rc<Plan>,
    fault: Fault,
    watch: &mut dyn ProgressWatcher,
) -> Result<bool, Cancelled> {
    let Some(search) = BrokenSearch::of_fault(plan, fault) else {
        return Ok(printing::first_misprint(plan, fault, watch)?.is_some());
    };
    // Equal patterns share their fate.
    let (problem, mut seen) = (&plan.problem, FxHashSet::default());
    let patterns = problem.pattern_ids().filter(|&id| seen.insert(problem.pattern(id)));
    let turns = patterns.map_while(|pattern| search.turn(plan, pattern));
    Ok(compare(plan, turns, watch, |_| Break(()))?.is_break())
}

/// Gives the wrong matches of `turns` to `take`, until it has had enough.
pub(super) fn compare(
    plan: &Plan,
    turns: impl Iterator<Item = Turn>,
    watch: &mut dyn ProgressWatcher,
    mut take: impl FnMut(WrongMatch) -> ControlFlow<()>,
) -> Result<ControlFlow<()>, Cancelled> {
    let (problem, length) = (&plan.problem, plan.problem.text.len());
    let mut best = BestByStart::new(problem).zip(BestByStart::new(problem)).map(<[_; 2]>::from);
    let mut pace = ProgressThrottle::default();
    for turn in turns {
        let (mut right, mut broken) = (turn.right.start(), turn.broken.start());
        let (mut groups, mut work) = ([Vec::new(), Vec::new()], WORK_OF_A_TURN);
        loop {
            if pace.due(work) {
                watch
                    .progress(turn.pattern.index() * length + right.read, plan.passes() * length)?;
            }
            if !turn.right.read(&mut right, &mut groups[0]) {
                break;
            }
            turn.broken.read(&mut broken, &mut groups[1]);
            work = 2 + groups[0].len() as u64;
            if let Some(best) = &mut best {
                for (best, groups) in best.iter_mut().zip(&groups) {
                    for group in groups {
                        best.offer(group.start, turn.right.prepared.id_in_plan(group.patterns[0]));
                    }
                }
            } else if turn.differences(plan, &mut groups).try_for_each(&mut take).is_break() {
                return Ok(Break(()));
            }
        }
    }
    let Some([right, broken]) = best.map(|best| best.map(BestByStart::select)) else {
        return Ok(Continue(()));
    };
    Ok(sides(&right, &broken).try_for_each(|(kind, own, other)| {
        own.iter().filter(|report| other.binary_search(report).is_err()).try_for_each(|&report| {
            take(WrongMatch { kind, report, copies: 1, place: report.place(plan) })
        })
    }))
}

/// Each kind of wrong match, with the run that has it and the run that has not.
fn sides<T: Copy>(right: T, broken: T) -> impl Iterator<Item = (WrongMatchKind, T, T)> {
    [(WrongMatchKind::Lost, right, broken), (WrongMatchKind::False, broken, right)].into_iter()
}
