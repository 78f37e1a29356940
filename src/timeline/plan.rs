//! What a timeline runs through: an algorithm's phases, for each pattern that takes a turn.

use std::rc::Rc;

use anyhow::Result;

use super::referee::Referee;
use crate::algorithms::{Machine, Matcher, Method, Phase, Steps};
use crate::automaton::Automaton;
use crate::problem::{Objection, Occurrence, PatternId, Problem};
use crate::support::watch::Watch;

/// One phase of one turn, counted from the start of the timeline.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Stage(pub usize);

/// The moment just after a step. Stride 0 of a stage is its `Begin`; in a search, the stride is
/// the position in the text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub stage: Stage,
    pub stride: usize,
    /// From 0. Any number past the stride's last step means that one.
    pub step: usize,
}

impl Place {
    pub fn start_of(stage: Stage) -> Place {
        Place { stage, stride: 0, step: 0 }
    }

    pub fn after_stride(stage: Stage, stride: usize) -> Place {
        Place { stage, stride, step: usize::MAX }
    }

    /// The first step of this stride.
    pub fn head(self) -> Place {
        Place { step: 0, ..self }
    }
}

pub struct Plan {
    pub problem: Rc<Problem>,
    pub method: Method,
    pub matcher: Box<dyn Matcher>,
    /// Only where an occurrence can fail to be a match.
    referee: Option<Rc<Referee>>,
}

impl Plan {
    pub fn new(problem: Problem, method: Method, watch: &mut dyn Watch) -> Result<Rc<Plan>> {
        let problem = Rc::new(problem);
        let matcher = method.matcher(&problem, watch)?;
        let referee = (!problem.drops_nothing()).then(|| Referee::new(&problem, watch));
        let referee = referee.transpose()?.map(Rc::new);
        Ok(Rc::new(Plan { problem, method, matcher, referee }))
    }

    /// The same problem for another algorithm.
    pub fn with_method(&self, method: Method, watch: &mut dyn Watch) -> Result<Rc<Plan>> {
        let (problem, referee) = (self.problem.clone(), self.referee.clone());
        Ok(Rc::new(Plan { matcher: method.matcher(&problem, watch)?, problem, method, referee }))
    }

    pub fn automaton(&self) -> Option<&Automaton> {
        self.matcher.aho_corasick().map(|matcher| &matcher.automaton)
    }

    pub fn phases(&self) -> &'static [Phase] {
        self.matcher.phases()
    }

    pub fn turns(&self) -> usize {
        self.matcher.turns(&self.problem)
    }

    pub fn phase(&self, stage: Stage) -> Phase {
        self.phases()[stage.0 % self.phases().len()]
    }

    /// Whose turn it is. Where all patterns go at once, the first.
    pub fn pattern(&self, stage: Stage) -> PatternId {
        PatternId::new(stage.0 / self.phases().len())
    }

    /// The stage of `phase` in the turn of `pattern`, if there is such.
    pub fn stage(&self, pattern: PatternId, phase: Phase) -> Option<Stage> {
        let index = self.phases().iter().position(|&other| other == phase)?;
        (pattern.index() < self.turns())
            .then(|| Stage(pattern.index() * self.phases().len() + index))
    }

    /// The search that ends the turn which `stage` is in.
    pub fn search_of(&self, stage: Stage) -> Stage {
        Stage((self.pattern(stage).index() + 1) * self.phases().len() - 1)
    }

    pub fn is_search(&self, stage: Stage) -> bool {
        self.search_of(stage) == stage
    }

    pub fn last_stage(&self) -> Stage {
        Stage(self.turns() * self.phases().len() - 1)
    }

    pub fn machine(&self, stage: Stage) -> Machine {
        self.matcher.machine(self.phase(stage), self.pattern(stage))
    }

    pub fn strides(&self, stage: Stage) -> usize {
        if self.is_search(stage) { self.problem.text.len() } else { self.machine(stage).strides() }
    }

    pub fn end_of(&self, stage: Stage) -> Place {
        Place::after_stride(stage, self.strides(stage))
    }

    /// The last step before the stride of `place`.
    pub fn before_stride(&self, place: Place) -> Option<Place> {
        match place.stride.checked_sub(1) {
            Some(stride) => Some(Place::after_stride(place.stage, stride)),
            None => Some(self.end_of(Stage(place.stage.0.checked_sub(1)?))),
        }
    }

    /// The step before `place`, which is an exact one.
    pub fn before(&self, place: Place) -> Option<Place> {
        let within = place.step.checked_sub(1).map(|step| Place { step, ..place });
        within.or_else(|| self.before_stride(place))
    }

    #[inline]
    pub fn objection(&self, found: Occurrence) -> Option<Objection> {
        self.referee.as_ref()?.objection(&self.problem, found)
    }
}
