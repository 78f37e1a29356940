use std::collections::BTreeSet;
use std::rc::Rc;

use proptest::prelude::*;

use super::*;
use crate::algorithms::Method;
use crate::input::{RawOrigin, Source};
use crate::message::Lang;
use crate::message::names::Named;
use crate::problem::Mode;
use crate::support::watch::{Cancelled, ProgressWatcher, Unwatched};
use crate::testing::{Case, random_text, seeded};
use crate::timeline::{Event, PhaseId, Plan, Run, Timeline};

fn plan(case: &Case, algorithm: &str) -> Rc<Plan> {
    Plan::new(case.problem(), Method::named(algorithm), &mut Unwatched).unwrap()
}

fn compare(plan: &Rc<Plan>, fault: Fault) -> BrokenRun {
    BrokenRun::new(plan, fault, &mut Unwatched).unwrap()
}

fn all_marks(plan: &Plan, comparison: &BrokenRun) -> Vec<WrongMatch> {
    let searches =
        (0..=plan.last_phase_id().0).map(PhaseId).filter(|&phase_id| plan.is_search(phase_id));
    searches
        .flat_map(|phase_id| comparison.wrong_matches(phase_id, 0..plan.problem.text.len()))
        .collect()
}

fn numbers(report: ReportedMatch) -> (isize, usize) {
    (report.start + 1, report.pattern.number())
}

#[test]
fn each_fault_diverges_where_its_rule_first_matters() {
    use Fault::*;
    type Pairs = &'static [(isize, usize)];
    // The position and the step of the divergence, the lost matches, and the false ones.
    let check = |fault, algorithm, text, patterns, at, step, lost: Pairs, untrue: Pairs| {
        let plan = plan(&Case::new(text, patterns), algorithm);
        let comparison = compare(&plan, fault);
        let place = comparison.divergence.as_ref().unwrap().place;
        let mut timeline = Timeline::new(plan.clone(), &mut Unwatched).unwrap();
        timeline.seek(place, &mut Unwatched).unwrap();
        let event = timeline.now().sentence().kind;
        assert!(place.position == at && event.contains(step), "{fault:?}: {place:?} {event}");
        for (kind, expected) in [(WrongMatchKind::Lost, lost), (WrongMatchKind::False, untrue)] {
            let marks = all_marks(&plan, &comparison).into_iter().filter(|mark| mark.kind == kind);
            let found: Vec<_> = marks.map(|mark| numbers(mark.report)).collect();
            assert_eq!(found, expected, "{fault:?} {kind:?}");
        }
    };
    check(NoOutputLinks, "aho-corasick", "ushers", &["he", "she"][..], 4, "output", &[(3, 1)], &[]);
    check(OneOutputLink, "aho-corasick", "lag", &["g", "ag", "lag"], 3, "output", &[(3, 1)], &[]);
    check(OneFailHop, "aho-corasick", "aab", &["aac", "b"], 3, "fail", &[(3, 2)], &[]);
    check(OneFailHop, "kmp", "aacab", &["aab"], 3, "kmp-slide", &[], &[(3, 1)]);
    check(RestartAfterMatch, "aho-corasick", "ababa", &["aba"], 3, "match", &[(3, 1)], &[]);
    check(RestartAfterMatch, "kmp", "ababa", &["aba"], 3, "kmp-after-match", &[(3, 1)], &[]);
    check(RestartAfterMatch, "naive", "abcba", &["c?", "??"], 2, "match", &[(2, 2), (4, 2)], &[]);
    check(LostDuplicates, "aho-corasick", "ab", &["b", "b"], 2, "match", &[(2, 1)], &[]);
    check(LostDuplicates, "aho-corasick", "ab", &["a?", "a?"], 1, "match", &[(1, 1)], &[]);
    check(LostPieces, "aho-corasick", "aba", &["a?a"], 1, "vote", &[(1, 1)], &[]);
    check(Overhang, "aho-corasick", "aba", &["?a?"], 1, "vote-before-text", &[], &[(0, 1), (2, 1)]);
    check(
        OutputsFromTerminalOnly,
        "aho-corasick",
        "cca",
        &["a", "cac"],
        3,
        "output",
        &[(3, 1)],
        &[],
    );
    check(FirstMatchOnly, "kmp", "abab", &["ab"], 4, "match", &[(3, 1)], &[]);
    check(LastPosition, "aho-corasick", "abab", &["ab"], 4, "match", &[(3, 1)], &[]);
    let late = &["abcx", "bcd", "cx"];
    check(LinksOutOfOrder, "aho-corasick", "abcx", late, 10, "link-accept", &[(3, 3)], &[]);
    check(ZeroBased, "aho-corasick", "ba", &["a"], 2, "match", &[], &[]);
    check(EndPosition, "aho-corasick", "abc", &["a", "bc"], 3, "match", &[], &[]);
    check(Unsorted, "aho-corasick", "xabc", &["x", "abc", "b"], 3, "match", &[], &[]);
    check(Unsorted, "kmp", "ab", &["b", "a"], 2, "match", &[], &[]);
    check(RepeatedLines, "aho-corasick", "hshe", &["h", "she"], 3, "match", &[], &[]);
}

