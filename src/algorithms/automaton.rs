//! The matching automaton: KMP with every slide worked out beforehand.
//!
//! State q means that the last q symbols read are the pattern's first q, and no more are.
//! δ(q, c) is the state after reading c.

use std::rc::Rc;

use super::kmp::{KmpMatcher, PrefixFunction};
use super::{Event, Machine, Matcher, Phase, Steps};
use crate::message::{Message, msg};
use crate::problem::{Occurrence, PatternId, Problem, Symbol};
use crate::support::shared_array::SharedArray;

/// Over all patterns. `docs/input.md` states the same figure.
const MOST_CELLS: usize = 32_000_000;

/// The alphabet in sorted order, which is the order of δ's columns.
#[derive(Debug)]
pub struct Columns {
    pub symbols: Vec<Symbol>,
    ranks: Vec<u32>,
}

impl Columns {
    pub fn of(&self, symbol: Symbol) -> usize {
        self.ranks[symbol.index()] as usize
    }
}

#[derive(Clone, Debug)]
pub struct Delta {
    pub columns: Rc<Columns>,
    cells: SharedArray<u32>,
}

impl Delta {
    pub fn get(&self, q: usize, symbol: Symbol) -> usize {
        self.cells.get(self.index(q, symbol)) as usize
    }

    pub fn states(&self) -> usize {
        self.cells.len() / self.columns.symbols.len()
    }

    /// Cells are counted, and filled, row by row.
    pub fn index(&self, q: usize, symbol: Symbol) -> usize {
        q * self.columns.symbols.len() + self.columns.of(symbol)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DeltaEvent {
    /// `symbol` is the pattern's next: δ(q, symbol) = q + 1.
    Forward { q: usize, symbol: Symbol },
    /// Nothing agrees, and `symbol` does not start the pattern: δ(0, symbol) = 0.
    Zero { symbol: Symbol },
    /// δ(q, symbol) = δ(border, symbol) = `to`, where border = π(q).
    Copied { q: usize, symbol: Symbol, border: usize, to: usize },
    /// The search read `symbol` in state `q`.
    Moved { q: usize, symbol: Symbol, to: usize },
}

impl DeltaEvent {
    pub fn is_comparison(self) -> bool {
        true
    }
}

#[derive(Clone, Debug)]
pub struct DeltaBuilder {
    problem: Rc<Problem>,
    pattern: PatternId,
    pub pi: PrefixFunction,
    pub delta: Delta,
    rows_begun: usize,
    /// How many cells are filled.
    pub written: usize,
}

impl Steps for DeltaBuilder {
    fn strides(&self) -> usize {
        self.delta.states()
    }

    fn begin_stride(&mut self) {
        self.rows_begun += 1;
    }

    fn step(&mut self) -> Option<Event> {
        let alphabet = &self.delta.columns.symbols;
        let (q, symbol) = (self.written / alphabet.len(), alphabet[self.written % alphabet.len()]);
        if q == self.rows_begun {
            return None;
        }
        let (to, event) = if self.problem.pattern(self.pattern).get(q) == Some(&symbol) {
            (q + 1, DeltaEvent::Forward { q, symbol })
        } else if q == 0 {
            (0, DeltaEvent::Zero { symbol })
        } else {
            // KMP would slide to π(q) and try again. That row is above this one, so it is known.
            let border = self.pi.get(q) as usize;
            let to = self.delta.get(border, symbol);
            (to, DeltaEvent::Copied { q, symbol, border, to })
        };
        self.delta.cells.set(self.written, to as u32);
        self.written += 1;
        Some(Event::Delta(event))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Next {
    Move,
    Report,
    Nothing,
}

#[derive(Clone, Debug)]
pub struct DeltaSearch {
    problem: Rc<Problem>,
    pattern: PatternId,
    pub delta: Delta,
    /// How many symbols of the text have been read, the present one included.
    pub read: usize,
    pub q: usize,
    next: Next,
}

impl Steps for DeltaSearch {
    fn strides(&self) -> usize {
        self.problem.text.len()
    }

    fn begin_stride(&mut self) {
        self.read += 1;
        self.next = Next::Move;
    }

    fn step(&mut self) -> Option<Event> {
        match std::mem::replace(&mut self.next, Next::Nothing) {
            Next::Move => {
                let (q, symbol) = (self.q, self.problem.text.symbols[self.read - 1]);
                self.q = self.delta.get(q, symbol);
                if self.q == self.problem.pattern(self.pattern).len() {
                    self.next = Next::Report;
                }
                Some(Event::Delta(DeltaEvent::Moved { q, symbol, to: self.q }))
            }
            Next::Report => {
                Some(Event::Found(Occurrence { start: self.read - self.q, pattern: self.pattern }))
            }
            Next::Nothing => None,
        }
    }
}

pub struct DeltaMatcher {
    problem: Rc<Problem>,
    kmp: KmpMatcher,
    deltas: Vec<Delta>,
}

impl DeltaMatcher {
    pub fn new(problem: Rc<Problem>) -> Result<Self, Message> {
        let alphabet = &problem.alphabet;
        let rows = problem.patterns.items().len() + problem.patterns.len();
        let (width, cells) = (alphabet.len(), rows.saturating_mul(alphabet.len()));
        if cells > MOST_CELLS {
            let refusal = msg!("refuse-delta", rows = rows, columns = width, cells = cells);
            return Err(refusal.with("limit", MOST_CELLS));
        }
        let columns = Rc::new(Columns { symbols: alphabet.sorted(), ranks: alphabet.ranks() });
        let delta = |id| Delta {
            columns: columns.clone(),
            cells: SharedArray::new((problem.pattern(id).len() + 1) * width, 0),
        };
        let deltas = problem.pattern_ids().map(delta).collect();
        Ok(DeltaMatcher { kmp: KmpMatcher::new(problem.clone()), deltas, problem })
    }
}

impl Matcher for DeltaMatcher {
    fn phases(&self) -> &'static [Phase] {
        &[Phase::Prefix, Phase::Delta, Phase::DeltaSearch]
    }

    fn machine(&self, phase: Phase, pattern: PatternId) -> Machine {
        let (problem, delta) = (self.problem.clone(), self.deltas[pattern.index()].clone());
        let prefix = self.kmp.prefix_builder(pattern);
        match phase {
            Phase::Prefix => Machine::PrefixBuilder(prefix),
            Phase::Delta => {
                let (pi, rows_begun, written) = (prefix.pi, 0, 0);
                let builder = DeltaBuilder { problem, pattern, pi, delta, rows_begun, written };
                Machine::DeltaBuilder(builder)
            }
            _ => {
                let next = Next::Nothing;
                Machine::DeltaSearch(DeltaSearch { problem, pattern, delta, read: 0, q: 0, next })
            }
        }
    }

    fn cells(&self) -> usize {
        self.kmp.cells() + self.deltas.iter().map(|delta| delta.cells.len()).sum::<usize>()
    }
}
