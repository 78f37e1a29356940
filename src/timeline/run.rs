//! A cursor that goes forward through a plan, and keeps the counts.

use std::rc::Rc;

use super::{Place, Plan, Stage};
use crate::algorithms::aho_corasick::Work;
use crate::algorithms::{Event, Machine, Phase, Shortcut, Steps};
use crate::problem::PatternId;

/// The counts so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub preparation: Work,
    pub search: Work,
    pub matches: u64,
}

impl Tally {
    pub fn comparisons(&self) -> u64 {
        self.preparation.comparisons + self.search.comparisons
    }
}

#[derive(Clone)]
pub struct Run {
    pub plan: Rc<Plan>,
    pub machine: Machine,
    pub place: Place,
    /// The step that led here.
    pub event: Event,
    pub tally: Tally,
    /// Of the present stage.
    pub strides: usize,
    is_search: bool,
}

impl Run {
    pub fn new(plan: Rc<Plan>) -> Run {
        Run::begin(plan, Stage(0), Tally::default())
    }

    /// At the start of the first search, where the algorithm has prepared it beforehand.
    pub fn prepared(plan: &Rc<Plan>) -> Option<Run> {
        let preparation = plan.matcher.aho_corasick()?.preparation;
        let tally = Tally { preparation, ..Tally::default() };
        Some(Run::begin(plan.clone(), plan.search_of(Stage(0)), tally))
    }

    fn begin(plan: Rc<Plan>, stage: Stage, tally: Tally) -> Run {
        let (machine, place) = (plan.machine(stage), Place::start_of(stage));
        let (strides, is_search) = (machine.strides(), plan.is_search(stage));
        Run { plan, machine, place, event: Event::Begin, tally, strides, is_search }
    }

    pub fn phase(&self) -> Phase {
        self.plan.phase(self.place.stage)
    }

    pub fn pattern(&self) -> PatternId {
        self.plan.pattern(self.place.stage)
    }

    pub fn is_search(&self) -> bool {
        self.is_search
    }

    /// The `N` of `pos N/M`.
    pub fn position(&self) -> usize {
        if self.is_search { self.place.stride } else { 0 }
    }

    /// The next step of this stride. Returns false, and stays, if there is none.
    #[inline]
    pub fn step(&mut self) -> bool {
        let stepped = self.place.stride > 0 && self.take_step();
        self.place.step += usize::from(stepped);
        stepped
    }

    /// The first step of the next stride, once this one is over. Returns false at the very end.
    #[inline]
    pub fn next_stride(&mut self) -> bool {
        if self.place.stride < self.strides {
            self.machine.begin_stride();
            (self.place.stride, self.place.step) = (self.place.stride + 1, 0);
            return self.take_step();
        }
        let has_next = self.place.stage < self.plan.last_stage();
        if has_next {
            *self = Run::begin(self.plan.clone(), Stage(self.place.stage.0 + 1), self.tally);
        }
        has_next
    }

    #[inline]
    pub fn advance(&mut self) -> bool {
        self.step() || self.next_stride()
    }

    /// The rest of this stride, where it can be counted unseen. Never the timeline's last stride.
    #[inline]
    pub fn shortcut(&self) -> Option<Shortcut> {
        let is_inner = (1..self.strides).contains(&self.place.stride);
        self.machine.shortcut().filter(|_| is_inner && self.plan.problem.drops_nothing())
    }

    /// Counts `shortcut` as done. After a whole stride's, only [`Run::next_stride`] may follow.
    #[inline]
    pub fn take(&mut self, shortcut: Shortcut) {
        self.tally.search.steps += shortcut.steps;
        self.tally.matches += shortcut.occurrences;
    }

    /// Passes over matches that can be counted unseen, if any come next. It stays `spare` steps
    /// short of step `goal` and of the stride's end, and returns how many steps it took.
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

    pub fn is_stride_over(&self) -> bool {
        !self.clone().step()
    }

    pub fn is_stage_over(&self) -> bool {
        self.place.stride == self.strides && self.is_stride_over()
    }

    /// How many stages lie behind, with the part of the present one.
    pub fn progress(&self) -> f64 {
        self.place.stage.0 as f64 + self.place.stride as f64 / self.strides.max(1) as f64
    }

    pub fn bytes(&self) -> usize {
        size_of::<Run>() + self.machine.heap_bytes()
    }

    #[inline]
    fn take_step(&mut self) -> bool {
        let Some(mut event) = self.machine.step() else {
            return false;
        };
        if let Event::Found(found) = event {
            match self.plan.objection(found) {
                Some(objection) => event = Event::Dropped(found, objection),
                None => self.tally.matches += 1,
            }
        }
        let work =
            if self.is_search { &mut self.tally.search } else { &mut self.tally.preparation };
        work.count(event.is_comparison());
        self.event = event;
        true
    }
}
