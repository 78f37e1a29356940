//! `worksheet -o quiz.xml`, read as Moodle would read it.

use base64::Engine;

use super::definitions::{self, Trie};
use super::*;

/// Each question's text and feedback.
fn questions(desk: &Desk, line: &str) -> Vec<[String; 2]> {
    desk.succeed(&format!("worksheet {line} -o quiz.xml"));
    let xml = desk.read("quiz.xml");
    let document = roxmltree::Document::parse(&xml).unwrap();
    let all: Vec<_> = document.root_element().children().filter(|it| it.is_element()).collect();
    assert_eq!(all[0].attribute("type"), Some("category"));
    let sides = |question: &roxmltree::Node<'_, '_>| {
        assert_eq!(question.attribute("type"), Some("cloze"));
        ["questiontext", "generalfeedback"].map(|name| {
            let side = question.children().find(|it| it.has_tag_name(name)).unwrap();
            let text = side.first_child().unwrap().text().unwrap();
            for name in captures("@@PLUGINFILE@@/([^\"]*)", text) {
                let file = side.children().find(|it| it.attribute("name") == Some(name)).unwrap();
                let bytes = base64::prelude::BASE64_STANDARD.decode(file.text().unwrap()).unwrap();
                assert!(bytes.starts_with(b"\x89PNG"));
            }
            text.to_owned()
        })
    };
    all[1..].iter().map(sides).collect()
}

fn blanks<T: std::fmt::Display>(numbers: impl IntoIterator<Item = T>) -> Vec<String> {
    numbers.into_iter().map(|number| format!("{{1:NUMERICAL:={number}}}")).collect()
}

fn given(html: &str) -> (&str, Vec<&str>) {
    (captures(r#"class="text">([^<]*)"#, html)[0], captures(r#"class="pattern">([^<]*)"#, html))
}

#[test]
fn the_blanks_are_those_of_brute_force_on_the_variants_of_the_sheet() {
    let desk = Desk::new();
    for topic in ["", "-j ?"] {
        let line = format!("--seed 4 --variants 3 {topic}");
        let (sheet, questions) = (desk.page(&format!("worksheet {line}")), questions(&desk, &line));
        let pages = captures("<article(.*?)</article>", &sheet);
        assert_eq!(questions.len(), 3);
        for ([asked, feedback], page) in questions.iter().zip(pages) {
            let (text, patterns) = given(asked);
            assert_eq!((text, patterns.clone()), given(page));
            let trie = Trie::of(&patterns);
            let states = 0..trie.states.len();
            assert_eq!(row(asked, "fail"), blanks(states.clone().map(|it| trie.fail(it))));
            assert_eq!(row(feedback, "fail"), strings(states.clone().map(|it| trie.fail(it))));
            let outputs = states.map(|it| trie.output(it).map_or(-1, |to| to as i64));
            assert_eq!(row(asked, "output"), blanks(outputs));
            let trace = captures(r#"<div class="trace">(.*?)</div>"#, asked)[0];
            assert_eq!(column(trace, "state"), blanks(trie.trail(text)));
            if !topic.is_empty() {
                let votes = blanks(definitions::votes(text, patterns[0]));
                assert_eq!(row(asked, "C")[..votes.len()], votes);
            }
            assert!(
                asked.contains("<img") && feedback.contains("route") && !feedback.contains('{')
            );
        }
    }
}

#[test]
fn every_algorithm_asks_for_the_right_matches_and_gives_no_answer_away() {
    let desk = Desk::new();
    for method in desk.methods() {
        let [asked, _] = &questions(&desk, &method)[0];
        let (text, patterns) = given(asked);
        let matches = definitions::matches(text, &patterns);
        let starts = |number| matches.iter().filter(move |it| it.1 == number).map(|it| it.0);
        let numbers = 1..=patterns.len();
        assert_eq!(column(asked, "count"), blanks(numbers.clone().map(|it| starts(it).count())));
        assert_eq!(
            column(asked, "first start"),
            blanks(numbers.map(|it| starts(it).min().unwrap_or(0)))
        );
        let found = column(asked, "matches");
        let found = found.iter().map(|it| captures(r"=(\d+)", it)[0].parse::<usize>().unwrap());
        assert_eq!(found.sum::<usize>(), matches.len(), "{method}");
        for cell in captures(r#"class="answer">([^<]*)"#, asked) {
            assert!(cell.is_empty() || cell.starts_with("{1:NUMERICAL:="), "{method}: {cell}");
        }
    }
}

#[test]
fn the_users_text_makes_no_blank_and_breaks_no_xml() {
    let patterns = ["{1:SA:=a}", "{#1}", "]]>", "$$\\(", "@@PLUGINFILE@@/a"];
    let line = format!("-p {} -t {}", patterns.join(" -p "), patterns.concat());
    let [blank, entity] =
        [r"\{1:NUMERICAL:=-?\d+\}", r"&#(\d+);"].map(|it| Regex::new(it).unwrap());
    for side in &questions(&Desk::new(), &line)[0] {
        let rest = blank.replace_all(side, "");
        assert!(!rest.contains(['{', '}', '$', '\\']));
        let code = |it: &regex::Captures<'_>| char::from(it[1].parse::<u8>().unwrap()).to_string();
        let shown = unescaped(&entity.replace_all(&rest, code));
        assert!(patterns.iter().all(|pattern| shown.contains(pattern)));
    }
}
