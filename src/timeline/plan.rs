//! What a timeline runs through: an algorithm's phases, once for all patterns or once for each.

use std::rc::Rc;

use anyhow::Result;

use crate::algorithms::{Ability, AnyMachine, Matcher, Method};
use crate::automaton::Automaton;
use crate::figure::{DrawContext, History};
use crate::problem::{DropReason, MatchFilter, Occurrence, PatternId, Problem};
use crate::scan;
use crate::story::{Phase, Wording};
use crate::support::watch::ProgressWatcher;

/// A phase by its number on the timeline. Where each pattern has its own pass, the same [`Phase`]
/// comes once in each, under another id.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PhaseId(pub usize);

/// The moment just after a step. A place at which there is no step means the last one before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub phase_id: PhaseId,
    /// What the machine reports for the round: in a search, how far into the text it has come.
    /// Position 0 is the beginning of the phase.
    pub position: usize,
    /// Within the round, from 0.
    pub step: usize,
}

impl Place {
    pub const LAST: Place = Place::after(PhaseId(usize::MAX), usize::MAX);

    pub fn start_of(phase_id: PhaseId) -> Place {
        Place { phase_id, position: 0, step: 0 }
    }

    pub const fn after(phase_id: PhaseId, position: usize) -> Place {
        Place { phase_id, position, step: usize::MAX }
    }

    /// The first step of this round.
    pub fn head(self) -> Place {
        Place { step: 0, ..self }
    }
}

/// A problem with the algorithm that is to solve it. It never changes: a [`Run`](super::Run) goes
/// through it.
pub struct Plan {
    pub problem: Rc<Problem>,
    pub method: Method,
    pub matcher: Box<dyn Matcher>,
    pub match_filter: Rc<MatchFilter>,
    /// The most comparisons that all of its searches can make.
    pub bound: u64,
    /// For figures that are drawn with no timeline.
    no_history: History,
}

impl Plan {
    pub fn new(
        problem: Problem,
        method: Method,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Rc<Plan>> {
        let problem = Rc::new(problem);
        let matcher = method.matcher(&problem, watch)?;
        let match_filter = scan::match_filter(&problem, watch)?;
        Ok(Plan::of(problem, method, matcher, Rc::new(match_filter)))
    }

    /// The same problem for another algorithm.
    pub fn with_method(&self, method: Method, watch: &mut dyn ProgressWatcher) -> Result<Rc<Plan>> {
        let matcher = method.matcher(&self.problem, watch)?;
        Ok(Plan::of(self.problem.clone(), method, matcher, self.match_filter.clone()))
    }

    fn of(
        problem: Rc<Problem>,
        method: Method,
        matcher: Box<dyn Matcher>,
        match_filter: Rc<MatchFilter>,
    ) -> Rc<Plan> {
        let most = |m: usize| method.declaration().bound.1(problem.text.len() as u64, m as u64);
        let bound = match method.can(Ability::AllPatternsAtOnce) {
            true => most(problem.patterns.items().len()),
            false => problem.pattern_ids().map(|id| most(problem.pattern(id).len())).sum(),
        };
        Rc::new(Plan {
            problem,
            method,
            matcher,
            match_filter,
            bound,
            no_history: History::default(),
        })
    }

    pub fn automaton(&self) -> Option<&Automaton> {
        self.matcher.automaton()
    }

    pub fn words(&self) -> Wording<'_> {
        Wording { problem: &self.problem, trie: self.automaton().map(|automaton| &*automaton.trie) }
    }

    /// Before the first step for `pattern`.
    pub fn context(&self, pattern: PatternId) -> DrawContext<'_> {
        DrawContext {
            words: self.words(),
            match_filter: &self.match_filter,
            pattern_id: pattern,
            position: 0,
            route: &[],
            history: &self.no_history,
            selection: None,
            is_asking: false,
        }
    }

    pub fn phases(&self) -> &'static [Phase] {
        self.method.declaration().phases
    }

    pub fn passes(&self) -> usize {
        self.method.declaration().passes(&self.problem)
    }

    pub fn phase(&self, phase_id: PhaseId) -> Phase {
        self.phases()[phase_id.0 % self.phases().len()]
    }

    /// As people and scripts know it: every algorithm's search is `search`.
    pub fn public_phase(&self, phase_id: PhaseId) -> Phase {
        if self.is_search(phase_id) { Phase::SEARCH } else { self.phase(phase_id) }
    }

    /// The pattern of the pass. Where all patterns go at once, the first.
    pub fn pattern(&self, phase_id: PhaseId) -> PatternId {
        PatternId::new(phase_id.0 / self.phases().len())
    }

    /// The phases of the pass for `pattern`, in order.
    pub fn phase_ids(&self, pattern: PatternId) -> impl Iterator<Item = PhaseId> + use<> {
        let count = self.phases().len();
        (pattern.index() * count..(pattern.index() + 1).min(self.passes()) * count).map(PhaseId)
    }

    pub fn phase_id(&self, pattern: PatternId, phase: Phase) -> Option<PhaseId> {
        self.phase_ids(pattern).find(|&at| [self.phase(at), self.public_phase(at)].contains(&phase))
    }

    /// The search of the pass which `phase_id` is in.
    pub fn search_of(&self, phase_id: PhaseId) -> PhaseId {
        let first = self.pattern(phase_id).index() * self.phases().len();
        PhaseId(first + self.method.declaration().preparations())
    }

    /// The search that looks for `pattern`.
    pub fn search_for(&self, pattern: PatternId) -> PhaseId {
        self.search_of(PhaseId(pattern.index().min(self.passes() - 1) * self.phases().len()))
    }

    pub fn is_search(&self, phase_id: PhaseId) -> bool {
        self.search_of(phase_id) == phase_id
    }

    pub fn last_phase_id(&self) -> PhaseId {
        PhaseId(self.passes() * self.phases().len() - 1)
    }

    pub fn machine(&self, phase_id: PhaseId) -> Box<dyn AnyMachine> {
        self.matcher.machine(self.phase(phase_id), self.pattern(phase_id))
    }

    pub fn end_of(&self, phase_id: PhaseId) -> Place {
        Place::after(phase_id, self.machine(phase_id).length())
    }

    /// The last step before the round of `place`.
    pub fn before_round(&self, place: Place) -> Option<Place> {
        match place.position.checked_sub(1) {
            Some(position) => Some(Place::after(place.phase_id, position)),
            None => Some(self.end_of(PhaseId(place.phase_id.0.checked_sub(1)?))),
        }
    }

    /// The step before `place`, which is an exact one.
    pub fn before(&self, place: Place) -> Option<Place> {
        let within = place.step.checked_sub(1).map(|step| Place { step, ..place });
        within.or_else(|| self.before_round(place))
    }

    #[inline]
    pub fn drop_reason(&self, found: Occurrence) -> Option<DropReason> {
        self.match_filter.drop_reason(&self.problem, found)
    }
}
