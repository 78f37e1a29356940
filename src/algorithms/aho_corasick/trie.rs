//! Building the trie: walk each piece down from the root, and add the states that are missing.

use std::rc::Rc;

use crate::algorithms::machine::{Machine, Step, Work};
use crate::automaton::{PieceId, Pieces, StateId, Trie};
use crate::problem::{PatternId, Problem, Symbol};
use crate::story::Phase;
use crate::support::watch::{Cancelled, ProgressThrottle, ProgressWatcher};

pub const TRIE: Phase = Phase("trie");

/// A step of putting the patterns into the trie.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TrieEvent {
    /// A pattern is cut at its jokers.
    Split { pattern: PatternId },
    /// The edge was there already.
    Walked { from: StateId, symbol: Symbol, to: StateId },
    /// It was not, so `to` is a new state.
    Added { from: StateId, symbol: Symbol, to: StateId },
    /// A piece, or a whole pattern, ends at `state`.
    Marked { piece: PieceId, state: StateId },
}

/// All steps of the phase. Returns their count too.
pub fn build(
    problem: &Problem,
    watch: &mut dyn ProgressWatcher,
) -> Result<(Trie, Work), Cancelled> {
    let (mut trie, mut inserter) = (Trie::new(Pieces::of(problem)), Inserter::START);
    let (rounds, mut work, mut pace) =
        (rounds(&trie.pieces), Work::default(), ProgressThrottle::default());
    for done in 0..rounds {
        if pace.due(1) {
            watch.progress(done, rounds)?;
        }
        inserter.begin_round(&trie.pieces);
        while let Some(event) = inserter.step(&trie) {
            work.count(TrieReplay::is_comparison(event));
            match event {
                TrieEvent::Added { from, symbol, .. } => trie.add(from, symbol, inserter.inserted),
                TrieEvent::Marked { state, .. } => trie.mark(state),
                TrieEvent::Split { .. } | TrieEvent::Walked { .. } => {}
            }
        }
    }
    trie.finish();
    Ok((trie, work))
}

/// One for each symbol that goes in, and one for each pattern that must be split first.
fn rounds(pieces: &Pieces) -> usize {
    pieces.ids().map(|piece| pieces.get(piece).len()).sum::<usize>() + pieces.joker_patterns.len()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Next {
    Split,
    Symbol,
    Mark,
    Nothing,
}

/// How far the patterns have been put into the trie.
#[derive(Clone, Debug)]
pub struct Inserter {
    pub patterns_begun: usize,
    /// How many pieces are in. The next one is being inserted.
    pub marked: usize,
    /// How many symbols of that piece are in.
    inserted: usize,
    pub state: StateId,
    /// How many states there are so far.
    pub states: usize,
    next: Next,
}

impl Inserter {
    const START: Inserter = Inserter {
        patterns_begun: 0,
        marked: 0,
        inserted: 0,
        state: StateId::ROOT,
        states: 1,
        next: Next::Nothing,
    };

    fn begin_round(&mut self, pieces: &Pieces) {
        self.next = Next::Symbol;
        if self.inserted == 0 {
            self.state = StateId::ROOT;
            if self.marked == pieces.before(self.patterns_begun) {
                if pieces.joker_rank(PatternId::new(self.patterns_begun)).is_some() {
                    self.next = Next::Split;
                }
                self.patterns_begun += 1;
            }
        }
    }

    fn step(&mut self, trie: &Trie) -> Option<TrieEvent> {
        let piece = PieceId::new(self.marked);
        match std::mem::replace(&mut self.next, Next::Nothing) {
            Next::Split => {
                Some(TrieEvent::Split { pattern: PatternId::new(self.patterns_begun - 1) })
            }
            Next::Symbol => {
                let symbols = trie.pieces.symbols(piece);
                let (from, symbol) = (self.state, symbols[self.inserted]);
                self.inserted += 1;
                if self.inserted == symbols.len() {
                    self.next = Next::Mark;
                }
                // In a replay the trie is complete, so states from the future are passed over.
                if let Some(to) = trie.child(from, symbol).filter(|to| to.index() < self.states) {
                    self.state = to;
                    return Some(TrieEvent::Walked { from, symbol, to });
                }
                self.state = StateId::new(self.states);
                self.states += 1;
                Some(TrieEvent::Added { from, symbol, to: self.state })
            }
            Next::Mark => {
                (self.marked, self.inserted) = (self.marked + 1, 0);
                Some(TrieEvent::Marked { piece, state: self.state })
            }
            Next::Nothing => None,
        }
    }
}

/// The same steps again, over the finished trie.
#[derive(Clone, Debug)]
pub struct TrieReplay {
    pub trie: Rc<Trie>,
    rounds: usize,
    pub inserter: Inserter,
}

impl TrieReplay {
    pub fn new(trie: Rc<Trie>) -> Self {
        TrieReplay { rounds: rounds(&trie.pieces), trie, inserter: Inserter::START }
    }
}

impl Machine for TrieReplay {
    type Event = TrieEvent;

    fn is_comparison(event: TrieEvent) -> bool {
        matches!(event, TrieEvent::Walked { .. } | TrieEvent::Added { .. })
    }

    fn length(&self) -> usize {
        self.rounds
    }

    fn begin_round(&mut self, _: usize) {
        self.inserter.begin_round(&self.trie.pieces);
    }

    fn step(&mut self) -> Option<Step<Self::Event>> {
        self.inserter.step(&self.trie).map(Step::Own)
    }
}
