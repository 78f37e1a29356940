//! Follows the drawn lines as an eye would, by their characters alone. Every line must read as a
//! link that exists.

use std::collections::{BTreeSet, HashMap, HashSet};

use proptest::prelude::*;

use super::canvas::Direction::{self, Down, Left, Right, Up};
use super::canvas::Spot;
use super::tests::{frame, text, window};
use super::{GraphFrame, GraphView};
use crate::automaton::StateId;
use crate::figure::{Link, Stroke};
use crate::picture::testing::{CLASSIC, DNA, methods, run_after, steps};
use crate::testing::{Case, seeded};
use crate::timeline::Run;

/// The ways in which a line leaves a cell with this character.
fn arms(c: char) -> Vec<Direction> {
    let by_direction = [
        (Up, "│┃╎╏:╯┛╰┗┤┫├┣┴┻┼╋"),
        (Down, "│┃╎╏:╮┓╭┏┤┫├┣┬┳┼╋"),
        (Left, "─━╴╸·•╯┛╮┓┤┫┴┻┬┳┼╋"),
        (Right, "─━╴╸·•╰┗╭┏├┣┴┻┬┳┼╋"),
    ];
    by_direction.into_iter().filter(|(_, all)| all.contains(c)).map(|(arm, _)| arm).collect()
}

fn arrowhead(c: char) -> Option<Direction> {
    "▲▼◀▶".chars().position(|head| head == c).map(|index| Direction::ALL[index])
}

/// `None` for a solid line or a corner.
fn stroke(c: char) -> Option<Stroke> {
    let strokes = [(Stroke::Fail, "╴╸╎╏"), (Stroke::Output, "·•:")];
    strokes.into_iter().find(|(_, all)| all.contains(c)).map(|(stroke, _)| stroke)
}

/// A line from one state to another, and a stroke that was seen on it.
type Reading = (StateId, StateId, Option<Stroke>);

struct Screen {
    characters: HashMap<Spot, char>,
    states: HashMap<Spot, StateId>,
}

impl Screen {
    fn of(frame: &GraphFrame) -> Screen {
        let spot = |x: u16, y: u16| Spot { x: x.into(), y: y.into() };
        let characters =
            frame.cells.iter().map(|it| (spot(it.x, it.y), it.text.chars().next().unwrap()));
        let states = frame.states.iter().flat_map(|area| {
            (area.x..area.x + area.width).map(move |x| (spot(x, area.y), area.state))
        });
        Screen { characters: characters.collect(), states: states.collect() }
    }

    /// Whether a line leaves a state's cell that way, perhaps from under lines that cross it.
    fn starts_line(&self, state: Spot, heading: Direction) -> bool {
        let mut at = state.next(heading);
        while let Some(&c) = self.characters.get(&at) {
            let arms = arms(c);
            if arms.contains(&heading.opposite()) || arrowhead(c) == Some(heading) {
                return true;
            } else if arms.len() != 2 || arms[0] != arms[1].opposite() {
                break;
            }
            at = at.next(heading);
        }
        false
    }

    /// Takes every branch at a junction, but never goes against an arrowhead.
    fn follow(&self, from: StateId, start: Spot, heading: Direction) -> Vec<Reading> {
        let (mut open, mut seen, mut read) = (vec![(start, heading, None)], HashSet::new(), vec![]);
        while let Some((before, heading, kind)) = open.pop() {
            let at = before.next(heading);
            if !seen.insert((at, heading as u8, kind)) {
                continue;
            } else if let Some(&to) = self.states.get(&at) {
                read.push((from, to, kind));
                continue;
            }
            let Some(&c) = self.characters.get(&at).filter(|&&c| c != '…') else { continue };
            match arrowhead(c) {
                Some(head) if head == heading.opposite() => {}
                Some(head) => open.push((at, head, kind)),
                None if arms(c).contains(&heading.opposite()) => {
                    for arm in arms(c).into_iter().filter(|&arm| arm != heading.opposite()) {
                        open.extend([(at, arm, kind), (at, arm, stroke(c).or(kind))]);
                    }
                }
                // A label, or a line that crosses this one.
                None => open.push((at, heading, kind)),
            }
        }
        read
    }

    fn read(&self) -> BTreeSet<Reading> {
        let ports = self.states.iter().flat_map(|cell| Direction::ALL.map(|way| (cell, way)));
        let starts = ports.filter(|&((&at, _), way)| self.starts_line(at, way));
        starts.flat_map(|((&at, &state), way)| self.follow(state, at, way)).collect()
    }
}

fn assert_reads_true(run: &Run, view: GraphView) -> BTreeSet<Reading> {
    let (frame, diagram) = (frame(run, view), run.diagram().unwrap());
    let read = Screen::of(&frame).read();
    for &(from, to, kind) in &read {
        let links = diagram.links_from(from).into_iter().chain(diagram.edge_into(to));
        let is_it = |link: Link| {
            (link.from, link.to) == (from, to) && kind.is_none_or(|kind| kind == link.stroke)
        };
        let exists = links.chain(diagram.followed).any(is_it);
        assert!(exists, "{from:?} to {to:?}, {kind:?}\n{}", text(&frame, view));
    }
    read
}

#[test]
fn the_usual_tries_read_true_at_every_size() {
    for patterns in [&CLASSIC[..], &DNA] {
        let run = run_after(&Case::new("", patterns), "aho-corasick", &[]);
        for (width, height) in (30..140).step_by(8).flat_map(|w| [7, 12, 15, 22].map(|h| (w, h))) {
            assert_reads_true(&run, GraphView { all_links: true, ..window(width, height) });
        }
    }
}

#[test]
fn every_link_of_the_classic_trie_can_be_followed() {
    let run = run_after(&Case::new("", &CLASSIC), "aho-corasick", &[]);
    let read = assert_reads_true(&run, GraphView { all_links: true, ..window(78, 15) });
    let fails = read.iter().filter(|reading| reading.2 == Some(Stroke::Fail));
    let fails = Vec::from_iter(fails.map(|(from, to, _)| (from.index(), to.index())));
    assert_eq!(fails, [(1, 0), (2, 0), (3, 0), (4, 1), (5, 2), (6, 0), (7, 3), (8, 0), (9, 3)]);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn no_line_reads_as_a_link_that_does_not_exist(
        case in any::<bool>().prop_flat_map(Case::arbitrary),
        (width, height) in (20..100u16, 3..24u16),
        all_links in prop::bool::weighted(0.8),
        picks: [prop::sample::Index; 3],
    ) {
        for method in methods(&case) {
            let runs = Vec::from_iter(steps(&case, method));
            for pick in &picks {
                assert_reads_true(pick.get(&runs), GraphView { all_links, ..window(width, height) });
            }
        }
    }
}
