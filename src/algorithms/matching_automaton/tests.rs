use std::rc::Rc;

use proptest::prelude::*;
use serde_json::json;

use super::machine::{DeltaBuilder, DeltaEvent, DeltaSearch};
use super::plain;
use crate::algorithms::Method;
use crate::algorithms::kmp::plain::prefix_function;
use crate::algorithms::testing::{FIRST, problem, stepped};
use crate::automaton::{SortedAlphabet, Transitions};
use crate::support::shared_array::SharedArray;
use crate::support::watch::Unwatched;
use crate::testing::{Case, built_by, chars, seeded, starts_by};

#[test]
fn the_worked_example() {
    let (text, pattern, alphabet) = (chars("ababa"), chars("aba"), ['a', 'b']);
    let rows =
        plain::transitions(&pattern, &alphabet).into_iter().map(|row| [row[&'a'], row[&'b']]);
    assert_eq!(Vec::from_iter(rows), [[1, 0], [1, 2], [3, 0], [1, 2]]);
    assert_eq!(plain::walk(&text, &pattern, &alphabet), [1, 2, 3, 2, 3]);
    assert_eq!(plain::search(&text, &pattern, &alphabet), [0, 2]);
}

#[test]
fn a_table_too_large_to_hold_is_refused_with_its_size() {
    let pattern: String = ('\u{4e00}'..).take(6000).collect();
    let problem = Case::new("", &[&pattern]).problem().into();
    let refusal = Method::named("automaton").matcher(&problem, &mut Unwatched).err().unwrap();
    assert!(refusal.to_string().contains("6001 rows × 6000 symbols = 36006000 cells"), "{refusal}");
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_machine_equals_the_plain_function_and_the_definition(pattern in "[ab]{1,9}", text in "abc[abc]{0,30}") {
        let (p, alphabet) = (chars(&pattern), ['a', 'b', 'c']);
        let next = |q: usize, c| (0..=p.len().min(q + 1)).rfind(|&k| [&p[..q], &[c]].concat().ends_with(&p[..k]));
        let delta = json!((0..=p.len()).map(|q| alphabet.map(|c| next(q, c))).collect::<Vec<_>>());
        let rows = plain::transitions(&p, &alphabet).into_iter().map(|row| Vec::from_iter(row.into_values()));
        prop_assert_eq!(&json!(rows.collect::<Vec<_>>()), &delta);
        prop_assert_eq!(&built_by("automaton", &text, &pattern)["delta"], &delta);
        prop_assert_eq!(starts_by("automaton", &text, &pattern), plain::search(&chars(&text), &p, &alphabet));
    }

    #[test]
    fn the_machines_fill_and_walk_as_the_plain_functions(pattern in "[ab]{1,9}", text in "abc[ab]{0,30}") {
        let (p, alphabet, problem) = (chars(&pattern), ['a', 'b', 'c'], problem(&text, &pattern));
        let (borders, pi) = (prefix_function(&p), SharedArray::new(p.len() + 1, 0));
        (0..=p.len()).for_each(|q| pi.set(q, borders[q] as u32));
        // No cell starts as a state, so each must be written.
        let cells = SharedArray::new(3 * (p.len() + 1), u32::MAX);
        let delta = Transitions { alphabet: Rc::new(SortedAlphabet::of(&problem.alphabet)), cells };
        let mut builder = DeltaBuilder { problem: problem.clone(), pattern: FIRST, pi, delta: delta.clone(), rows_begun: 0, written: 0 };
        let (_, told) = stepped(&mut builder, |event| match event {
            DeltaEvent::Forward { q, .. } => Some(q + 1),
            DeltaEvent::Zero { .. } => Some(0),
            DeltaEvent::Copied { q, border, to, .. } => (border == borders[q]).then_some(to),
        });
        prop_assert_eq!(&told, &Vec::from_iter(delta.cells.iter().map(|to| to as usize)));
        prop_assert_eq!(told, Vec::from_iter(plain::transitions(&p, &alphabet).into_iter().flat_map(|row| row.into_values())));

        let (_, moves) = stepped(&mut DeltaSearch::new(problem, FIRST, delta), |lookup| Some((lookup.q, lookup.to)));
        let states = [vec![0], plain::walk(&chars(&text), &p, &alphabet)].concat();
        prop_assert_eq!(moves, Vec::from_iter(states.windows(2).map(|pair| (pair[0], pair[1]))));
    }
}
