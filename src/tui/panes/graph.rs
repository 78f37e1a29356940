//! The Trie pane as circles and arrows. `picture` works out the cells.

use super::Heading;
use crate::algorithms::Event;
use crate::algorithms::aho_corasick::SearchEvent;
use crate::automaton::StateId;
use crate::explain::why::Subject;
use crate::message::msg;
use crate::picture::{Emphasis, GraphLayout, GraphView};
use crate::timeline::Breakpoint;
use crate::timeline::scene::Scene;
use crate::tui::canvas::{Canvas, Target};
use crate::tui::look::PLAIN;
use crate::tui::view::View;

pub fn draw(view: &View<'_>, layout: &GraphLayout, canvas: &mut Canvas<'_>) -> Heading {
    let scene = Scene::of(view.run);
    let selected = view.selection.and_then(|subject| subject.state(view.run)).map(StateId::new);
    let (width, height) = (canvas.area.width, canvas.area.height);
    let fall = view.study.timeline.route().events().rev().find_map(|event| match event {
        Event::Search(SearchEvent::Fail { from, to, .. }) if selected.is_none() => Some((from, to)),
        _ => None,
    });
    let frame = layout.draw(view.run, GraphView { selected, fall, width, height, ..view.graph });
    canvas.drawn.pan = frame.pan;
    for cell in &frame.cells {
        let tint = cell.role.map_or(PLAIN, |role| view.look.tint(role));
        let style = match cell.emphasis {
            Emphasis::Plain => tint,
            Emphasis::Bold => tint.bold(),
            Emphasis::Underlined => tint.bold().underlined(),
            Emphasis::Reversed => tint.bold().reversed(),
        };
        canvas.put(cell.x.into(), cell.y.into(), &cell.text, style);
    }
    for area in &frame.states {
        let (x, y, width) = (usize::from(area.x), usize::from(area.y), usize::from(area.width));
        if view.stops_at(Breakpoint::State(area.state.index())) {
            canvas.put(x, y, "■", PLAIN);
        }
        if scene.is_some() {
            canvas.part(x, y, width, 1).target(Target::Subject(Subject::State(area.state)));
        }
    }
    let mut heading = match scene {
        Some(scene) => Heading::new(msg!("pane-trie"), msg!("trie-states", count = scene.states())),
        None => Heading::new(msg!("pane-automaton"), None),
    };
    if frame.links_left_out > 0 {
        let left_out = msg!("graph-left-out", count = frame.links_left_out);
        heading.corner = format!(" {} ", view.look.text(&left_out));
    }
    heading
}
