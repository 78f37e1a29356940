//! The geometry of drawings. `tests/graph.rs` reads the files.

use proptest::prelude::*;

use super::content::{Picture, PictureOptions};
use super::curve::signed_distance;
use super::drawing::Plot;
use super::style::colour;
use super::svg::Svg;
use super::{drawing, extent};
use crate::algorithms::Method;
use crate::figure::TreeKind;
use crate::input::{self, Needs, Options};
use crate::message::Lang;
use crate::message::role::Role;
use crate::picture::testing::{CLASSIC, DNA, giants, methods, run_after, steps};
use crate::problem::AlphabetKind;
use crate::support::watch::Unwatched;
use crate::testing::{Case, seeded};
use crate::timeline::{Plan, Run};

fn picture(run: &Run, has_position: bool, all_links: bool) -> Picture {
    let options = PictureOptions { lang: Lang::Ru, has_position, all_links };
    Picture::top(run, TreeKind::Trie, None, options).unwrap()
}

/// No state touches another or a text, and every line joins its own two states and meets no third.
fn assert_clear(drawing: &Plot<'_>) {
    let Plot { centres, radius, lines, .. } = drawing;
    for (index, &centre) in centres.iter().enumerate() {
        assert!(centres[..index].iter().all(|other| other.distance(centre) > 2.0 * radius));
        assert!(drawing.texts().all(|text| signed_distance(text.bounds(), centre) > *radius));
    }
    assert_eq!(lines.len(), drawing.picture.arrows.len());
    for line in lines {
        let arrow = &drawing.picture.arrows[line.arrow];
        let points: Vec<_> = line.curve.samples(1.0).collect();
        assert!((points[0].distance(centres[arrow.from]) - radius).abs() < 0.1, "{arrow:?}");
        let flows_into = |trunk: &drawing::DrawnLine| {
            let other = &drawing.picture.arrows[trunk.arrow];
            (other.stroke, other.to) == (arrow.stroke, arrow.to)
                && other.from != arrow.from
                && trunk.curve.samples(1.0).any(|point| point.distance(line.curve.end()) < 1.0)
        };
        match line.tip {
            Some(tip) => assert!(tip.distance(centres[arrow.to]) < radius + 2.0, "{arrow:?}"),
            None => assert!(lines.iter().any(flows_into), "{arrow:?} ends nowhere"),
        }
        for (node, &centre) in centres.iter().enumerate() {
            let is_clear = points.iter().all(|point| point.distance(centre) > radius - 0.1);
            assert!(is_clear, "{arrow:?} passes through {node}");
        }
    }
}

#[test]
fn no_line_passes_through_a_state_or_a_text_in_the_usual_pictures() {
    let patterns =
        ["10 200 3000", "200 3000 7", "3000", "10 10 4294967295"].map(String::from).into();
    let options = Options { alphabet: Some(AlphabetKind::Numbers), ..Options::default() };
    let numbers = input::Request { patterns, options, ..input::Request::default() };
    let numbers = input::load(&numbers, Needs::Patterns).unwrap().problem;
    let plan = Plan::new(numbers, Method::default(), &mut Unwatched);
    let pictures: [(&[&str], &str); 6] = [
        (&CLASSIC, "aho-corasick"),
        (&["ACA?CA?A"], "aho-corasick"),
        (&["он", "она", "сон", "слон", "нос", "сосна"], "aho-corasick"),
        (&DNA, "aho-corasick"),
        (&["ababaca"], "automaton"),
        (&["abacababacb"], "kmp"),
    ];
    let runs =
        pictures.map(|(patterns, algorithm)| run_after(&Case::new("", patterns), algorithm, &[]));
    for run in runs.into_iter().chain([Run::past_preparation(&plan.unwrap())]) {
        for all_links in [false, true] {
            let picture = picture(&run, false, all_links);
            let drawing = super::svg::plot(&picture);
            assert_clear(&drawing);
            for point in drawing.lines.iter().flat_map(|line| line.curve.samples(1.0)) {
                let crossed =
                    drawing.texts().find(|text| signed_distance(text.bounds(), point) < 0.0);
                assert!(crossed.is_none(), "{crossed:?}");
            }
        }
    }
}

#[test]
fn links_too_many_to_improve_still_go_round_the_states() {
    let case = Case::new("", &[&format!("a{}", "b".repeat(110))]);
    assert_clear(&super::svg::plot(&picture(&run_after(&case, "aho-corasick", &[]), false, true)));
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn any_step_of_any_automaton_is_drawn_clear_and_parses(
        case in any::<bool>().prop_flat_map(Case::arbitrary),
        pick: prop::sample::Index,
        all_links: bool,
    ) {
        for method in methods(&case) {
            let runs: Vec<_> = steps(&case, method).collect();
            let picture = picture(pick.get(&runs), true, all_links);
            assert_clear(&super::svg::plot(&picture));
            prop_assert!(roxmltree::Document::parse(&Svg::of(&picture).text).is_ok());
        }
    }
}

#[test]
fn the_neighbourhood_in_a_giant_is_small_and_accounts_for_every_state() {
    for run in giants() {
        let diagram = run.diagram().unwrap();
        let states = extent::neighbourhood(diagram, &[diagram.current()]);
        assert!(states.len() < 80 && states.contains(&diagram.current()));
        assert!(diagram.links_from(diagram.current()).iter().all(|link| states.contains(&link.to)));
        let above = states.first().map_or(0, |&top| diagram.depth(top));
        let below: usize = extent::cut_below(diagram, &states).iter().sum();
        assert_eq!(above + states.len() + below, diagram.len());
        let options = PictureOptions { lang: Lang::En, has_position: true, all_links: false };
        assert_clear(&super::svg::plot(&Picture::of(&run, diagram, &states, options)));
    }
}

#[test]
fn colours_are_those_of_the_xterm_palette() {
    let colours = [Role::Current, Role::Fail, Role::Output, Role::Muted].map(|at| colour(Some(at)));
    assert_eq!(colours, ["#0087d7", "#d75f00", "#af5fd7", "#808080"]);
}
