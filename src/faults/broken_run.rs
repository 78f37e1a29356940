//! A broken run beside the right one: where they diverge, and which matches are lost or false.
//!
//! There can be hundreds of millions of those, so they are counted and not kept. Those in sight are
//! found again by reading that part of the text, along the states that the broken search took.

use std::cell::{Ref, RefCell};
use std::ops::Range;
use std::rc::Rc;

use super::model::{FaultModel, MatchGroup, ModelState};
use super::prepared::{PreparedProblem, search_phase_id};
use super::reported::BestByStart;
use super::{BrokenRule, Divergence, Fault, ReportedMatch};
use crate::algorithms::StateLayout;
use crate::automaton::StateId;
use crate::problem::PatternId;
use crate::support::watch::{Cancelled, ProgressThrottle, ProgressWatcher};
use crate::timeline::{PhaseId, Place, Plan};

/// More than a screen can tell apart.
const MOST_IN_SIGHT: usize = 1 << 15;
const MOST_LEADS: usize = 1 << 22;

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

/// Where the broken search stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BrokenState {
    /// A state of the plan's automaton.
    Trie(StateId),
    /// In a row of states: so many symbols of the pattern are taken to agree.
    Agreed(usize),
}

/// A search with one rule broken, and how it differs from the right one.
pub struct BrokenRun {
    /// `None` where it runs on the links of a real program.
    pub fault: Option<Fault>,
    /// `None` where the fault does not show on this input.
    pub divergence: Option<Divergence>,
    /// In the whole text.
    pub lost_matches: u64,
    pub false_matches: u64,
    /// By how many matches the broken run is ahead after each round that changes it.
    lead: Vec<(Place, i64)>,
    plan: Rc<Plan>,
    /// For each pattern that takes a turn, the right search and the broken one. None for a fault of
    /// printing.
    models: Vec<[FaultModel; 2]>,
    /// Where the broken search stands before each symbol and after the last, in one turn.
    trail: RefCell<(PatternId, Vec<ModelState>)>,
    /// Where matches may not overlap they are few, and all the wrong ones are kept, by start.
    selected: Option<Vec<WrongMatch>>,
}

