//! Rabin-Karp: compare a number, the hash, in place of each window of the text.
//!
//! A string is read as a number in base X, modulo k. When the window moves on by one symbol, its
//! hash follows in a few operations. Equal hashes prove nothing, so the symbols are then checked.

mod figure;
mod hash;
mod machine;
#[cfg(test)]
mod plain;
mod story;
#[cfg(test)]
mod tests;
mod values;

use std::rc::Rc;

use super::any_machine::{AnyMachine, boxed};
use super::declaration::{Ability, Bound, Chapter, Declaration, Matcher, Setup};
use crate::problem::{PatternId, Problem};
use crate::story::Phase;
use hash::{Hasher, PatternHash};
use machine::{HASH, HASH_SEARCH, PatternHasher, RabinKarp};
use values::Values;

pub static DECLARATION: Declaration = Declaration {
    name: "rabin-karp",
    phases: &[HASH, HASH_SEARCH],
    abilities: &[Ability::Hashing],
    graph: None,
    rules: &[],
    bound: Bound::EVERY_SYMBOL_AT_EVERY_START,
    lessons: &[(Chapter::OnePattern, "collision"), (Chapter::OnePattern, "digits")],
    lazy: None,
    counting: None,
    matcher: |Setup { problem, hashing, .. }| {
        let hasher = Hasher { hashing, values: Values::new(hashing.values(), &problem)?.into() };
        let blank = |id| PatternHash::new(hasher.clone(), problem.pattern(id).len());
        Ok(Box::new(Hashes { of_patterns: problem.pattern_ids().map(blank).collect(), problem }))
    },
};

struct Hashes {
    problem: Rc<Problem>,
    of_patterns: Vec<PatternHash>,
}

impl Matcher for Hashes {
    fn machine(&self, phase: Phase, pattern: PatternId) -> Box<dyn AnyMachine> {
        let (problem, target) = (self.problem.clone(), self.of_patterns[pattern.index()].clone());
        match phase {
            HASH => boxed(PatternHasher::new(problem, pattern, target)),
            _ => boxed(RabinKarp::new(problem, pattern, target)),
        }
    }

    /// A pattern's hash and X^m.
    fn cells(&self) -> usize {
        2 * self.of_patterns.len()
    }
}
