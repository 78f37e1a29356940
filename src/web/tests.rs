//! The module's side of the live page. `tests/pages/live.rs` tests the whole in a browser.

use proptest::prelude::*;
use serde_json::{Value, json};

use super::address::{Address, Key};
use super::numbering::{Numbering, slide_of};
use super::opening::Opening;
use super::requests::Front;
use crate::algorithms::Method;
use crate::lesson;
use crate::message::names::Named;
use crate::support::watch::Unwatched;
use crate::timeline::Run;

fn ask(front: &mut Front, request: Value) -> Value {
    front.answer(&request, Vec::new(), &mut Unwatched)
}

fn open(front: &mut Front, address: &str) -> Value {
    ask(front, json!({ "do": "open", "address": address }))
}

/// Numbers the slides of a link by taking every step, and compares one in `every`.
fn assert_numbered(link: &str, every: u64) {
    let opening = Opening::of(Address::parse(link).unwrap()).unwrap();
    let mut stepper = opening.stepper(&mut Unwatched).unwrap();
    let plan = stepper.timeline.plan().clone();
    let (mut numbering, mut run, mut slide) = (Numbering::new(plan.clone()), Run::new(plan), 1);
    loop {
        if slide % every == 0 {
            let place = numbering.place_of(slide, &mut stepper.timeline, &mut Unwatched).unwrap();
            assert_eq!(place, Some(run.place), "{link}: {slide}");
            stepper.seek(run.place, &mut Unwatched).unwrap();
            assert_eq!(slide_of(stepper.run(), &mut Unwatched), Ok(slide), "{link}");
        }
        if !run.advance() {
            break;
        }
        slide += 1;
    }
    assert_eq!(numbering.place_of(slide + 1, &mut stepper.timeline, &mut Unwatched), Ok(None));
    assert_eq!(numbering.count(), (slide, true), "{link}");
}

#[test]
fn a_slide_has_the_number_of_its_step() {
    for (name, _) in lesson::examples() {
        assert_numbered(&format!("example={name}"), 1);
    }
    for method in Method::default().all() {
        let (algo, links, text) =
            (method.algorithm.name(), method.links.name(), "aaaab".repeat(1500));
        let patterns = "pattern=a&pattern=aa&pattern=aa&pattern=aab";
        assert_numbered(&format!("{patterns}&text={text}&algo={algo}&links={links}"), 2999);
    }
}

#[test]
fn stored_links_open_with_no_complaint() {
    let lines = include_str!("../../tests/data/links-v1.txt").lines();
    for line in lines.filter(|line| !line.starts_with('#')) {
        let parts: Vec<_> = line.split(" | ").collect();
        let reply = open(&mut Front::default(), parts[0]);
        assert_eq!(
            (&reply["alert"], &*reply["frame"]["slide"].to_string()),
            (&Value::Null, parts[1]),
            "{line}"
        );
    }
}

#[test]
fn a_damaged_link_says_what_is_wrong_and_still_shows_a_page() {
    for (link, words) in [
        ("patern=a", "no key \"patern\""),
        ("pattern=a&text=%D0", "\"text\" is cut short"),
        ("pattern=50%&text=a", "%25"),
        ("pattern=a&text=a&text=b", "twice"),
        ("pattern=a&algo=kpm", "kmp"),
        ("example=classic&slide=x", "whole number"),
        ("example=classic&slide=0", "slides 1 to"),
        ("example=classic&slide=99999999999", "slides 1 to"),
        ("example=classic&at=7", "from 0 to 6"),
        ("example=clasic", "classic"),
        ("example=classic&lesson=x", "both"),
        ("text=abc", "at least one pattern"),
        ("pattern=a%3F&joker=%3F&algo=kmp", "joker"),
        ("pattern=a&embed=yes", "1, 0"),
        ("lang=ru&mode=x", "Эту ссылку"),
        (&format!("pattern=a&text={}", "a".repeat(1_000_001)), "at most 1000000"),
        (&"pattern=a&".repeat(20_001), "at most 20000"),
    ] {
        let reply = open(&mut Front::default(), link);
        assert!(reply["alert"].as_str().is_some_and(|it| it.contains(words)), "{}", reply["alert"]);
        assert!(reply["frame"].is_object() && reply["page"].is_object());
    }
}

