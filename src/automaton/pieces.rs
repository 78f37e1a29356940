//! Patterns split at their jokers. The trie holds the pieces; a plain pattern is one piece.

use std::ops::Range;
use std::sync::Arc;

use crate::problem::{PatternId, Problem, Symbol};
use crate::support::groups::Groups;
use crate::support::id::dense_id;

dense_id! {
    /// A piece, numbered through all patterns in input order.
    PieceId
}

/// A longest stretch of a pattern that has no joker.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    pub pattern: PatternId,
    offset: u32,
    len: u32,
}

impl Piece {
    /// How many symbols of its pattern stand before it.
    pub fn offset(self) -> usize {
        self.offset as usize
    }

    pub fn len(self) -> usize {
        self.len as usize
    }

    pub fn offsets(self) -> Range<usize> {
        self.offset()..self.offset() + self.len()
    }
}

/// The pieces of all patterns.
#[derive(Debug)]
pub struct Pieces {
    patterns: Arc<Groups<Symbol>>,
    by_pattern: Groups<Piece>,
    /// The patterns that hold a joker, in order.
    pub joker_patterns: Vec<PatternId>,
    /// Those of them that hold nothing else, and so have no piece.
    pub jokers_alone: Vec<PatternId>,
    pub most_in_a_pattern: usize,
    /// The length of the longest piece, which is the depth of the trie.
    pub longest: usize,
}

impl Pieces {
    pub fn of(problem: &Problem) -> Pieces {
        let mut by_pattern = Groups::default();
        let (mut joker_patterns, mut jokers_alone) = (Vec::new(), Vec::new());
        let (mut pieces, mut most_in_a_pattern) = (Vec::new(), 0);
        for pattern in problem.pattern_ids() {
            pieces.clear();
            let mut offset = 0;
            for run in problem.pattern(pattern).split(|&symbol| symbol == Symbol::JOKER) {
                let len = run.len() as u32;
                if len > 0 {
                    pieces.push(Piece { pattern, offset, len });
                }
                offset += len + 1;
            }
            by_pattern.push(&pieces);
            most_in_a_pattern = pieces.len().max(most_in_a_pattern);
            if pieces.first().is_none_or(|piece| piece.len() < problem.pattern(pattern).len()) {
                joker_patterns.push(pattern);
            }
            if pieces.is_empty() {
                jokers_alone.push(pattern);
            }
        }
        let longest = by_pattern.items().iter().map(|piece| piece.len()).max().unwrap_or(0);
        Pieces {
            patterns: problem.patterns.clone(),
            by_pattern,
            joker_patterns,
            jokers_alone,
            most_in_a_pattern,
            longest,
        }
    }

    pub fn len(&self) -> usize {
        self.by_pattern.items().len()
    }

    pub fn ids(&self) -> impl Iterator<Item = PieceId> + Clone + use<> {
        (0..self.len()).map(PieceId::new)
    }

    pub fn get(&self, id: PieceId) -> Piece {
        self.by_pattern.items()[id.index()]
    }

    pub fn symbols(&self, id: PieceId) -> &[Symbol] {
        let piece = self.get(id);
        &self.patterns[piece.pattern.index()][piece.offset()..][..piece.len()]
    }

    pub fn of_pattern(&self, pattern: PatternId) -> impl ExactSizeIterator<Item = PieceId> + use<> {
        (self.before(pattern.index())..self.before(pattern.index() + 1)).map(PieceId::new)
    }

    /// How many pieces the first `patterns` patterns have.
    pub fn before(&self, patterns: usize) -> usize {
        self.by_pattern.offset(patterns)
    }

    /// The place of `pattern` among the joker patterns, if it is one.
    pub fn joker_rank(&self, pattern: PatternId) -> Option<usize> {
        self.joker_patterns.binary_search(&pattern).ok()
    }

    /// Whether the piece is all of a plain pattern.
    pub fn is_whole(&self, id: PieceId) -> bool {
        let piece = self.get(id);
        piece.len() == self.patterns[piece.pattern.index()].len()
    }
}

impl PieceId {
    /// The number that people see.
    pub fn number(self) -> usize {
        self.index() + 1
    }
}
