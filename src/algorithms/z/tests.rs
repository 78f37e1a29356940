use proptest::prelude::*;

use super::machine::{Z, ZEvent};
use super::plain;
use crate::algorithms::machine::Machine;
use crate::algorithms::testing::{FIRST, logged, problem, stepped};
use crate::problem::PatternId;
use crate::support::shared_array::SharedArray;
use crate::testing::{Case, chars, seeded, starts_by};

#[test]
fn the_worked_example() {
    let (z, log) = logged("", "aab#aaab", |_, s| plain::z_array(s));
    assert_eq!(z, [0, 1, 0, 0, 2, 3, 1, 0]);
    assert!(log.in_pattern.iter().all(|(prefix, at)| at - prefix < 6), "6 and 7 are copied");
    assert_eq!(plain::search(&chars("aaab"), &chars("aab")), [1]);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_machine_equals_the_plain_function_and_the_definition(pattern in "[ab]{1,9}", text in "[abc]{0,30}") {
        prop_assert_eq!(starts_by("z", &text, &pattern), plain::search(&chars(&text), &chars(&pattern)));
        let (problem, array) = (Case::new(&text, &[&pattern]).problem(), SharedArray::new(pattern.len() + 1, 0));
        let mut phases = [false, true].map(|is_search| Z::new(problem.clone().into(), PatternId::new(0), array.clone(), is_search));
        for z in &mut phases {
            for position in 1..=z.length() {
                z.begin_round(position);
                while z.step().is_some() {
                    prop_assert!(z.comparisons <= z.trivial_comparisons);
                }
            }
        }
        let (s, z, mut trivial) = (chars(&format!("{pattern}#{text}")), &phases[1], 0);
        for (i, plain) in plain::z_array(&s).into_iter().enumerate().skip(1) {
            let length = s[i..].iter().zip(&s).take_while(|(a, b)| a == b).count();
            prop_assert_eq!((z.value(i), plain), (Some(length), length));
            trivial += if i > pattern.len() { length as u64 + u64::from(i + length < s.len()) } else { 0 };
        }
        prop_assert_eq!(z.trivial_comparisons, trivial);
        prop_assert!(phases[0].comparisons + z.comparisons <= 2 * s.len() as u64);
    }

    #[test]
    fn the_machine_compares_as_the_plain_function(pattern in "[ab]{1,9}", text in "[ab]{0,30}|[abc]{0,30}") {
        let (problem, array) = (problem(&text, &pattern), SharedArray::new(pattern.len() + 1, 0));
        let phase = |is_search| {
            let mut z = Z::new(problem.clone(), FIRST, array.clone(), is_search);
            let (_, pairs) = stepped(&mut z, |event| match event {
                ZEvent::Compared { i, length, .. } => Some((length, i + length)),
                _ => None,
            });
            assert_eq!(z.comparisons, pairs.len() as u64);
            pairs
        };
        let (_, log) = logged("", &format!("{pattern}#{text}"), |_, s| plain::z_array(s));
        prop_assert_eq!([phase(false), phase(true)].concat(), log.in_pattern);
    }
}
