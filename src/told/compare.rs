//! Holds each fact that a program has told against the right automaton.

use std::collections::BTreeMap;
use std::iter::successors;

use rustc_hash::{FxHashMap, FxHashSet};

use super::arrays;
use super::fact::{FactKind, WrongFact};
use super::log::{Statement, ToldLog};
use super::states::{Meaning, StateNames, TheirState};
use crate::automaton::{Automaton, StateId};
use crate::faults::{GivenMoves, PreparedProblem};
use crate::message::{Message, msg};
use crate::problem::{Mode, PatternId, Symbol};
use crate::timeline::Plan;

const ROOT: StateId = StateId::ROOT;

/// What a program has told of its automaton, and where that is wrong.
pub struct ToldAutomaton {
    pub(super) prepared: PreparedProblem,
    pub(super) names: StateNames,
    pub(super) log: ToldLog,
    /// The shallowest first, since the later ones follow from it.
    pub wrong: Vec<WrongFact>,
    /// How many facts were compared.
    pub facts: usize,
    /// The program's own habits that were seen, and accepted.
    pub conventions: Vec<Message>,
    /// Where its links and its cells lead, as far as those are states of ours.
    pub(super) fails: FxHashMap<StateId, StateId>,
    pub(super) outputs: FxHashMap<StateId, StateId>,
    pub(super) moves: GivenMoves,
    /// Cells of go that took fail links to find. Without them, each would cost the trie's depth.
    known_cells: FxHashMap<(StateId, Symbol), StateId>,
}

