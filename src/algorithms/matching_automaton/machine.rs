//! Filling the table, a cell at a time and a row a round; then the search, a lookup a round.

use std::rc::Rc;

use crate::algorithms::kmp::PrefixFunction;
use crate::algorithms::machine::{Machine, Step};
use crate::automaton::Transitions;
use crate::problem::{Occurrence, PatternId, Problem, Symbol};
use crate::story::Phase;

pub const DELTA: Phase = Phase("delta");

/// How one cell of the table δ got its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DeltaEvent {
    /// `symbol` is the pattern's next: δ(q, symbol) = q + 1.
    Forward { q: usize, symbol: Symbol },
    /// Nothing agrees, and `symbol` does not start the pattern: δ(0, symbol) = 0.
    Zero { symbol: Symbol },
    /// δ(q, symbol) = δ(border, symbol) = `to`, where border = π(q).
    Copied { q: usize, symbol: Symbol, border: usize, to: usize },
}

/// The search read `symbol` in state `q`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lookup {
    pub q: usize,
    pub symbol: Symbol,
    pub to: usize,
}

/// The machine that fills the table δ.
#[derive(Clone, Debug)]
pub struct DeltaBuilder {
    pub problem: Rc<Problem>,
    pub pattern: PatternId,
    pub pi: PrefixFunction,
    pub delta: Transitions,
    pub rows_begun: usize,
    /// How many cells are filled.
    pub written: usize,
}

impl Machine for DeltaBuilder {
    type Event = DeltaEvent;

    fn is_comparison(_: DeltaEvent) -> bool {
        true
    }

    fn length(&self) -> usize {
        self.delta.states()
    }

    fn begin_round(&mut self, position: usize) {
        self.rows_begun = position;
    }

    fn step(&mut self) -> Option<Step<Self::Event>> {
        let alphabet = &self.delta.alphabet.symbols;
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
        Some(Step::Own(event))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Next {
    Move,
    Report,
    Nothing,
}

/// The machine that walks the text by the table δ.
#[derive(Clone, Debug)]
pub struct DeltaSearch {
    pub problem: Rc<Problem>,
    pub pattern: PatternId,
    pub delta: Transitions,
    /// How many symbols of the text have been read, the present one included.
    pub read: usize,
    pub q: usize,
    pub latest: Option<Lookup>,
    next: Next,
}

impl DeltaSearch {
    pub fn new(problem: Rc<Problem>, pattern: PatternId, delta: Transitions) -> Self {
        DeltaSearch { problem, pattern, delta, read: 0, q: 0, latest: None, next: Next::Nothing }
    }
}

impl Machine for DeltaSearch {
    type Event = Lookup;

    fn is_comparison(_: Lookup) -> bool {
        true
    }

    fn length(&self) -> usize {
        self.problem.text.len()
    }

    fn begin_round(&mut self, position: usize) {
        self.read = position;
        self.next = Next::Move;
    }

    fn step(&mut self) -> Option<Step<Self::Event>> {
        match std::mem::replace(&mut self.next, Next::Nothing) {
            Next::Move => {
                let (q, symbol) = (self.q, self.problem.text.symbols[self.read - 1]);
                self.q = self.delta.get(q, symbol);
                if self.q == self.problem.pattern(self.pattern).len() {
                    self.next = Next::Report;
                }
                self.latest = Some(Lookup { q, symbol, to: self.q });
                self.latest.map(Step::Own)
            }
            Next::Report => {
                Some(Step::Found(Occurrence { start: self.read - self.q, pattern: self.pattern }))
            }
            Next::Nothing => None,
        }
    }
}
