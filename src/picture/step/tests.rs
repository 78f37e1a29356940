use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;

use super::slots::Slots;
use super::*;
use crate::algorithms::Method;
use crate::lesson::Script;
use crate::message::Lang;
use crate::picture::testing::{CLASSIC, giants};
use crate::stepper::Stepper;
use crate::support::watch::Unwatched;
use crate::testing::{Case, methods, seeded};
use crate::timeline::{Move, Place};

fn svg(renderer: &mut SceneRenderer, stepper: &Stepper) -> String {
    String::from_utf8(StepPicture::of(renderer, stepper.figure()).alone().unwrap()).unwrap()
}

fn stepper_after(case: &Case, method: Method, moves: &[Move]) -> Stepper {
    let mut stepper =
        Stepper::new(case.plan(method).unwrap(), Script::default(), &mut Unwatched).unwrap();
    moves.iter().for_each(|&to| _ = stepper.go(to, &mut Unwatched).unwrap());
    stepper
}

fn renderer() -> SceneRenderer {
    SceneRenderer::new(Lang::Ru, ImageFormat::Svg, false)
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
            let (mut stepper, mut renderer) = (stepper_after(&case, method, &[]), renderer());
            stepper.seek(Place::default(), &mut Unwatched).unwrap();
            let mut centres = BTreeMap::new();
            loop {
                let (text, run) = (svg(&mut renderer, &stepper), stepper.run());
                let document = roxmltree::Document::parse(&text).unwrap();
                let texts = document.descendants().filter(|node| node.is_text());
                let written = without_spaces(&texts.filter_map(|it| it.text()).collect::<String>());
                prop_assert!(written.contains(&without_spaces(&run.sentence().full().text(Lang::Ru))));

                let states: Vec<_> = document.descendants().filter(|it| it.has_attribute("data-state")).collect();
                prop_assert_eq!(states.len(), run.diagram().map_or(0, |diagram| diagram.len()));
                for state in states {
                    let circle = state.children().find(|it| it.has_tag_name("circle")).unwrap();
                    let centre = ["cx", "cy"].map(|name| circle.attribute(name).unwrap().to_owned());
                    let key = (run.pattern(), state.attribute("data-state").unwrap().to_owned());
                    prop_assert_eq!(&*centres.entry(key).or_insert(centre.clone()), &centre);
                }
                if !stepper.go(Move::Step, &mut Unwatched).unwrap() {
                    break;
                }
            }
        }
    }
}

#[test]
fn the_whole_route_of_a_symbol_is_marked_even_through_the_root() {
    // she has no edge for h, nor has he: the root has.
    let stepper = stepper_after(&Case::new("sheh", &CLASSIC), Method::default(), &[Move::End]);
    let arrows = arrows(&renderer().scene(stepper.figure()));
    let taken: Vec<_> = arrows.iter().filter(|arrow| arrow.contains("taken")).collect();
    assert_eq!(taken, ["edge taken 0 1", "fail taken 2 0", "fail taken 5 2"]);
    assert!(arrows.contains("fail 4 1") && !arrows.contains("fail 1 0"));
}

#[test]
fn a_link_is_drawn_neither_before_it_is_made_nor_while_it_is_asked_for() {
    let case = Case::new("sheh", &CLASSIC);
    let only_edges = |moves: &[Move], is_asking| {
        let stepper = stepper_after(&case, Method::default(), moves);
        let scene = renderer().scene(stepper.figure().in_quiz(is_asking));
        arrows(&scene).iter().all(|arrow| arrow.starts_with("edge"))
    };
    assert!(only_edges(&[Move::PhaseBack], false));
    assert!(only_edges(&[Move::Position(2)], true));
    assert!(!only_edges(&[Move::Position(2)], false));
}

#[test]
fn a_step_in_a_giant_is_a_small_picture_with_the_current_state() {
    for run in giants() {
        let mut stepper =
            Stepper::new(run.plan.clone(), Script::default(), &mut Unwatched).unwrap();
        stepper.seek(run.place, &mut Unwatched).unwrap();
        let text = svg(&mut renderer(), &stepper);
        let current = run.diagram().unwrap().current().index();
        assert!(text.len() < 100_000 && text.contains(&format!(r#"data-state="{current}""#)));
    }
}
