use proptest::prelude::*;
use serde_json::json;

use super::machine::{Kmp, KmpEvent, PrefixBuilder, PrefixEvent, PrefixFunction};
use super::plain;
use crate::algorithms::Method;
use crate::algorithms::testing::{FIRST, logged, problem, stepped};
use crate::testing::{Case, built_by, chars, finished, seeded, starts_by};

#[test]
fn the_worked_example() {
    assert_eq!(plain::prefix_function(&chars("ababc"))[1..], [0, 0, 1, 2, 0]);
    let (starts, mut log) = logged("abababc", "ababc", plain::search);
    log.with_text.dedup();
    assert_eq!(starts, [2]);
    assert_eq!(log.with_text, [(0, 0), (1, 1), (2, 2), (3, 3), (4, 4), (2, 4), (3, 5), (4, 6)]);
}

#[test]
fn the_lectures_prefix_functions() {
    assert_eq!(built_by("kmp", "", "aacaaaa")["prefix"], json!([0, 1, 0, 1, 2, 2, 2]));
    assert_eq!(
        built_by("kmp", "", "ABACABABACB")["prefix"],
        json!([0, 0, 1, 0, 1, 2, 3, 2, 3, 4, 0])
    );
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_machine_equals_the_plain_function_and_the_definition(pattern in "[ab]{1,9}", text in "[abc]{0,30}") {
        let p = chars(&pattern);
        let border = |q: usize| (0..q).rfind(|&length| p[..q].ends_with(&p[..length])).unwrap();
        let borders: Vec<_> = (1..=p.len()).map(border).collect();
        prop_assert_eq!(&plain::prefix_function(&p)[1..], &borders);
        prop_assert_eq!(&built_by("kmp", &text, &pattern)["prefix"], &json!(borders));
        prop_assert_eq!(starts_by("kmp", &text, &pattern), plain::search(&chars(&text), &p));
        let run = finished(&Case::new(&text, &[&pattern]), Method::named("kmp"));
        prop_assert!(run.tally.search.comparisons <= 2 * text.len() as u64);
    }

    #[test]
    fn the_machines_compare_as_the_plain_functions(pattern in "[ab]{1,9}", text in "[ab]{0,30}|[abc]{0,30}") {
        let (starts, mut log) = logged(&text, &pattern, plain::search);
        // The textbook's `if` repeats the comparison that ended its `while`.
        log.in_pattern.dedup();
        log.with_text.dedup();
        let (problem, pi) = (problem(&text, &pattern), PrefixFunction::new(pattern.len() + 1, 0));
        let (_, in_pattern) = stepped(&mut PrefixBuilder::new(problem.clone(), FIRST, pi.clone()), |event| match event {
            PrefixEvent::Extended { q, border } | PrefixEvent::Shortened { q, border, .. } => Some((border, q - 1)),
            PrefixEvent::NoBorder { q } => Some((0, q - 1)),
            PrefixEvent::First => None,
        });
        prop_assert_eq!(in_pattern, log.in_pattern);
        let search = stepped(&mut Kmp::new(problem, FIRST, pi), |event| match event {
            KmpEvent::Advanced { at, agreed } | KmpEvent::Slid { at, agreed, .. } => Some((agreed, at)),
            KmpEvent::Passed { at } => Some((0, at)),
            KmpEvent::SlidAfterMatch { .. } => None,
        });
        prop_assert_eq!(search, (starts, log.with_text));
    }
}
