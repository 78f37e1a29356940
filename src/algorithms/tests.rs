//! Every algorithm against the same cases, against brute force, and against its definitions.

use proptest::prelude::*;

use super::rabin_karp::HashEvent;
use super::{Algorithm, Event, LinkBuilding, Machine, Method};
use crate::automaton::StateId;
use crate::problem::{Mode, PatternId};
use crate::scan;
use crate::scan::facts::Facts;
use crate::support::watch::Unwatched;
use crate::testing::{Case, every_step, methods, seeded};
use crate::timeline::Run;
use crate::timeline::scene::{Link, Scene};

fn by(algorithm: Algorithm) -> Method {
    Method { algorithm, ..Method::default() }
}

fn finished(case: &Case, method: Method) -> Run {
    let mut run = Run::new(case.plan(method).unwrap());
    while run.advance() {}
    run
}

/// Both as the stepper finds them and as `find` does.
fn assert_all_find(case: &Case, expected: &[(usize, usize)]) {
    let has_jokers = case.patterns.iter().any(|pattern| pattern.contains('?'));
    for method in methods() {
        let takes_jokers = matches!(method.algorithm, Algorithm::AhoCorasick | Algorithm::Naive);
        let plan = case.plan(method);
        assert_eq!(plan.is_some(), takes_jokers || !has_jokers, "{method:?} on {case:?}");
        let Some(plan) = plan else { continue };
        let found = every_step(&plan).filter_map(|run| match run.event {
            Event::Found(found) => Some((found.start + 1, found.pattern.number())),
            _ => None,
        });
        let mut stepped: Vec<_> = found.collect();
        stepped.sort_unstable();
        assert_eq!(stepped, expected, "{method:?} stepping {case:?}");

        let mut scanned = Vec::new();
        let keep = |found: crate::problem::Occurrence| {
            scanned.push((found.start + 1, found.pattern.number()));
            Ok(())
        };
        scan::matches(&plan.problem, method, &mut Unwatched, keep).unwrap();
        assert_eq!(scanned, expected, "{method:?} scanning {case:?}");
    }
}

#[test]
fn every_algorithm_answers_the_table_of_cases() {
    let earliest = |text, patterns| Case { mode: Mode::Earliest, ..Case::new(text, patterns) };
    let cases: &[(Case, &[(usize, usize)])] = &[
        (Case::new("NTAG", &["TAGT", "TAG", "T"]), &[(2, 2), (2, 3)]),
        (Case::new("ushers", &["he", "she", "his", "hers"]), &[(2, 2), (3, 1), (3, 4)]),
        (Case::new("ACTANCA", &["A??A?"]), &[(1, 1)]),
        (Case::new("xabvccbababcax", &["ab??c?"]), &[(2, 1), (8, 1)]),
        (Case::new("ACGTNNTGCA", &["TNN?G"]), &[(4, 1)]),
        (Case::new("NAGNNCAGAGCAN", &["AG??C?"]), &[(2, 1), (7, 1)]),
        (earliest("NAGNNCAGAGCAN", &["AG??C?"]), &[(2, 1)]),
        (earliest("AGAGAGAAAGG", &["AG", "AAA", "GG"]), &[(1, 1), (3, 1), (5, 1), (7, 2), (10, 3)]),
        (Case { except: Some('A'), ..Case::new("AAGAGGACG", &["A?G"]) }, &[(4, 1), (7, 1)]),
        (
            Case::new("a#a$a#a", &["a#a", "$", "a"]),
            &[(1, 1), (1, 3), (3, 3), (4, 2), (5, 1), (5, 3), (7, 3)],
        ),
        (Case::new("ab", &["abab"]), &[]),
        (Case::new("", &["a"]), &[]),
        (Case::new("xxxab", &["ab"]), &[(4, 1)]),
        (Case::new("aba", &["a", "a"]), &[(1, 1), (1, 2), (3, 1), (3, 2)]),
        (Case::new("abc", &["??"]), &[(1, 1), (2, 1)]),
    ];
    for (case, expected) in cases {
        assert_all_find(case, expected);
    }
}

#[test]
fn the_lectures_prefix_functions() {
    let prefix =
        |pattern: &str| match finished(&Case::new("", &[pattern]), by(Algorithm::Kmp)).machine {
            Machine::Kmp(kmp) => kmp.pi.iter().skip(1).collect::<Vec<_>>(),
            other => panic!("{other:?}"),
        };
    assert_eq!(prefix("aacaaaa"), [0, 1, 0, 1, 2, 2, 2]);
    assert_eq!(prefix("ABACABABACB"), [0, 0, 1, 0, 1, 2, 3, 2, 3, 4, 0]);
}

