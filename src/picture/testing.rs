//! What the tests of pictures share.

use crate::algorithms::{Ability, Method};
use crate::support::watch::Unwatched;
use crate::testing::{Case, every_step};
use crate::timeline::{Move, Run, Timeline};

pub const CLASSIC: [&str; 4] = ["he", "she", "his", "hers"];
/// 60 states.
pub const DNA: [&str; 11] = [
    "ACGTACG",
    "CGTTAGC",
    "GATTACA",
    "TACGGAT",
    "ACCTGA",
    "GGCATC",
    "TTAGCA",
    "CATGCAT",
    "GTAC",
    "AGCTTAGGC",
    "TAC",
];

/// After `moves` from the start of the search.
pub fn timeline_after(case: &Case, method: Method, moves: &[Move]) -> Timeline {
    let mut timeline = Timeline::new(case.plan(method).unwrap(), &mut Unwatched).unwrap();
    for &to in moves {
        timeline.go(to, &mut Unwatched).unwrap();
    }
    timeline
}

pub fn run_after(case: &Case, algorithm: &str, moves: &[Move]) -> Run {
    timeline_after(case, Method::named(algorithm), moves).now().clone()
}

/// Every step, from the first of the construction.
pub fn steps(case: &Case, method: Method) -> impl Iterator<Item = Run> + use<> {
    every_step(&case.plan(method).unwrap())
}

/// The methods that have an automaton and take `case`.
pub fn methods(case: &Case) -> impl Iterator<Item = Method> + use<> {
    let has_jokers = case.problem().has_jokers();
    let fits = move |method: &Method| !has_jokers || method.can(Ability::Jokers);
    Method::default().all().filter(|method| method.declaration().graph.is_some()).filter(fits)
}

/// 200,000 states, a chain of 10,000, and a root with 100,000 children; each far into its text.
pub fn giants() -> [Run; 3] {
    let mut random = fastrand::Rng::with_seed(5);
    let bushy = (0..3_000).map(|_| crate::testing::random_text(&mut random, "ACGT", 75)).collect();
    let letters = ('\u{f0000}'..='\u{ffff0}').chain('\u{100000}'..).take(100_000);
    [bushy, vec!["a".repeat(10_000)], letters.map(String::from).collect()].map(
        |patterns: Vec<_>| {
            let text: String = patterns[patterns.len() / 2].clone();
            let middle = text.chars().count().div_ceil(2);
            let case = Case { text, patterns, ..Case::default() };
            run_after(&case, "aho-corasick", &[Move::Position(middle)])
        },
    )
}
