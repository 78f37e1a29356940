//! A cursor that goes forward through a plan, and keeps the counts.

use std::rc::Rc;

use super::plan::{PhaseId, Place, Plan};
use crate::algorithms::{AnyMachine, Leap, Shortcut, Step, Work};
use crate::problem::{DropReason, Occurrence, PatternId};
use crate::support::watch::{Cancelled, ProgressWatcher};

/// A step, as far as all algorithms have it in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Begin,
    /// A match.
    Found(Occurrence),
    Dropped(Occurrence, DropReason),
    /// One that only the machine can tell.
    Own,
}

/// The counts so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    /// A search that need not wait for its preparation has none here: see [`Run::counts`].
    pub preparation: Work,
    pub search: Work,
    pub matches: u64,
}

impl Tally {
    pub fn comparisons(&self) -> u64 {
        self.preparation.comparisons + self.search.comparisons
    }
}

/// A machine at one place of a plan, with the counts so far. It only goes forward.
#[derive(Clone)]
pub struct Run {
    pub plan: Rc<Plan>,
    pub machine: Box<dyn AnyMachine>,
    pub place: Place,
    /// The position of the round before this one.
    pub came_from: usize,
    /// The step that led here.
    pub event: Event,
    pub tally: Tally,
    /// The last position of the present phase.
    pub length: usize,
    is_search: bool,
    is_preparation: bool,
}

impl Run {
    pub fn new(plan: Rc<Plan>) -> Run {
        Run::begin(plan, PhaseId(0), Tally::default())
    }

    /// At the start of the first search if the algorithm has prepared it beforehand, and otherwise
    /// at the very start.
    pub fn past_preparation(plan: &Rc<Plan>) -> Run {
        let phase_id = plan.automaton().map_or(PhaseId(0), |_| plan.search_of(PhaseId(0)));
        Run::begin(plan.clone(), phase_id, Tally::default())
    }

    /// The phases before it must have run, for they fill the tables that it reads.
    pub fn begin(plan: Rc<Plan>, phase_id: PhaseId, mut tally: Tally) -> Run {
        if plan.is_search(phase_id) && plan.automaton().is_some() {
            tally.preparation = Work::default();
        }
        let (machine, place) = (plan.machine(phase_id), Place::start_of(phase_id));
        let (length, is_search) = (machine.length(), plan.is_search(phase_id));
        let is_preparation = phase_id < plan.search_of(phase_id);
        Run {
            plan,
            machine,
            place,
            came_from: 0,
            event: Event::Begin,
            tally,
            length,
            is_search,
            is_preparation,
        }
    }

    /// The tally with all of the preparation, which may have to be run for that.
    pub fn counts(&self, watch: &mut dyn ProgressWatcher) -> Result<Tally, Cancelled> {
        Ok(match !self.is_preparation && self.plan.automaton().is_some() {
            true => Tally { preparation: self.plan.matcher.preparation(watch)?, ..self.tally },
            false => self.tally,
        })
    }

    pub fn pattern(&self) -> PatternId {
        self.plan.pattern(self.place.phase_id)
    }

    pub fn is_search(&self) -> bool {
        self.is_search
    }

    /// Whether the search is still to come.
    pub fn is_preparation(&self) -> bool {
        self.is_preparation
    }

    /// The matches so far, listed or only counted.
    pub fn matches(&self) -> u64 {
        self.machine.counting().map_or(self.tally.matches, |counting| counting.matches)
    }

    /// The `N` of `pos N/M`. Once no round is left, the rest of the text is dealt with too.
    pub fn position(&self) -> usize {
        match self.machine.next_position(self.place.position) {
            _ if self.is_preparation => 0,
            _ if !self.is_search => self.plan.problem.text.len(),
            Some(_) => self.place.position,
            None => self.length,
        }
    }

    /// The next step of this round. Returns false, and stays, if there is none.
    #[inline]
    pub fn step(&mut self) -> bool {
        let stepped = self.place.position > 0 && self.take_step();
        self.place.step += usize::from(stepped);
        stepped
    }

