//! The Trie pane as circles and arrows. `picture` works out the cells.

use super::Heading;
use crate::figure::{Breakpoint, Subject};
use crate::message::msg;
use crate::picture::{GraphLayout, GraphView};
use crate::tui::canvas::{Canvas, Target};
use crate::tui::look::PLAIN;
use crate::tui::pane::Pane;
use crate::tui::view::View;

pub fn draw(view: &View<'_>, layout: &GraphLayout, pane: Pane, canvas: &mut Canvas<'_>) -> Heading {
    let trie = view.study.trie();
    let selected =
        view.moment.selection.and_then(|subject| view.run.diagram().ok()?.state_of(subject));
    let (width, height) = (canvas.area.width, canvas.area.height);
    let fall =
        view.moment.route.iter().rfind(|effect| effect.falls_back).and_then(|effect| effect.link);
    let fall = fall.filter(|_| selected.is_none() && trie.is_some_and(|trie| trie.has_route));
    let frame = layout.draw(view.run, GraphView { selected, fall, width, height, ..view.graph });
    canvas.drawn.pan = frame.pan;
    for cell in &frame.cells {
        canvas.put(
            cell.x.into(),
            cell.y.into(),
            &cell.text,
            view.look.style(cell.role, cell.emphasis),
        );
    }
    for area in &frame.states {
        let (x, y, width) = (usize::from(area.x), usize::from(area.y), usize::from(area.width));
        if view.stops_at(Breakpoint::State(area.state.index())) {
            canvas.put(x, y, "■", PLAIN);
        }
        if trie.is_some() {
            canvas.part(x, y, width, 1).target(Target::Subject(Subject::State(area.state)));
        }
    }
    let mut heading = match trie {
        _ if pane == Pane::Graph => Heading::new(msg!("pane-graph"), None),
        Some(trie) => Heading::new(msg!("pane-trie"), msg!("trie-states", count = trie.states)),
        None => Heading::new(msg!("pane-automaton"), None),
    };
    heading.corner = match (frame.states_out_of_sight, frame.links_left_out) {
        (0, 0) => return heading,
        (0, count) => view.look.line(&msg!("graph-left-out", count = count)),
        (count, _) => view.look.line(&msg!("graph-out-of-sight", count = count)),
    };
    heading
}
