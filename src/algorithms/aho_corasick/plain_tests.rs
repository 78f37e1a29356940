//! The worked examples of the plain files, and the machines held equal to those files step by step.

use std::collections::BTreeMap;
use std::rc::Rc;

use proptest::prelude::*;

use super::lazy::{Call, LazyEvent, LazySearch, Memo, Origin};
use super::links::{LinkBuilder, LinkEvent};
use super::plain::{self, ROOT, State};
use super::plain_jokers;
use super::plain_lazy::LazyAutomaton;
use super::report::{Reporter, SearchEvent};
use super::search::Search;
use super::trie::{self, TrieEvent, TrieReplay};
use crate::algorithms::Method;
use crate::algorithms::machine::{Machine, Step};
use crate::algorithms::testing::{each_step, stepped};
use crate::automaton::{Automaton, StateId};
use crate::problem::{Problem, Symbol};
use crate::support::watch::Unwatched;
use crate::testing::{Case, built, chars, seeded, stepped_matches};

fn classic() -> [Vec<char>; 4] {
    ["he", "she", "his", "hers"].map(chars)
}

/// Plain patterns, with all their matches wanted.
fn plain_case() -> impl Strategy<Value = (Case, Vec<Vec<char>>)> {
    Case::arbitrary(false).prop_map(|Case { text, patterns, .. }| {
        let symbols = patterns.iter().map(|pattern| chars(pattern)).collect();
        (Case { text, patterns, ..Case::default() }, symbols)
    })
}

/// The trie, of which no link has been written or read.
fn unlinked(case: &Case) -> (Rc<Problem>, Automaton) {
    let problem = case.problem();
    let (trie, _) = trie::build(&problem, &mut Unwatched).unwrap();
    (problem.into(), Automaton::new(trie))
}

fn letter(problem: &Problem, symbol: Symbol) -> char {
    problem.alphabet.name(symbol).parse().unwrap()
}

/// The states where `plain::go` looks for an edge.
fn tried(states: &[State], from: usize, c: char) -> Vec<usize> {
    let next =
        |&v: &usize| (v != ROOT && !states[v].edges.contains_key(&c)).then(|| states[v].fail);
    std::iter::successors(Some(from), next).collect()
}

#[test]
fn the_worked_example() {
    let states = plain::build(&classic());
    assert_eq!(Vec::from_iter(states.iter().map(|it| it.fail)), [0, 0, 0, 0, 1, 2, 0, 3, 0, 3]);
    assert_eq!(Vec::from_iter(states.iter().map(|it| it.output)), [0, 0, 0, 0, 0, 2, 0, 0, 0, 0]);
    let mut v = ROOT;
    for (c, expected) in [('u', 0), ('s', 3), ('h', 4), ('e', 5), ('r', 8), ('s', 9)] {
        v = plain::go(&states, v, c);
        assert_eq!(v, expected);
    }
    assert_eq!(plain::search(&chars("ushers"), &classic()), [(1, 1), (2, 0), (2, 3)]);
}

#[test]
fn the_worked_example_of_jokers() {
    let (text, pattern) = (chars("abaabab"), chars("ab?a"));
    assert_eq!(plain_jokers::split(&pattern, '?'), (vec![chars("ab"), chars("a")], vec![0, 3]));
    assert_eq!(plain_jokers::votes(&text, &pattern, '?'), [2, 0, 1, 1]);
    assert_eq!(plain_jokers::search(&text, &pattern, '?'), [0]);
}

