//! The legend: a key for each kind of thing in the figure, and notes on what it leaves out.

use super::figure::{Arrow, Marks, Node, Request};
use crate::explain;
use crate::message::msg;
use crate::picture::Diagram;
use crate::picture::diagram::Stroke;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sample {
    Line(Stroke),
    Terminal,
    Current,
    Cut,
}

#[derive(Clone, Debug)]
pub struct Legend {
    /// Not drawn, for a report gives a figure its own caption.
    pub title: String,
    pub keys: Vec<(Sample, String)>,
    pub notes: Vec<String>,
}

impl Legend {
    pub fn of(
        diagram: Diagram<'_>,
        nodes: &[Node],
        arrows: &[Arrow],
        request: Request,
        omits_links: bool,
    ) -> Legend {
        let (run, lang) = (diagram.run, request.lang);
        let edge = if diagram.is_row() { msg!("legend-forward") } else { msg!("legend-edge") };
        let keys = [
            (Sample::Line(Stroke::Edge), edge),
            (Sample::Line(Stroke::Back), msg!("legend-back")),
            (Sample::Line(Stroke::Fail), msg!("legend-fail")),
            (Sample::Line(Stroke::Output), msg!("legend-output")),
            (Sample::Terminal, msg!("legend-terminal")),
            (Sample::Current, msg!("legend-current")),
            (Sample::Cut, msg!("legend-cut")),
        ];
        let is_used = |sample| match sample {
            Sample::Line(stroke) => arrows.iter().any(|arrow| arrow.stroke == stroke),
            Sample::Terminal => nodes.iter().any(|node| node.is_terminal),
            Sample::Current => nodes.iter().any(|node| node.is_current),
            Sample::Cut => nodes.iter().any(|node| node.is_cut),
        };
        let keys = keys.into_iter().filter(|&(sample, _)| is_used(sample));

        let omitted = if diagram.is_delta() {
            msg!("legend-no-resets")
        } else {
            msg!("legend-no-root-links")
        };
        let (state, length) = (diagram.current().index(), run.plan.problem.text.len());
        let position = msg!("legend-position", at = run.position(), length = length, state = state);
        let step = || explain::tell(&run.plan, run.place.stage, run.event).sentence();
        let notes = [
            omits_links.then_some(omitted),
            (run.plan.method.is_lazy() && run.is_search()).then(|| msg!("legend-lazy")),
            (nodes.len() < diagram.len())
                .then(|| msg!("legend-part", shown = nodes.len(), states = diagram.len())),
            (request.marks != Marks::Nothing && run.is_search()).then_some(position),
            (request.marks == Marks::Step).then(step),
        ];
        Legend {
            title: run.plan.method.algorithm.title().text(lang),
            keys: keys.map(|(sample, meaning)| (sample, meaning.text(lang))).collect(),
            notes: notes.into_iter().flatten().map(|note| note.text(lang)).collect(),
        }
    }
}
