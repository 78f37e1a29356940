//! The automaton as circles and arrows, beside its tree or in its place. `picture` works out the cells.

use super::{Declaration, Heading, Importance, Pane};
use crate::figure::{Breakpoint, Subject};
use crate::lesson::Part;
use crate::message::msg;
use crate::picture::GraphView;
use crate::tui::canvas::{Canvas, Target};
use crate::tui::layout::{Needs, Region};
use crate::tui::look::PLAIN;
use crate::tui::view::View;

pub static PANE: Declaration = Declaration {
    region: Region::Automaton,
    importance: Importance::Optional,
    needs,
    is_idle: |_| false,
    draw: |view, canvas| paint(view, Heading::new(msg!("pane-graph"), None), canvas),
};

/// A larger automaton is drawn only on request.
const MOST_STATES_BESIDE: usize = 40;
/// On a smaller screen, a second picture of the automaton would crowd the others.
const LEAST_SCREEN: (usize, usize) = (120, 32);

/// Beside the tree, the graph is whole or is left out.
fn needs(view: &View<'_>) -> Option<Needs> {
    let has_room = view.screen.0 >= LEAST_SCREEN.0 && view.screen.1 >= LEAST_SCREEN.1;
    let is_wanted =
        (has_room && view.figure.shows(Part::Graph) && view.survey().states <= MOST_STATES_BESIDE)
            || view.zoomed == Some(Pane::Graph);
    // The graph cannot hide its links, so a quiz does without it.
    let is_free = !view.figure.is_graph() && !view.figure.is_in_quiz;
    let [tight, open] = (is_wanted && is_free).then(|| sizes(view))??;
    Some(Needs::new([tight.0, 0, 0, 0, open.0], [tight.1, 0, 0, 0, open.1]))
}

/// The columns and the rows of the graph, at its tightest and at its most open.
pub fn sizes(view: &View<'_>) -> Option<[(usize, usize); 2]> {
    let [tight, open] = view.measures.graph(view.figure)?.sizes();
    // A row of states needs rows for its arcs.
    Some([(tight.0, tight.1.max(7)), (open.0, open.1.max(11))])
}

pub fn paint(view: &View<'_>, mut heading: Heading, canvas: &mut Canvas<'_>) -> Heading {
    let Some(layout) = view.measures.graph(view.figure) else { return heading };
    let trie = view.stepper.trie();
    let selected =
        view.context.selection.and_then(|subject| view.run.diagram().ok()?.state_of(subject));
    let (width, height) = (canvas.area.width, canvas.area.height);
    let fall =
        view.context.route.iter().rfind(|effect| effect.falls_back).and_then(|effect| effect.link);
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
        // There is room for one character, and the tree has the rest.
        if let Some(marks) = view.figure.marks(area.state, view.look.lang) {
            let span = view.span(&marks, 0);
            let sign = span.content.chars().find(|c| !c.is_alphabetic()).unwrap_or_default();
            canvas.put(x + width - 1, y, &sign.to_string(), span.style);
        }
        // Above the line that comes in, where no other runs.
        if let Some((count, above)) = view.figure.count(area.state).zip(y.checked_sub(1)) {
            let span = view.span(&count, 0);
            canvas.put((x + 1).saturating_sub(span.width()), above, &span.content, span.style);
        }
        if trie.is_some() {
            canvas.part(x, y, width, 1).target(Target::Subject(Subject::State(area.state)));
        }
    }
    heading.corner = match (frame.states_out_of_sight, frame.links_left_out) {
        (0, 0) => return heading,
        (0, count) => view.look.line(&msg!("graph-left-out", count = count)),
        (count, _) => view.look.line(&msg!("graph-out-of-sight", count = count)),
    };
    heading
}
