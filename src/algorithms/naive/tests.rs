use proptest::prelude::*;

use crate::algorithms::Method;
use crate::testing::{Case, chars, finished, seeded, starts_by};

#[test]
fn it_makes_its_worst_case_where_the_others_stay_linear() {
    let case = Case::new(&"A".repeat(200), &["AAAAAAAAAB"]);
    let comparisons = |name| finished(&case, Method::named(name)).tally.search.comparisons;
    assert_eq!(comparisons("naive"), (200 - 10 + 1) * 10);
    for name in ["aho-corasick", "kmp", "z", "automaton"] {
        assert!(comparisons(name) <= 2 * 200, "{name}");
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_machine_equals_the_plain_function(pattern in "[ab?]{1,6}", text in "[abc]{0,30}") {
        let plain = super::plain::search(&chars(&text), &chars(&pattern), '?');
        prop_assert_eq!(starts_by("naive", &text, &pattern), plain);
    }
}
