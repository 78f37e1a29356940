use super::answer::choices::{ChoiceFlaw, flaw};
use super::inputs::generate::{InputGenerator, SCALES};
use super::inputs::test_input::TestInput;
use super::*;
use crate::faults::{FaultModel, PreparedProblem};
use crate::input::formats::{AnswerRow, STATEMENTS};
use crate::input::{self, Format};
use crate::message::names::Named;
use crate::testing;

fn named(name: &str) -> Format {
    Format::named(name).unwrap()
}

fn task(format: Format) -> Task {
    Task::new(format, &TaskFlags::default()).unwrap()
}

/// The statements, written out apart from the generator's own limits.
fn is_allowed(format: Format, file: &str) -> bool {
    let lines: Vec<_> = file.lines().collect();
    let is_of = |line: &str, letters: &str, most: usize| {
        (1..=most).contains(&line.len()) && line.chars().all(|c| letters.contains(c))
    };
    let is_word = |line: &str, most| is_of(line, "abcdefghijklmnopqrstuvwxyz", most);
    let numbers =
        |line: &str| line.split_whitespace().filter(|it| it.parse::<u32>().is_ok()).count();
    let has_only = |line: &&str, joker: &str| {
        numbers(line) == line.split_whitespace().filter(|&it| it != joker).count()
    };
    match (format.name, &lines[..]) {
        ("set", [text, count, patterns @ ..]) => {
            is_of(text, "ACGTN", 100_000)
                && count.parse() == Ok(patterns.len())
                && (1..=3000).contains(&patterns.len())
                && patterns.iter().all(|pattern| is_of(pattern, "ACGTN", 75))
        }
        ("joker", [text, pattern, joker]) => {
            is_of(text, "ACGTN", 100_000)
                && (joker.len() == 1 && !"ACGTN".contains(joker) && pattern.len() <= 40)
                && is_of(&pattern.replace(joker, ""), "ACGTN", 40)
        }
        ("kmp", [pattern, text]) => is_word(pattern, 15_000) && is_word(text, 5_000_000),
        ("text-first", [text, pattern]) => is_word(text, 1_000_000) && is_word(pattern, 10_000),
        ("shift", [a, b]) => is_word(a, 5_000_000) && is_word(b, 5_000_000),
        ("tokens", [pattern, text @ ..]) => {
            numbers(pattern) > 0 && has_only(pattern, "?") && text.iter().all(|it| has_only(it, ""))
        }
        ("token-set", [first, ..]) => {
            numbers(first) > 0 && lines.contains(&"") && lines.iter().all(|it| has_only(it, ""))
        }
        _ => false,
    }
}

#[test]
fn every_input_is_one_that_the_statement_allows() {
    for format in STATEMENTS.iter().map(|it| it.format) {
        let task = task(format);
        let mut generator = InputGenerator::new(&task, 3);
        let mut cases = edges::edges(&task);
        cases.extend((0..300).map(|index| generator.growing(index, 320)));
        cases.extend(edges::easy(&task));
        cases.extend(SCALES.into_iter().flat_map(|scale| generator.large(scale)));
        for case in &cases {
            let file = case.file(&task);
            assert!(case.is_allowed() && is_allowed(format, &file), "{format:?}: {file:.300}");
        }
        let longest = cases.iter().map(|case| case.text.len()).max().unwrap();
        assert!(longest >= task.limits().text);
    }
}

#[test]
fn a_seed_decides_the_inputs() {
    let task = task(named("set"));
    let case = |seed| InputGenerator::new(&task, seed).case(20);
    assert_eq!(case(5), case(5));
    assert_ne!(case(5), case(6));
}

