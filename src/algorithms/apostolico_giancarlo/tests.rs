use std::collections::BTreeSet;

use proptest::prelude::*;

use super::machine::{ApostolicoEvent, ApostolicoRules};
use super::plain;
use crate::algorithms::boyer_moore::preparation::machine::{
    BadCharacterBuilder, GoodSuffixBuilder, SuffixBuilder,
};
use crate::algorithms::boyer_moore::shifts::Shifts;
use crate::algorithms::boyer_moore::tests::{
    PATTERN, TEXT, assert_compares_as, comparisons, near_misses, search_steps, starts_tried,
};
use crate::algorithms::boyer_moore::window::Window;
use crate::algorithms::machine::Step;
use crate::algorithms::testing::{FIRST, each_step, logged, problem};
use crate::testing::{built_by, chars, seeded};

const NAME: &str = "apostolico-giancarlo";

#[test]
fn the_worked_example() {
    let (starts, log) = logged("bbaabcab", "abcab", plain::search);
    assert_eq!(starts, [3]);
    assert_eq!(Vec::from_iter(log.with_text.iter().map(|pair| pair.1)), [4, 3, 2, 7, 6, 5]);
    assert_eq!(comparisons("boyer-moore", "bbaabcab", "abcab"), 8);
}

#[test]
fn the_textbooks_example() {
    assert_eq!(built_by(NAME, TEXT, PATTERN), built_by("boyer-moore", TEXT, PATTERN));
    assert_eq!(comparisons(NAME, TEXT, PATTERN), 15);
}

#[test]
fn the_worst_case_comes_near_the_bound() {
    let pattern = format!("{0}b{0}ab", "a".repeat(29));
    let text = pattern.repeat(20);
    let (made, n) = (comparisons(NAME, &text, &pattern), text.len() as u64);
    assert!((7 * n / 5..=3 * n / 2).contains(&made), "{made} for {n}");
}

#[test]
fn the_lesson_has_each_case_at_its_note() {
    let opened = crate::lesson::example("remembered", &Default::default()).unwrap();
    let watch = &mut crate::support::watch::Unwatched;
    let plan =
        crate::timeline::Plan::new(opened.input.problem, opened.script.method, watch).unwrap();
    let kinds = opened.script.notes[1..].iter().map(|note| {
        let place = note.at.place(&plan).unwrap();
        crate::testing::every_step(&plan).find(|run| run.place == place).unwrap().sentence().kind
    });
    assert_eq!(Vec::from_iter(kinds), ["ag-shorter", "ag-covers", "ag-same", "ag-longer"]);
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_machine_equals_the_plain_function_and_shifts_as_boyer_moore((text, pattern) in near_misses()) {
        assert_compares_as(NAME, &text, &pattern, plain::search);
        prop_assert_eq!(starts_tried(NAME, &text, &pattern), starts_tried("boyer-moore", &text, &pattern));
        prop_assert!(2 * comparisons(NAME, &text, &pattern) <= 3 * text.len() as u64);
    }

    #[test]
    fn what_is_said_with_no_comparison_is_true((text, pattern) in near_misses()) {
        let (t, p, mut matched) = (chars(&text), chars(&pattern), BTreeSet::new());
        for step in search_steps(NAME, &text, &pattern) {
            let number = |key: &str| step[key].as_u64().unwrap() as usize;
            match step["event"].as_str().unwrap() {
                "bm-equal" => prop_assert!(matched.insert(number("at"))),
                "bm-differ" => prop_assert!(!matched.contains(&number("at"))),
                "ag-remember" => {
                    let pairs = t[..number("end")].iter().rev().zip(p.iter().rev());
                    prop_assert_eq!(pairs.take_while(|(a, b)| a == b).count(), number("remembered"));
                }
                "ag-shorter" | "ag-longer" => prop_assert_ne!(t[number("at") - 1], p[number("at") - number("start")]),
                _ => {}
            }
        }
    }

    #[test]
    fn each_symbol_that_agreed_was_either_compared_or_jumped((text, pattern) in near_misses()) {
        let (problem, shifts) = (problem(&text, &pattern), Shifts::new(pattern.len()));
        each_step(&mut BadCharacterBuilder::new(problem.clone(), FIRST, shifts.bad.clone()), |_, _| {});
        each_step(&mut SuffixBuilder::new(problem.clone(), FIRST, shifts.clone()), |_, _| {});
        each_step(&mut GoodSuffixBuilder::new(&problem, FIRST, shifts.clone()), |_, _| {});
        let (mut search, mut agreed, mut equal) = (ApostolicoRules::search(Window::new(problem, FIRST), shifts), 0, 0);
        each_step(&mut search, |step, _| match step {
            Step::Own(ApostolicoEvent::Remembered { length, .. }) => agreed += length as u64,
            Step::Own(ApostolicoEvent::Compared(compared)) => equal += u64::from(compared.equal),
            _ => {}
        });
        prop_assert_eq!(search.rules.jumped, agreed - equal);
    }
}
