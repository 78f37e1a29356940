use proptest::prelude::*;

use super::machine::{Naive, NaiveEvent};
use super::plain;
use crate::algorithms::Method;
use crate::algorithms::testing::{FIRST, JOKER, logged, problem, stepped};
use crate::testing::{Case, finished, seeded};

#[test]
fn the_worked_example() {
    let (starts, log) = logged("aaab", "aab", |text, pattern| plain::search(text, pattern, JOKER));
    assert_eq!(starts, [1]);
    assert_eq!(log.with_text, [(0, 0), (1, 1), (2, 2), (0, 1), (1, 2), (2, 3)]);
}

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
        let (starts, log) = logged(&text, &pattern, |text, pattern| plain::search(text, pattern, JOKER));
        let mut counts = vec![0; text.len()];
        let machine = stepped(&mut Naive::new(problem(&text, &pattern), FIRST), |event| {
            let NaiveEvent::Compared { start, offset, times, .. } = event else { return None };
            counts[start + offset] += 1;
            assert_eq!(times, counts[start + offset]);
            Some((offset, start + offset))
        });
        prop_assert_eq!(machine, (starts, log.with_text));
    }
}