#[test]
fn the_naive_search_makes_its_worst_case_where_the_others_stay_linear() {
    let case = Case::new(&"A".repeat(200), &["AAAAAAAAAB"]);
    assert_eq!(finished(&case, by(Algorithm::Naive)).tally.comparisons(), (200 - 10 + 1) * 10);
    for algorithm in [Algorithm::AhoCorasick, Algorithm::Kmp, Algorithm::Z, Algorithm::Automaton] {
        assert!(
            finished(&case, by(algorithm)).tally.search.comparisons <= 2 * 200,
            "{algorithm:?}"
        );
    }
}

#[test]
fn lazy_links_of_a_long_pattern_need_no_deep_stack() {
    let search = || {
        let case = Case::new(&("a".repeat(10_000) + "b"), &[&"a".repeat(10_000)]);
        finished(&case, Method { links: LinkBuilding::Lazy, ..Method::default() }).tally.matches
    };
    let thread = std::thread::Builder::new().stack_size(128 << 10).spawn(search);
    assert_eq!(thread.unwrap().join().unwrap(), 1);
}

#[test]
fn a_table_too_large_to_hold_is_refused_with_its_size() {
    let pattern: String = ('\u{4e00}'..).take(6000).collect();
    let problem = Case::new("", &[&pattern]).problem().into();
    let refusal =
        by(Algorithm::Automaton).matcher(&problem, &mut Unwatched).err().unwrap().to_string();
    assert!(refusal.contains("6001 rows × 6000 symbols = 36006000 cells"), "{refusal}");
}

