use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;
use serde_json::{Map, Value, json};

use super::plain;
use super::preparation::machine::{SuffixBuilder, SuffixEvent};
use super::shifts::Shifts;
use crate::algorithms::Method;
use crate::algorithms::testing::{FIRST, LoggedSymbol, logged, problem, stepped};
use crate::figure::Subject;
use crate::message::Lang;
use crate::support::watch::Unwatched;
use crate::testing::{Case, built_by, chars, every_step, finished, seeded, starts_by};
use crate::timeline::{Move, Timeline};
use crate::why::{AnswerLine, JumpTarget};

pub const TEXT: &str = "GCATCGCAGAGAGTATACAGTACG";
pub const PATTERN: &str = "GCAGAGAG";

pub fn comparisons(algorithm: &str, text: &str, pattern: &str) -> u64 {
    finished(&Case::new(text, &[pattern]), Method::named(algorithm)).tally.search.comparisons
}

/// The steps of the search, as `trace --json` has them.
pub fn search_steps(algorithm: &str, text: &str, pattern: &str) -> Vec<Map<String, Value>> {
    let plan = Case::new(text, &[pattern]).plan(Method::named(algorithm)).unwrap();
    every_step(&plan).filter(|run| run.is_search()).map(|run| run.sentence().json()).collect()
}

/// From 1.
pub fn starts_tried(algorithm: &str, text: &str, pattern: &str) -> Vec<u64> {
    let steps = search_steps(algorithm, text, pattern);
    let starts = steps.iter().filter_map(|step| step.get("start")?.as_u64());
    BTreeSet::from_iter(starts).into_iter().collect()
}

/// The search finds what `plain` does, by the same comparisons in the same order.
pub fn assert_compares_as(
    algorithm: &str,
    text: &str,
    pattern: &str,
    plain: fn(&[LoggedSymbol], &[LoggedSymbol]) -> Vec<usize>,
) {
    let (starts, log) = logged(text, pattern, plain);
    let steps = search_steps(algorithm, text, pattern);
    let compared =
        steps.iter().filter(|step| step["event"] == "bm-equal" || step["event"] == "bm-differ");
    let pairs = compared.map(|step| {
        let [at, start] = ["at", "start"].map(|key| step[key].as_u64().unwrap() as usize);
        (at - start, at - 1)
    });
    assert_eq!(Vec::from_iter(pairs), log.with_text);
    assert_eq!(comparisons(algorithm, text, pattern), log.with_text.len() as u64);
    assert_eq!(starts_by(algorithm, text, pattern), starts);
}

/// A pattern, and a text made of its ends and some noise, so that long suffixes often agree.
pub fn near_misses() -> impl Strategy<Value = (String, String)> {
    let pattern =
        prop_oneof!["[ab]{1,9}", "[abc]{1,6}", "(ab){1,4}a?|(aab){1,3}a{0,2}|a{0,4}ba{0,5}"];
    (pattern, prop::collection::vec((0..9usize, "[abc]?|"), 0..12)).prop_map(|(pattern, parts)| {
        let part =
            |(cut, noise): &(usize, String)| pattern[cut % pattern.len()..].to_owned() + noise;
        (parts.iter().map(part).collect(), pattern)
    })
}

#[test]
fn the_worked_example() {
    let pattern = chars("abcab");
    assert_eq!(plain::bad_character(&pattern), [('a', 1), ('b', 3), ('c', 2)].into());
    assert_eq!(plain::suffixes(&pattern)[1..], [0, 2, 0, 0, 5]);
    assert_eq!(plain::good_suffix(&pattern)[1..], [3, 3, 3, 5, 1]);
    let (starts, log) = logged("abcaxbbaabcab", "abcab", plain::search);
    assert_eq!(starts, [8]);
    assert_eq!(
        Vec::from_iter(log.with_text.iter().map(|pair| pair.1)),
        [4, 9, 8, 7, 12, 11, 10, 9, 8]
    );
}

#[test]
fn the_textbooks_example() {
    let tables = json!({
        "bad_character": {"A": 1, "C": 6, "G": 2},
        "suffixes": [1, 0, 0, 2, 0, 4, 0, 8],
        "good_suffix": [7, 7, 7, 2, 7, 4, 7, 1],
    });
    assert_eq!(built_by("boyer-moore", TEXT, PATTERN), tables);
    assert_eq!(starts_tried("boyer-moore", TEXT, PATTERN), [1, 2, 6, 13, 17]);
    assert_eq!(comparisons("boyer-moore", TEXT, PATTERN), 17);
}

#[test]
fn the_worst_known_input_comes_near_the_bound_and_stays_under_it() {
    let k = 30;
    let pattern = format!("{0}b{0}", "a".repeat(k - 1));
    let text = "a".repeat(k - 1) + &format!("ab{}", "a".repeat(k - 1)).repeat(40);
    let (made, n) = (comparisons("boyer-moore", &text, &pattern), text.len() as u64);
    assert!((5 * n / 2..=3 * n).contains(&made), "{made} for {n}");
}

#[test]
fn memory_follows_the_pattern() {
    let text: String = ('一'..).take(5000).collect();
    let run = finished(&Case::new(&text, &["abca"]), Method::named("boyer-moore"));
    assert_eq!(run.plan.matcher.cells(), 3 + 2 * 4);
}

