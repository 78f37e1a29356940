//! What a timeline runs through: an algorithm's phases, once for all patterns or once for each.

use std::rc::Rc;

use anyhow::Result;

use crate::algorithms::{Ability, AnyMachine, Matcher, Method};
use crate::automaton::Automaton;
use crate::figure::{Moment, Past};
use crate::problem::{Objection, Occurrence, PatternId, Problem, Referee};
use crate::scan;
use crate::story::{Phase, Wording};
use crate::support::watch::Watch;

/// One phase of one pass, counted from the start of the timeline.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Stage(pub usize);

/// The moment just after a step. A place at which there is no step means the last one before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub stage: Stage,
    /// What the machine reports for the round: in a search, how far into the text it has come.
    /// Position 0 is the beginning of the stage.
    pub position: usize,
    /// Within the round, from 0.
    pub step: usize,
}

impl Place {
    pub const LAST: Place = Place::after(Stage(usize::MAX), usize::MAX);

    pub fn start_of(stage: Stage) -> Place {
        Place { stage, position: 0, step: 0 }
    }

    pub const fn after(stage: Stage, position: usize) -> Place {
        Place { stage, position, step: usize::MAX }
    }

    /// The first step of this round.
    pub fn head(self) -> Place {
        Place { step: 0, ..self }
    }
}

pub struct Plan {
    pub problem: Rc<Problem>,
    pub method: Method,
    pub matcher: Box<dyn Matcher>,
    pub referee: Rc<Referee>,
    /// The most comparisons that all of its searches can make.
    pub bound: u64,
    /// For figures that are drawn with no timeline.
    no_past: Past,
}

impl Plan {
    pub fn new(problem: Problem, method: Method, watch: &mut dyn Watch) -> Result<Rc<Plan>> {
        let problem = Rc::new(problem);
        let matcher = method.matcher(&problem, watch)?;
        let referee = scan::referee(&problem, watch)?;
        Ok(Plan::of(problem, method, matcher, Rc::new(referee)))
    }

    /// The same problem for another algorithm.
    pub fn with_method(&self, method: Method, watch: &mut dyn Watch) -> Result<Rc<Plan>> {
        let matcher = method.matcher(&self.problem, watch)?;
        Ok(Plan::of(self.problem.clone(), method, matcher, self.referee.clone()))
    }

    fn of(
        problem: Rc<Problem>,
        method: Method,
        matcher: Box<dyn Matcher>,
        referee: Rc<Referee>,
    ) -> Rc<Plan> {
        let most = |m: usize| method.declaration().bound.1(problem.text.len() as u64, m as u64);
        let bound = match method.can(Ability::AllPatternsAtOnce) {
            true => most(problem.patterns.items().len()),
            false => problem.pattern_ids().map(|id| most(problem.pattern(id).len())).sum(),
        };
        Rc::new(Plan { problem, method, matcher, referee, bound, no_past: Past::default() })
    }

    pub fn automaton(&self) -> Option<&Automaton> {
        self.matcher.automaton()
    }

    pub fn words(&self) -> Wording<'_> {
        Wording { problem: &self.problem, trie: self.automaton().map(|automaton| &*automaton.trie) }
    }

    /// Before the first step for `pattern`.
    pub fn moment(&self, pattern: PatternId) -> Moment<'_> {
        Moment {
            words: self.words(),
            referee: &self.referee,
            pattern_id: pattern,
            position: 0,
            route: &[],
            past: &self.no_past,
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

    pub fn phase(&self, stage: Stage) -> Phase {
        self.phases()[stage.0 % self.phases().len()]
    }

    /// As people and scripts know it: every algorithm's search is `search`.
    pub fn public_phase(&self, stage: Stage) -> Phase {
        if self.is_search(stage) { Phase::SEARCH } else { self.phase(stage) }
    }

    /// The pattern of the pass. Where all patterns go at once, the first.
    pub fn pattern(&self, stage: Stage) -> PatternId {
        PatternId::new(stage.0 / self.phases().len())
    }

    /// The stages of the pass for `pattern`, in order.
    pub fn stages(&self, pattern: PatternId) -> impl Iterator<Item = Stage> + use<> {
        let count = self.phases().len();
        (pattern.index() * count..(pattern.index() + 1).min(self.passes()) * count).map(Stage)
    }

    pub fn stage(&self, pattern: PatternId, phase: Phase) -> Option<Stage> {
        self.stages(pattern).find(|&at| [self.phase(at), self.public_phase(at)].contains(&phase))
    }

    /// The search that ends the pass which `stage` is in.
    pub fn search_of(&self, stage: Stage) -> Stage {
        Stage((self.pattern(stage).index() + 1) * self.phases().len() - 1)
    }

    /// The search that looks for `pattern`.
    pub fn search_for(&self, pattern: PatternId) -> Stage {
        self.search_of(Stage(pattern.index().min(self.passes() - 1) * self.phases().len()))
    }

    pub fn is_search(&self, stage: Stage) -> bool {
        self.search_of(stage) == stage
    }

    pub fn last_stage(&self) -> Stage {
        Stage(self.passes() * self.phases().len() - 1)
    }

    pub fn machine(&self, stage: Stage) -> Box<dyn AnyMachine> {
        self.matcher.machine(self.phase(stage), self.pattern(stage))
    }

    pub fn end_of(&self, stage: Stage) -> Place {
        Place::after(stage, self.machine(stage).length())
    }

    /// The last step before the round of `place`.
    pub fn before_round(&self, place: Place) -> Option<Place> {
        match place.position.checked_sub(1) {
            Some(position) => Some(Place::after(place.stage, position)),
            None => Some(self.end_of(Stage(place.stage.0.checked_sub(1)?))),
        }
    }

    /// The step before `place`, which is an exact one.
    pub fn before(&self, place: Place) -> Option<Place> {
        let within = place.step.checked_sub(1).map(|step| Place { step, ..place });
        within.or_else(|| self.before_round(place))
    }

    #[inline]
    pub fn objection(&self, found: Occurrence) -> Option<Objection> {
        self.referee.objection(&self.problem, found)
    }
}
