use std::rc::Rc;

use proptest::prelude::*;
use serde_json::json;

use super::hash::{Hasher, PatternHash};
use super::machine::{HashEvent, PatternHasher, RabinKarp};
use super::plain;
use super::values::Values;
use crate::algorithms::Method;
use crate::algorithms::settings::{Hashing, SymbolValues};
use crate::algorithms::testing::{FIRST, logged, problem, stepped};
use crate::testing::{Case, built, every_step, seeded, stepped_matches};

fn by_hand(values: SymbolValues, base: u64, modulus: u64) -> Method {
    let hashing = Hashing::default().with(Some(base), Some(modulus)).unwrap();
    Method { hashing: hashing.valuing(Some(values)), ..Method::named("rabin-karp") }
}

#[test]
fn the_worked_example() {
    let (text, pattern) = ([1u8, 4, 4, 3, 1], [3, 1]);
    assert_eq!(plain::hash(&pattern, 10, 13), 5);
    assert_eq!(plain::window_hashes(&text, 2, 10, 13), [1, 5, 4, 5]);
    assert_eq!(plain::search(&text, &pattern, 10, 13), [3]);
}

#[test]
fn digits_count_as_themselves() {
    let text = "2359023141526739921";
    let plan = Case::new(text, &["31415"]).plan(by_hand(SymbolValues::Digit, 10, 13)).unwrap();
    let remainders = (0..15).map(|start| text[start..][..5].parse::<u64>().unwrap() % 13);
    assert_eq!(
        built(&plan),
        json!({"pattern_hash": 7, "window_hashes": Vec::from_iter(remainders)})
    );
    let steps = every_step(&plan).map(|run| run.sentence().json());
    let false_hits =
        steps.filter(|step| step["event"] == "collision").map(|step| step["start"].clone());
    assert_eq!(Vec::from_iter(false_hits), [13]);
}

#[test]
fn characters_count_as_their_codes() {
    let plan = Case::new("", &["aя"]).plan(by_hand(SymbolValues::Code, 256, 101)).unwrap();
    assert_eq!(built(&plan)["pattern_hash"], (97 * 256 + 0x44f) % 101);
}

#[test]
fn a_symbol_that_is_no_digit_is_refused_with_its_place() {
    for (text, pattern, place) in
        [("12 3", "1", "'␣' at 3 in the text"), ("1", "1x", "'x' in pattern 1")]
    {
        let problem = Case::new(text, &[pattern]).problem().into();
        let watch = &mut crate::support::watch::Unwatched;
        let refusal = by_hand(SymbolValues::Digit, 10, 13).matcher(&problem, watch).err().unwrap();
        assert!(refusal.to_string().contains(place), "{refusal}");
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn rolled_hashes_equal_hashes_from_scratch_and_the_machine_the_plain_function(
        pattern in "[a-c]{1,3}|[a-z]{1,6}",
        text in "[a-c]{0,20}|[a-z]{0,20}",
        base in prop_oneof![0..300u64, u64::MAX - 9..],
        modulus in prop_oneof![2..12u64, u64::MAX - 99..],
    ) {
        let hashing = Hashing::default().with(Some(base), Some(modulus)).unwrap();
        let plan = Case::new(&text, &[&pattern]).plan(Method { hashing, ..Method::named("rabin-karp") }).unwrap();
        let [t, p] = [&text, &pattern].map(|string| Vec::from_iter(string.bytes().map(|letter| u128::from(letter - b'a'))));
        let hash = |string: &[u128]| plain::hash(string, base.into(), modulus.into()) as u64;
        let hashes: Vec<_> = t.windows(p.len()).map(hash).collect();
        prop_assert_eq!(built(&plan), json!({"pattern_hash": hash(&p), "window_hashes": hashes}));

        let steps: Vec<_> = every_step(&plan).map(|run| run.sentence().json()).collect();
        let of_kind = |kinds: &[&str]| steps.iter().filter(|step| kinds.iter().any(|kind| step["event"] == *kind)).collect::<Vec<_>>();
        let compared = of_kind(&["hash-equal", "hash-differ"]).into_iter().map(|step| step["hash"].as_u64().unwrap());
        prop_assert_eq!(compared.collect::<Vec<_>>(), hashes);
        let collisions = t.windows(p.len()).filter(|window| hash(window) == hash(&p) && **window != p);
        prop_assert_eq!(of_kind(&["collision"]).len(), collisions.count());
        let starts: Vec<_> = stepped_matches(&plan).into_iter().map(|(start, _)| start - 1).collect();
        prop_assert_eq!(starts, plain::search(&t, &p, base.into(), modulus.into()));
    }

    #[test]
    fn the_machine_hashes_and_compares_as_the_plain_function(
        pattern in "[ab]{1,4}",
        text in "[abc]{0,30}",
        (x, k) in (0..9u64, 2..7u64),
    ) {
        let problem = problem(&text, &pattern);
        let values = Rc::new(Values::new(SymbolValues::Rank, &problem).unwrap());
        let hasher = Hasher { hashing: by_hand(SymbolValues::Rank, x, k).hashing, values };
        let target = PatternHash::new(hasher, pattern.len());
        stepped(&mut PatternHasher::new(problem.clone(), FIRST, target.clone()), |_| None::<()>);
        let (mut search, mut hashes) = (RabinKarp::new(problem, FIRST, target), Vec::new());
        let machine = stepped(&mut search, |event| {
            if let HashEvent::HashesCompared { hash, .. } = event {
                hashes.push(u128::from(hash));
            }
            let HashEvent::Checked { start, offset, .. } = event else { return None };
            Some((offset, start + offset))
        });
        let (x, k) = (x.into(), k.into());
        let (starts, log) = logged(&text, &pattern, |text, pattern| {
            assert_eq!(hashes, plain::window_hashes(text, pattern.len(), x, k));
            plain::search(text, pattern, x, k)
        });
        let checked = log.with_text.iter().filter(|pair| pair.0 == 0).count();
        prop_assert_eq!(search.collisions as usize, checked - starts.len());
        prop_assert_eq!(machine, (starts, log.with_text));
    }
}
