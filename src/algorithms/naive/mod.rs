//! The naive search: try the pattern at every start, symbol by symbol.

mod figure;
mod machine;
#[cfg(test)]
mod plain;
mod story;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::any_machine::{AnyMachine, boxed};
use super::declaration::{Ability, Bound, Chapter, Declaration, Matcher};
use crate::problem::{PatternId, Problem};
use crate::story::Phase;

pub static DECLARATION: Declaration = Declaration {
    name: "naive",
    phases: &[Phase("naive-search")],
    abilities: &[Ability::Jokers, Ability::LooksAhead],
    graph: None,
    rules: &[],
    bound: Bound::EVERY_SYMBOL_AT_EVERY_START,
    lessons: &[(Chapter::OnePattern, "naive-worst")],
    lazy: None,
    counting: None,
    matcher: |setup| Ok(Box::new(NoTables(setup.problem))),
};

struct NoTables(Rc<Problem>);

impl Matcher for NoTables {
    fn machine(&self, _: Phase, pattern: PatternId) -> Box<dyn AnyMachine> {
        boxed(machine::Naive::new(self.0.clone(), pattern))
    }

    fn cells(&self) -> usize {
        0
    }
}