#[test]
fn the_sentence_and_the_state_speak_of_this_input() {
    let plan = plan(&Case::new("aab", &["aac", "b"]), "aho-corasick");
    let comparison = compare(&plan, Fault::OneFailHop);
    let Divergence { place, sentence } = comparison.divergence.clone().unwrap();
    for part in ["2 (aa)", "1 (a)", "4 (b)", "0 (root)"] {
        assert!(sentence.text(Lang::En).contains(part), "{sentence}");
    }
    let state =
        |position| match comparison.state_after(crate::timeline::Place { position, ..place }) {
            Some(BrokenState::Trie(state)) => state.index(),
            other => panic!("{other:?}"),
        };
    assert_eq!([0, 1, 2, 3].map(state), [0, 1, 2, 0]);
}

#[test]
fn a_wrong_link_diverges_while_the_links_are_built() {
    let is_of_links = |broken_rule: &BrokenRule| matches!(broken_rule, BrokenRule::FailLoop(hops) if hops.search.is_none() && broken_rule.fault() == Fault::OneFailHop);
    let broken_rule = BrokenRule::all().into_iter().rfind(is_of_links).unwrap();
    for (algorithm, step) in [("aho-corasick", "link-reject"), ("kmp", "prefix-shorten")] {
        let plan = plan(&Case::new("a", &["aaab"]), algorithm);
        let divergence = Divergence::of_rule(&plan, broken_rule, &mut Unwatched).unwrap().unwrap();
        let mut timeline = Timeline::new(plan, &mut Unwatched).unwrap();
        timeline.seek(divergence.place, &mut Unwatched).unwrap();
        assert_eq!(timeline.now().sentence().kind, step);
        assert!(divergence.sentence.text(Lang::Ru).contains("4 (aaab)"));
    }
}

#[test]
fn each_fault_shows_on_its_example_with_every_method_that_has_the_rule() {
    let mut shown = BTreeSet::new();
    for method in Method::default().all() {
        for &fault in Fault::all() {
            let Some(raw_problem) = fault.example(method) else { continue };
            let origin = RawOrigin { text: (&Source::Pipe, 1), patterns: (&Source::Pipe, &[1; 3]) };
            let plan =
                Plan::new(raw_problem.compile(&origin).unwrap().problem, method, &mut Unwatched)
                    .unwrap();
            assert_eq!(fault.obstacle(&plan), None);
            let comparison = compare(&plan, fault);
            let changes =
                fault.is_of_printing() || comparison.lost_matches + comparison.false_matches > 0;
            let sentence = comparison.divergence.filter(|_| changes).map(|it| it.sentence);
            let sentence = sentence.unwrap_or_else(|| panic!("{fault:?} {method:?}"));
            assert_ne!(sentence.text(Lang::En), sentence.text(Lang::Ru));
            shown.insert(fault);
        }
    }
    let unshown = Fault::all().iter().filter(|fault| !shown.contains(fault));
    // Only a program can have these: they lie in how it reads or numbers, not in a step.
    assert!(unshown.eq(&[Fault::OffByOne, Fault::UnequalLengths]));
}

#[test]
fn every_fault_is_explained_in_both_languages() {
    for fault in Fault::all() {
        for message in [fault.rule(), fault.explanation(), fault.mend()] {
            assert_ne!(message.text(Lang::En), message.text(Lang::Ru));
        }
    }
}

