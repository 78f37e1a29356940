//! Every engine against brute force, with sizes so small that matches cross every kind of border.

use std::collections::BTreeSet;
use std::sync::Arc;

use proptest::prelude::*;

use super::cost::Cost;
use super::dictionary::Dictionary;
use super::lanes::WindowMatch;
use super::probes::{Frequencies, Probes};
use super::sieve::Sieve;
use super::verifier::Verifier;
use super::{Tuning, lanes};
use crate::algorithms::Method;
use crate::problem::{Mode, PatternId, Problem, Record, Symbol};
use crate::scan::{self, Code, Wanted};
use crate::support::watch::{Cancelled, ProgressWatcher, Unwatched};
use crate::testing::{Case, random_text, seeded};

fn tunings() -> impl Strategy<Value = Tuning> {
    let block = prop_oneof![1..20usize, 20..400usize];
    let table_cells = prop_oneof![0..60usize, Just(1 << 20)];
    let switch = || prop_oneof![Just(0usize), Just(1000)];
    let small = (block, 1..4usize, 0..4usize, table_cells, switch(), switch()).prop_map(
        |(block, threads, solo_blocks, table_cells, probed, shortcut_from)| {
            let small = Tuning {
                patterns_a_block: block % 3,
                shortcut_bias: 100,
                head: 3,
                long_agreement: 2,
                ..Tuning::default()
            };
            Tuning {
                block,
                threads: Some(threads),
                solo_blocks,
                table_cells,
                probed,
                shortcut_from,
                ..small
            }
        },
    );
    prop_oneof![3 => small, 1 => Just(Tuning::default())]
}

/// Texts that are random, repeating, or with rare matches. Patterns are cut from them.
fn long_cases() -> impl Strategy<Value = Case> {
    let repeating = ("[ab]{1,3}", 0..120usize, "[abc]{0,2}", 0..120usize)
        .prop_map(|(unit, before, flaw, after)| unit.repeat(before) + &flaw + &unit.repeat(after));
    let text = prop_oneof!["[ab]{0,400}", "[a-hя]{0,400}", repeating];
    let length = prop_oneof![1..6usize, 1..90usize];
    let cut = (0..400usize, length, prop_oneof![Just(0usize), 1..5usize, 5..40usize], "[ab?]?");
    (any::<bool>().prop_flat_map(Case::arbitrary), text, prop::collection::vec(cut, 0..8)).prop_map(
        |(mut case, text, cuts)| {
            case.patterns.truncate(if cuts.len() % 2 == 1 { 0 } else { usize::MAX });
            for (start, length, gap, ending) in cuts {
                let symbols = text.chars().skip(start % (text.len() + 1)).take(length).zip(1..);
                let cut = symbols.map(|(c, at)| if gap > 0 && at % gap == 0 { '?' } else { c });
                let pattern = cut.collect::<String>() + &ending;
                case.patterns.push(if pattern.is_empty() { "a".to_owned() } else { pattern });
            }
            Case { text, ..case }
        },
    )
}

