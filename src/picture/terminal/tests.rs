//! The snapshots pin how a frame looks; the properties hold for any input, step and window.

use std::collections::BTreeMap;

use proptest::prelude::*;
use unicode_width::UnicodeWidthStr;

use super::*;
use crate::algorithms::Method;
use crate::figure::{Link, Stroke, TreeKind};
use crate::picture::testing::{CLASSIC, DNA, giants, methods, run_after, steps};
use crate::testing::{Case, seeded};
use crate::timeline::Move::{self, PhaseBack, Position, Round, Step};

pub fn window(width: u16, height: u16) -> GraphView {
    GraphView { width, height, ..GraphView::default() }
}

pub fn frame(run: &Run, view: GraphView) -> GraphFrame {
    GraphLayout::of(run, TreeKind::Trie).unwrap().draw(run, view)
}

/// Fails if two cells overlap or one leaves the window.
pub fn text(frame: &GraphFrame, view: GraphView) -> String {
    let mut lines = vec![(String::new(), 0); view.height.into()];
    for cell in &frame.cells {
        let (line, end) = &mut lines[usize::from(cell.y)];
        line.extend([&" ".repeat(cell.x.checked_sub(*end).unwrap().into()), cell.text.as_str()]);
        *end = cell.x + cell.text.width() as u16;
        assert!(*end <= view.width);
    }
    lines.into_iter().map(|(line, _)| format!("|{line}\n")).collect()
}

fn shown(case: &Case, algorithm: &str, moves: &[Move], view: GraphView) -> String {
    text(&frame(&run_after(case, algorithm, moves), view), view)
}

fn reversed(frame: &GraphFrame) -> String {
    let cells = frame.cells.iter().filter(|cell| cell.emphasis == Emphasis::Reversed);
    cells.map(|cell| cell.text.as_str()).collect()
}

#[test]
fn tries_look_as_they_should() {
    let classic = Case::new("ushers", &CLASSIC);
    let trie = |moves: &[Move], view| shown(&classic, "aho-corasick", moves, view);
    let all_links = GraphView { all_links: true, ..window(58, 13) };
    insta::assert_snapshot!("small_pane", trie(&[Position(4)], window(36, 7)));
    insta::assert_snapshot!("fail_link_followed", trie(&[Position(4), Step], window(58, 13)));
    insta::assert_snapshot!("all_links", trie(&[Position(4)], all_links));
    insta::assert_snapshot!("growing", trie(&[PhaseBack, PhaseBack, Round, Round], window(36, 7)));
    let (dna, wide) = (Case::new("ACGTAC", &DNA), Case::new("中文", &["中文", "\x1b文 ", "文"]));
    insta::assert_snapshot!("stand_in", shown(&dna, "aho-corasick", &[Position(5)], window(36, 7)));
    insta::assert_snapshot!("wide", shown(&wide, "aho-corasick", &[Position(2)], window(44, 9)));
}

#[test]
fn rows_look_as_they_should() {
    let case = Case::new("abababacaba", &["ababaca"]);
    let building = [PhaseBack, Round, Round, Round, Round];
    insta::assert_snapshot!("delta", shown(&case, "automaton", &[Position(6)], window(58, 9)));
    insta::assert_snapshot!(
        "delta_narrow",
        shown(&case, "automaton", &[Position(9)], window(36, 7))
    );
    insta::assert_snapshot!("delta_growing", shown(&case, "automaton", &building, window(58, 7)));
    insta::assert_snapshot!("kmp", shown(&case, "kmp", &[Position(5), Step], window(58, 7)));
}

