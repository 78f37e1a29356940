//! The program's links, made whole and safe to search with.

use std::rc::Rc;

use super::compare::ToldAutomaton;
use super::fact::{FactKind, WrongCell, WrongFact};
use crate::automaton::{Automaton, Links, StateId};
use crate::faults::FaultModel;

const ROOT: StateId = StateId::ROOT;

impl ToldAutomaton {
    /// A search that moves as the program has told, and rightly where it has told nothing.
    pub fn search(&self) -> FaultModel {
        let Automaton { trie, links: right } = &self.prepared.automaton;
        let (mut fails, mut moves) = (self.all_fails(), self.moves.clone());
        cut_cycles(&mut fails);
        let m = trie.len() - 1;
        for cell in self.prefix_cells() {
            let position = cell.ours.and_then(|ours| ours.checked_sub(m + 1));
            moves.states.extend(position.zip(self.border(cell)));
        }
        if trie.states().all(|it| fails[it.index()] == right.fail(it)) && self.outputs.is_empty() {
            return FaultModel::given(&self.prepared, right.clone(), moves);
        }

        // An output link that was not told follows from the fail links that were.
        let mut outputs: Vec<Option<StateId>> = vec![None; trie.len()];
        outputs[ROOT.index()] = Some(ROOT);
        for state in trie.states() {
            let (mut at, mut waiting) = (state, Vec::new());
            let output = loop {
                if let Some(known) = outputs[at.index()] {
                    break known;
                }
                waiting.push(at);
                at = fails[at.index()];
                if trie.is_terminal(at) {
                    break at;
                }
            };
            waiting.into_iter().for_each(|state| outputs[state.index()] = Some(output));
        }
        let output = |it: StateId| self.outputs.get(&it).copied().or(outputs[it.index()]);
        let mut outputs = Vec::from_iter(trie.states().map(|it| output(it).unwrap_or(ROOT)));
        cut_cycles(&mut outputs);
        let links = Links::new(trie.clone());
        for state in trie.states().skip(1) {
            links.set_fail(state, fails[state.index()]);
            links.set_output(state, Some(outputs[state.index()]));
        }
        FaultModel::given(&self.prepared, Rc::new(links), moves)
    }

    /// A state from which the program's fail links never reach the root.
    pub(super) fn state_on_cycle(&self) -> Option<StateId> {
        let is_fail = |fact: &WrongFact| matches!(fact, WrongFact::Fail { .. });
        self.wrong.iter().any(is_fail).then(|| cut_cycles(&mut self.all_fails()))?
    }

    /// For one pattern, a cell of π is the fail link of a state.
    pub fn state_of(&self, cell: &WrongCell) -> Option<StateId> {
        let trie = &self.prepared.automaton.trie;
        let is_link = cell.kind == FactKind::Prefix && trie.pieces.len() == 1;
        cell.ours.filter(|&ours| is_link && ours < trie.len()).map(StateId::new)
    }

    fn border(&self, cell: &WrongCell) -> Option<StateId> {
        let length = cell.got.saturating_add(cell.shortfall).max(0) as usize;
        (length < self.prepared.automaton.trie.len()).then(|| StateId::new(length))
    }

    fn prefix_cells(&self) -> impl Iterator<Item = &WrongCell> {
        let is_row = self.prepared.automaton.trie.pieces.len() == 1;
        self.wrong.iter().filter_map(move |fact| match fact {
            WrongFact::Cell(cell) if is_row && cell.kind == FactKind::Prefix => Some(cell),
            _ => None,
        })
    }

    fn all_fails(&self) -> Vec<StateId> {
        let Automaton { trie, links } = &self.prepared.automaton;
        let fail = |state| self.fails.get(&state).copied().unwrap_or_else(|| links.fail(state));
        let mut fails = Vec::from_iter(trie.states().map(fail));
        for cell in self.prefix_cells() {
            if let Some((state, border)) = self.state_of(cell).zip(self.border(cell)) {
                fails[state.index()] = border;
            }
        }
        fails
    }
}

/// Makes every chain of `links` end at the root. Returns a state whose link has closed a cycle.
fn cut_cycles(links: &mut [StateId]) -> Option<StateId> {
    // For each state, the walk that came to it first.
    let (mut walks, mut first_cut) = (vec![None; links.len()], None);
    (links[ROOT.index()], walks[ROOT.index()]) = (ROOT, Some(0));
    for walk in 1..links.len() {
        let mut at = walk;
        while walks[at].is_none() {
            walks[at] = Some(walk);
            if walks[links[at].index()] == Some(walk) {
                links[at] = ROOT;
                first_cut.get_or_insert(StateId::new(at));
            }
            at = links[at].index();
        }
    }
    first_cut
}
