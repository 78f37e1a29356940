use proptest::prelude::*;
use serde_json::json;

use super::plain;
use crate::algorithms::Method;
use crate::support::watch::Unwatched;
use crate::testing::{Case, built_by, chars, seeded, starts_by};

#[test]
fn a_table_too_large_to_hold_is_refused_with_its_size() {
    let pattern: String = ('\u{4e00}'..).take(6000).collect();
    let problem = Case::new("", &[&pattern]).problem().into();
    let refusal = Method::named("automaton").matcher(&problem, &mut Unwatched).err().unwrap();
    assert!(refusal.to_string().contains("6001 rows × 6000 symbols = 36006000 cells"), "{refusal}");
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_machine_equals_the_plain_function_and_the_definition(pattern in "[ab]{1,9}", text in "abc[abc]{0,30}") {
        let (p, alphabet) = (chars(&pattern), ['a', 'b', 'c']);
        let next = |q: usize, c| (0..=p.len().min(q + 1)).rfind(|&k| [&p[..q], &[c]].concat().ends_with(&p[..k]));
        let delta = json!((0..=p.len()).map(|q| alphabet.map(|c| next(q, c))).collect::<Vec<_>>());
        let rows = plain::transitions(&p, &alphabet).into_iter().map(|row| Vec::from_iter(row.into_values()));
        prop_assert_eq!(&json!(rows.collect::<Vec<_>>()), &delta);
        prop_assert_eq!(&built_by("automaton", &text, &pattern)["delta"], &delta);
        prop_assert_eq!(starts_by("automaton", &text, &pattern), plain::search(&chars(&text), &p, &alphabet));
    }
}
