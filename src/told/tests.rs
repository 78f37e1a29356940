use proptest::prelude::*;
use serde_json::{Value, json};

use super::{ToldAutomaton, ToldLog};
use crate::algorithms::Method;
use crate::lesson::{Opened, Script};
use crate::message::Lang;
use crate::stepper::Stepper;
use crate::support::watch::Unwatched;
use crate::testing::Case;
use crate::timeline::{Move, Plan};

fn compare(text: &str, patterns: &[&str], log: &str) -> ToldAutomaton {
    let problem = Case::new(text, patterns).input().problem;
    let plan = Plan::new(problem, Method::default(), &mut Unwatched).unwrap();
    ToldAutomaton::compare(&ToldLog::read(log).0, &plan).unwrap()
}

fn wrong(told: &ToldAutomaton) -> Vec<Value> {
    told.wrong.iter().map(|fact| told.json(fact)).collect()
}

fn said(told: &ToldAutomaton) -> String {
    let sentences = told.wrong.iter().map(|fact| told.sentence(fact));
    let all = sentences.chain(told.remarks()).chain(told.conventions.clone());
    all.chain([told.summary()]).map(|it| it.text(Lang::En) + "\n").collect()
}

fn open(text: &str, patterns: &[&str], log: &str) -> Stepper {
    let log = ToldLog::read(log).0;
    let input = Case::new(text, patterns).input();
    let method = log.method(Method::default(), &input.problem);
    let script = Script { against: Some(log), ..Script::default() };
    let opened = Opened { input, script };
    Stepper::open(opened, method, None, &mut Unwatched).unwrap()
}

/// All the facts about a trie, from their definitions. A state is named `<` and its string, reversed.
fn true_facts(patterns: &[String]) -> Vec<(&'static str, String, Option<char>, Option<String>)> {
    let prefixes = patterns.iter().flat_map(|it| (0..=it.len()).map(|end| it[..end].to_owned()));
    let states: std::collections::BTreeSet<_> = prefixes.collect();
    let suffix = |string: &str, from: usize, is_wanted: &dyn Fn(&String) -> bool| {
        (from..=string.len()).map(|start| string[start..].to_owned()).find(is_wanted)
    };
    let mut facts = Vec::new();
    for state in &states {
        let fail = suffix(state, 1, &|it| states.contains(it));
        facts.push(("fail", state.clone(), None, Some(fail.unwrap_or_default())));
        facts.push(("out", state.clone(), None, suffix(state, 1, &|it| patterns.contains(it))));
        for symbol in ['a', 'b'] {
            let longer = format!("{state}{symbol}");
            facts.push((
                "go",
                state.clone(),
                Some(symbol),
                suffix(&longer, 0, &|it| states.contains(it)),
            ));
            if states.contains(&longer) {
                facts.push(("edge", state.clone(), Some(symbol), Some(longer)));
            }
        }
    }
    facts
}

fn line((kind, state, symbol, to): &(&str, String, Option<char>, Option<String>)) -> String {
    let name = |string: &String| format!("<{}", string.chars().rev().collect::<String>());
    let symbol = symbol.map(|it| format!("{it} ")).unwrap_or_default();
    format!("@{kind} {} {symbol}{}\n", name(state), to.as_ref().map_or("-".into(), name))
}