    /// The first step of the next round, once this one is over. Returns false, and stays, if that
    /// lies past `limit` or this is the very end.
    #[inline]
    pub fn next_round(&mut self, limit: Place) -> bool {
        let Some(position) = self.machine.next_position(self.place.position) else {
            let next = PhaseId(self.place.phase_id.0 + 1);
            let goes_on = next <= self.plan.last_phase_id().min(limit.phase_id);
            if goes_on {
                *self = Run::begin(self.plan.clone(), next, self.tally);
            }
            return goes_on;
        };
        let head = Place { position, step: 0, ..self.place };
        if head > limit {
            return false;
        }
        self.machine.begin_round(position);
        (self.came_from, self.place) = (self.place.position, head);
        self.take_step()
    }

    #[inline]
    pub fn advance(&mut self) -> bool {
        self.step() || self.next_round(Place::LAST)
    }

    /// The rest of this round, where it can be counted unseen. Never a phase's last round.
    #[inline]
    pub fn shortcut(&self) -> Option<Shortcut> {
        let is_inner = (1..self.length).contains(&self.place.position);
        self.machine.shortcut().filter(|_| is_inner && self.plan.problem.drops_nothing())
    }

    /// Counts `shortcut` as done. After a whole round's, only [`Run::next_round`] may follow.
    #[inline]
    pub fn take(&mut self, shortcut: Shortcut) {
        self.tally.search.steps += shortcut.steps;
        self.tally.search.output_links += shortcut.steps - shortcut.occurrences;
        self.tally.matches += shortcut.occurrences;
    }

    /// Counts `leap` as done. Only [`Run::next_round`] may follow.
    pub fn land(&mut self, leap: Leap) {
        self.machine.land(leap);
        self.take(leap.reports);
        self.tally.search.steps += leap.comparisons;
        self.tally.search.comparisons += leap.comparisons;
        self.place.position += leap.rounds;
    }

    /// Passes over matches that can be counted unseen, if any come next. It stays `spare` steps
    /// short of step `goal` and of the round's end, and returns how many steps it took.
    pub fn pass_matches(&mut self, goal: usize, spare: usize) -> usize {
        let Some(rest) = self.machine.shortcut().filter(|_| self.plan.problem.drops_nothing())
        else {
            return 0;
        };
        let ahead = (rest.steps as usize).min(goal - self.place.step);
        let count = self.machine.pass_reports(ahead.saturating_sub(spare));
        self.take(Shortcut { steps: count as u64, occurrences: count as u64 });
        self.place.step += count;
        count
    }

    pub fn is_round_over(&self) -> bool {
        !self.clone().step()
    }

    pub fn is_over(&self) -> bool {
        !self.clone().advance()
    }

    /// The last place that means the present step.
    pub fn reach(&self) -> Place {
        let next = self.machine.next_position(self.place.position);
        let last = Place::after(self.place.phase_id, next.map_or(self.length, |next| next - 1));
        if self.is_round_over() { last } else { self.place }
    }

    /// How many phases lie behind, with the part of the present one.
    pub fn progress(&self) -> f64 {
        self.place.phase_id.0 as f64 + self.place.position as f64 / self.length.max(1) as f64
    }

    /// Of the whole plan, for a [`ProgressWatcher`](crate::support::watch::Watch) that counts to 1000.
    pub fn permille(&self) -> usize {
        (self.progress() * 1000.0) as usize / (self.plan.last_phase_id().0 + 1)
    }

    pub fn bytes(&self) -> usize {
        size_of::<Run>() + self.machine.bytes()
    }

    #[inline]
    fn take_step(&mut self) -> bool {
        let work =
            if self.is_preparation { &mut self.tally.preparation } else { &mut self.tally.search };
        self.event = match self.machine.step(work) {
            None => return false,
            Some(Step::Found(found)) => match self.plan.drop_reason(found) {
                Some(drop_reason) => Event::Dropped(found, drop_reason),
                None => {
                    self.tally.matches += 1;
                    Event::Found(found)
                }
            },
            Some(_) => Event::Own,
        };
        true
    }
}
