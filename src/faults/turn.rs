//! One turn of a plan, as something that a model can search.

use std::sync::Arc;

use super::{Report, Subject};
use crate::algorithms::Algorithm;
use crate::problem::{Mode, PatternId, Problem};
use crate::support::groups::Groups;
use crate::timeline::{Place, Plan, Stage};

/// A pattern's turn, or the only turn of Aho-Corasick, which goes by the first pattern.
#[derive(Clone, Copy, Debug)]
pub struct Turn(pub PatternId);

impl Turn {
    pub fn all(plan: &Plan) -> impl Iterator<Item = Turn> + use<> {
        plan.problem.pattern_ids().take(plan.turns()).map(Turn)
    }

    /// A single-pattern algorithm finds every occurrence of its pattern, whatever the mode. The
    /// states of that pattern's trie are the numbers of symbols that agree.
    pub fn subject(self, plan: &Plan) -> Subject {
        if let Some(automaton) = plan.automaton() {
            return Subject { problem: plan.problem.clone(), automaton: automaton.clone() };
        }
        let mut patterns = Groups::default();
        patterns.push(plan.problem.pattern(self.0));
        let (patterns, mode) = (Arc::new(patterns), Mode::Overlapping);
        Subject::new(Problem { patterns, mode, ..(*plan.problem).clone() })
    }

    /// The plan's id for a pattern of the subject.
    pub fn pattern(self, of_subject: PatternId) -> PatternId {
        PatternId::new(self.0.index() + of_subject.index())
    }

    pub fn search(self, plan: &Plan) -> Stage {
        plan.search_of(Stage(self.0.index() * plan.phases().len()))
    }
}

/// The end of the stride in which the plan's algorithm reports this, or would.
pub fn place_of(plan: &Plan, report: Report) -> Place {
    let length = plan.problem.pattern(report.pattern).len();
    let (turn, read) = match (plan.automaton(), plan.method.algorithm) {
        (Some(automaton), _) => {
            let pieces = &automaton.trie.pieces;
            let last = pieces.of_pattern(report.pattern).last().map(|piece| pieces.get(piece));
            (PatternId::new(0), last.map_or(length, |piece| piece.offset() + piece.len()))
        }
        (None, Algorithm::Naive | Algorithm::Z) => (report.pattern, 1),
        (None, _) => (report.pattern, length),
    };
    Place::after_stride(Turn(turn).search(plan), read.saturating_add_signed(report.start))
}
