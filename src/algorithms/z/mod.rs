//! The Z algorithm, over the string s = pattern, separator, text.
//!
//! z[i] is the length of the longest stretch from i that is also a prefix of s. The separator
//! equals no symbol, so past it z[i] is at most the pattern's length, and that much is a match.

mod figure;
mod machine;
// Its search is only for reading, and for the tests.
#[cfg_attr(not(test), allow(dead_code))]
pub mod plain;
mod story;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::any_machine::{AnyMachine, boxed};
use super::declaration::{Ability, Bound, Chapter, Declaration, Matcher};
use crate::problem::{PatternId, Problem};
use crate::story::Phase;
use crate::support::shared_array::SharedArray;
use machine::{Z, Z_ARRAY, Z_SEARCH};

pub static DECLARATION: Declaration = Declaration {
    name: "z",
    phases: &[Z_ARRAY, Z_SEARCH],
    abilities: &[Ability::LooksAhead],
    graph: None,
    rules: &[],
    bound: Bound::TWICE_THE_TEXT,
    lessons: &[(Chapter::OnePattern, "z-block")],
    lazy: None,
    counting: None,
    matcher: |setup| {
        let blank = |id| SharedArray::new(setup.problem.pattern(id).len() + 1, 0);
        let of_patterns = setup.problem.pattern_ids().map(blank).collect();
        Ok(Box::new(Arrays { problem: setup.problem, of_patterns }))
    },
};

struct Arrays {
    problem: Rc<Problem>,
    of_patterns: Vec<SharedArray<u32>>,
}

impl Matcher for Arrays {
    fn machine(&self, phase: Phase, pattern: PatternId) -> Box<dyn AnyMachine> {
        let array = self.of_patterns[pattern.index()].clone();
        boxed(Z::new(self.problem.clone(), pattern, array, phase == Z_SEARCH))
    }

    fn cells(&self) -> usize {
        self.problem.patterns.items().len()
    }
}