#[test]
fn every_cell_leads_to_the_step_that_marks_it() {
    let plan = Case::new(TEXT, &[PATTERN]).plan(Method::named("boyer-moore")).unwrap();
    let mut timeline = Timeline::new(plan, &mut Unwatched).unwrap();
    let shown = |timeline: &Timeline, cell| {
        let table = timeline.now().machine.tables(timeline.context()).remove(0);
        let cells = table.entries.clone().flat_map(|j| (0..table.fields).map(move |row| (j, row)));
        let mut cells = cells.map(|(j, row)| (table.cell)(j, row));
        cells.any(|it| it.subject == Some(Subject::Cell(cell)))
    };
    for cell in 0..=3 * PATTERN.len() {
        timeline.go(Move::End, &mut Unwatched).unwrap();
        let why = crate::why::why(Subject::Cell(cell), &mut timeline, &mut Unwatched).unwrap();
        let [AnswerLine::Plain(_, Some(JumpTarget::Step(writer)))] = why.lines[..] else {
            panic!("{why:?}")
        };
        timeline.seek(writer, &mut Unwatched).unwrap();
        assert!(shown(&timeline, cell), "{cell}");
        timeline.go(Move::StepBack, &mut Unwatched).unwrap();
        assert!(!shown(&timeline, cell), "{cell}");
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_tables_equal_their_definitions_and_the_plain_functions((_, pattern) in near_misses()) {
        let (p, m) = (chars(&pattern), pattern.len());
        let suffix = |i: usize| (0..=i).rfind(|&length| p[..i].ends_with(&p[m - length..])).unwrap();
        let suits = |j: usize, shift: usize| {
            (j.max(shift)..m).all(|k| p[k - shift] == p[k]) && (j <= shift || p[j - 1 - shift] != p[j - 1])
        };
        let suffixes: Vec<_> = (1..=m).map(suffix).collect();
        let good: Vec<_> = (1..=m).map(|j| (1..).find(|&shift| suits(j, shift)).unwrap()).collect();
        let bad: BTreeMap<_, _> = (1..m).map(|j| (p[j - 1], m - j)).collect();
        prop_assert_eq!(&plain::suffixes(&p)[1..], &suffixes);
        prop_assert_eq!(&plain::good_suffix(&p)[1..], &good);
        prop_assert_eq!(&plain::bad_character(&p), &bad);
        let tables = json!({"bad_character": bad, "suffixes": suffixes, "good_suffix": good});
        prop_assert_eq!(built_by("boyer-moore", "", &pattern), tables);
        let run = finished(&Case::new("", &[&pattern]), Method::named("boyer-moore"));
        prop_assert!(run.tally.preparation.comparisons <= 2 * m as u64);
    }

    #[test]
    fn the_machine_equals_the_plain_function((text, pattern) in near_misses()) {
        assert_compares_as("boyer-moore", &text, &pattern, plain::search);
        prop_assert!(comparisons("boyer-moore", &text, &pattern) <= 3 * text.len() as u64);
    }

    #[test]
    fn a_periodic_text_is_compared_once(period in "[abc]{1,4}", m in 4..60usize, n in 60..400usize) {
        let repeated = |length| period.chars().cycle().take(length).collect::<String>();
        let m = m.max(2 * period.len());
        prop_assert!(comparisons("boyer-moore", &repeated(n), &repeated(m)) <= n as u64);
    }

    /// For the whole family, since they share the window.
    #[test]
    fn the_skipped_symbols_are_those_that_no_step_compared((text, pattern) in near_misses()) {
        let case = Case::new(&text, &[&pattern]);
        for method in Method::default().all().filter(|it| it.declaration().phases[0].0 == "bad-character") {
            let steps = search_steps(method.algorithm.0.name, &text, &pattern);
            let compared = steps.iter().filter(|step| step["event"] == "bm-equal" || step["event"] == "bm-differ");
            let read = BTreeSet::from_iter(compared.map(|step| step["at"].as_u64().unwrap() as usize - 1));
            let run = finished(&case, method);
            let tape = run.tape(run.context());
            prop_assert_eq!(&BTreeSet::from_iter(tape.passed.clone().filter(|&at| (tape.is_read)(at))), &read);
            let variables = run.machine.variables(run.context(), crate::figure::AvailableSize { width: 9, height: 9 });
            let never_read = variables.rows.iter().find(|row| row.0.text(Lang::En) == "never read").unwrap();
            prop_assert_eq!(never_read.1[0].shown(run.plan.words(), Lang::En, 9), (text.len() - read.len()).to_string());
        }
    }

    #[test]
    fn every_step_is_told_and_every_wrong_answer_corrected((text, pattern) in near_misses()) {
        let case = Case::new(&text, &[&pattern]);
        for method in Method::default().all().filter(|it| it.declaration().phases[0].0 == "bad-character") {
            for run in every_step(&case.plan(method).unwrap()) {
                prop_assert!(run.listing(Lang::Ru).current.is_some());
                prop_assert!(!run.sentence().full().text(Lang::Ru).is_empty());
                let Some(question) = run.question() else { continue };
                for given in (0..=pattern.len() + 1).chain([usize::MAX]).filter(|&given| given != question.answer) {
                    prop_assert!(!(question.correction)(given).text(Lang::Ru).is_empty());
                }
            }
        }
    }

    #[test]
    fn the_suffixes_take_the_comparisons_of_the_plain_function((_, pattern) in near_misses()) {
        let m = pattern.len();
        let mut builder = SuffixBuilder::new(problem("", &pattern), FIRST, Shifts::new(m));
        let (_, pairs) = stepped(&mut builder, |event| match event {
            SuffixEvent::Compared { i, length, .. } => Some((i - length - 1, m - length - 1)),
            _ => None,
        });
        prop_assert_eq!(pairs, logged("", &pattern, |_, pattern| plain::suffixes(pattern)).1.in_pattern);
    }
}
