use proptest::prelude::*;
use serde_json::json;

use super::plain;
use crate::algorithms::boyer_moore::tests::{
    PATTERN, TEXT, assert_compares_as, comparisons, near_misses, starts_tried,
};
use crate::algorithms::testing::logged;
use crate::testing::{built_by, seeded};

#[test]
fn the_worked_example() {
    let (starts, log) = logged("abcaabcab", "abcab", plain::search);
    assert_eq!(starts, [4]);
    assert_eq!(
        Vec::from_iter(log.with_text.iter().map(|pair| pair.1)),
        [4, 5, 4, 3, 8, 7, 6, 5, 4]
    );
}

#[test]
fn the_textbooks_example() {
    let table = json!({"bad_character": {"A": 1, "C": 6, "G": 2}});
    assert_eq!(built_by("horspool", TEXT, PATTERN), table);
    assert_eq!(starts_tried("horspool", TEXT, PATTERN), [1, 2, 4, 6, 8, 9, 17]);
}

#[test]
fn it_makes_its_worst_case_where_boyer_moore_stays_linear() {
    let (text, pattern) = ("a".repeat(100), "baaaaaaaaa");
    assert_eq!(comparisons("horspool", &text, pattern), 91 * 10);
    assert_eq!(comparisons("boyer-moore", &text, pattern), 100);
}

#[test]
fn a_symbol_that_the_pattern_lacks_shifts_it_by_its_whole_length() {
    for algorithm in ["horspool", "boyer-moore", "apostolico-giancarlo"] {
        assert_eq!(comparisons(algorithm, &"c".repeat(400), &"ab".repeat(20)), 400 / 40);
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_machine_equals_the_plain_function((text, pattern) in near_misses()) {
        assert_compares_as("horspool", &text, &pattern, plain::search);
    }
}
