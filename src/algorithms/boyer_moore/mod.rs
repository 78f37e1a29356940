//! Boyer-Moore: compare from the pattern's end, and after a mismatch skip as far as is safe.
//!
//! Two rules each propose a shift. The *bad character* is the symbol of the text that differs, and
//! the *good suffix* is what had agreed before it. `preparation` makes their tables. `scan`,
//! `window` and `table` serve every search that compares from the right.

pub mod figure;
pub mod machine;
#[cfg(test)]
pub mod plain;
pub mod preparation;
pub mod scan;
pub mod shifts;
pub mod story;
pub mod table;
#[cfg(test)]
pub mod tests;
pub mod window;

use super::any_machine::boxed;
use super::declaration::{Ability, Bound, Chapter, Declaration};
use crate::story::Phase;
use machine::{BoyerMoore, BoyerMooreRules};
use preparation::ShiftMatcher;
use preparation::machine::{BAD_CHARACTER, GOOD_SUFFIX, SUFFIXES};

pub static DECLARATION: Declaration = Declaration {
    name: "boyer-moore",
    phases: &[BAD_CHARACTER, SUFFIXES, GOOD_SUFFIX, Phase("bm-search")],
    abilities: &[Ability::Skips],
    graph: None,
    rules: &[],
    bound: Bound("3n", |n, _| 3 * n),
    lessons: &[
        (Chapter::OnePattern, "skipping"),
        (Chapter::OnePattern, "good-suffix"),
        (Chapter::OnePattern, "galil"),
    ],
    lazy: None,
    counting: None,
    matcher: |setup| {
        let search = |window, shifts| boxed(BoyerMoore::new(window, BoyerMooreRules::new(shifts)));
        Ok(Box::new(ShiftMatcher::new(setup.problem, search)))
    },
};