#[test]
fn millions_of_lost_matches_are_counted_and_the_work_can_be_cancelled() {
    struct Impatient;
    impl ProgressWatcher for Impatient {
        fn progress(&mut self, _: usize, _: usize) -> Result<(), Cancelled> {
            Err(Cancelled)
        }
    }
    let patterns = [vec!["AA"], vec!["A"; 2999]].concat();
    let plan = plan(&Case::new(&"A".repeat(100_000), &patterns), "aho-corasick");
    let comparison = compare(&plan, Fault::NoOutputLinks);
    assert_eq!((comparison.lost_matches, comparison.false_matches), (99_999 * 2999, 0));
    let marks = comparison.wrong_matches(plan.last_phase_id(), 70_000..70_002);
    assert_eq!(marks.iter().map(|mark| mark.copies).collect::<Vec<_>>(), [2999, 2999]);
    assert!(BrokenRun::new(&plan, Fault::NoOutputLinks, &mut Impatient).is_err());
    // The first lost match is enough to know, and equal patterns take one turn.
    assert_eq!(changes_answer(&plan, Fault::NoOutputLinks, &mut Impatient), Ok(true));
    let equal = self::plan(&Case::new("abab", &["ab"; 10_000]), "horspool");
    assert_eq!(changes_answer(&equal, Fault::RestartAfterMatch, &mut Impatient), Ok(false));
}

#[test]
fn the_marks_of_a_range_are_those_of_the_whole_that_touch_it() {
    let text = random_text(&mut fastrand::Rng::with_seed(7), "ab", 1000);
    let faults = [Fault::NoOutputLinks, Fault::RestartAfterMatch];
    let modes = [Mode::Overlapping, Mode::LeftmostLongest];
    for (mode, fault) in modes.into_iter().flat_map(|mode| faults.map(|fault| (mode, fault))) {
        let case = Case { mode, ..Case::new(&text, &["aba", "b", "ba?????", "???ab?a", "aab"]) };
        let plan = plan(&case, "aho-corasick");
        let comparison = compare(&plan, fault);
        let all = all_marks(&plan, &comparison);
        assert!(all.len() > 20);
        for start in 0..1000 {
            let mut touching = all.clone();
            touching.retain(|mark| mark.report.span(&plan.problem).contains(&start));
            assert_eq!(comparison.wrong_matches(plan.last_phase_id(), start..start + 1), touching);
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn with_no_rule_broken_the_model_is_right(case in Case::arbitrary(true)) {
        let reports = FaultModel::new(&PreparedProblem::new(case.problem()), &[]).matches(usize::MAX).unwrap();
        let found = reports.into_iter().map(numbers).map(|(start, id)| (start as usize, id));
        prop_assert_eq!(found.collect::<Vec<_>>(), case.brute_force());
    }

    #[test]
    fn marks_agree_with_the_right_run(case in prop_oneof![Case::arbitrary(true), Case::arbitrary(false)]) {
        for method in Method::default().all() {
            let Ok(plan) = Plan::new(case.problem(), method, &mut Unwatched) else { continue };
            let (mut run, mut right) = (Run::new(plan.clone()), BTreeSet::new());
            while run.advance() {
                if let Event::Found(found) = run.event {
                    right.insert((found.start as isize, found.pattern, run.place.head()));
                }
            }
            for &fault in Fault::all().iter().filter(|f| f.obstacle(&plan).is_none()) {
                let comparison = compare(&plan, fault);
                prop_assert_eq!(changes_answer(&plan, fault, &mut Unwatched), Ok(comparison.changes_answer()));
                let marks = all_marks(&plan, &comparison);
                let copies = marks.iter().map(|mark| mark.copies as u64).sum::<u64>();
                prop_assert_eq!(copies, comparison.lost_matches + comparison.false_matches);
                prop_assert!(marks.is_empty() || comparison.divergence.is_some(), "{:?}", fault);
                prop_assert!(marks.is_empty() || !fault.is_of_printing());
                for WrongMatch { kind, report, place, .. } in marks {
                    let key = (report.start, report.pattern, place.head());
                    prop_assert_eq!(right.contains(&key), kind == WrongMatchKind::Lost, "{:?}", method);
                }
                if let Some(divergence) = comparison.divergence {
                    prop_assert_ne!(divergence.sentence.text(Lang::En), divergence.sentence.text(Lang::Ru));
                }
            }
        }
    }
}
