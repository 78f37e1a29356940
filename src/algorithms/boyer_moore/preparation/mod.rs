//! The three phases that make the tables: the bad character, the suffixes, and from those the good
//! suffix.

mod figure;
pub mod machine;
pub mod story;

use std::rc::Rc;

use super::shifts::Shifts;
use super::window::Window;
use crate::algorithms::any_machine::{AnyMachine, boxed};
use crate::algorithms::declaration::Matcher;
use crate::problem::{PatternId, Problem};
use crate::story::Phase;
use machine::{
    BAD_CHARACTER, BadCharacterBuilder, GOOD_SUFFIX, GoodSuffixBuilder, SUFFIXES, SuffixBuilder,
};

type NewSearch = fn(Window, Shifts) -> Box<dyn AnyMachine>;

/// For any search that goes by all three tables.
pub struct ShiftMatcher {
    problem: Rc<Problem>,
    of_patterns: Vec<Shifts>,
    search: NewSearch,
}

impl ShiftMatcher {
    pub fn new(problem: Rc<Problem>, search: NewSearch) -> Self {
        let blank = |id| Shifts::new(problem.pattern(id).len());
        ShiftMatcher { of_patterns: problem.pattern_ids().map(blank).collect(), problem, search }
    }
}

impl Matcher for ShiftMatcher {
    fn machine(&self, phase: Phase, pattern: PatternId) -> Box<dyn AnyMachine> {
        let (problem, shifts) = (self.problem.clone(), self.of_patterns[pattern.index()].clone());
        match phase {
            BAD_CHARACTER => boxed(BadCharacterBuilder::new(problem, pattern, shifts.bad)),
            SUFFIXES => boxed(SuffixBuilder::new(problem, pattern, shifts)),
            GOOD_SUFFIX => boxed(GoodSuffixBuilder::new(&problem, pattern, shifts)),
            _ => (self.search)(Window::new(problem, pattern), shifts),
        }
    }

    fn cells(&self) -> usize {
        self.of_patterns.iter().map(Shifts::cells).sum()
    }
}
