//! Counting without visiting, a small step at a time. `plain_counting.rs` is the same in plain loops.

mod figure;
mod story;
#[cfg(test)]
mod tests;

use std::cell::OnceCell;
use std::rc::Rc;

use super::report::SearchEvent;
use super::search::take_edge_or_fail;
use crate::algorithms::machine::{Machine, Step};
use crate::automaton::{Automaton, PieceId, StateCounts, StateId};
use crate::message::{Message, msg};
use crate::problem::{Mode, PatternId, Problem, Symbol};
use crate::story::Phase;

pub const COUNTING_SEARCH: Phase = Phase("counting-search");
pub const SUMS: Phase = Phase::SUMS;

/// A sum takes in every occurrence, so nothing may drop one.
pub fn obstacle(problem: &Problem) -> Option<Message> {
    let reason = match () {
        _ if problem.has_jokers() => msg!("counting-has-jokers"),
        _ if problem.mode != Mode::Overlapping => msg!("counting-has-mode"),
        _ if problem.whole_words => msg!("counting-has-words"),
        _ if problem.minds_surroundings() => msg!("counting-has-records"),
        _ => return None,
    };
    Some(msg!("refuse-counting", reason = reason))
}

/// A step of the counting search.
#[derive(Clone, Copy, Debug)]
pub enum CountingEvent {
    Moved(SearchEvent),
    Visited { state: StateId, count: usize },
}

/// The search that only adds 1 to the state that it is in. A round is one symbol.
#[derive(Clone, Debug)]
pub struct CountingSearch {
    problem: Rc<Problem>,
    automaton: Automaton,
    state: StateId,
    /// The symbol that has been read, and has not found its edge yet.
    pending: Option<Symbol>,
    has_counted: bool,
    counts: StateCounts,
    /// The output links that the ordinary search would have followed by now.
    spared_links: u64,
}

impl CountingSearch {
    pub fn new(problem: Rc<Problem>, automaton: Automaton) -> Self {
        let counts = StateCounts::zeros(automaton.trie.len());
        let state = StateId::ROOT;
        CountingSearch {
            problem,
            automaton,
            state,
            pending: None,
            has_counted: true,
            counts,
            spared_links: 0,
        }
    }

    fn finished(mut self) -> Self {
        for position in 1..=self.length() {
            self.begin_round(position);
            while self.step().is_some() {}
        }
        self
    }
}

impl Machine for CountingSearch {
    type Event = CountingEvent;

    fn is_comparison(event: CountingEvent) -> bool {
        matches!(event, CountingEvent::Moved(_))
    }

    fn length(&self) -> usize {
        self.problem.text.len()
    }

    fn begin_round(&mut self, position: usize) {
        (self.pending, self.has_counted) = (Some(self.problem.text.symbols[position - 1]), false);
    }

    fn step(&mut self) -> Option<Step<CountingEvent>> {
        let Automaton { trie, links } = &self.automaton;
        if let Some(symbol) = self.pending {
            let event = take_edge_or_fail(trie, links, &mut self.state, symbol);
            self.pending.take_if(|_| !matches!(event, SearchEvent::Fail { .. }));
            return Some(CountingEvent::Moved(event).into());
        }
        if std::mem::replace(&mut self.has_counted, true) {
            return None;
        }
        self.spared_links += u64::from(links.chain(self.state).links);
        let count = self.counts.add(self.state, 1);
        Some(CountingEvent::Visited { state: self.state, count }.into())
    }

    fn heap_bytes(&self) -> usize {
        self.counts.bytes()
    }
}

/// The search at its end. It is run when the sums first need it, and once for all their copies.
pub struct Visits {
    start: CountingSearch,
    end: OnceCell<CountingSearch>,
}

impl Visits {
    pub fn of(start: CountingSearch) -> Rc<Visits> {
        Rc::new(Visits { start, end: OnceCell::new() })
    }

    fn end(&self) -> &CountingSearch {
        self.end.get_or_init(|| self.start.clone().finished())
    }
}

/// A step of the last phase.
#[derive(Clone, Copy, Debug)]
pub enum SumEvent {
    /// `state` has added its `count` to `fail`, which now has `sum`.
    Added {
        state: StateId,
        count: usize,
        fail: StateId,
        sum: usize,
    },
    Read {
        pattern: PatternId,
        state: StateId,
        count: usize,
    },
}

/// The last phase. A round is one step: first for each state but the root, then for each pattern.
#[derive(Clone)]
pub struct Sums {
    visits: Rc<Visits>,
    /// `None` while they are still the search's.
    counts: Option<StateCounts>,
    state: StateId,
    /// The rounds that are done, and the one that has begun.
    done: usize,
    begun: usize,
    /// Of the patterns that have read their counts.
    matches: u64,
}

impl Sums {
    pub fn new(visits: Rc<Visits>) -> Self {
        Sums { visits, counts: None, state: StateId::ROOT, done: 0, begun: 0, matches: 0 }
    }

    fn automaton(&self) -> &Automaton {
        &self.visits.start.automaton
    }

    fn counts(&self) -> &StateCounts {
        self.counts.as_ref().unwrap_or_else(|| &self.visits.end().counts)
    }

    /// How many rounds add a count: one for each state but the root.
    fn additions(&self) -> usize {
        self.automaton().trie.len() - 1
    }

    /// The round in which `state` passes its count on. The queue of the links, read backwards, has
    /// the deepest states first.
    fn round_of(&self, state: StateId) -> usize {
        self.additions() + 1 - self.automaton().links.order_of(state)
    }

    fn add(&mut self) -> SumEvent {
        let links = &self.automaton().links;
        let state = links.queue().get(self.additions() + 1 - self.done);
        let (fail, count) = (links.fail(state), self.counts().get(state));
        let counts = self.counts.get_or_insert_with(|| self.visits.end().counts.clone());
        self.state = state;
        SumEvent::Added { state, count, fail, sum: counts.add(fail, count) }
    }

    fn read(&mut self) -> SumEvent {
        // With no jokers, each pattern is one piece.
        let index = self.done - self.additions() - 1;
        self.state = self.automaton().trie.end_of(PieceId::new(index));
        let count = self.counts().get(self.state);
        self.matches += count as u64;
        SumEvent::Read { pattern: PatternId::new(index), state: self.state, count }
    }
}

impl Machine for Sums {
    type Event = SumEvent;

    fn is_comparison(_: SumEvent) -> bool {
        false
    }

    fn length(&self) -> usize {
        self.additions() + self.automaton().trie.pieces.len()
    }

    fn begin_round(&mut self, position: usize) {
        self.begun = position;
    }

    fn step(&mut self) -> Option<Step<SumEvent>> {
        if std::mem::replace(&mut self.done, self.begun) == self.begun {
            return None;
        }
        Some(Step::Own(if self.done <= self.additions() { self.add() } else { self.read() }))
    }

    fn heap_bytes(&self) -> usize {
        self.counts.as_ref().map_or(0, StateCounts::bytes)
    }
}
