use proptest::prelude::*;
use serde_json::json;

use super::plain;
use crate::algorithms::Method;
use crate::algorithms::settings::Hashing;
use crate::testing::{Case, built, every_step, seeded, stepped_matches};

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
}