#[test]
fn the_worked_example_of_lazy_links() {
    let mut lazy = LazyAutomaton::new(&classic());
    assert_eq!(lazy.search(&chars("she")), [(2, 1), (2, 0)]);
    assert_eq!(lazy.known_link, [(1, 0), (2, 0), (3, 0), (4, 1), (5, 2)].into());
    assert_eq!((lazy.known_out[&5], lazy.known_go[&(1, 'e')]), (2, 2));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_tables_and_the_matches_are_the_plain_ones((case, patterns) in plain_case()) {
        let plan = case.plan(Method::default()).unwrap();
        let found = plain::search(&chars(&case.text), &patterns).into_iter().map(|(start, index)| (start + 1, index + 1));
        prop_assert_eq!(stepped_matches(&plan), Vec::from_iter(found));
        let tables = built(&plan);
        let links = tables["states"].as_array().unwrap().iter().map(|state| ["fail", "output_link"].map(|key| state[key].as_u64().unwrap_or(0) as usize));
        prop_assert_eq!(Vec::from_iter(links), Vec::from_iter(plain::build(&patterns).iter().map(|state| [state.fail, state.output])));
    }

    #[test]
    fn the_steps_of_the_trie_make_the_plain_trie((case, patterns) in plain_case()) {
        let ((problem, automaton), mut states) = (unlinked(&case), vec![State::default()]);
        stepped(&mut TrieReplay::new(automaton.trie), |event| {
            match event {
                TrieEvent::Added { from, symbol, to } => {
                    assert_eq!(states[from.index()].edges.insert(letter(&problem, symbol), to.index()), None);
                    states.push(State::default());
                }
                TrieEvent::Walked { from, symbol, to } => assert_eq!(states[from.index()].edges[&letter(&problem, symbol)], to.index()),
                TrieEvent::Marked { piece, state } => {
                    states[state.index()].patterns.push(piece.index());
                    return None;
                }
                TrieEvent::Split { .. } => panic!("no pattern has a joker"),
            }
            Some(())
        });
        let content = |states: Vec<State>| Vec::from_iter(states.into_iter().map(|state| (state.edges, state.patterns)));
        prop_assert_eq!(content(states), content(plain::trie(&patterns)));
    }

    /// A link that is missing is worked out when it is read, so this looks at what is stored.
    #[test]
    fn each_link_is_written_by_the_step_that_tells_it((case, patterns) in plain_case()) {
        let ((_, automaton), states) = (unlinked(&case), plain::build(&patterns));
        let Automaton { trie, links } = automaton.clone();
        // The queue comes filled, which would hide a step that fails to fill it.
        let order = Vec::from_iter(links.breadth_first());
        (0..trie.len()).for_each(|index| links.queue().set(index, StateId::ROOT));
        let (mut expected, mut dequeued) = (vec![[None; 2]; states.len()], Vec::new());
        expected[ROOT] = [Some(ROOT); 2];
        each_step(&mut LinkBuilder::new(automaton), |step, builder| {
            let v = builder.state.index();
            match step {
                Step::Own(LinkEvent::Dequeued { state }) => dequeued.push(state),
                Step::Own(LinkEvent::Shallow { .. } | LinkEvent::Accepted { .. } | LinkEvent::Exhausted { .. }) => expected[v][0] = Some(states[v].fail),
                Step::Own(LinkEvent::OutputSet { .. }) => expected[v][1] = Some(states[v].output),
                _ => {}
            }
            assert_eq!(Vec::from_iter(trie.states().map(|state| links.written(state))), expected, "{step:?}");
            let count = |kind: usize| expected.iter().filter(|links| links[kind].is_some()).count();
            assert_eq!((builder.fails_set, builder.outputs_set), (count(0), count(1)));
        });
        prop_assert!(expected.as_flattened().iter().all(Option::is_some));
        prop_assert!(dequeued.is_sorted_by_key(|&state| trie.depth(state)));
        prop_assert_eq!(dequeued, order);
    }

    #[test]
    fn the_links_try_the_states_that_the_plain_function_does((case, patterns) in plain_case()) {
        let ((problem, automaton), states) = (unlinked(&case), plain::build(&patterns));
        let (trie, mut expected) = (&automaton.trie, Vec::new());
        for state in automaton.links.breadth_first().filter(|&state| trie.depth(state) > 1) {
            let (from, c) = (states[trie.parent(state).index()].fail, letter(&problem, trie.symbol(state)));
            expected.extend(tried(&states, from, c).into_iter().map(|candidate| (state, candidate)));
        }
        let (_, lookups) = stepped(&mut LinkBuilder::new(automaton), |event| match event {
            LinkEvent::Rejected { state, candidate, .. } | LinkEvent::Accepted { state, candidate, .. } => Some((state, candidate.index())),
            LinkEvent::Exhausted { state } => Some((state, ROOT)),
            _ => None,
        });
        prop_assert_eq!(lookups, expected);
    }

    #[test]
    fn the_search_visits_the_states_that_the_plain_function_does((case, patterns) in plain_case()) {
        let ((problem, automaton), states) = (unlinked(&case), plain::build(&patterns));
        let (mut expected, mut v) = (Vec::new(), ROOT);
        for c in case.text.chars() {
            let path = [tried(&states, v, c), vec![plain::go(&states, v, c)]].concat();
            expected.extend(path.windows(2).map(|pair| (pair[0], pair[1])));
            v = path[path.len() - 1];
        }
        let mut search = Search::new(Reporter::new(problem, automaton.trie), automaton.links);
        let (_, moves) = stepped(&mut search, |event| match event {
            SearchEvent::Edge { from, to, .. } | SearchEvent::Fail { from, to, .. } => Some((from.index(), to.index())),
            SearchEvent::Stay { .. } => Some((ROOT, ROOT)),
            SearchEvent::Output { from, to } => {
                assert_eq!(to.index(), states[from.index()].output);
                None
            }
            _ => panic!("{event:?}"),
        });
        prop_assert_eq!(moves, expected);
    }

    #[test]
    fn the_votes_are_the_plain_ones(pattern in "[ab?]{0,3}\\?[ab?]{0,3}", text in "[ab]{0,30}") {
        let (problem, automaton) = unlinked(&Case::new(&text, &[&pattern]));
        let (text, pattern) = (chars(&text), chars(&pattern));
        let expected = plain_jokers::votes(&text, &pattern, '?');
        let (mut cast, mut starts) = (vec![0; expected.len()], Vec::new());
        each_step(&mut Search::new(Reporter::new(problem, automaton.trie), automaton.links), |step, _| match step {
            Step::Own(SearchEvent::Vote { start, votes, .. }) => {
                cast[start] += 1;
                assert_eq!(votes, cast[start]);
            }
            Step::Found(found) => starts.push(found.start),
            _ => {}
        });
        prop_assert_eq!(cast, expected);
        prop_assert_eq!(starts, plain_jokers::search(&text, &pattern, '?'));
    }

    #[test]
    fn the_lazy_search_works_out_what_the_plain_one_does_and_each_once((case, patterns) in plain_case()) {
        let ((problem, automaton), mut lazy) = (unlinked(&case), LazyAutomaton::new(&patterns));
        let (mut go, mut link, mut out, mut found) = (BTreeMap::new(), BTreeMap::new(), BTreeMap::new(), Vec::new());
        let (mut search, mut lookups) = (LazySearch::new(Reporter::new(problem.clone(), automaton.trie), Memo::default()), 0);
        each_step(&mut search, |step, search| match step {
            Step::Own(event) => {
                lookups += usize::from(LazySearch::is_comparison(event));
                let LazyEvent::Answered { call, answer, origin } = event else { return };
                let earlier = match call {
                    Call::Go(v, symbol) => go.insert((v.index(), letter(&problem, symbol)), answer.index()),
                    Call::Link(v) => link.insert(v.index(), answer.index()),
                    Call::Out(v) => out.insert(v.index(), answer.index()),
                };
                assert_eq!(earlier, (origin == Origin::Remembered).then(|| answer.index()), "{event:?}");
            }
            Step::Found(it) => found.push((search.reporter.read - 1, it.pattern.index())),
            Step::Begin => {}
        });
        prop_assert_eq!(found, lazy.search(&chars(&case.text)));
        // `go` is called for each symbol, and by each `go` or `link` that had to follow a link.
        let states = plain::trie(&patterns);
        let by_go = lazy.known_go.keys().filter(|(v, c)| *v != ROOT && !states[*v].edges.contains_key(c));
        let by_link = lazy.known_link.keys().filter(|&v| !states[ROOT].edges.values().any(|child| child == v));
        prop_assert_eq!(lookups, problem.text.len() + by_go.count() + by_link.count());
        prop_assert_eq!((go, link, out), (lazy.known_go, lazy.known_link, lazy.known_out));
    }
}