proptest! {
    #[test]
    fn one_changed_fact_is_the_only_difference_in_any_order_and_under_any_names(
        patterns in prop::collection::vec("[ab]{1,5}", 1..5),
        seed in any::<u64>(),
        picks in any::<[prop::sample::Index; 2]>(),
    ) {
        let mut facts = true_facts(&patterns);
        let patterns = Vec::from_iter(patterns.iter().map(String::as_str));
        let log = |facts: &[_]| {
            let mut lines = Vec::from_iter(facts.iter().map(line));
            lines.sort_by_key(|line| std::hash::BuildHasher::hash_one(&rustc_hash::FxBuildHasher, (seed, line)));
            lines.join("some other text\n")
        };
        prop_assert_eq!(wrong(&compare("ab", &patterns, &log(&facts))), Vec::<Value>::new());

        let (other, index) = (picks[0].get(&facts).1.clone(), picks[1].index(facts.len()));
        let (kind, state, symbol, right) = facts[index].clone();
        let is_itself = kind == "out" && (other == state || other.is_empty());
        prop_assume!(kind != "edge" && Some(&other) != right.as_ref() && !is_itself);
        facts[index].3 = Some(other.clone());
        let mut expected = json!({"fact": kind, "state": state, "got": other, "right": right});
        symbol.into_iter().for_each(|symbol| expected["symbol"] = symbol.to_string().into());
        prop_assert_eq!(wrong(&compare("ab", &patterns, &log(&facts))), vec![expected]);
    }

    #[test]
    fn no_log_panics_or_hangs_the_stepper(
        lines in prop::collection::vec(
            "@(edge|go) [0-4x] [abc] [0-4x-]|@(fail|out|at) [0-6] -?[0-6]|@(prefix|z|C)( -?[0-3]){0,12}|.{0,9}",
            0..12,
        ),
        patterns in prop::sample::select(vec![&["aba", "ba"][..], &["aab"], &["a?a"], &["??"]]),
        text in "[abc]{0,8}",
    ) {
        let log = lines.join("\n");
        said(&compare(&text, patterns, &log));
        wrong(&compare(&text, patterns, &log));
        let mut stepper = open(&text, patterns, &log);
        stepper.seek(Default::default(), &mut Unwatched).unwrap();
        while stepper.go(Move::Step, &mut Unwatched).unwrap() {
            let figure = stepper.figure();
            let _ = (figure.remark(Lang::En, |_| String::new()), figure.status(), figure.tables());
        }
    }
}

const OUT_OF_ORDER: &str = "@edge r A a\n@edge a C ac\n@edge ac G acg\n@edge r G g\n@fail acg r\n";

#[test]
fn the_sentence_has_both_names_and_the_reason() {
    let told = compare("ACG", &["ACG", "G"], OUT_OF_ORDER);
    assert_eq!(wrong(&told), [json!({"fact": "fail", "state": "ACG", "got": "", "right": "G"})]);
    for part in ["acg (ACG)", "r (the root)", "g (G)", "G is the longest proper suffix of ACG"] {
        assert!(said(&told).contains(part), "{}", said(&told));
    }
}

#[test]
fn the_stepper_opens_where_the_link_is_built_and_then_loses_the_match() {
    let mut stepper = open("ACG", &["ACG", "G"], OUT_OF_ORDER);
    let written = crate::story::Written::FailLink(crate::automaton::StateId::new(3));
    assert_eq!(stepper.run().machine.effect().writes, Some(written));
    stepper.go(Move::Position(3), &mut Unwatched).unwrap();
    let remark = stepper.figure().remark(Lang::En, |_| String::new()).unwrap();
    assert!(remark.paragraphs[0].text(Lang::En).contains("lost: pattern #2"));
}

#[test]
fn the_last_word_counts_and_the_shallowest_comes_first() {
    let told = compare("", &["aaa"], "@fail 3 0\n@fail 1 1\n@fail 2 0\n@fail 1 0");
    assert_eq!(Vec::from_iter(wrong(&told).iter().map(|it| it["state"].clone())), ["aa", "aaa"]);
}

