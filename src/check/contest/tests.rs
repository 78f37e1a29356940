use super::inputs;
use super::speed::{Hard, random_tests};
use super::trial::first_difference;
use crate::input::formats::judges::{Cases, JUDGES};
use crate::input::{self, Options, RawProblem};

#[test]
fn every_test_keeps_to_its_statement_and_reads_back() {
    let random = &mut fastrand::Rng::with_seed(1);
    for judge in JUDGES {
        let mut tests = inputs::small(judge, 60, false, random);
        let small = tests.len();
        tests.extend(Hard::all(judge, false).into_iter().map(|hard| hard.test(judge, 1)));
        tests.extend(random_tests(judge, 1, random));
        for (index, test) in tests.iter().enumerate() {
            assert!(
                test.is_allowed(judge) && (test.0.len() == 1 || judge.layout.cases != Cases::One)
            );
            for case in &test.0 {
                let (sizes, all) = (judge.sizes, case.patterns.concat());
                assert!(
                    case.text.len() <= sizes.text && all.len() <= sizes.symbols,
                    "{}",
                    judge.name
                );
                assert!(
                    case.patterns.len() <= sizes.patterns
                        && case.patterns.iter().all(|it| it.len() <= sizes.pattern)
                );
                assert!(all.chars().chain(case.text.chars()).all(|c| judge.letters.contains(c)));
            }
            if index < small {
                let read =
                    input::parse(&test.file(judge), judge.format(), &Options::default()).unwrap();
                let read =
                    read.all_cases().iter().map(RawProblem::of).map(|it| (it.text, it.patterns));
                assert!(
                    read.eq(test.0.iter().map(|case| (case.text.clone(), case.patterns.clone())))
                );
            }
        }
    }
}

#[test]
fn a_line_matters_only_where_it_tells_whose_a_number_is() {
    let line = |name: &str, expected, output| {
        let judge = JUDGES.iter().find(|judge| judge.name == name).unwrap();
        first_difference(judge, expected, output).map(|difference| difference.line)
    };
    assert_eq!(line("cses-2103", "1\n2\n", "1 2 "), None);
    assert_eq!(line("cses-2103", "1\n2\n", "1\n"), Some(2));
    assert_eq!(line("kattis-multi", "0 1\n\n2\n\n", "0 1 \r\n\r\n2"), None);
    assert_eq!(line("kattis-multi", "0 1\n\n2\n", "0 1\n2\n"), Some(2));
}
