//! Choosing what a picture holds, and the legend that says what it leaves out.

use super::content::{Arrow, Legend, LegendKey, Node, Picture, PictureOptions, Routing};
use super::extent;
use crate::automaton::StateId;
use crate::figure::{Diagram, Link, Stroke, TreeKind};
use crate::message::role::Role;
use crate::message::{Message, msg};
use crate::timeline::Run;

impl Picture {
    /// The whole automaton, or its levels down to `depth`. Fails if that is too much to read.
    pub fn top(
        run: &Run,
        kind: TreeKind,
        depth: Option<usize>,
        options: PictureOptions,
    ) -> Result<Picture, Message> {
        let diagram = run.diagram()?.hung_as(kind);
        Ok(Picture::of(run, diagram, &extent::top(diagram, depth)?, options))
    }

    /// `states` are sorted.
    pub fn of(
        run: &Run,
        diagram: Diagram<'_>,
        states: &[StateId],
        options: PictureOptions,
    ) -> Picture {
        let (tree_kind, is_fail_tree) = (diagram.tree_kind(), diagram.fail_tree().is_some());
        let index = |state| states.binary_search(&state).ok();
        let node = |(&state, cut): (&StateId, usize)| {
            let (parent, endings) = (diagram.parent(state).and_then(index), diagram.endings(state));
            let is_terminal = endings.is_some();
            let is_adrift = parent.is_none() && state != StateId::ROOT;
            let spelling = || (None, diagram.words.quote(diagram.spelling(state)));
            let caption = [
                // No edge spells a state of a fail tree.
                (is_terminal || is_adrift || (is_fail_tree && parent.is_some())).then(spelling),
                endings.map(|endings| (Some(Role::Match), endings.text(options.lang))),
                (cut > 0).then(|| (Some(Role::Muted), format!("+{cut}"))),
            ];
            let caption = caption.into_iter().flatten().collect();
            let is_current = options.has_position && state == diagram.current();
            Node { state, parent, is_terminal, is_current, is_cut: cut > 0, caption }
        };
        let nodes: Vec<_> =
            states.iter().zip(extent::cut_below(diagram, states)).map(node).collect();

        let leaving =
            |&state| diagram.edge_into(state).into_iter().chain(diagram.links_from(state));
        let mut links: Vec<_> = states.iter().flat_map(leaving).collect();
        let all = links.len();
        links.retain(|link| options.all_links || is_fail_tree || link.to != StateId::ROOT);
        let omits_links = links.len() < all;
        links.sort_unstable();
        let arrow = |link: Link| {
            let is_on_path = diagram.is_path_edge(link);
            Some(Arrow {
                stroke: link.stroke,
                from: index(link.from)?,
                to: index(link.to)?,
                label: diagram.label(link),
                is_marked: options.has_position && is_on_path,
                is_spare: false,
            })
        };
        let arrows: Vec<_> = links.into_iter().filter_map(arrow).collect();
        let legend = Legend::of(run, diagram, &nodes, &arrows, options, omits_links);
        Picture {
            nodes,
            arrows,
            legend,
            is_row: diagram.is_row(),
            tree_kind,
            routing: Routing::Joined,
        }
    }
}

impl Legend {
    fn of(
        run: &Run,
        diagram: Diagram<'_>,
        nodes: &[Node],
        arrows: &[Arrow],
        options: PictureOptions,
        omits_links: bool,
    ) -> Legend {
        let lang = options.lang;
        let edge = if diagram.is_row() { msg!("legend-forward") } else { msg!("legend-edge") };
        let keys = [
            (LegendKey::Line(Stroke::Edge), edge),
            (LegendKey::Line(Stroke::Back), msg!("legend-back")),
            (LegendKey::Line(Stroke::Fail), msg!("legend-fail")),
            (LegendKey::Line(Stroke::Output), msg!("legend-output")),
            (LegendKey::Terminal, msg!("legend-terminal")),
            (LegendKey::Current, msg!("legend-current")),
            (LegendKey::Cut, msg!("legend-cut")),
        ];
        let is_used = |sample| match sample {
            LegendKey::Line(stroke) => arrows.iter().any(|arrow| arrow.stroke == stroke),
            LegendKey::Terminal => nodes.iter().any(|node| node.is_terminal),
            LegendKey::Current => nodes.iter().any(|node| node.is_current),
            LegendKey::Cut => nodes.iter().any(|node| node.is_cut),
        };
        let keys = keys.into_iter().filter(|&(sample, _)| is_used(sample));

        let omitted = if diagram.has_transitions() {
            msg!("legend-no-resets")
        } else {
            msg!("legend-no-root-links")
        };
        let (state, length) = (diagram.current().index(), run.plan.problem.text.len());
        let position = msg!("legend-position", at = run.position(), length = length, state = state);
        let notes = [
            diagram.fail_tree().map(|_| msg!("legend-fail-tree")),
            omits_links.then_some(omitted),
            (run.plan.method.is_lazy() && run.is_search()).then(|| msg!("legend-lazy")),
            (nodes.len() < diagram.len())
                .then(|| msg!("legend-part", shown = nodes.len(), states = diagram.len())),
            (options.has_position && run.is_search()).then_some(position),
        ];
        Legend {
            title: run.plan.method.algorithm.title().text(lang),
            keys: keys.map(|(sample, meaning)| (sample, meaning.text(lang))).collect(),
            notes: notes.into_iter().flatten().map(|note| note.text(lang)).collect(),
        }
    }
}
