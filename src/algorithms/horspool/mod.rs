//! Horspool: Boyer-Moore with one table and one rule.
//!
//! Wherever the mismatch is, the shift is the bad-character shift of the text's symbol over the
//! pattern's end. That shift is never less than 1, so no second rule is needed.

mod figure;
mod machine;
#[cfg(test)]
mod plain;
mod story;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::any_machine::{AnyMachine, boxed};
use super::boyer_moore::preparation::machine::{BAD_CHARACTER, BadCharacterBuilder};
use super::boyer_moore::shifts::BadCharacter;
use super::boyer_moore::window::Window;
use super::declaration::{Ability, Bound, Chapter, Declaration, Matcher, Setup};
use crate::problem::{PatternId, Problem};
use crate::story::Phase;
use machine::{Horspool, HorspoolRules};

pub static DECLARATION: Declaration = Declaration {
    name: "horspool",
    phases: &[BAD_CHARACTER, Phase("horspool-search")],
    abilities: &[Ability::Skips],
    graph: None,
    rules: &[],
    bound: Bound::EVERY_SYMBOL_AT_EVERY_START,
    lessons: &[(Chapter::OnePattern, "one-rule")],
    lazy: None,
    counting: None,
    matcher: |Setup { problem, .. }| {
        let blank = |id| BadCharacter::new(problem.pattern(id).len());
        let of_patterns = problem.pattern_ids().map(blank).collect();
        Ok(Box::new(BadCharacters { of_patterns, problem }))
    },
};

struct BadCharacters {
    problem: Rc<Problem>,
    of_patterns: Vec<BadCharacter>,
}

impl Matcher for BadCharacters {
    fn machine(&self, phase: Phase, pattern: PatternId) -> Box<dyn AnyMachine> {
        let (problem, bad) = (self.problem.clone(), self.of_patterns[pattern.index()].clone());
        match phase {
            BAD_CHARACTER => boxed(BadCharacterBuilder::new(problem, pattern, bad)),
            _ => boxed(Horspool::new(Window::new(problem, pattern), HorspoolRules { bad })),
        }
    }

    fn cells(&self) -> usize {
        self.of_patterns.iter().map(BadCharacter::cells).sum()
    }
}
