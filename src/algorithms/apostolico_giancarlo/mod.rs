//! Apostolico-Giancarlo, in Crochemore and Lecroq's form: Boyer-Moore that remembers.
//!
//! Each alignment leaves, under its last symbol, the length M of the suffix that agreed. A later
//! one that comes to that place sets M beside the pattern's own `suff`, and knows without comparing
//! how the stretch will end. The tables and the shifts are Boyer-Moore's.

mod figure;
mod machine;
#[cfg(test)]
mod plain;
mod story;
#[cfg(test)]
mod tests;

use super::any_machine::boxed;
use super::boyer_moore::preparation::ShiftMatcher;
use super::boyer_moore::preparation::machine::{BAD_CHARACTER, GOOD_SUFFIX, SUFFIXES};
use super::declaration::{Ability, Bound, Chapter, Declaration};
use machine::{ApostolicoRules, SEARCH};

pub static DECLARATION: Declaration = Declaration {
    name: "apostolico-giancarlo",
    phases: &[BAD_CHARACTER, SUFFIXES, GOOD_SUFFIX, SEARCH],
    abilities: &[Ability::Skips],
    graph: None,
    rules: &[],
    bound: Bound("3n/2", |n, _| 3 * n / 2),
    lessons: &[(Chapter::OnePattern, "remembered")],
    lazy: None,
    counting: None,
    matcher: |setup| {
        let search = |window, shifts| boxed(ApostolicoRules::search(window, shifts));
        Ok(Box::new(ShiftMatcher::new(setup.problem, search)))
    },
};
