//! The trie: a state for every prefix of a piece.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

use super::{Outline, PieceId, Pieces};
use crate::problem::{PatternId, Symbol};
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
struct Node {
    parent: StateId,
    /// On the edge from the parent.
    symbol: Symbol,
    depth: u32,
    /// The piece that created the state. The state spells its first `depth` symbols.
    origin: PieceId,
}

#[derive(Debug)]
pub struct Trie {
    pub pieces: Pieces,
    nodes: Vec<Node>,
    /// Most states were created right after their parent. Only the other edges are listed, so
    /// memory does not depend on the size of the alphabet.
    branches: FxHashMap<(StateId, Symbol), StateId>,
    /// For each state. They spare the search a lookup at nearly every step.
    has_branches: Vec<bool>,
    is_terminal: Vec<bool>,
    /// The state where each piece ends.
    ends: Vec<StateId>,
    children: Groups<StateId>,
    patterns: Groups<PatternId>,
    voters: Groups<PieceId>,
    outline: OnceCell<Outline>,
}

impl Trie {
    /// A lone root. It grows by [`Trie::add`] and [`Trie::mark`], until [`Trie::finish`].
    pub fn new(pieces: Pieces) -> Trie {
        let (parent, origin) = (StateId::ROOT, PieceId::new(0));
        Trie {
            pieces,
            nodes: vec![Node { parent, symbol: Symbol::JOKER, depth: 0, origin }],
            branches: FxHashMap::default(),
            has_branches: vec![false],
            is_terminal: vec![false],
            ends: Vec::new(),
            children: Groups::default(),
            patterns: Groups::default(),
            voters: Groups::default(),
            outline: OnceCell::new(),
        }
    }

    pub fn add(&mut self, parent: StateId, symbol: Symbol) {
        let state = StateId::new(self.len());
        let (depth, origin) = (self.depth(parent) as u32 + 1, PieceId::new(self.ends.len()));
        self.nodes.push(Node { parent, symbol, depth, origin });
        self.has_branches.push(false);
        self.is_terminal.push(false);
        if state.index() != parent.index() + 1 {
            self.has_branches[parent.index()] = true;
            self.branches.insert((parent, symbol), state);
        }
    }

    /// The next piece ends at `state`.
    pub fn mark(&mut self, state: StateId) {
        self.ends.push(state);
        self.is_terminal[state.index()] = true;
    }

    /// Lists each state's children, and what ends there.
    pub fn finish(&mut self) {
        let edges = self.states().skip(1).map(|state| (self.parent(state).index(), state));
        self.children = Groups::deal(self.len(), edges);
        let ends = self.pieces.ids().map(|piece| (self.end_of(piece).index(), piece));
        let wholes = ends.clone().filter(|&(_, piece)| self.pieces.is_whole(piece));
        let wholes = wholes.map(|(state, piece)| (state, self.pieces.get(piece).pattern));
        let voters = ends.filter(|&(_, piece)| !self.pieces.is_whole(piece));
        (self.patterns, self.voters) =
            (Groups::deal(self.len(), wholes), Groups::deal(self.len(), voters));
    }

    /// The number of states, the root included.
    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    pub fn states(&self) -> impl DoubleEndedIterator<Item = StateId> + Clone + use<> {
        (0..self.len()).map(StateId::new)
    }

    #[inline]
    pub fn child(&self, state: StateId, symbol: Symbol) -> Option<StateId> {
        let next = state.index() + 1;
        match self.nodes.get(next) {
            Some(node) if node.parent == state && node.symbol == symbol => Some(StateId::new(next)),
            _ if self.has_branches[state.index()] => self.branches.get(&(state, symbol)).copied(),
            _ => None,
        }
    }

    /// In the order of their creation.
    pub fn children(&self, state: StateId) -> &[StateId] {
        &self.children[state.index()]
    }

    /// The root's is the root.
    pub fn parent(&self, state: StateId) -> StateId {
        self.nodes[state.index()].parent
    }

    /// The symbol on the edge into `state`, which is not the root.
    pub fn symbol(&self, state: StateId) -> Symbol {
        self.nodes[state.index()].symbol
    }

    pub fn depth(&self, state: StateId) -> usize {
        self.nodes[state.index()].depth as usize
    }

    /// The symbols on the path from the root.
    pub fn spelling(&self, state: StateId) -> &[Symbol] {
        match self.depth(state) {
            0 => &[],
            depth => &self.pieces.symbols(self.nodes[state.index()].origin)[..depth],
        }
    }

    pub fn outline(&self) -> &Outline {
        self.outline.get_or_init(|| Outline::of(self))
    }

    pub fn end_of(&self, piece: PieceId) -> StateId {
        self.ends[piece.index()]
    }

    /// The plain patterns that end at `state`.
    pub fn patterns_at(&self, state: StateId) -> &[PatternId] {
        &self.patterns[state.index()]
    }

    /// The pieces of joker patterns that end at `state`.
    pub fn voters_at(&self, state: StateId) -> &[PieceId] {
        &self.voters[state.index()]
    }

    pub fn is_terminal(&self, state: StateId) -> bool {
        self.is_terminal[state.index()]
    }
}
