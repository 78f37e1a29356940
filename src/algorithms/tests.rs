//! Every algorithm against the same cases and against brute force.

use proptest::prelude::*;

use super::Method;
use crate::problem::{Mode, PatternId};
use crate::scan;
use crate::scan::facts::Facts;
use crate::support::watch::Unwatched;
use crate::testing::{Case, finished, methods, seeded, stepped_matches};

/// Both as the stepper finds them and as `find` does.
fn assert_all_find(case: &Case, expected: &[(usize, usize)]) {
    let has_jokers = case.patterns.iter().any(|pattern| pattern.contains('?'));
    for method in methods() {
        let takes_jokers = ["aho-corasick", "naive"].contains(&method.algorithm.0.name);
        let plan = case.plan(method);
        assert_eq!(plan.is_some(), takes_jokers || !has_jokers, "{method:?} on {case:?}");
        let Some(plan) = plan else { continue };
        let mut stepped = stepped_matches(&plan);
        stepped.sort_unstable();
        assert_eq!(stepped, expected, "{method:?} stepping {case:?}");

        assert!(
            finished(case, method).tally.search.comparisons <= plan.bound,
            "{method:?} on {case:?}"
        );

        let mut scanned = Vec::new();
        let keep = |found: crate::problem::Occurrence| {
            scanned.push((found.start + 1, found.pattern.number()));
            Ok(())
        };
        scan::matches(&plan.problem, method, &mut Unwatched, keep).unwrap();
        assert_eq!(scanned, expected, "{method:?} scanning {case:?}");
    }
}

#[test]
fn every_algorithm_answers_the_table_of_cases() {
    let earliest = |text, patterns| Case { mode: Mode::Earliest, ..Case::new(text, patterns) };
    let cases: &[(Case, &[(usize, usize)])] = &[
        (Case::new("NTAG", &["TAGT", "TAG", "T"]), &[(2, 2), (2, 3)]),
        (Case::new("ushers", &["he", "she", "his", "hers"]), &[(2, 2), (3, 1), (3, 4)]),
        (Case::new("ACTANCA", &["A??A?"]), &[(1, 1)]),
        (Case::new("xabvccbababcax", &["ab??c?"]), &[(2, 1), (8, 1)]),
        (Case::new("ACGTNNTGCA", &["TNN?G"]), &[(4, 1)]),
        (Case::new("NAGNNCAGAGCAN", &["AG??C?"]), &[(2, 1), (7, 1)]),
        (earliest("NAGNNCAGAGCAN", &["AG??C?"]), &[(2, 1)]),
        (earliest("AGAGAGAAAGG", &["AG", "AAA", "GG"]), &[(1, 1), (3, 1), (5, 1), (7, 2), (10, 3)]),
        (Case { except: Some('A'), ..Case::new("AAGAGGACG", &["A?G"]) }, &[(4, 1), (7, 1)]),
        (
            Case::new("a#a$a#a", &["a#a", "$", "a"]),
            &[(1, 1), (1, 3), (3, 3), (4, 2), (5, 1), (5, 3), (7, 3)],
        ),
        (Case::new("ab", &["abab"]), &[]),
        (Case::new("", &["a"]), &[]),
        (Case::new("xxxab", &["ab"]), &[(4, 1)]),
        (Case::new("aba", &["a", "a"]), &[(1, 1), (1, 2), (3, 1), (3, 2)]),
        (Case::new("abc", &["??"]), &[(1, 1), (2, 1)]),
    ];
    for (case, expected) in cases {
        assert_all_find(case, expected);
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_algorithm_finds_the_whole_words_that_brute_force_does(
        case in any::<bool>().prop_flat_map(Case::arbitrary),
        gaps: u8,
    ) {
        let case = case.of_words(gaps);
        assert_all_find(&case, &case.brute_force());
    }

    #[test]
    fn matches_equal_brute_force(case in any::<bool>().prop_flat_map(Case::arbitrary)) {
        assert_all_find(&case, &case.brute_force());
    }

    #[test]
    fn overlaps_and_the_remainder_equal_brute_force(case in Case::arbitrary(true)) {
        let plan = case.plan(Method::default()).unwrap();
        let facts = Facts::of(&plan.problem, plan.automaton().unwrap(), &mut Unwatched).unwrap();
        let overlapping = |case: Case| {
            let all = Case { mode: Mode::Overlapping, ..case.clone() }.brute_force();
            let end = |(start, number): (usize, usize)| start + case.patterns[number - 1].chars().count();
            let meets = |&a: &(usize, usize)| all.iter().any(|&b| a != b && a.0 < end(b) && b.0 < end(a));
            let numbers: std::collections::BTreeSet<_> = all.iter().copied().filter(meets).map(|a| a.1).collect();
            Vec::from_iter(numbers)
        };
        prop_assert_eq!(&facts.overlapping_patterns, &overlapping(case.clone()));
        if let Some(found) = &facts.overlapping_pieces {
            let pieces = case.patterns.iter().flat_map(|p| p.split('?')).filter(|p| !p.is_empty());
            prop_assert_eq!(found, &overlapping(Case { patterns: pieces.map(String::from).collect(), ..case.clone() }));
        }
        let matches = case.brute_force();
        let length = |number: usize| plan.problem.pattern(PatternId::new(number - 1)).len();
        let is_left = |&(at, _): &(usize, char)| !matches.iter().any(|&(s, n)| (s..s + length(n)).contains(&at));
        let remainder: String = (1..).zip(case.text.chars()).filter(is_left).map(|(_, c)| c).collect();
        prop_assert_eq!(facts.remainder(&plan.problem).collect::<String>(), remainder);
        prop_assert_eq!(facts.matches, matches.len() as u64);
    }
}

/// The search tells only a few of the matches in such a run.
#[test]
fn the_facts_of_a_long_run_take_in_every_match() {
    let (run, long) = ("a".repeat(400), "a".repeat(100));
    let case = Case::new(&format!("x{run}ycd{run}z"), &[&long, "cd", "aaa", "aa", "a", "e"]);
    let plan = case.plan(Method::default()).unwrap();
    let facts = Facts::of(&plan.problem, plan.automaton().unwrap(), &mut Unwatched).unwrap();
    assert_eq!(facts.matches, case.brute_force().len() as u64);
    assert_eq!(facts.overlapping_patterns, [1, 3, 4, 5]);
    assert_eq!(facts.remainder(&plan.problem).collect::<String>(), "xyz");
}
