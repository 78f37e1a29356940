use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;

use super::slots::Slots;
use super::*;
use crate::algorithms::Method;
use crate::message::Lang;
use crate::picture::testing::{CLASSIC, giants, timeline_after};
use crate::support::watch::Unwatched;
use crate::testing::{Case, methods, seeded};
use crate::timeline::{Move, Place, Timeline};

fn svg(draughtsman: &mut Draughtsman, timeline: &Timeline) -> String {
    let poster = [Poster::of(draughtsman, timeline, &[])];
    let (sizes, room) = Poster::measure(&poster);
    String::from_utf8(poster[0].file(&sizes, room).unwrap()).unwrap()
}

fn draughtsman() -> Draughtsman {
    Draughtsman::new(Lang::Ru, Medium::Svg, false)
}

fn without_spaces(text: &str) -> String {
    text.split_whitespace().collect()
}

/// Each arrow of the automaton as `class from to`.
fn arrows(scene: &Scene) -> BTreeSet<String> {
    let svg = format!("<svg>{}</svg>", scene.panels.last().unwrap().pen);
    let document = roxmltree::Document::parse(&svg).unwrap();
    let named = |node: roxmltree::Node<'_, '_>| {
        let [class, from, to] = ["class", "data-from", "data-to"].map(|name| node.attribute(name));
        Some(format!("{} {} {}", class?, from?, to?))
    };
    document.descendants().filter_map(named).collect()
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn slots_hold_the_focus_and_the_other_entry_in_order_within_the_room(
        (start, length, room) in (0..3usize, 1..80usize, 7..40usize),
        focus: prop::sample::Index,
        also: prop::sample::Index,
    ) {
        let (focus, also) = (start + focus.index(length), start + also.index(length));
        let slots = Slots::around(start..start + length, room, focus, Some(also));
        let shown: Vec<_> = slots.iter().map(|(_, entry)| entry).collect();
        prop_assert!(shown.contains(&focus) && shown.contains(&also), "{slots:?}");
        prop_assert!(shown.is_sorted_by(|a, b| a < b) && slots.len() <= room, "{slots:?}");
        prop_assert_eq!(slots.gaps().count() == 0, shown.len() == length);
    }
}

proptest! {
    #![proptest_config(seeded(3))]

    #[test]
    fn every_step_of_every_algorithm_is_drawn_with_its_sentence_and_no_state_moves(
        case in any::<bool>().prop_flat_map(Case::arbitrary),
    ) {
        for method in methods().into_iter().filter(|&method| case.plan(method).is_some()) {
            let (mut timeline, mut draughtsman) = (timeline_after(&case, method, &[]), draughtsman());
            timeline.seek(Place::default(), &mut Unwatched).unwrap();
            let mut centres = BTreeMap::new();
            loop {
                let (text, run) = (svg(&mut draughtsman, &timeline), timeline.now());
                let document = roxmltree::Document::parse(&text).unwrap();
                let texts = document.descendants().filter(|node| node.is_text());
                let written = without_spaces(&texts.filter_map(|it| it.text()).collect::<String>());
                prop_assert!(written.ends_with(&without_spaces(&run.sentence().full().text(Lang::Ru))));

                let states: Vec<_> = document.descendants().filter(|it| it.has_attribute("data-state")).collect();
                prop_assert_eq!(states.len(), run.diagram().map_or(0, |diagram| diagram.len()));
                for state in states {
                    let circle = state.children().find(|it| it.has_tag_name("circle")).unwrap();
                    let centre = ["cx", "cy"].map(|name| circle.attribute(name).unwrap().to_owned());
                    let key = (run.pattern(), state.attribute("data-state").unwrap().to_owned());
                    prop_assert_eq!(&*centres.entry(key).or_insert(centre.clone()), &centre);
                }
                if !timeline.go(Move::Step, &mut Unwatched).unwrap() {
                    break;
                }
            }
        }
    }
}

#[test]
fn the_whole_route_of_a_symbol_is_marked_even_through_the_root() {
    // she has no edge for h, nor has he: the root has.
    let timeline = timeline_after(&Case::new("sheh", &CLASSIC), Method::default(), &[Move::End]);
    let arrows = arrows(&draughtsman().scene(&timeline, false));
    let taken: Vec<_> = arrows.iter().filter(|arrow| arrow.contains("taken")).collect();
    assert_eq!(taken, ["edge taken 0 1", "fail taken 2 0", "fail taken 5 2"]);
    assert!(arrows.contains("fail 4 1") && !arrows.contains("fail 1 0"));
}

#[test]
fn a_link_is_drawn_neither_before_it_is_made_nor_while_it_is_asked_for() {
    let case = Case::new("sheh", &CLASSIC);
    let only_edges = |moves: &[Move], is_asking| {
        let scene =
            draughtsman().scene(&timeline_after(&case, Method::default(), moves), is_asking);
        arrows(&scene).iter().all(|arrow| arrow.starts_with("edge"))
    };
    assert!(only_edges(&[Move::PhaseBack], false));
    assert!(only_edges(&[Move::Position(2)], true));
    assert!(!only_edges(&[Move::Position(2)], false));
}

#[test]
fn a_step_in_a_giant_is_a_small_picture_with_the_current_state() {
    for run in giants() {
        let mut timeline = Timeline::new(run.plan.clone(), &mut Unwatched).unwrap();
        timeline.seek(run.place, &mut Unwatched).unwrap();
        let text = svg(&mut draughtsman(), &timeline);
        let current = run.diagram().unwrap().current().index();
        assert!(text.len() < 100_000 && text.contains(&format!(r#"data-state="{current}""#)));
    }
}

#[test]
fn an_export_never_replaces_a_file_and_leaves_nothing_else() {
    let folder = tempfile::tempdir().unwrap();
    let taken = folder.path().join("trieline-001.png");
    std::fs::write(&taken, "mine").unwrap();
    let case = Case::new("she", &CLASSIC);
    for (name, algorithm) in [("trieline-002.png", "aho-corasick"), ("trieline-003.png", "naive")] {
        let timeline = timeline_after(&case, Method::named(algorithm), &[Move::End]);
        let path = export(&timeline, Lang::En, false, folder.path()).unwrap();
        assert_eq!(path, folder.path().join(name));
        assert!(std::fs::read(path).unwrap().starts_with(b"\x89PNG"));
        let refusal = export(&timeline, Lang::En, false, &folder.path().join("missing"));
        assert!(refusal.unwrap_err().text(Lang::En).contains("no such file or folder"));
    }
    assert_eq!(std::fs::read(taken).unwrap(), b"mine");
    assert_eq!(folder.path().read_dir().unwrap().count(), 3);
}
