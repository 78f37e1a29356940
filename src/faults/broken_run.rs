//! A broken run beside the right one: where they diverge, and which matches are lost or false.
//!
//! There can be hundreds of millions of those, so they are counted and not kept. Those in sight are
//! found again by reading that part of the text, along the states that the broken search took.

use std::cell::{Ref, RefCell};
use std::ops::{ControlFlow, Range};
use std::rc::Rc;

use super::comparison::{self, BrokenSearch, Turn, WrongMatch, WrongMatchKind};
use super::model::{FaultModel, ModelState};
use super::prepared::search_phase_id;
use super::{Divergence, Fault};
use crate::algorithms::StateLayout;
use crate::automaton::StateId;
use crate::problem::Mode;
use crate::support::watch::{Cancelled, ProgressWatcher};
use crate::timeline::{PhaseId, Place, Plan};

/// More than a screen can tell apart.
const MOST_IN_SIGHT: usize = 1 << 15;
const MOST_LEADS: usize = 1 << 22;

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
    /// `None` for a fault of printing.
    search: Option<BrokenSearch>,
    /// The turn that was last looked at, and where its broken search stands before each symbol and
    /// after the last. There can be a million turns, so the others are made again when needed.
    shown: RefCell<Option<(Turn, Vec<ModelState>)>>,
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
        let run = BrokenRun::of_search(plan, BrokenSearch::of_fault(plan, fault), watch)?;
        Ok(BrokenRun { fault: Some(fault), divergence, ..run })
    }

    /// `model` is of the first pattern that takes a turn.
    pub fn of_model(
        plan: &Rc<Plan>,
        model: FaultModel,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Self, Cancelled> {
        BrokenRun::of_search(plan, Some(BrokenSearch::Given(Rc::new(model))), watch)
    }

    fn of_search(
        plan: &Rc<Plan>,
        search: Option<BrokenSearch>,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Self, Cancelled> {
        let mut run = BrokenRun {
            fault: None,
            divergence: None,
            lost_matches: 0,
            false_matches: 0,
            lead: Vec::new(),
            plan: plan.clone(),
            search: search.clone(),
            shown: RefCell::new(None),
            selected: (plan.problem.mode != Mode::Overlapping).then(Vec::new),
        };
        let Some(search) = search else { return Ok(run) };
        let turns = plan.problem.pattern_ids().map_while(|pattern| search.turn(plan, pattern));
        let _ = comparison::compare(plan, turns, watch, |wrong| {
            run.count(wrong);
            ControlFlow::Continue(())
        })?;
        run.selected.iter_mut().for_each(|all| all.sort_by_key(|wrong| wrong.report));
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
            || (self.search.is_none() && self.divergence.is_some())
    }

    /// Where the broken machine is once the round of `place` is over. `None` outside a search, for
    /// an algorithm that has no states, and for a fault of printing, whose machine is the right one.
    pub fn state_after(&self, place: Place) -> Option<BrokenState> {
        let (_, trail) =
            &*self.plan.is_search(place.phase_id).then(|| self.turn(place.phase_id))??;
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
        let Some(shown) = has_any.then(|| self.turn(phase_id)).flatten() else {
            return Vec::new();
        };
        let (turn, trail) = &*shown;
        let search = search_phase_id(plan, plan.pattern(phase_id));
        let is_wanted = |wrong: &WrongMatch| {
            let span = wrong.report.span(problem);
            wrong.place.phase_id == search && span.start < range.end && range.start < span.end
        };
        // No match that touches the range depends on a symbol outside these.
        let longest = turn.right.prepared.problem.longest_pattern();
        let near = range.start.saturating_sub(longest)..range.end.saturating_add(longest);
        if let Some(all) = &self.selected {
            let first = all.partition_point(|wrong| wrong.report.span(problem).start < near.start);
            let near = all[first..].iter().take_while(|it| it.report.start < range.end as isize);
            return near.copied().filter(is_wanted).collect();
        }
        let (mut right, mut broken) = (turn.right.start(), turn.broken.start());
        let (mut found, mut groups) = (Vec::new(), [Vec::new(), Vec::new()]);
        let states = trail[..near.end.min(problem.text.len())].iter().enumerate();
        for (read, &state) in states.skip(near.start) {
            (right.read, broken.read, broken.at) = (read, read, state);
            turn.right.read(&mut right, &mut groups[0]);
            turn.broken.read(&mut broken, &mut groups[1]);
            found.extend(turn.differences(plan, &mut groups).filter(is_wanted));
            if found.len() >= MOST_IN_SIGHT {
                break;
            }
        }
        found
    }

    /// The turn that `phase_id` is in, with its trail.
    fn turn(&self, phase_id: PhaseId) -> Option<Ref<'_, (Turn, Vec<ModelState>)>> {
        let pattern = self.plan.pattern(phase_id);
        if self.shown.borrow().as_ref().is_none_or(|(turn, _)| turn.pattern != pattern) {
            let turn = self.search.as_ref()?.turn(&self.plan, pattern)?;
            let trail = turn.trail();
            self.shown.replace(Some((turn, trail)));
        }
        Ref::filter_map(self.shown.borrow(), Option::as_ref).ok()
    }

    fn count(&mut self, wrong: WrongMatch) {
        let WrongMatch { kind, copies, place, .. } = wrong;
        let has_room = self.lead.len() < MOST_LEADS;
        let change = if kind == WrongMatchKind::Lost { -(copies as i64) } else { copies as i64 };
        match self.lead.last_mut() {
            Some(last) if last.0 == place => last.1 += change,
            _ => self.lead.extend(has_room.then_some((place, change))),
        }
        match kind {
            WrongMatchKind::Lost => self.lost_matches += copies as u64,
            WrongMatchKind::False => self.false_matches += copies as u64,
        }
        self.selected.iter_mut().for_each(|all| all.push(wrong));
    }
}