fn tuned(problem: &Problem, tuning: Tuning) -> Vec<(usize, usize)> {
    let (mut all, mut room) = (Vec::new(), Vec::new());
    scan::places(problem, Method::default(), tuning, &mut Unwatched, |place| {
        all.extend(place.matches(&mut room).map(|m| (m.start + 1, m.pattern.number())));
        Ok(())
    })
    .unwrap();
    all
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn every_tuning_finds_what_brute_force_does(case in long_cases(), tuning in tunings()) {
        prop_assert_eq!(tuned(&case.problem(), tuning), case.brute_force());
    }

    #[test]
    fn counts_are_those_of_brute_force(case in long_cases(), tuning in tunings(), gaps: Option<u8>) {
        let case = match gaps {
            Some(gaps) => case.of_words(gaps),
            None => case,
        };
        let (problem, matches) = (case.problem(), case.brute_force());
        let starts = |id: PatternId| matches.iter().filter(move |it| it.1 == id.number()).map(|it| it.0 - 1);
        for wanted in [Wanted::Total, Wanted::ByPattern, Wanted::Outline] {
            let counts = scan::loaded::search(&problem, wanted, tuning, &mut Unwatched, &mut |_| Ok(())).unwrap();
            prop_assert_eq!(counts.total, matches.len() as u64);
            for id in problem.pattern_ids().filter(|_| wanted != Wanted::Total) {
                prop_assert_eq!(counts.by_pattern[id.index()], starts(id).count() as u64);
                prop_assert!(wanted != Wanted::Outline || counts.first_start(id) == starts(id).next());
            }
        }
    }

    #[test]
    fn so_it_does_for_whole_words(case in long_cases(), gaps: u8, tuning in tunings()) {
        let case = case.of_words(gaps);
        prop_assert_eq!(tuned(&case.problem(), tuning), case.brute_force());
    }

    #[test]
    fn so_it_does_with_an_alphabet_that_outgrows_a_byte(
        mut case in long_cases(),
        tuning in tunings(),
        others in 245..265u32,
    ) {
        // As the first pattern, these take the low codes, and leave the high ones to the others.
        case.patterns.insert(0, (0x4e00..0x4e00 + others).filter_map(char::from_u32).collect());
        prop_assert_eq!(tuned(&case.problem(), tuning), case.brute_force());
    }

    #[test]
    fn the_textbook_machine_agrees(case in long_cases()) {
        let (mut all, mut room) = (Vec::new(), Vec::new());
        scan::places_by_textbook(&case.problem(), Method::default(), &mut Unwatched, |place| {
            all.extend(place.matches(&mut room).map(|m| (m.start + 1, m.pattern.number())));
            Ok(())
        })
        .unwrap();
        prop_assert_eq!(all, case.brute_force());
    }

    #[test]
    fn a_sieve_of_any_stride_finds_the_longest_pattern_at_each_start(
        text in prop_oneof!["[ab]{0,700}", "[a-h\0я]{0,700}", "(a{0,90}b){0,9}"],
        shortest in 3..30usize,
        cuts in prop::collection::vec((0..700usize, prop_oneof![0..3usize, 0..40usize]), 1..30),
        unsearched in 0..100usize,
    ) {
        let text = text.as_bytes();
        let padded = [text, &[0; 70]].concat();
        let cut = |&(start, extra): &(usize, usize)| &padded[start % (text.len() + 1)..][..shortest + extra];
        let distinct: BTreeSet<_> = cuts.iter().map(cut).collect();
        let patterns: Vec<_> = (0..).map(PatternId::new).zip(distinct).collect();
        let starts = text.len().saturating_sub(unsearched.saturating_sub(50));
        let longest_at = |start: usize| {
            let fitting = patterns.iter().filter(|pattern| text[start..].starts_with(pattern.1));
            Some(WindowMatch::new(start, fitting.max_by_key(|pattern| pattern.1.len())?.0))
        };
        let expected: Vec<_> = (0..starts).filter_map(longest_at).collect();
        let dictionary = Dictionary::new(&patterns).unwrap();
        for stride in Sieve::strides(&dictionary) {
            let (sieve, mut marks) = (Sieve::new(&dictionary, stride).unwrap(), Vec::new());
            sieve.search(&dictionary, text, starts, Cost(u64::MAX), &mut marks).unwrap();
            prop_assert_eq!(&marks, &expected, "stride {}", stride);
        }
    }

    #[test]
    fn portable_probes_find_what_brute_force_does(case in long_cases()) {
        let case = Case { mode: Mode::Overlapping, except: None, ..case };
        let (problem, mut all) = (case.problem(), Vec::new());
        let code = |&s: &Symbol| if s == Symbol::JOKER { u8::NEVER } else { s.index() as u8 };
        let text: Vec<_> = problem.text.symbols.iter().map(code).collect();
        for id in problem.pattern_ids() {
            let written: Vec<_> = problem.pattern(id).iter().map(code).collect();
            let probes = Probes::new(Verifier::new(id, &written, None, 64), &Frequencies::of(&text));
            probes.search_portably(&text, text.len(), &mut all);
        }
        let mut all: Vec<_> = all.iter().map(|m| (m.start as usize + 1, m.pattern.number())).collect();
        all.sort_unstable();
        prop_assert_eq!(all, case.brute_force());
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn the_shipped_sizes_find_matches_across_lanes_and_tiles(case in long_cases()) {
        let text = case.text.repeat(2 * lanes::TILE / case.text.len().max(1) + case.text.len() % 29);
        let case = Case { text, ..case };
        let tuning = Tuning { probed: 0, ..Tuning::default() };
        prop_assert_eq!(tuned(&case.problem(), tuning), case.brute_force());
    }
}

/// The beginning makes the search choose a shortcut. The middle makes that give up.
#[test]
fn a_text_that_turns_dense_loses_no_match() {
    let rng = &mut fastrand::Rng::with_seed(2);
    let sparse = random_text(rng, "bcdefghijk", 150_000);
    for count in [5, 40] {
        let cuts = (0..count).map(|index| sparse[index * 3001..][..8 + index % 3].to_owned());
        let patterns = cuts.chain(["a".repeat(9), "a".repeat(20)]).collect();
        let text = [&sparse, &"a".repeat(140_000), &sparse].map(String::as_str).concat();
        let case = Case { patterns, text, ..Case::default() };
        assert!(
            tuned(&case.problem(), Tuning::default()) == case.brute_force(),
            "{count} patterns"
        );
    }
}

#[test]
fn equal_patterns_travel_as_one_hit() {
    let problem = Case::new(&"A".repeat(100_000), &["AAA"; 3000]).problem();
    let mut hits = 0;
    scan::hits(&problem, Method::default(), &mut Unwatched, |hit| {
        assert_eq!((hit.span, hit.patterns.len()), (hits..hits + 3, 3000));
        hits += 1;
        Ok(())
    })
    .unwrap();
    assert_eq!(hits, 99_998);
}

/// In a run of n letters, a pattern of m of them has n − m + 1 matches.
#[test]
fn nested_patterns_are_counted_within_each_record() {
    let patterns: Vec<_> = (1..=200).map(|length| "A".repeat(length)).collect();
    for runs in [&[40_000][..], &[1, 150, 7, 20_000, 199, 64]] {
        let text = "A".repeat(runs.iter().sum());
        let mut problem = Case { patterns: patterns.clone(), text, ..Case::default() }.problem();
        let record = |index| Record { name: String::new(), start: runs[..index].iter().sum() };
        Arc::make_mut(&mut problem.text).records = (0..runs.len()).map(record).collect();
        let expected = |m| runs.iter().map(|&n: &usize| (n + 1).saturating_sub(m) as u64).sum();
        let counts =
            scan::count(&problem, Method::default(), Wanted::ByPattern, &mut Unwatched).unwrap();
        assert_eq!(counts.by_pattern, (1..=200).map(expected).collect::<Vec<u64>>());
        assert_eq!(counts.total, counts.by_pattern.iter().sum::<u64>());
    }
}

#[test]
fn a_search_on_threads_stops_when_it_is_cancelled() {
    struct Impatient;
    impl ProgressWatcher for Impatient {
        fn progress(&mut self, done: usize, whole: usize) -> Result<(), Cancelled> {
            if done > whole / 2 { Err(Cancelled) } else { Ok(()) }
        }
    }
    let text = random_text(&mut fastrand::Rng::with_seed(1), "ab", 10_000);
    let problem = Case { mode: Mode::Earliest, ..Case::new(&text, &["ab", "b?a"]) }.problem();
    let tuning = Tuning { block: 100, threads: Some(3), solo_blocks: 0, ..Tuning::default() };
    let outcome = scan::places(&problem, Method::default(), tuning, &mut Impatient, |_| Ok(()));
    assert!(outcome.unwrap_err().is::<Cancelled>());
}
