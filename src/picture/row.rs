//! One pattern as a row of states: KMP with its fail links, or the matching automaton with δ.

use super::diagram::{Link, Stroke};
use crate::algorithms::automaton::{Delta, DeltaEvent};
use crate::algorithms::kmp::{KmpEvent, PrefixEvent, PrefixFunction};
use crate::algorithms::{Event, Machine};
use crate::automaton::StateId;
use crate::problem::Symbol;
use crate::timeline::Run;

#[derive(Clone, Copy)]
enum Table<'a> {
    Prefix(&'a PrefixFunction),
    Delta(&'a Delta),
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub pattern: &'a [Symbol],
    pub current: usize,
    table: Table<'a>,
    /// How many cells of the table are filled.
    written: usize,
}

impl<'a> Row<'a> {
    pub fn of(run: &'a Run) -> Option<Row<'a>> {
        let (table, written, current) = match &run.machine {
            Machine::PrefixBuilder(builder) => {
                (Table::Prefix(&builder.pi), builder.written, builder.q)
            }
            Machine::Kmp(search) => (Table::Prefix(&search.pi), usize::MAX, search.agreed),
            Machine::DeltaBuilder(builder) => {
                let q = builder.written.saturating_sub(1) / builder.delta.columns.symbols.len();
                (Table::Delta(&builder.delta), builder.written, q)
            }
            Machine::DeltaSearch(search) => (Table::Delta(&search.delta), usize::MAX, search.q),
            _ => return None,
        };
        Some(Row { pattern: run.plan.problem.pattern(run.pattern()), current, table, written })
    }

    pub fn is_delta(self) -> bool {
        matches!(self.table, Table::Delta(_))
    }

    pub fn has_edge_into(self, q: usize) -> bool {
        match self.table {
            _ if !(1..=self.pattern.len()).contains(&q) => false,
            Table::Prefix(_) => true,
            Table::Delta(delta) => delta.index(q - 1, self.pattern[q - 1]) < self.written,
        }
    }

    /// The cells of row `q` of δ that are filled.
    pub fn transitions(self, q: usize) -> impl Iterator<Item = (Symbol, usize)> {
        let delta = match self.table {
            Table::Delta(delta) => Some(delta),
            Table::Prefix(_) => None,
        };
        delta.into_iter().flat_map(move |delta| {
            let symbols = delta.columns.symbols.iter();
            let filled = symbols.take_while(move |&&symbol| delta.index(q, symbol) < self.written);
            filled.map(move |&symbol| (symbol, delta.get(q, symbol)))
        })
    }

    pub fn links_from(self, q: usize) -> Vec<Link> {
        match self.table {
            Table::Prefix(pi) if (1..=self.written).contains(&q) => {
                vec![link(Stroke::Fail, q, pi.get(q) as usize)]
            }
            Table::Prefix(_) => Vec::new(),
            Table::Delta(_) => {
                let mut targets: Vec<_> = self.transitions(q).map(|(_, to)| to).collect();
                targets.sort_unstable();
                targets.dedup();
                targets.iter().filter(|&&to| to <= q).map(|&to| link(Stroke::Back, q, to)).collect()
            }
        }
    }

    pub fn followed(self, event: Event) -> Option<Link> {
        use Stroke::{Back, Edge, Fail};
        Some(match event {
            Event::Prefix(PrefixEvent::First) => link(Fail, 1, 0),
            Event::Prefix(PrefixEvent::Extended { q, border }) => link(Fail, q, border + 1),
            Event::Prefix(PrefixEvent::NoBorder { q }) => link(Fail, q, 0),
            Event::Prefix(PrefixEvent::Shortened { border, shorter, .. }) => {
                link(Fail, border, shorter)
            }
            Event::Kmp(KmpEvent::Advanced { agreed, .. }) => link(Edge, agreed, agreed + 1),
            Event::Kmp(KmpEvent::Slid { agreed, border, .. }) => link(Fail, agreed, border),
            Event::Kmp(KmpEvent::SlidAfterMatch { border }) => {
                link(Fail, self.pattern.len(), border)
            }
            Event::Delta(DeltaEvent::Forward { q, .. }) => link(Edge, q, q + 1),
            Event::Delta(DeltaEvent::Zero { .. }) => link(Back, 0, 0),
            Event::Delta(DeltaEvent::Copied { q, to, .. } | DeltaEvent::Moved { q, to, .. }) => {
                link(if to > q { Edge } else { Back }, q, to)
            }
            _ => return None,
        })
    }
}

fn link(stroke: Stroke, from: usize, to: usize) -> Link {
    Link { stroke, from: StateId::new(from), to: StateId::new(to) }
}
