//! A picture in Graphviz's language, for those who want to restyle it.

use super::content::{Arrow, LegendKey, Node, Picture};
use super::pen::Escaped;
use super::style::{self, colour};
use crate::figure::{Stroke, TreeKind};
use crate::message::role::Role;

impl Picture {
    pub fn dot(&self) -> String {
        let key =
            |(sample, meaning): &(LegendKey, String)| format!("{}  {meaning}", glyphs(*sample));
        let legend = self.legend.keys.iter().map(key).chain(self.legend.notes.iter().cloned());
        let legend: String = legend.map(|line| escaped(&line) + "\\l").collect();
        let font = r#"fontname="DejaVu Sans""#;
        // A fail link leads from a child to its parent, and the root still belongs on the left.
        let ranks = if self.tree_kind == TreeKind::Fail { "RL" } else { "LR" };
        let mut lines = vec![
            format!(
                "graph [rankdir={ranks}, {font}, fontsize=11, labeljust=l, label=\"\\n{legend}\"]"
            ),
            format!("node [shape=circle, {font}, fontsize=12]"),
            format!("edge [{font}, fontsize=13, arrowsize=0.8]"),
        ];
        lines.extend(self.nodes.iter().map(node));
        lines.extend(self.arrows.iter().map(|arrow| self.dot_arrow(arrow)));
        format!("digraph automaton {{\n  {};\n}}\n", lines.join(";\n  "))
    }

    fn dot_arrow(&self, arrow: &Arrow) -> String {
        let colour = colour(arrow.role());
        let manner = match arrow.stroke {
            _ if self.tree_kind == TreeKind::Fail => "style=dashed",
            Stroke::Edge => "weight=10",
            Stroke::Back => "constraint=false",
            Stroke::Fail => "style=dashed, constraint=false",
            Stroke::Output => "style=dotted, constraint=false",
        };
        let label = |text| format!(r#"label="{}", fontcolor="{colour}""#, escaped(text));
        let attributes = [
            arrow.label.as_deref().map(label),
            Some(format!(r#"{manner}, color="{colour}""#)),
            arrow.is_marked.then(|| "penwidth=2.5".to_owned()),
        ];
        let [from, to] = [arrow.from, arrow.to].map(|node| self.nodes[node].state.index());
        format!("{from} -> {to}{}", listed(attributes))
    }
}

fn node(node: &Node) -> String {
    let caption: Vec<_> = node.caption.iter().map(|(_, line)| escaped(line)).collect();
    let fill = |colour: &str| format!(r#"style=filled, fillcolor="{colour}""#);
    let attributes = [
        node.is_terminal.then(|| "shape=doublecircle".to_owned()),
        match node.is_current {
            true => Some(fill(&colour(Some(Role::Current))) + ", fontcolor=white"),
            false => node.is_cut.then(|| fill(style::CUT_FILL)),
        },
        (!caption.is_empty()).then(|| format!(r#"xlabel="{}""#, caption.join("\\n"))),
    ];
    format!("{}{}", node.state.index(), listed(attributes))
}

fn listed(attributes: [Option<String>; 3]) -> String {
    let given: Vec<_> = attributes.into_iter().flatten().collect();
    if given.is_empty() { String::new() } else { format!(" [{}]", given.join(", ")) }
}

fn glyphs(sample: LegendKey) -> &'static str {
    match sample {
        LegendKey::Line(Stroke::Edge) => "——→",
        LegendKey::Line(Stroke::Back) => "←——",
        LegendKey::Line(Stroke::Fail) => "- - - →",
        LegendKey::Line(Stroke::Output) => "······→",
        LegendKey::Terminal => "◎",
        LegendKey::Current => "●",
        LegendKey::Cut => "○",
    }
}

/// Graphviz reads both backslash escapes and entities in a label.
fn escaped(text: &str) -> String {
    Escaped(text).to_string().replace('\\', "\\\\").replace('"', "\\\"")
}
