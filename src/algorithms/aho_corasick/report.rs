//! What the search does with the patterns and pieces that end at a state.
//!
//! A plain pattern is a match at once. A piece of a joker pattern only says where its pattern
//! would have to start, and votes for that start in the counter array C[]. A start with the vote
//! of every piece is a match.

use std::rc::Rc;

use crate::algorithms::machine::Step;
use crate::automaton::{PieceId, StateId, Trie};
use crate::problem::{Mode, Occurrence, PatternId, Problem, Symbol};
use crate::support::ring::Ring;

/// A step of the search: a move between states, or what ends at one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SearchEvent {
    /// `from` has an edge for `symbol`.
    Edge { from: StateId, symbol: Symbol, to: StateId },
    /// `from` has no edge for `symbol`.
    Fail { from: StateId, symbol: Symbol, to: StateId },
    /// Nor has the root.
    Stay { symbol: Symbol },
    /// Something ends at `to`, a suffix of `from`.
    Output { from: StateId, to: StateId },
    /// `piece`, found at `at`, brings C[start] to `votes`.
    Vote { piece: PieceId, at: usize, start: usize, votes: usize },
    /// `piece` was found at `at`, but its pattern would hang off the text there.
    VoteDropped { piece: PieceId, at: usize },
    /// The mode allows no overlaps, so what was read is forgotten.
    Restart { from: StateId },
}

/// The part that both searches share: it reads the text, and reports matches and votes.
#[derive(Clone, Debug)]
pub struct Reporter {
    pub problem: Rc<Problem>,
    pub trie: Rc<Trie>,
    /// How many symbols of the text have been read, the present one included.
    pub read: usize,
    /// The state whose patterns and pieces are being reported, and how many of them have been.
    pub at: StateId,
    pub reported: usize,
    /// C[] of each joker pattern. Only as many cells as the pattern is long can still change.
    counters: Vec<Ring<u32>>,
    /// The start that has just got its last vote.
    completed: Option<Occurrence>,
    jokers_alone_tried: usize,
    must_restart: bool,
}

impl Reporter {
    pub fn new(problem: Rc<Problem>, trie: Rc<Trie>) -> Self {
        let counter = |&pattern| Ring::new(problem.pattern(pattern).len());
        Reporter {
            counters: trie.pieces.joker_patterns.iter().map(counter).collect(),
            jokers_alone_tried: trie.pieces.jokers_alone.len(),
            problem,
            trie,
            read: 0,
            at: StateId::ROOT,
            reported: 0,
            completed: None,
            must_restart: false,
        }
    }

    #[inline]
    pub fn read_symbol(&mut self) -> Symbol {
        self.jokers_alone_tried = 0;
        self.read += 1;
        self.problem.text.symbols[self.read - 1]
    }

    #[inline]
    pub fn visit(&mut self, state: StateId) {
        (self.at, self.reported) = (state, 0);
    }

    /// The next match or vote of the visited state.
    #[inline]
    pub fn report(&mut self) -> Option<Step<SearchEvent>> {
        if let Some(completed) = self.completed.take() {
            return Some(Step::Found(completed));
        }
        let patterns = self.trie.patterns_at(self.at);
        if let Some(&pattern) = patterns.get(self.reported) {
            self.reported += 1;
            self.must_restart = self.restarts();
            let start = self.read - self.trie.depth(self.at);
            return Some(Step::Found(Occurrence { start, pattern }));
        }
        let piece = *self.trie.voters_at(self.at).get(self.reported - patterns.len())?;
        self.reported += 1;
        Some(Step::Own(self.vote(piece)))
    }

    fn vote(&mut self, id: PieceId) -> SearchEvent {
        let pieces = &self.trie.pieces;
        let piece = pieces.get(id);
        let at = self.read - piece.len();
        let fits = |&start: &usize| {
            start + self.problem.pattern(piece.pattern).len() <= self.problem.text.len()
        };
        let start = at.checked_sub(piece.offset()).filter(fits);
        let Some((start, rank)) = start.zip(pieces.joker_rank(piece.pattern)) else {
            return SearchEvent::VoteDropped { piece: id, at };
        };
        let votes = self.counters[rank].bump(start);
        if votes == pieces.of_pattern(piece.pattern).len() {
            self.completed = Some(Occurrence { start, pattern: piece.pattern });
        }
        SearchEvent::Vote { piece: id, at, start, votes }
    }

    /// What remains to be done once the output links have ended.
    #[inline]
    pub fn conclude(&mut self, state: &mut StateId) -> Option<Step<SearchEvent>> {
        // A pattern of jokers alone needs no votes: it matches wherever it fits.
        while let Some(&pattern) = self.trie.pieces.jokers_alone.get(self.jokers_alone_tried) {
            self.jokers_alone_tried += 1;
            if let Some(start) = self.read.checked_sub(self.problem.pattern(pattern).len()) {
                return Some(Step::Found(Occurrence { start, pattern }));
            }
        }
        if !std::mem::take(&mut self.must_restart) {
            return None;
        }
        self.visit(StateId::ROOT);
        Some(Step::Own(SearchEvent::Restart { from: std::mem::replace(state, StateId::ROOT) }))
    }

    /// A restart is right only where the first thing found is sure to be a match, and no piece of
    /// a later match can have been passed.
    fn restarts(&self) -> bool {
        let is_simple = self.counters.is_empty() && !self.problem.minds_surroundings();
        self.problem.mode == Mode::Earliest && is_simple
    }

    /// Whether reporting changes nothing here, so that knowing how many reports there are will do.
    pub fn only_counts(&self) -> bool {
        self.counters.is_empty() && !self.restarts()
    }

    /// C[start] of a joker pattern, for any start at which it fits.
    pub fn votes(&self, pattern: PatternId, start: usize) -> usize {
        let pieces = &self.trie.pieces;
        if start + self.problem.pattern(pattern).len() >= self.read {
            let counter = pieces.joker_rank(pattern).map(|rank| &self.counters[rank]);
            return counter.and_then(|counter| counter.get(start)).unwrap_or(0) as usize;
        }
        // The cell may have left the window. Every piece that lies there has voted.
        let text = &self.problem.text.symbols[start..];
        let lies_there =
            |&id: &PieceId| text[pieces.get(id).offset()..].starts_with(pieces.symbols(id));
        pieces.of_pattern(pattern).filter(lies_there).count()
    }

    pub fn heap_bytes(&self) -> usize {
        self.counters.iter().map(Ring::bytes).sum()
    }
}