#[test]
fn an_edit_writes_the_shortest_address_or_names_the_field_at_fault() {
    let mut front = Front::default();
    let mut edit = |address: &str, changes| {
        ask(&mut front, json!({ "do": "edit", "address": address, "changes": changes }))
    };
    let own = "pattern=a&text=b";
    for (address, changes, written) in [
        ("example=classic", json!({ "algo": ["kmp"] }), "example=classic&algo=kmp"),
        ("example=classic&algo=kmp", json!({ "algo": ["aho-corasick"] }), "example=classic"),
        (own, json!({ "pattern": ["x y", "", "z", ""] }), "pattern=x%20y&pattern=z&text=b"),
        (own, json!({ "joker": [""], "whole-words": ["0"] }), own),
    ] {
        assert_eq!(edit(address, changes)["address"], written);
    }
    for (changes, field) in [
        (json!({ "pattern": [""] }), "pattern"),
        (json!({ "joker": ["??"] }), "joker"),
        (json!({ "except": ["a"] }), "except"),
        (json!({ "pattern": ["1"], "alphabet": ["numbers"] }), "text"),
        (json!({ "joker": ["a"], "algo": ["z"] }), "algo"),
        (json!({ "modulus": ["1"] }), "modulus"),
    ] {
        assert_eq!(edit(own, changes)["mistake"]["field"], field);
    }
}

#[test]
fn whatever_can_be_clicked_in_a_lesson_has_an_answer() {
    let clickable = regex::Regex::new(r#"data-(why|state)=\\"([^\\]*)"#).unwrap();
    for (name, _) in lesson::examples() {
        let mut front = Front::default();
        let count =
            open(&mut front, &format!("example={name}"))["outline"]["count"].as_u64().unwrap();
        for slide in [count / 5 + 1, count] {
            let there = json!({ "go": "slide", "number": slide });
            let frame = ask(&mut front, there.clone()).to_string();
            for found in clickable.captures_iter(&frame).step_by(5) {
                let subject =
                    format!("{}{}", if &found[1] == "state" { "state " } else { "" }, &found[2]);
                let reply = ask(&mut front, json!({ "do": "why", "subject": subject }));
                assert!(
                    reply["frame"]["words"].as_str().unwrap().contains("why-close"),
                    "{name}: {subject}"
                );
                assert!(ask(&mut front, json!({ "do": "lead", "line": 0 }))["frame"].is_object());
                ask(&mut front, there.clone());
            }
        }
    }
}

#[test]
fn going_on_visits_every_lesson_and_takes_each_right_answer() {
    let (mut front, mut link) = (Front::default(), "lang=ru".to_owned());
    for (name, opened) in lesson::examples() {
        assert_eq!(open(&mut front, &link)["address"], format!("example={name}&lang=ru"));
        let mut questions = opened.script.questions.iter();
        for _ in 0..40 {
            let reply = ask(&mut front, json!({ "go": "note", "way": 1 }));
            if let Some(next) = reply["link"].as_str() {
                link = next.trim_start_matches('#').to_owned();
                break;
            } else if reply["frame"]["question"].is_object() {
                let answer = json!({ "go": "answer", "typed": questions.next().unwrap().answer });
                assert!(ask(&mut front, answer)["frame"]["words"].as_str().unwrap().contains('✓'));
            }
        }
        assert_eq!(questions.next(), None, "{name}");
    }
}

proptest! {
    #![proptest_config(crate::testing::seeded(64))]

    #[test]
    fn an_address_is_read_as_it_was_written(patterns in prop::collection::vec("(?s).*", 1..4), text in "[%+&=# a\n]*") {
        let mut address = Address::default();
        address.set_all(Key::Pattern, patterns);
        address.set(Key::Text, text);
        prop_assert_eq!(Address::parse(&address.to_string()), Ok(address));
    }
}
