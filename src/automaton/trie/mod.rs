//! The trie: a state for every prefix of a piece.
//!
//! A piece adds its missing states one after another, so most states are the child of the state just
//! before them. Such a run is a *branch*. A state keeps only its symbol, and all else is kept once a
//! branch, which is what lets a million patterns fit.

mod outline;

use std::cell::OnceCell;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{PieceId, Pieces};
use crate::problem::{PatternId, Symbol};
use crate::support::bits::Bits;
use crate::support::groups::Groups;
use crate::support::id::dense_id;

dense_id! {
    /// A state, numbered as it is created.
    StateId
}

impl StateId {
    pub const ROOT: StateId = StateId::new(0);
}

#[derive(Clone, Copy, Debug)]
struct Branch {
    first: StateId,
    /// The parent and the depth of `first`.
    parent: StateId,
    depth: u32,
    /// Each of its states spells a prefix of this piece.
    piece: PieceId,
}

/// The tree of all prefixes of the patterns' pieces. A state is a prefix.
#[derive(Debug)]
pub struct Trie {
    pub pieces: Pieces,
    /// On the edge into each state.
    symbols: Vec<Symbol>,
    /// The root begins the first.
    branches: Vec<Branch>,
    firsts: Bits,
    /// The edges into branches. Memory therefore does not depend on the size of the alphabet.
    forks: FxHashMap<(StateId, Symbol), StateId>,
    has_forks: Bits,
    /// For each state that has forks, in order: where they lead.
    forked: Groups<StateId>,
    /// The state where each piece ends.
    ends: Vec<StateId>,
    terminals: Bits,
    /// For each terminal state, in order.
    patterns: Groups<PatternId>,
    voters: Groups<PieceId>,
    rows: OnceCell<outline::BranchRows>,
}

impl Trie {
    /// A lone root. It grows by [`Trie::add`] and [`Trie::mark`], until [`Trie::finish`].
    pub fn new(pieces: Pieces) -> Trie {
        let (root, mut firsts) = (StateId::ROOT, Bits::default());
        firsts.insert(root.index());
        Trie {
            symbols: vec![Symbol::JOKER],
            branches: vec![Branch { first: root, parent: root, depth: 0, piece: PieceId::new(0) }],
            firsts,
            forks: FxHashMap::with_capacity_and_hasher(pieces.len(), Default::default()),
            has_forks: Bits::default(),
            forked: Groups::default(),
            ends: Vec::new(),
            terminals: Bits::default(),
            patterns: Groups::default(),
            voters: Groups::default(),
            rows: OnceCell::new(),
            pieces,
        }
    }

    /// A new child of `parent`, which spells `depth` symbols of the next piece.
    #[inline]
    pub fn add(&mut self, parent: StateId, symbol: Symbol, depth: usize) {
        let (state, piece) = (StateId::new(self.len()), PieceId::new(self.ends.len()));
        self.symbols.push(symbol);
        match self.branches.last_mut() {
            Some(last) if state.index() == parent.index() + 1 => last.piece = piece,
            _ => {
                self.branches.push(Branch { first: state, parent, depth: depth as u32, piece });
                self.firsts.insert(state.index());
                self.has_forks.insert(parent.index());
                self.forks.insert((parent, symbol), state);
            }
        }
    }

    /// The next piece ends at `state`.
    pub fn mark(&mut self, state: StateId) {
        self.ends.push(state);
        self.terminals.insert(state.index());
    }

    /// Lists each state's forks, and what ends there.
    pub fn finish(&mut self) {
        self.firsts.count();
        let (forking, terminals) = (self.has_forks.count(), self.terminals.count());
        let forks =
            self.branches[1..].iter().map(|it| (self.has_forks.rank(it.parent.index()), it.first));
        self.forked = Groups::deal(forking, forks);
        let ends =
            self.pieces.ids().map(|piece| (self.terminals.rank(self.end_of(piece).index()), piece));
        let wholes = ends.clone().filter(|&(_, piece)| self.pieces.is_whole(piece));
        let wholes = wholes.map(|(rank, piece)| (rank, self.pieces.get(piece).pattern));
        let voters = ends.filter(|&(_, piece)| !self.pieces.is_whole(piece));
        (self.patterns, self.voters) =
            (Groups::deal(terminals, wholes), Groups::deal(terminals, voters));
    }

