use proptest::prelude::*;

use crate::algorithms::{LinkBuilding, Method};
use crate::automaton::StateId;
use crate::figure::{AvailableSize, CellValue, LinkTarget, States};
use crate::message::Lang;
use crate::support::watch::Unwatched;
use crate::testing::{Case, every_step, finished, seeded};
use crate::timeline::Run;

#[test]
fn lazy_links_of_a_long_pattern_need_no_deep_stack() {
    let search = || {
        let case = Case::new(&("a".repeat(10_000) + "b"), &[&"a".repeat(10_000)]);
        finished(&case, Method { links: LinkBuilding::Lazy, ..Method::default() }).tally.matches
    };
    let thread = std::thread::Builder::new().stack_size(128 << 10).spawn(search);
    assert_eq!(thread.unwrap().join().unwrap(), 1);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_cell_of_the_whole_table_is_the_longest_suffix_in_the_trie(
        case in prop_oneof![Case::arbitrary(true), "(ab){20,30}c?|a{20,40}b".prop_map(|long| Case::new("c", &[&long, "bc"]))],
        is_lazy: bool,
    ) {
        let links = if is_lazy { LinkBuilding::Lazy } else { LinkBuilding::Bfs };
        let plan = case.plan(Method { links, ..Method::default() }).unwrap();
        let (trie, symbols) = (plan.words().trie(), plan.problem.alphabet.sorted());
        let go = |state: usize, column: usize| {
            let string = [trie.spelling(StateId::new(state)), &[symbols[column]]].concat();
            let suffixes = trie.states().filter(|&other| string.ends_with(trie.spelling(other)));
            suffixes.max_by_key(|&other| trie.depth(other)).unwrap()
        };
        for run in every_step(&plan).filter(|run| run.place.step == 0).step_by(5) {
            let table = run.transitions(run.context()).unwrap();
            for (state, column) in table.entries.clone().flat_map(|state| (0..table.fields).map(move |column| (state, column))) {
                let cell = (table.cell)(state, column);
                let CellValue::Number(target) = cell.content else {
                    prop_assert!(is_lazy || !run.is_search());
                    continue;
                };
                let expected = go(state, column);
                prop_assert_eq!(target as usize, expected.index());
                prop_assert_eq!(cell.glyph == "→", trie.depth(expected) > trie.depth(StateId::new(state)));
            }
        }
    }

    #[test]
    fn links_that_are_read_in_any_order_are_those_that_the_queue_gives(case in Case::arbitrary(true), seed: u64) {
        let plan = case.plan(Method::default()).unwrap();
        let (early, built) = (plan.automaton().unwrap(), super::build(&plan.problem, &mut Unwatched).unwrap());
        let mut states: Vec<_> = early.trie.states().collect();
        fastrand::Rng::with_seed(seed).shuffle(&mut states);
        for state in states {
            let outputs = Vec::from_iter(std::iter::successors(Some(state), |&at| built.links.output(at)));
            let patterns = outputs.iter().map(|&at| built.trie.patterns_at(at).len()).sum::<usize>();
            let chain = early.links.chain(state);
            prop_assert_eq!((chain.links as usize, chain.patterns as usize), (outputs.len() - 1, patterns));
            prop_assert_eq!(early.links.fail(state), built.links.fail(state));
            prop_assert_eq!(early.links.output(state), built.links.output(state));
        }
    }

    #[test]
    fn the_preparation_counts_the_steps_that_lead_to_the_search(case in Case::arbitrary(true), is_lazy: bool) {
        let links = if is_lazy { LinkBuilding::Lazy } else { LinkBuilding::Bfs };
        let plan = case.plan(Method { links, ..Method::default() }).unwrap();
        let stepped = every_step(&plan).take_while(|run| !run.is_search()).last().unwrap().tally;
        prop_assert_eq!(Run::past_preparation(&plan).counts(&mut Unwatched), Ok(stepped));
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
        let Some(States::Trie(scene)) = run.machine.states() else { panic!() };
        prop_assert_eq!((scene.states, scene.trie.len()), (states.len(), states.len()));
        for (state, string) in scene.trie.states().zip(&states) {
            let spelt: String = scene.trie.spelling(state).iter().map(|&s| run.plan.problem.name(s)).collect();
            prop_assert_eq!(&spelt, string);
            let fail = longest(string, &states).unwrap_or(StateId::ROOT);
            let output = longest(string, &pieces);
            let is = |link, right| link == right || (is_lazy && link == LinkTarget::Unknown);
            prop_assert!(is(scene.fail(state), LinkTarget::To(fail)));
            prop_assert!(is(scene.output(state), output.map_or(LinkTarget::Absent, LinkTarget::To)));
        }
    }

    #[test]
    fn each_cell_of_c_counts_the_votes_cast_so_far(case in Case::arbitrary(true)) {
        let plan = case.plan(Method::default()).unwrap();
        let mut cast = std::collections::BTreeMap::new();
        for run in every_step(&plan).filter(Run::is_search) {
            if let Some(cell) = run.machine.effect().vote.and_then(|vote| vote.cell) {
                *cast.entry((cell.pattern, cell.start)).or_insert(0) += 1;
            }
            let counters = run.machine.counters(run.context(), AvailableSize { width: 0, height: 99 });
            let arrays = counters.tracks.iter().filter(|track| !track.label.shown(plan.words(), Lang::En, 0).starts_with('P'));
            let (arrays, patterns) = (Vec::from_iter(arrays), &plan.words().trie().pieces.joker_patterns);
            prop_assert_eq!(arrays.len(), patterns.len());
            for (&id, track) in patterns.iter().zip(arrays) {
                for start in 0..(run.length + 1).saturating_sub(plan.problem.pattern(id).len()) {
                    let votes = if let CellValue::Number(votes) = (track.cell)(start).unwrap().content { votes } else { 0 };
                    prop_assert_eq!(votes, cast.get(&(id, start)).copied().unwrap_or(0));
                }
            }
        }
    }
}
