use proptest::prelude::*;
use serde_json::json;

use super::plain;
use crate::algorithms::Method;
use crate::testing::{Case, built_by, chars, finished, seeded, starts_by};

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
}