/// The longest prefix of `pattern` that ends `string` and has at most `most` symbols.
fn longest_prefix_ending(pattern: &[char], string: &[char], most: usize) -> usize {
    (0..=most.min(pattern.len())).rfind(|&length| string.ends_with(&pattern[..length])).unwrap()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn matches_equal_brute_force(case in any::<bool>().prop_flat_map(Case::arbitrary)) {
        assert_all_find(&case, &case.brute_force());
    }

    #[test]
    fn states_and_links_equal_their_definitions(case in Case::arbitrary(true), is_lazy: bool) {
        let pieces: Vec<_> = case.patterns.iter().flat_map(|p| p.split('?')).filter(|p| !p.is_empty()).collect();
        let mut states = vec![""];
        for piece in &pieces {
            for (at, c) in piece.char_indices() {
                let prefix = &piece[..at + c.len_utf8()];
                states.extend((!states.contains(&prefix)).then_some(prefix));
            }
        }
        let longest = |state: &str, among: &[&str]| {
            let mut suffixes = state.char_indices().skip(1).map(|(at, _)| &state[at..]);
            let suffix = suffixes.find(|suffix| among.contains(suffix))?;
            states.iter().position(|&other| other == suffix).map(StateId::new)
        };
        let links = if is_lazy { LinkBuilding::Lazy } else { LinkBuilding::Bfs };
        let run = finished(&case, Method { links, ..Method::default() });
        let scene = Scene::of(&run).unwrap();
        prop_assert_eq!(scene.states(), states.len());
        for (state, string) in scene.trie.states().zip(&states) {
            let spelt: String = scene.trie.spelling(state).iter().map(|&s| run.plan.problem.name(s)).collect();
            prop_assert_eq!(&spelt, string);
            let fail = longest(string, &states).unwrap_or(StateId::ROOT);
            let output = longest(string, &pieces);
            if let Machine::LazySearch(search) = &run.machine {
                use super::aho_corasick::Call;
                prop_assert!(search.recall(Call::Link(state)).is_none_or(|known| known == fail));
                let output = output.unwrap_or(StateId::ROOT);
                prop_assert!(search.recall(Call::Out(state)).is_none_or(|known| known == output));
            } else {
                prop_assert_eq!(scene.fail(state), Link::To(fail));
                prop_assert_eq!(scene.output(state), output.map_or(Link::Absent, Link::To));
            }
        }
    }

    #[test]
    fn each_cell_of_c_counts_the_votes_cast_so_far(case in Case::arbitrary(true)) {
        use super::aho_corasick::SearchEvent;
        let plan = case.plan(Method::default()).unwrap();
        let mut cast = std::collections::HashMap::new();
        for run in every_step(&plan).filter(Run::is_search) {
            let scene = Scene::of(&run).unwrap();
            if let Event::Search(SearchEvent::Vote { piece, start, .. }) = run.event {
                *cast.entry((scene.trie.pieces.get(piece).pattern, start)).or_insert(0) += 1;
            }
            for &id in &scene.trie.pieces.joker_patterns {
                for start in 0..(run.strides + 1).saturating_sub(plan.problem.pattern(id).len()) {
                    let votes = scene.reporter().unwrap().votes(id, start);
                    prop_assert_eq!(votes, cast.get(&(id, start)).copied().unwrap_or(0));
                }
            }
        }
    }

    #[test]
    fn tables_equal_their_definitions(pattern in "[ab]{1,9}", text in "[abc]{0,30}") {
        let case = Case::new(&text, &[&pattern]);
        let (p, n) = (pattern.chars().collect::<Vec<_>>(), text.len() as u64);

        let run = finished(&case, by(Algorithm::Kmp));
        let Machine::Kmp(kmp) = &run.machine else { panic!() };
        for q in 1..=p.len() {
            prop_assert_eq!(kmp.pi.get(q) as usize, longest_prefix_ending(&p, &p[..q], q - 1));
        }
        prop_assert!(kmp.iterations <= 2 * n && kmp.iterations == run.tally.search.comparisons);

        let run = finished(&case, by(Algorithm::Automaton));
        let Machine::DeltaSearch(search) = &run.machine else { panic!() };
        for (q, symbol) in (0..=p.len()).flat_map(|q| run.plan.problem.alphabet.symbols().map(move |s| (q, s))) {
            let string: Vec<_> = p[..q].iter().copied().chain(run.plan.problem.name(symbol).chars()).collect();
            prop_assert_eq!(search.delta.get(q, symbol), longest_prefix_ending(&p, &string, q + 1));
        }

        let run = finished(&case, by(Algorithm::Z));
        let Machine::Z(z) = &run.machine else { panic!() };
        let s: Vec<_> = format!("{pattern}#{text}").chars().collect();
        let mut trivial = 0;
        for i in 1..s.len() {
            let length = s[i..].iter().zip(&s).take_while(|(a, b)| a == b).count();
            prop_assert_eq!(z.value(i), Some(length));
            trivial += if i > p.len() { length as u64 + u64::from(i + length < s.len()) } else { 0 };
        }
        prop_assert_eq!(z.trivial_comparisons, trivial);
        for run in every_step(&run.plan) {
            let Machine::Z(z) = &run.machine else { panic!() };
            prop_assert!(z.comparisons <= z.trivial_comparisons);
        }
        prop_assert!(run.tally.comparisons() <= 2 * s.len() as u64);
    }

    #[test]
    fn rolled_hashes_equal_hashes_from_scratch(
        pattern in "[a-z]{1,6}",
        text in "[a-z]{0,20}",
        base in prop_oneof![0..300u64, u64::MAX - 9..],
        modulus in prop_oneof![2..12u64, u64::MAX - 99..],
    ) {
        let hashing = Method::default().hashing.with(Some(base), Some(modulus)).unwrap();
        let plan = Case::new(&text, &[&pattern]).plan(Method { hashing, ..by(Algorithm::RabinKarp) }).unwrap();
        let horner = |string: &str| {
            let next = |hash: u128, letter: u8| (hash * u128::from(base) + u128::from(letter - b'a')) % u128::from(modulus);
            string.bytes().fold(0, next) as u64
        };
        let (mut windows, mut collisions) = (0, 0);
        for run in every_step(&plan) {
            if let Event::Hash(HashEvent::HashesCompared { start, hash, equal }) = run.event {
                let window = &text[start..][..pattern.len()];
                prop_assert_eq!((hash, equal), (horner(window), horner(window) == horner(&pattern)));
                windows += 1;
                collisions += u64::from(equal && window != pattern);
            }
            if let (Machine::RabinKarp(search), true) = (&run.machine, run.is_stride_over()) {
                prop_assert_eq!(search.collisions, collisions);
            }
        }
        prop_assert_eq!(windows, (text.len() + 1).saturating_sub(pattern.len()));
    }

    #[test]
    fn overlaps_and_the_remainder_equal_brute_force(case in Case::arbitrary(true)) {
        let plan = case.plan(Method::default()).unwrap();
        let facts = Facts::of(&plan.problem, plan.automaton().unwrap(), &mut Unwatched).unwrap();
        let overlapping = |case: Case| {
            let all = Case { mode: Mode::Overlapping, ..case.clone() }.brute_force();
            let end = |(start, number): (usize, usize)| start + case.patterns[number - 1].chars().count();
            let meets = |&a: &(usize, usize)| all.iter().any(|&b| a != b && a.0 < end(b) && b.0 < end(a));
            let numbers: std::collections::BTreeSet<_> = all.iter().copied().filter(meets).map(|a| a.1).collect();
            Vec::from_iter(numbers)
        };
        prop_assert_eq!(&facts.overlapping_patterns, &overlapping(case.clone()));
        if let Some(found) = &facts.overlapping_pieces {
            let pieces = case.patterns.iter().flat_map(|p| p.split('?')).filter(|p| !p.is_empty());
            prop_assert_eq!(found, &overlapping(Case { patterns: pieces.map(String::from).collect(), ..case.clone() }));
        }
        let matches = case.brute_force();
        let length = |number: usize| plan.problem.pattern(PatternId::new(number - 1)).len();
        let is_left = |&(at, _): &(usize, char)| !matches.iter().any(|&(s, n)| (s..s + length(n)).contains(&at));
        let remainder: String = (1..).zip(case.text.chars()).filter(is_left).map(|(_, c)| c).collect();
        prop_assert_eq!(facts.remainder(&plan.problem).collect::<String>(), remainder);
        prop_assert_eq!(facts.matches, matches.len() as u64);
    }
}