#[test]
fn the_current_state_and_its_links_show_at_every_step_in_a_small_pane() {
    let cases = [
        Case::new("ushershishe", &CLASSIC),
        Case::new("TACAGCATACACCAGA", &["ACA?CA?A"]),
        Case::new("ACGTACGATTACATGCAT", &DNA),
    ];
    for case in cases {
        for run in steps(&case, Method::default()) {
            let (frame, diagram) = (frame(&run, window(36, 7)), run.diagram().unwrap());
            let current = diagram.current();
            assert_eq!(reversed(&frame), state_text(current, diagram.is_terminal(current)));
            assert_eq!(frame.links_left_out, 0, "\n{}", text(&frame, window(36, 7)));
            // A link that has just been followed takes the place of the state's own of its kind.
            let followed = diagram.followed.filter(|link| link.to == current);
            let mut links = diagram.links_from(current);
            links.retain(|own| diagram.followed.is_none_or(|link| link.stroke != own.stroke));
            let back = followed.filter(|link| link.stroke != Stroke::Edge);
            for link in links.into_iter().chain(back.map(|link| Link { to: link.from, ..link })) {
                let is_shown = frame.states.iter().any(|area| area.state == link.to);
                assert!(is_shown, "{link:?}\n{}", text(&frame, window(36, 7)));
            }
        }
    }
}

#[test]
fn giants_show_their_neighbourhood() {
    for run in giants() {
        let (layout, view) = (GraphLayout::of(&run, TreeKind::Trie).unwrap(), window(60, 22));
        let current = run.diagram().unwrap().current();
        let here = layout.draw(&run, GraphView { all_links: true, ..view });
        assert_eq!(reversed(&here).trim_matches(['(', ')']), current.index().to_string());
        let root = layout.draw(&run, GraphView { selected: Some(StateId::ROOT), ..view });
        assert!(text(&root, view).contains("(0)"));
        let far = layout.draw(&run, GraphView { pan: (i32::MAX, i32::MIN), ..view });
        assert_eq!(far, layout.draw(&run, GraphView { pan: far.pan, ..view }));
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn a_state_keeps_its_place_from_its_first_step_to_the_last(case in Case::arbitrary(true)) {
        let runs: Vec<_> = steps(&case, Method::default()).collect();
        let (layout, mut middles) = (GraphLayout::of(&runs[0], TreeKind::Trie).unwrap(), BTreeMap::new());
        for run in &runs {
            let areas = layout.draw(run, window(70, 30)).states;
            prop_assert_eq!(areas.len(), run.diagram().unwrap().len());
            for area in areas {
                let middle = (2 * area.x + area.width, area.y);
                prop_assert_eq!(*middles.entry(area.state).or_insert(middle), middle);
            }
        }
    }

    #[test]
    fn any_window_at_any_step_is_drawn_within_its_bounds(
        case in any::<bool>().prop_flat_map(Case::arbitrary),
        (width, height) in (0..40u16, 0..9u16),
        pan in prop_oneof![Just((0, 0)), (-30..30, -9..9)],
        selected in prop::option::of((0..12usize).prop_map(StateId::new)),
        all_links: bool,
    ) {
        let view = GraphView { fall: None, selected, all_links, pan, width, height };
        for run in methods(&case).flat_map(|method| steps(&case, method)) {
            let frame = frame(&run, view);
            prop_assert_eq!(text(&frame, view).lines().count(), usize::from(height));
            prop_assert!(frame.states.iter().all(|at| at.x + at.width <= width && at.y < height));
        }
    }

    /// Only what is in sight is visited, and yet no edge that passes through is missed.
    #[test]
    fn a_low_window_shows_the_same_edges_as_a_higher_one(case in Case::arbitrary(false)) {
        let building = steps(&case, Method::default());
        for run in building.take_while(|run| run.place.phase_id.0 == 0) {
            let rows = |height, down| {
                let top = frame(&run, GraphView { pan: (0, i32::MIN), ..window(70, height) }).pan.1;
                let view = GraphView { pan: (0, top + down), ..window(70, height) };
                text(&frame(&run, view), view)
            };
            // Three rows fit no roomier layout than one does.
            let higher = rows(3, 0);
            for (down, line) in (0..).zip(higher.lines()) {
                prop_assert_eq!(rows(1, down), format!("{line}\n"));
            }
        }
    }
}
