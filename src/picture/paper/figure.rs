//! What a file shows, in words and without coordinates.

use super::extent;
use super::legend::Legend;
use crate::automaton::StateId;
use crate::message::role::Role;
use crate::message::{Lang, Message};
use crate::picture::Diagram;
use crate::picture::diagram::{Link, Stroke};

/// How much of the present moment a figure tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marks {
    Nothing,
    /// The current state and its path.
    Position,
    /// Those, and the link that the latest step followed.
    Step,
}

#[derive(Clone, Copy, Debug)]
pub struct Request {
    pub lang: Lang,
    pub marks: Marks,
    /// Also the links that lead to the root.
    pub all_links: bool,
}

#[derive(Clone, Debug)]
pub struct Node {
    pub state: StateId,
    /// An index into [`Figure::nodes`].
    pub parent: Option<usize>,
    pub is_terminal: bool,
    pub is_current: bool,
    /// Whether states below it are left out.
    pub is_cut: bool,
    /// The lines written beside it.
    pub caption: Vec<(Option<Role>, String)>,
}

#[derive(Clone, Debug)]
pub struct Arrow {
    pub stroke: Stroke,
    /// Indices into [`Figure::nodes`].
    pub from: usize,
    pub to: usize,
    pub label: Option<String>,
    /// It is on the current path, or has just been followed.
    pub is_marked: bool,
}

impl Arrow {
    pub fn role(&self) -> Option<Role> {
        self.stroke.role().or(self.is_marked.then_some(Role::Current))
    }
}

#[derive(Clone, Debug)]
pub struct Figure {
    /// In the order of their states.
    pub(super) nodes: Vec<Node>,
    pub(super) arrows: Vec<Arrow>,
    pub(super) legend: Legend,
    pub(super) is_row: bool,
}

impl Figure {
    /// The whole automaton, or its levels down to `depth`. Fails if that is too much to read.
    pub fn top(
        diagram: Diagram<'_>,
        depth: Option<usize>,
        request: Request,
    ) -> Result<Figure, Message> {
        Ok(Figure::of(diagram, &extent::top(diagram, depth)?, request))
    }

    /// `states` are sorted.
    pub(super) fn of(diagram: Diagram<'_>, states: &[StateId], request: Request) -> Figure {
        let index = |state| states.binary_search(&state).ok();
        let has_current = request.marks != Marks::Nothing;
        let node = |(&state, cut): (&StateId, usize)| {
            let (parent, endings) = (diagram.parent(state).and_then(index), diagram.endings(state));
            let is_terminal = endings.is_some();
            let is_adrift = parent.is_none() && state != StateId::ROOT;
            let spelling = || (None, diagram.words.quote(diagram.spelling(state)));
            let caption = [
                (is_terminal || is_adrift).then(spelling),
                endings.map(|endings| (Some(Role::Match), endings.text(request.lang))),
                (cut > 0).then(|| (Some(Role::Muted), format!("+{cut}"))),
            ];
            let caption = caption.into_iter().flatten().collect();
            let is_current = has_current && state == diagram.current();
            Node { state, parent, is_terminal, is_current, is_cut: cut > 0, caption }
        };
        let nodes: Vec<_> =
            states.iter().zip(extent::cut_below(diagram, states)).map(node).collect();

        let followed = diagram.followed().filter(|_| request.marks == Marks::Step);
        let leaving =
            |&state| diagram.edge_into(state).into_iter().chain(diagram.links_from(state));
        let mut links: Vec<_> = states.iter().flat_map(leaving).collect();
        let all = links.len();
        links.retain(|link| {
            request.all_links || link.to != StateId::ROOT || followed == Some(*link)
        });
        let omits_links = links.len() < all;
        links.extend(followed);
        links.sort_unstable();
        links.dedup();
        let arrow = |link: Link| {
            let is_on_path = link.stroke == Stroke::Edge && diagram.is_on_path(link.to);
            Some(Arrow {
                stroke: link.stroke,
                from: index(link.from)?,
                to: index(link.to)?,
                label: diagram.label(link),
                is_marked: (has_current && is_on_path) || followed == Some(link),
            })
        };
        let arrows: Vec<_> = links.into_iter().filter_map(arrow).collect();
        let legend = Legend::of(diagram, &nodes, &arrows, request, omits_links);
        Figure { nodes, arrows, legend, is_row: diagram.is_row() }
    }
}
