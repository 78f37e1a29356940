//! The automaton in the cells of a terminal.
//!
//! `layout` gives each state its place, once. A frame draws the part of it that a window shows on
//! a `canvas`; `links` then adds the links, which `maze` leads through the cells that are free.

mod canvas;
mod layout;
mod links;
mod maze;
#[cfg(test)]
mod reading_tests;
#[cfg(test)]
mod tests;

use std::ops::Range;

pub use canvas::GraphCell;
pub use layout::{GraphLayout, GraphView};

use crate::automaton::StateId;
use crate::figure::{Diagram, Emphasis, Link, Stroke};
use crate::message::role::Role;
use crate::timeline::Run;
use canvas::{Direction, Ink, LineStyle, Spot, Wiring};
use layout::{Viewport, state_text};

/// Where a state can be clicked. It is one row high.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StateArea {
    pub state: StateId,
    pub x: u16,
    pub y: u16,
    pub width: u16,
}

/// What one window shows of the automaton at one step.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct GraphFrame {
    /// Blank cells are left out.
    pub cells: Vec<GraphCell>,
    pub states: Vec<StateArea>,
    /// As much of the view's pan as stays within the picture.
    pub pan: (i32, i32),
    /// How many links of the states in sight found no room.
    pub links_left_out: usize,
    pub states_out_of_sight: usize,
}

impl GraphLayout {
    /// `run` belongs to the plan that the layout was made for.
    pub fn draw(&self, run: &Run, view: GraphView) -> GraphFrame {
        let Ok(diagram) = run.diagram().map(|diagram| diagram.hung_as(self.tree_kind)) else {
            return GraphFrame::default();
        };
        let selected = view.selected.filter(|state| state.index() < diagram.len());
        let (view, focus) = (GraphView { selected, ..view }, selected.unwrap_or(diagram.current()));
        let window = Viewport::new(self, diagram, focus, view);
        let canvas = Wiring::new(view.width, view.height);
        let mut painter = Painter { diagram, view, focus, window, canvas, areas: Vec::new() };
        painter.edges();
        let states = painter.states();
        let links_left_out = painter.links(&states);
        let states_out_of_sight = diagram.len() - states.len();
        let (cells, states) = (painter.canvas.cells(), painter.areas);
        GraphFrame { cells, states, pan: window.pan, links_left_out, states_out_of_sight }
    }
}

struct Painter<'a> {
    diagram: Diagram<'a>,
    view: GraphView,
    focus: StateId,
    window: Viewport<'a>,
    canvas: Wiring,
    areas: Vec<StateArea>,
}