/// The last word on each fact.
#[derive(Default)]
struct LastWords<'a> {
    edges: Vec<(&'a str, &'a str, &'a str)>,
    links: BTreeMap<(FactKind, &'a str), &'a str>,
    cells: BTreeMap<(&'a str, &'a str), &'a str>,
    states: BTreeMap<usize, &'a str>,
    arrays: BTreeMap<FactKind, Vec<i64>>,
}

impl<'a> LastWords<'a> {
    fn of(log: &'a ToldLog) -> Self {
        let mut last = LastWords::default();
        for statement in log.statements() {
            match statement {
                Statement::Move { kind: FactKind::Edge, from, symbol, to } => {
                    last.edges.push((from, symbol, to));
                }
                Statement::Move { from, symbol, to, .. } => {
                    _ = last.cells.insert((from, symbol), to)
                }
                Statement::Link { kind, from, to } => _ = last.links.insert((kind, from), to),
                Statement::At { position, state } => _ = last.states.insert(position, state),
                Statement::Array { kind, values } => _ = last.arrays.insert(kind, values),
            }
        }
        last
    }
}

impl ToldAutomaton {
    /// `None` where the log tells of a trie, and `plan` takes its patterns one by one.
    pub fn compare(log: &ToldLog, plan: &Plan) -> Option<ToldAutomaton> {
        (plan.passes() == 1 || !log.tells_of_trie()).then_some(())?;
        let (prepared, last) =
            (PreparedProblem::for_pattern(plan, PatternId::new(0)), LastWords::of(log));
        let (names, wrong) =
            StateNames::of(&last.edges, &prepared.problem, &prepared.automaton.trie);
        let edges: FxHashSet<_> = last.edges.iter().map(|edge| (edge.0, edge.1)).collect();
        let mut told = ToldAutomaton {
            facts: edges.len() + last.links.len() + last.cells.len() + last.states.len(),
            conventions: Vec::from_iter(names.has_root_loops.then(|| msg!("told-root-loops"))),
            log: log.clone(),
            prepared,
            names,
            wrong,
            fails: FxHashMap::default(),
            outputs: FxHashMap::default(),
            moves: GivenMoves::default(),
            known_cells: FxHashMap::default(),
        };
        last.links.iter().for_each(|(&(kind, from), to)| told.compare_link(kind, from, to));
        last.cells.iter().for_each(|(&(from, symbol), to)| told.compare_cell(from, symbol, to));
        told.compare_states(&last.states);
        for (&kind, values) in &last.arrays {
            let reading = arrays::compare(kind, values, &told.prepared);
            told.facts += reading.compared;
            told.conventions.extend(reading.conventions);
            told.wrong.extend(reading.wrong.into_iter().map(WrongFact::Cell));
        }
        told.sort();
        Some(told)
    }

    fn sort(&mut self) {
        let (Automaton { trie, links }, mut seen) =
            (&self.prepared.automaton, FxHashSet::default());
        self.wrong.retain(|fact| match fact {
            WrongFact::UnknownState { name, .. } => seen.insert(name.clone()),
            _ => true,
        });
        self.wrong.sort_by_cached_key(|fact| {
            let is_edge = fact.kind() == FactKind::Edge;
            // An edge is as deep as the state that it leads to.
            let depth = fact.state().map(|state| trie.depth(state) + usize::from(is_edge));
            let order = fact.state().map(|state| links.order_of(state));
            (depth.unwrap_or(usize::MAX), fact.kind(), order)
        });
    }

    fn state(&self, name: &str) -> TheirState {
        self.names.state(name, &self.prepared.problem, &self.prepared.automaton.trie)
    }

    /// The state that a line is about. An extra one is already known as the fault of an edge.
    fn subject(&mut self, kind: FactKind, name: &str) -> Option<StateId> {
        let state = self.state(name);
        if matches!(state.meaning, Meaning::Unknown | Meaning::NoState) {
            self.wrong.push(WrongFact::UnknownState { kind, name: state.name.clone() });
        }
        state.ours()
    }

    fn accept(&mut self, convention: Message) {
        if !self.conventions.contains(&convention) {
            self.conventions.push(convention);
        }
    }

    fn compare_link(&mut self, kind: FactKind, from: &str, to: &str) {
        let Some(state) = self.subject(kind, from) else { return };
        let (got, Automaton { trie, links }) = (self.state(to), self.prepared.automaton.clone());
        let target = got.ours().unwrap_or(ROOT);
        if kind == FactKind::Fail {
            let right = links.fail(state);
            self.fails.insert(state, target);
            if state == ROOT && got.meaning == Meaning::NoState {
                self.accept(msg!("told-root-link", name = to));
            } else if got.ours() != Some(right) {
                self.wrong.push(WrongFact::Fail { state, got, right });
            }
        } else if got.ours() == Some(state) && trie.is_terminal(state) {
            self.accept(msg!("told-output-itself"));
        } else {
            let right = links.output(state);
            self.outputs.insert(state, target);
            if right.map_or(!got.is_root_or_none(), |right| got.ours() != Some(right)) {
                self.wrong.push(WrongFact::Output { state, got, right });
            }
        }
    }

    fn compare_cell(&mut self, from: &str, symbol: &str, to: &str) {
        let Some(state) = self.subject(FactKind::Go, from) else { return };
        let (symbol, got) = (self.names.symbol(symbol, &self.prepared.problem), self.state(to));
        let right = symbol.ours.map_or(ROOT, |symbol| self.go(state, symbol));
        self.moves.cells.extend(symbol.ours.map(|it| ((state, it), got.ours().unwrap_or(ROOT))));
        if got.ours() != Some(right) && !(right == ROOT && got.is_root_or_none()) {
            self.wrong.push(WrongFact::Go { state, symbol, got, right });
        }
    }

    fn go(&mut self, state: StateId, symbol: Symbol) -> StateId {
        let (Automaton { trie, links }, mut tried) = (&self.prepared.automaton, Vec::new());
        let mut suffixes = successors(Some(state), |&at| (at != ROOT).then(|| links.fail(at)));
        let target = suffixes.find_map(|at| {
            let found = trie.child(at, symbol).or(self.known_cells.get(&(at, symbol)).copied());
            tried.extend(found.is_none().then_some(at));
            found
        });
        let target = target.unwrap_or(ROOT);
        // Some of a long walk are enough to keep the later ones short.
        self.known_cells.extend(tried.into_iter().step_by(16).map(|at| ((at, symbol), target)));
        target
    }

    fn compare_states(&mut self, told: &BTreeMap<usize, &str>) {
        let Some((&last, _)) = told.last_key_value() else { return };
        let problem = self.prepared.problem.clone();
        let Automaton { trie, links } = self.prepared.automaton.clone();
        // Where a match restarts the search, a program may print the state before that or after it.
        let restarts = problem.mode == Mode::Earliest && !problem.has_jokers();
        let has_match = |state| trie.is_terminal(state) || links.output(state).is_some();
        let after = |state| match restarts {
            true if has_match(state) => ROOT,
            false if trie.pieces.len() == 1 && trie.is_terminal(state) => links.fail(state),
            _ => state,
        };
        let mut trail = vec![ROOT];
        for &symbol in problem.text.symbols.iter().take(last.saturating_add(1)) {
            let state = trail[trail.len() - 1];
            trail.push(self.go(if restarts { after(state) } else { state }, symbol));
        }
        let told =
            Vec::from_iter(told.iter().map(|(&position, name)| (position, self.state(name))));
        let is_right = |position: usize, got: &TheirState| {
            trail.get(position).is_some_and(|&it| [Some(it), Some(after(it))].contains(&got.ours()))
        };
        let agreeing = |shift: usize| {
            told.iter().filter(|(at, got)| is_right(at.saturating_add(shift), got)).count()
        };
        let may_be_indexes = told[0].0 == 0 && last < problem.text.len();
        let shift = usize::from(may_be_indexes && agreeing(1) > agreeing(0));
        self.conventions.extend((shift == 1).then(|| msg!("told-at-from-zero")));
        for (position, got) in told {
            let (position, right) = (position + shift, trail.get(position + shift).copied());
            if !is_right(position, &got) {
                self.moves.states.insert(position, got.ours().unwrap_or(ROOT));
                self.wrong.push(WrongFact::At { position, got, right });
            } else if let Some(right) = right {
                self.moves.states.insert(position, right);
            }
        }
    }
}