impl BrokenRun {
    /// `fault` has no [`Fault::obstacle`] in `plan`.
    pub fn new(
        plan: &Rc<Plan>,
        fault: Fault,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Self, Cancelled> {
        let divergence = Divergence::of_fault(plan, fault, watch)?;
        let rule = BrokenRule::usual(fault, plan.method.declaration().graph);
        let patterns = plan.problem.pattern_ids().take(plan.passes());
        let model = |id| Some(FaultModel::new(&PreparedProblem::for_pattern(plan, id), &[rule?]));
        let run = BrokenRun::of_models(plan, patterns.map_while(model), watch)?;
        Ok(BrokenRun { fault: Some(fault), divergence, ..run })
    }

    /// There is a model for each pattern that takes a turn, or for the first few of them.
    pub fn of_models(
        plan: &Rc<Plan>,
        models: impl IntoIterator<Item = FaultModel>,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Self, Cancelled> {
        let mut run = BrokenRun {
            fault: None,
            divergence: None,
            lost_matches: 0,
            false_matches: 0,
            lead: Vec::new(),
            plan: plan.clone(),
            models: Vec::new(),
            trail: RefCell::new((PatternId::new(0), Vec::new())),
            selected: None,
        };
        run.run(plan, models, watch)?;
        run.lead.sort_by_key(|&(place, _)| place);
        let mut sum = 0;
        for (_, change) in &mut run.lead {
            sum += *change;
            *change = sum;
        }
        Ok(run)
    }

    /// How many more matches the broken run has than the right one, in the rounds up to `place`.
    /// `None` where the runs differ in too many rounds to keep.
    pub fn lead(&self, place: Place) -> Option<i64> {
        let passed = self.lead.partition_point(|&(at, _)| at <= place);
        (self.lead.len() < MOST_LEADS).then(|| self.lead[..passed].last().map_or(0, |last| last.1))
    }

    /// Whether the broken program's answer differs from the right one.
    pub fn changes_answer(&self) -> bool {
        self.lost_matches + self.false_matches > 0
            || (self.models.is_empty() && self.divergence.is_some())
    }

    /// Where the broken machine is once the round of `place` is over. `None` outside a search, for
    /// an algorithm that has no states, and for a fault of printing, whose machine is the right one.
    pub fn state_after(&self, place: Place) -> Option<BrokenState> {
        let trail = self.plan.is_search(place.phase_id).then(|| self.trail(place.phase_id))??;
        let state = trail.get(place.position).or(trail.last())?.state;
        Some(match self.plan.method.declaration().graph? {
            StateLayout::Trie => BrokenState::Trie(state),
            StateLayout::Row => BrokenState::Agreed(state.index()),
        })
    }

    /// The wrong matches that touch `range` of the text, of the turn that `phase_id` is in.
    pub fn wrong_matches(&self, phase_id: PhaseId, range: Range<usize>) -> Vec<WrongMatch> {
        let (plan, problem) = (&self.plan, &self.plan.problem);
        let has_any = self.lost_matches + self.false_matches > 0;
        let Some(trail) = has_any.then(|| self.trail(phase_id)).flatten() else {
            return Vec::new();
        };
        let models = &self.models[plan.pattern(phase_id).index()];
        let search = search_phase_id(plan, plan.pattern(phase_id));
        let is_wanted = |wrong: &WrongMatch| {
            let span = wrong.report.span(problem);
            wrong.place.phase_id == search && span.start < range.end && range.start < span.end
        };
        // No match that touches the range depends on a symbol outside these.
        let longest = models[0].prepared.problem.longest_pattern();
        let near = range.start.saturating_sub(longest)..range.end.saturating_add(longest);
        if let Some(all) = &self.selected {
            let first = all.partition_point(|wrong| wrong.report.span(problem).start < near.start);
            let near = all[first..].iter().take_while(|it| it.report.start < range.end as isize);
            return near.copied().filter(is_wanted).collect();
        }
        let [mut right, mut broken] = models.each_ref().map(FaultModel::start);
        let (mut found, mut groups) = (Vec::new(), [Vec::new(), Vec::new()]);
        for read in near.start..near.end.min(problem.text.len()) {
            (right.read, broken.read, broken.at) = (read, read, trail[read]);
            models[0].read(&mut right, &mut groups[0]);
            models[1].read(&mut broken, &mut groups[1]);
            differences(&models[0].prepared, &mut groups, |kind, report, copies| {
                let wrong = WrongMatch { kind, report, copies, place: report.place(plan) };
                found.extend(Some(wrong).filter(is_wanted));
            });
            if found.len() >= MOST_IN_SIGHT {
                break;
            }
        }
        found
    }

    fn trail(&self, phase_id: PhaseId) -> Option<Ref<'_, [ModelState]>> {
        let pattern = self.plan.pattern(phase_id);
        let [_, broken] = self.models.get(pattern.index())?;
        if self.trail.borrow().0 != pattern {
            let (mut cursor, mut groups) = (broken.start(), Vec::new());
            let mut trail = vec![cursor.at];
            while broken.read(&mut cursor, &mut groups) {
                trail.push(cursor.at);
            }
            self.trail.replace((pattern, trail));
        }
        Some(Ref::map(self.trail.borrow(), |(_, trail)| &trail[..]))
    }

    fn run(
        &mut self,
        plan: &Plan,
        models: impl IntoIterator<Item = FaultModel>,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<(), Cancelled> {
        let (problem, length, mut pace) =
            (&plan.problem, plan.problem.text.len(), ProgressThrottle::default());
        let mut best = BestByStart::new(problem).zip(BestByStart::new(problem)).map(<[_; 2]>::from);
        for (pattern, model) in problem.pattern_ids().zip(models) {
            let prepared = model.prepared.clone();
            let models = [FaultModel::new(&prepared, &[]), model];
            let [mut right, mut broken] = models.each_ref().map(FaultModel::start);
            let (mut trail, mut groups) = (vec![broken.at], [Vec::new(), Vec::new()]);
            while models[0].read(&mut right, &mut groups[0]) {
                models[1].read(&mut broken, &mut groups[1]);
                trail.push(broken.at);
                match &mut best {
                    Some(best) => best.iter_mut().zip(&groups).for_each(|(best, groups)| {
                        for group in groups {
                            best.offer(group.start, prepared.id_in_plan(group.patterns[0]));
                        }
                    }),
                    None => differences(&prepared, &mut groups, |kind, report, n| {
                        self.count(kind, report, n)
                    }),
                }
                if pace.due(2 + groups[0].len() as u64) {
                    watch
                        .progress(pattern.index() * length + right.read, plan.passes() * length)?;
                }
            }
            self.trail.replace((pattern, trail));
            self.models.push(models);
        }
        self.selected = best.map(|best| self.compare_selected(best.map(BestByStart::select)));
        Ok(())
    }

    fn compare_selected(&mut self, [right, broken]: [Vec<ReportedMatch>; 2]) -> Vec<WrongMatch> {
        let mut all = Vec::new();
        for (kind, own, other) in sides(&right, &broken) {
            for &report in own.iter().filter(|report| other.binary_search(report).is_err()) {
                all.push(WrongMatch { kind, report, copies: 1, place: report.place(&self.plan) });
                self.count(kind, report, 1);
            }
        }
        all.sort_by_key(|wrong| wrong.report);
        all
    }

    fn count(&mut self, kind: WrongMatchKind, report: ReportedMatch, copies: usize) {
        let (place, has_room) = (report.place(&self.plan), self.lead.len() < MOST_LEADS);
        let change = if kind == WrongMatchKind::Lost { -(copies as i64) } else { copies as i64 };
        match self.lead.last_mut() {
            Some(last) if last.0 == place => last.1 += change,
            _ => self.lead.extend(has_room.then_some((place, change))),
        }
        match kind {
            WrongMatchKind::Lost => self.lost_matches += copies as u64,
            WrongMatchKind::False => self.false_matches += copies as u64,
        }
    }
}

/// Each kind of wrong match, with the run that has it and the run that has not.
fn sides<T: Copy>(right: T, broken: T) -> [(WrongMatchKind, T, T); 2] {
    [(WrongMatchKind::Lost, right, broken), (WrongMatchKind::False, broken, right)]
}

/// What only one of the runs has found at this symbol.
fn differences(
    prepared: &PreparedProblem,
    groups: &mut [Vec<MatchGroup<'_>>; 2],
    mut sink: impl FnMut(WrongMatchKind, ReportedMatch, usize),
) {
    let key = |group: &MatchGroup<'_>| (group.start, group.first_equal);
    groups.iter_mut().for_each(|groups| groups.sort_unstable_by_key(key));
    for (kind, own, other) in sides(&groups[0], &groups[1]) {
        for group in own {
            let same = other.binary_search_by_key(&key(group), key);
            let shared = same.map_or(&[][..], |index| other[index].patterns);
            let copies = group.patterns.len().saturating_sub(shared.len());
            if copies > 0 {
                // Of equal patterns a run has all, or the first, or the last.
                let first = group.patterns[usize::from(shared.first() == group.patterns.first())];
                sink(
                    kind,
                    ReportedMatch { start: group.start, pattern: prepared.id_in_plan(first) },
                    copies,
                );
            }
        }
    }
}