#[test]
fn the_usual_conventions_are_accepted_and_named() {
    for (log, named) in [
        ("@fail 0 -1", "fail link of your root is -1"),
        ("@out 4 4\n@out 1 -\n@out 2 0", "the state itself"),
        ("@edge 7 a 8\n@edge 7 b 7", "edges to itself"),
        ("@at 0 1\n@at 1 2", "from 0"),
        ("@prefix [0, 0, 1, 2]", "All of them are right"),
        ("@prefix 0 0 0 1 2", "unused cell"),
        ("@prefix -1 0 0 1 2", "starts with -1"),
        ("@prefix -1 -1 0 1", "last index"),
        ("@prefix -1 0 -1 0 2", "strong"),
        ("@prefix 0 0 0 2", "strong"),
        ("@prefix 0 0 1 2 0 1 2 3", "a separator"),
        ("@z 0 0 2 0", "z[0] is 0"),
        ("@z 8 0 2 0 0 3 0 1", "a separator"),
    ] {
        let told = compare("aba", &["abab"], log);
        assert!(told.wrong.is_empty() && said(&told).contains(named), "{log}: {}", said(&told));
    }
}

#[test]
fn a_wrong_cell_is_found_in_every_layout_and_opens_at_its_step() {
    for (log, index, right, position) in [
        ("@prefix 0 1 0 1 2 1", 5, 2, 6),
        ("@prefix -1 0 1 0 1 2 1", 6, 2, 6),
        ("@prefix 0 1 0 1 2 2 0 1 2 1", 9, 2, 3),
        ("@z 6 1 0 2 1 1", 4, 2, 5),
    ] {
        let first = &wrong(&compare("aaa", &["aabaaa"], log))[0];
        assert_eq!((&first["index"], &first["right"]), (&json!(index), &json!(right)), "{log}");
        assert_eq!(open("aaa", &["aabaaa"], log).run().place.position, position, "{log}");
    }
}

#[test]
fn counters_may_count_votes_where_the_pattern_does_not_fit() {
    for log in ["@C 2 1 1", "@C 2 1 1 0 0", "@C 2 1 1 1 0", "@C 0 2 1 1 0 0"] {
        assert_eq!(wrong(&compare("abaab", &["a?a"], log)), Vec::<Value>::new(), "{log}");
    }
    let expected = json!({"fact": "C", "index": 0, "got": 1, "right": 2});
    assert_eq!(wrong(&compare("abaab", &["a?a"], "@C 1 1 1")), [expected]);
}

#[test]
fn a_broken_trie_is_the_programs_fault() {
    for (log, fault) in [
        ("@edge 0 a 1\n@edge 1 b 0", "cycle"),
        ("@edge 0 a 1\n@edge 0 b 2\n@edge 1 b 2", "two parents"),
        ("@edge 0 a 1\n@edge 1 a 2\n@edge 2 a 3", "no pattern begins with aa"),
        ("@edge 0 a 1\n@edge 1 b 2\n@edge 0 a 3", "has replaced it"),
        ("@edge 0 a 1\n@fail 9 0", "names the state 9"),
        ("@fail 1 9", "9 (an unknown state)"),
        ("@fail 1 2\n@fail 2 1", "make a cycle"),
    ] {
        let told = compare("abab", &["ab", "b"], log);
        assert!(!told.wrong.is_empty() && said(&told).contains(fault), "{log}: {}", said(&told));
    }
}

#[test]
fn a_line_that_cannot_be_read_is_quoted_with_the_right_form() {
    let (log, warnings) =
        ToldLog::read("mail me @z or so\n@fail 3\n@link 3 1\n[x] @fail 1 0@fail 2 0");
    assert_eq!(log.text(), "@fail 1 0\n@fail 2 0\n");
    let [short, unknown] = &Vec::from_iter(warnings.iter().map(|it| it.text(Lang::En)))[..] else {
        panic!("{warnings:?}");
    };
    assert!(short.contains("Line 2") && short.ends_with("@fail STATE TARGET"), "{short}");
    assert!(unknown.contains("@link 3 1") && unknown.contains("@edge FROM"), "{unknown}");
}

#[test]
fn an_empty_array_reads_the_same_once_it_is_kept() {
    for line in ["@C", "@C ", "@prefix\t", "@z\u{c}", "@z []"] {
        let (log, warnings) = ToldLog::read(line);
        assert_eq!((log.statements().count(), warnings.len()), (1, 0), "{line:?}");
        assert_eq!(ToldLog::read(log.text()), (log, warnings));
    }
}
