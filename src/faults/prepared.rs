//! A problem with its right automaton, ready to be searched under any rules.

use std::rc::Rc;
use std::sync::Arc;

use super::links;
use crate::algorithms::aho_corasick;
use crate::automaton::{Automaton, StateId};
use crate::problem::{Mode, PatternId, Problem, Symbol};
use crate::support::groups::Groups;
use crate::support::watch::Unwatched;
use crate::timeline::{PhaseId, Plan};

/// A problem with its right automaton.
#[derive(Clone)]
pub struct PreparedProblem {
    pub problem: Rc<Problem>,
    pub automaton: Automaton,
    /// The plan's id for the first of these patterns.
    first: PatternId,
}

impl PreparedProblem {
    pub fn new(problem: Problem) -> Self {
        let problem = Rc::new(problem);
        let automaton =
            aho_corasick::build(&problem, &mut Unwatched).expect("nobody can cancel it");
        PreparedProblem { problem, automaton, first: PatternId::new(0) }
    }

    /// What `plan` searches for in the turn of `first`. A single-pattern algorithm finds every
    /// occurrence, whatever the mode, and a state of its trie is the number of symbols that agree.
    pub fn for_pattern(plan: &Plan, first: PatternId) -> Self {
        if let Some(automaton) = plan.automaton().cloned() {
            return PreparedProblem { problem: plan.problem.clone(), automaton, first };
        }
        let mut patterns = Groups::default();
        patterns.push(plan.problem.pattern(first));
        let (patterns, mode) = (Arc::new(patterns), Mode::Overlapping);
        PreparedProblem {
            first,
            ..Self::new(Problem { patterns, mode, ..(*plan.problem).clone() })
        }
    }

    /// The state after `symbol`, by the right links.
    pub fn go(&self, from: StateId, symbol: Symbol) -> StateId {
        links::go(&self.automaton.trie, &self.automaton.links, from, symbol, None)
    }

    pub(super) fn id_in_plan(&self, pattern: PatternId) -> PatternId {
        PatternId::new(self.first.index() + pattern.index())
    }
}

/// The search in the turn of `pattern`.
pub fn search_phase_id(plan: &Plan, pattern: PatternId) -> PhaseId {
    plan.search_of(PhaseId(pattern.index() * plan.phases().len()))
}
