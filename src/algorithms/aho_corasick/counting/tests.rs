use proptest::prelude::*;

use crate::algorithms::Method;
use crate::algorithms::aho_corasick::plain_counting;
use crate::message::Lang;
use crate::problem::Mode;
use crate::testing::{Case, every_step, finished, seeded};

fn counting() -> Method {
    Method { counts: true, ..Method::default() }
}

fn chars(string: &str) -> Vec<char> {
    string.chars().collect()
}

#[test]
fn the_worked_example_holds() {
    assert_eq!(plain_counting::count(&chars("baaa"), &["a", "aa", "ba"].map(chars)), [3, 2, 1]);
}

#[test]
fn whatever_drops_an_occurrence_is_refused() {
    let plain = || Case::new("abab", &["ab"]);
    let earliest = Case { mode: Mode::Earliest, ..plain() };
    for case in [Case::new("abab", &["a?"]), earliest, plain().of_words(1)] {
        assert!(case.plan(counting()).is_none(), "{case:?}");
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_counts_are_those_of_brute_force(text in "[abc]{0,25}", patterns in prop::collection::vec("[ab]{1,4}", 1..7)) {
        let case = Case { text, patterns, ..Case::default() };
        let matches = case.brute_force();
        let expected = Vec::from_iter((1..=case.patterns.len()).map(|it| matches.iter().filter(|m| m.1 == it).count()));
        let patterns = Vec::from_iter(case.patterns.iter().map(|it| chars(it)));
        prop_assert_eq!(&plain_counting::count(&chars(&case.text), &patterns), &expected);

        let (plan, mut read) = (case.plan(counting()).unwrap(), Vec::new());
        for run in every_step(&plan) {
            prop_assert!(run.listing(Lang::En).current.is_some() && run.listing(Lang::Ru).current.is_some());
            let step = run.sentence().json();
            read.extend((step["event"] == "sum-read").then(|| step["count"].as_u64().unwrap() as usize));
        }
        prop_assert_eq!(read, expected);

        // The links that it claims to spare are those that the ordinary search follows.
        let ordinary = case.plan(Method::default()).unwrap();
        let walked = every_step(&ordinary).filter(|run| run.sentence().kind == "output").count() as u64;
        let end = finished(&case, counting());
        let so_far = end.machine.counting().unwrap();
        prop_assert_eq!((so_far.spared_links, so_far.matches), (walked, matches.len() as u64));
        prop_assert_eq!(finished(&case, Method::default()).tally.search.output_links, walked);
    }
}