    /// The number of states, the root included.
    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    pub fn states(&self) -> impl DoubleEndedIterator<Item = StateId> + Clone + use<> {
        (0..self.len()).map(StateId::new)
    }

    /// The child that is on the same branch.
    #[inline]
    fn next_on_branch(&self, state: StateId) -> Option<StateId> {
        let next = state.index() + 1;
        (next < self.len() && !self.firsts.contains(next)).then(|| StateId::new(next))
    }

    #[inline]
    pub fn child(&self, state: StateId, symbol: Symbol) -> Option<StateId> {
        match self.next_on_branch(state) {
            Some(next) if self.symbol(next) == symbol => Some(next),
            _ if self.has_forks.contains(state.index()) => {
                self.forks.get(&(state, symbol)).copied()
            }
            _ => None,
        }
    }

    /// In the order of their creation.
    #[inline]
    pub fn children(&self, state: StateId) -> Children<'_> {
        let forks =
            self.has_forks.index_of(state.index()).map_or(&[][..], |rank| &self.forked[rank]);
        Children { next: self.next_on_branch(state), forks }
    }

    /// The root's is the root.
    #[inline]
    pub fn parent(&self, state: StateId) -> StateId {
        match self.firsts.contains(state.index()) {
            true => self.branches[self.branch_of(state)].parent,
            false => StateId::new(state.index() - 1),
        }
    }

    /// The symbol on the edge into `state`, which is not the root.
    #[inline]
    pub fn symbol(&self, state: StateId) -> Symbol {
        self.symbols[state.index()]
    }

    pub fn depth(&self, state: StateId) -> usize {
        let branch = self.branches[self.branch_of(state)];
        branch.depth as usize + state.index() - branch.first.index()
    }

    /// The symbols on the path from the root.
    pub fn spelling(&self, state: StateId) -> &[Symbol] {
        match self.depth(state) {
            0 => &[],
            depth => &self.pieces.symbols(self.branches[self.branch_of(state)].piece)[..depth],
        }
    }

    pub fn end_of(&self, piece: PieceId) -> StateId {
        self.ends[piece.index()]
    }

    /// The plain patterns that end at `state`.
    #[inline]
    pub fn patterns_at(&self, state: StateId) -> &[PatternId] {
        self.terminal_index(state).map_or(&[], |index| &self.patterns[index])
    }

    /// The pieces of joker patterns that end at `state`.
    #[inline]
    pub fn voters_at(&self, state: StateId) -> &[PieceId] {
        self.terminal_index(state).map_or(&[], |index| &self.voters[index])
    }

    #[inline]
    pub fn is_terminal(&self, state: StateId) -> bool {
        self.terminals.contains(state.index())
    }

    /// Its place among the terminal states, if it is one.
    #[inline]
    pub fn terminal_index(&self, state: StateId) -> Option<usize> {
        self.terminals.index_of(state.index())
    }

    pub fn terminals(&self) -> usize {
        self.patterns.len()
    }

    #[inline]
    fn branch_of(&self, state: StateId) -> usize {
        self.firsts.rank(state.index() + 1) - 1
    }

    fn states_of(&self, branch: usize) -> Range<usize> {
        let end = self.branches.get(branch + 1).map_or(self.len(), |next| next.first.index());
        self.branches[branch].first.index()..end
    }
}

/// The children of a state, by number.
#[derive(Clone, Copy, Debug)]
pub struct Children<'a> {
    next: Option<StateId>,
    forks: &'a [StateId],
}

impl<'a> Children<'a> {
    /// Of a state in a row.
    pub fn only(next: Option<StateId>) -> Self {
        Children { next, forks: &[] }
    }

    /// `children` are in order.
    pub fn listed(children: &'a [StateId]) -> Self {
        Children { next: None, forks: children }
    }

    #[inline]
    pub fn iter(self) -> impl DoubleEndedIterator<Item = StateId> + Clone + use<'a> {
        self.next.into_iter().chain(self.forks.iter().copied())
    }

    pub fn len(self) -> usize {
        usize::from(self.next.is_some()) + self.forks.len()
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self.len() == 0
    }

    /// Those that were created before state number `end`.
    pub fn before(self, end: usize) -> Self {
        let forks = &self.forks[..self.forks.partition_point(|fork| fork.index() < end)];
        Children { next: self.next.filter(|next| next.index() < end), forks }
    }
}