impl Painter<'_> {
    /// The row of `state` and its columns, which may lie outside the window.
    fn place(&self, state: StateId) -> (i64, Range<i64>) {
        self.window.place(self.diagram, state)
    }

    fn edges(&mut self) {
        let diagram = self.diagram;
        // An edge may pass through the window with both its ends outside. Then one of them is the
        // nearest state of its column, or the edge leads to a first child or along the path.
        let nearby = self.window.states(1).filter(|state| state.index() < diagram.len());
        let mut targets = Vec::new();
        for state in nearby {
            targets.extend([Some(state), diagram.children(state).iter().next()]);
            targets.push(diagram.next_on_path(state));
        }
        let edge = |target: Option<StateId>| diagram.edge_into(target?);
        let mut edges: Vec<_> = targets.into_iter().filter_map(edge).collect();
        edges.sort_unstable();
        edges.dedup();
        edges.into_iter().for_each(|edge| self.edge(edge));
    }

    /// Up or down from the middle of the parent, and then right to the child.
    fn edge(&mut self, edge: Link) {
        let ((parent, child), leads_back) = (edge.parent_and_child(), edge.stroke == Stroke::Fail);
        let ((from_y, from), (y, to)) = (self.place(parent), self.place(child));
        let is_followed = self.diagram.followed == Some(edge) || self.view.fall == Some(edge);
        let is_heavy = self.diagram.is_on_path(child) || is_followed;
        let role = edge.stroke.role().filter(|_| is_followed).unwrap_or(Role::Current);
        let style = if is_heavy { Ink::bold(role) } else { Ink::PLAIN };
        let line = if is_heavy { style } else { Ink::of(Role::Muted) };
        let pen = LineStyle { stroke: edge.stroke, target: None, style: line, is_heavy };
        let (depths, depth) = (self.window.depths(), self.diagram.depth(child));
        if !(depths.start..=depths.end).contains(&depth) || depths.is_empty() {
            return;
        } else if depth == depths.start {
            self.reach(Spot { x: to.start - 1, y }, pen);
            return self.canvas.text(Spot { x: to.start - 2, y }, "…", line);
        } else if depth == depths.end {
            self.canvas.wire(
                Spot { x: from.end, y: from_y },
                [Direction::Left, Direction::Right],
                pen,
            );
            return self.canvas.text(Spot { x: from.end + 1, y: from_y }, "…", line);
        }
        let (mut start, mut at_parent) = (from.end, (Spot { x: from.end, y }, Direction::Left));
        if y != from_y {
            let x = (from.start + from.end - 1) / 2;
            let back = if y < from_y { Direction::Down } else { Direction::Up };
            for row in (y.min(from_y) + 1).max(0)..y.max(from_y).min(self.view.height.into()) {
                self.canvas.wire(Spot { x, y: row }, [Direction::Up, Direction::Down], pen);
            }
            self.canvas.wire(Spot { x, y }, [back, Direction::Right], pen);
            (start, at_parent) = (x + 1, (Spot { x, y: from_y + (y - from_y).signum() }, back));
        }
        for x in start..to.start - 1 {
            self.canvas.wire(Spot { x, y }, [Direction::Left, Direction::Right], pen);
        }
        self.reach(Spot { x: to.start - 1, y }, pen);
        let label = match leads_back {
            true => {
                self.diagram.words.spell_within(self.diagram.spelling(child), layout::WIDEST_LABEL)
            }
            false => layout::shortened(self.diagram.label(edge).unwrap_or_default()),
        };
        let x = self.window.label_column(depth, &label);
        self.canvas.text(Spot { x, y }, &label, Ink { emphasis: Emphasis::Bold, ..style });
        if leads_back {
            self.canvas.head(at_parent.0, at_parent.1, pen);
        }
    }

    /// The cell just before a child. An edge of a trie points at the child, and a fail link does not.
    fn reach(&mut self, at: Spot, pen: LineStyle) {
        match pen.stroke {
            Stroke::Fail => self.canvas.wire(at, [Direction::Left, Direction::Right], pen),
            _ => self.canvas.head(at, Direction::Right, pen),
        }
    }

    /// Returns those that are in sight.
    fn states(&mut self) -> Vec<StateId> {
        let diagram = self.diagram;
        let links: Vec<_> = self.own_links().chain(self.followed()).collect();
        for state in self.window.states(0).filter(|state| state.index() < diagram.len()) {
            let is_terminal = diagram.is_terminal(state);
            let link = links.iter().find(|link| link.to == state && !diagram.has_transitions());
            let role = (state == diagram.current())
                .then_some(Role::Current)
                .or(link.and_then(|link| link.stroke.role()))
                .or(is_terminal.then_some(Role::Match))
                .or(diagram.is_on_path(state).then_some(Role::Current));
            let emphasis = match role {
                _ if state == diagram.current() => Emphasis::Reversed,
                _ if Some(state) == self.view.selected => Emphasis::Underlined,
                Some(_) => Emphasis::Bold,
                None => Emphasis::Plain,
            };
            let (y, columns) = self.place(state);
            let text = state_text(state, is_terminal);
            self.name(state, Spot { x: columns.start, y }, &text, Ink { role, emphasis });
        }
        self.areas.iter().map(|area| area.state).collect()
    }

    /// Writes `text`, which is ASCII, and lets a click on it mean `state`.
    fn name(&mut self, state: StateId, at: Spot, text: &str, style: Ink) {
        self.canvas.text(at, text, style);
        let (start, end) = (at.x.max(0), (at.x + text.len() as i64).min(self.view.width.into()));
        if start < end {
            let (x, y, width) = (start as u16, at.y as u16, (end - start) as u16);
            self.areas.push(StateArea { state, x, y, width });
        }
    }
}
