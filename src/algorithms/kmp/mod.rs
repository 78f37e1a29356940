//! Knuth-Morris-Pratt: after a mismatch, slide the pattern so that what already agrees stays so.
//!
//! A *border* of a string is a proper prefix that is also its suffix. The prefix function π(q) is
//! the length of the longest border of the pattern's first q symbols.

mod figure;
mod machine;
// Its search is only for reading, and for the tests.
#[cfg_attr(not(test), allow(dead_code))]
pub mod plain;
mod story;
#[cfg(test)]
mod tests;

use std::rc::Rc;

pub use machine::{PREFIX, PrefixFunction};
pub use story::wrong_length;

use super::any_machine::{AnyMachine, boxed};
use super::declaration::{Ability, Bound, Chapter, Declaration, Matcher, Rule, StateLayout};
use crate::problem::{PatternId, Problem};
use crate::story::Phase;
use machine::{Kmp, PrefixBuilder};

pub static DECLARATION: Declaration = Declaration {
    name: "kmp",
    phases: &[PREFIX, Phase("kmp-search")],
    abilities: &[Ability::FailLinks],
    graph: Some(StateLayout::Row),
    rules: &[Rule::FailLoop],
    bound: Bound::TWICE_THE_TEXT,
    lessons: &[
        (Chapter::OnePattern, "kmp-borders"),
        (Chapter::OnePattern, "periods"),
        (Chapter::OnePattern, "side-by-side"),
    ],
    lazy: None,
    counting: None,
    matcher: |setup| Ok(Box::new(PrefixFunctions::new(setup.problem))),
};

/// The table π of each pattern.
pub struct PrefixFunctions {
    problem: Rc<Problem>,
    pub of_patterns: Vec<PrefixFunction>,
}

impl PrefixFunctions {
    pub fn new(problem: Rc<Problem>) -> Self {
        let blank = |id| PrefixFunction::new(problem.pattern(id).len() + 1, 0);
        PrefixFunctions { of_patterns: problem.pattern_ids().map(blank).collect(), problem }
    }
}

impl Matcher for PrefixFunctions {
    fn machine(&self, phase: Phase, pattern: PatternId) -> Box<dyn AnyMachine> {
        let (problem, pi) = (self.problem.clone(), self.of_patterns[pattern.index()].clone());
        match phase {
            PREFIX => boxed(PrefixBuilder::new(problem, pattern, pi)),
            _ => boxed(Kmp::new(problem, pattern, pi)),
        }
    }

    fn cells(&self) -> usize {
        self.problem.patterns.items().len()
    }
}