#[test]
fn the_excepted_symbol_is_in_the_file_and_is_never_the_joker() {
    for except in ["G", "?", "X"] {
        let task = Task::new(
            named("joker"),
            &TaskFlags { except: Some(except.into()), ..TaskFlags::default() },
        )
        .unwrap();
        let file = edges::case("abc a?c").file(&task);
        let lines: Vec<_> = file.lines().collect();
        assert!(lines[0].contains(except) && lines[2] != except && lines[3] == except, "{file}");
        assert!(input::parse(&file, named("joker"), &task.options()).is_ok());
    }
}

#[test]
fn a_choice_is_valid_if_it_is_true_apart_and_full() {
    let problem = testing::Case::new("aaaab", &["aa", "b"]).problem();
    let row = |start, pattern| [start, pattern, 0];
    let flaw = |rows: &[AnswerRow]| flaw(named("set"), &problem, rows).unwrap();
    assert_eq!(flaw(&[row(1, 1), row(3, 1), row(5, 2)]), None);
    assert_eq!(flaw(&[row(2, 1), row(5, 2)]), None);
    assert_eq!(flaw(&[row(4, 1)]), Some(ChoiceFlaw::NoOccurrence(row(4, 1))));
    assert_eq!(flaw(&[row(1, 1), row(2, 1)]), Some(ChoiceFlaw::Overlap(row(1, 1), row(2, 1))));
    assert_eq!(flaw(&[row(5, 2), row(2, 1)]), Some(ChoiceFlaw::Order(row(5, 2), row(2, 1))));
    assert_eq!(flaw(&[row(1, 1), row(5, 2)]), Some(ChoiceFlaw::CouldBeAdded(row(3, 1))));
}

#[test]
fn random_inputs_show_a_border_that_is_too_long() {
    // The prefix function steps back by one, and is then trusted by a right search.
    let is_misled = |TestInput { text, patterns, .. }: TestInput| {
        let (pattern, mut borders, mut k) = (&patterns[0], vec![0], 0);
        for symbol in &pattern[1..] {
            k = (0..=k).rfind(|&k| pattern[k] == *symbol).map_or(0, |k| k + 1);
            borders.push(k);
        }
        k = 0;
        (1..=text.len()).any(|end| {
            while k > 0 && pattern.get(k) != Some(&text[end - 1]) {
                k = borders[k - 1];
            }
            k += usize::from(pattern[k] == text[end - 1]);
            k == pattern.len() && !text[..end].ends_with(pattern)
        })
    };
    let task = task(named("kmp"));
    for seed in 0..20 {
        let mut generator = InputGenerator::new(&task, seed);
        assert!((0..160).any(|index| is_misled(generator.growing(index, 200))), "{seed}");
    }
}

#[test]
fn the_edge_cases_bring_out_every_fault_that_random_ones_do() {
    let mut missed = Vec::new();
    for format in STATEMENTS.iter().map(|it| it.format) {
        let task = task(format);
        let prepared = |case: TestInput| {
            let file = case.file(&task);
            (
                PreparedProblem::new(input::parse(&file, format, &task.options()).unwrap().problem),
                file,
            )
        };
        let mut generator = InputGenerator::new(&task, 1);
        let random: Vec<_> =
            (0..400).map(|index| prepared(generator.case(3 + index / 20))).collect();
        let edges: Vec<_> = edges::edges(&task).into_iter().map(prepared).collect();
        for broken_rule in task.breakable_rules() {
            let shows = |(prepared, _): &&(PreparedProblem, String)| {
                let most = if task.is_of_shifts() { 1 } else { usize::MAX };
                let reports = |broken_rules| {
                    let found =
                        FaultModel::new(prepared, broken_rules).matches(usize::MAX).unwrap();
                    Vec::from_iter(found.into_iter().take(most))
                };
                reports(&[]) != reports(std::slice::from_ref(&broken_rule))
            };
            if edges.iter().find(shows).is_none() {
                missed.extend(
                    random.iter().find(shows).map(|it| (format, broken_rule, it.1.clone())),
                );
            }
        }
    }
    assert!(missed.is_empty(), "{missed:#?}");
}
