//! The search. After each symbol, the state is the longest suffix of the text read that is in the
//! trie. Every pattern that ends here is a suffix of that state, so its output links lead to it.

use std::rc::Rc;

use super::leaps;
use super::report::{Reporter, SearchEvent};
use crate::algorithms::machine::{Leap, Machine, Shortcut, Step};
use crate::automaton::{Links, StateId, Trie};
use crate::problem::Symbol;

/// The machine that walks the text over links built beforehand. A round is one symbol.
#[derive(Clone, Debug)]
pub struct Search {
    pub reporter: Reporter,
    pub links: Rc<Links>,
    /// Whether the reporter may be skipped.
    only_counts: bool,
    pub state: StateId,
    /// The symbol that has been read, and has not found its edge yet.
    pub pending: Option<Symbol>,
}

impl Search {
    pub fn new(reporter: Reporter, links: Rc<Links>) -> Self {
        let only_counts = reporter.only_counts();
        Search { reporter, links, only_counts, state: StateId::ROOT, pending: None }
    }

    #[inline]
    fn move_on(&mut self, symbol: Symbol) -> SearchEvent {
        let event = take_edge_or_fail(&self.reporter.trie, &self.links, &mut self.state, symbol);
        if !matches!(event, SearchEvent::Fail { .. }) {
            self.pending = None;
            self.reporter.visit(self.state);
        }
        event
    }

    #[inline]
    fn follow_output_link(&mut self) -> Option<Step<SearchEvent>> {
        let from = self.reporter.at;
        let to = self.links.output(from)?;
        self.reporter.visit(to);
        Some(Step::Own(SearchEvent::Output { from, to }))
    }
}

/// Moves `state` one step. After a fail link, `symbol` has still to find its edge.
#[inline]
pub fn take_edge_or_fail(
    trie: &Trie,
    links: &Links,
    state: &mut StateId,
    symbol: Symbol,
) -> SearchEvent {
    let from = *state;
    match trie.child(from, symbol) {
        Some(to) => {
            *state = to;
            SearchEvent::Edge { from, symbol, to }
        }
        None if from == StateId::ROOT => SearchEvent::Stay { symbol },
        None => {
            *state = links.fail(from);
            SearchEvent::Fail { from, symbol, to: *state }
        }
    }
}

impl Machine for Search {
    type Event = SearchEvent;

    fn is_comparison(event: SearchEvent) -> bool {
        use SearchEvent::{Edge, Fail, Stay};
        matches!(event, Edge { .. } | Fail { .. } | Stay { .. })
    }

    fn is_output_link(event: SearchEvent) -> bool {
        matches!(event, SearchEvent::Output { .. })
    }

    fn length(&self) -> usize {
        self.reporter.problem.text.len()
    }

    #[inline]
    fn begin_round(&mut self, _: usize) {
        self.pending = Some(self.reporter.read_symbol());
    }

    #[inline]
    fn step(&mut self) -> Option<Step<Self::Event>> {
        if let Some(symbol) = self.pending {
            return Some(Step::Own(self.move_on(symbol)));
        }
        self.reporter
            .report()
            .or_else(|| self.follow_output_link())
            .or_else(|| self.reporter.conclude(&mut self.state))
    }

    #[inline]
    fn shortcut(&self) -> Option<Shortcut> {
        let chain = (self.only_counts && self.pending.is_none())
            .then(|| self.links.chain(self.reporter.at))?;
        let occurrences = u64::from(chain.patterns) - self.reporter.reported as u64;
        Some(Shortcut { steps: occurrences + u64::from(chain.links), occurrences })
    }

    fn pass_reports(&mut self, most: usize) -> usize {
        let reporter = &mut self.reporter;
        let count = most.min(reporter.trie.patterns_at(reporter.at).len() - reporter.reported);
        reporter.reported += count;
        count
    }

    fn leaps(&self, most: usize) -> Vec<Leap> {
        let Reporter { problem, trie, read, .. } = &self.reporter;
        leaps::over(trie, &self.links, &problem.text.symbols, *read..read + most)
    }

    fn land(&mut self, leap: Leap) {
        self.state = leap.state;
        self.reporter.read += leap.rounds;
    }

    fn heap_bytes(&self) -> usize {
        self.reporter.heap_bytes()
    }
}
