//! The kinds of fact that a program can tell, and a fact that it has told wrongly.

use std::rc::Rc;

use super::states::{TheirState, TheirSymbol};
use crate::automaton::StateId;
use crate::message::names::Named;
use crate::problem::Symbol;

/// By its keyword. Of two wrong facts about equally deep states, the earlier kind causes the later.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Hash,
    PartialOrd,
    Ord,
    strum::VariantArray,
    strum::IntoStaticStr,
)]
#[strum(serialize_all = "lowercase")]
pub enum FactKind {
    Edge,
    Fail,
    #[strum(serialize = "out")]
    Output,
    Go,
    Prefix,
    Z,
    At,
    #[strum(serialize = "C")]
    Counters,
}

impl FactKind {
    /// How its line is written.
    pub fn form(self) -> &'static str {
        match self {
            FactKind::Edge => "@edge FROM SYMBOL TO",
            FactKind::Fail => "@fail STATE TARGET",
            FactKind::Output => "@out STATE TARGET",
            FactKind::Go => "@go STATE SYMBOL TARGET",
            FactKind::Prefix => "@prefix 0 0 1 2",
            FactKind::Z => "@z 7 0 1 0",
            FactKind::At => "@at POS STATE",
            FactKind::Counters => "@C 0 3 0 1",
        }
    }

    pub fn all_forms() -> String {
        Vec::from_iter(FactKind::all().iter().map(|kind| kind.form())).join("; ")
    }
}

/// Something that the program has told, and that is not so.
#[derive(Clone, Debug)]
pub enum WrongFact {
    Edge {
        from: StateId,
        symbol: TheirSymbol,
        got: TheirState,
        flaw: EdgeFlaw,
    },
    Fail {
        state: StateId,
        got: TheirState,
        right: StateId,
    },
    Output {
        state: StateId,
        got: TheirState,
        right: Option<StateId>,
    },
    Go {
        state: StateId,
        symbol: TheirSymbol,
        got: TheirState,
        right: StateId,
    },
    /// Past the end of the text, no state is right.
    At {
        position: usize,
        got: TheirState,
        right: Option<StateId>,
    },
    Cell(WrongCell),
    /// A line of that kind speaks of a state to which no edge leads.
    UnknownState {
        kind: FactKind,
        name: String,
    },
}

/// Why an edge cannot be one of the trie's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EdgeFlaw {
    /// No pattern begins like that.
    Extra,
    /// It leads back to its own state, or to one above it.
    Cycle,
    TwoParents,
    /// It has taken the place of an earlier edge, which had states under it.
    Overwrites,
}

/// A wrong number in an array.
#[derive(Clone, Debug)]
pub struct WrongCell {
    pub kind: FactKind,
    /// From 0, in the array as it was told.
    pub index: usize,
    pub got: i64,
    pub right: i64,
    /// Its number in our own array, over the pattern, a separator and the text. For C[], the start.
    pub ours: Option<usize>,
    /// What the array is computed over, and how many of those symbols this cell speaks of: the
    /// length of a prefix for π, and the index for z.
    pub string: Rc<[Symbol]>,
    pub end: usize,
    /// What a cell holds is a length less this.
    pub shortfall: i64,
    pub is_strong: bool,
}

impl WrongFact {
    pub fn kind(&self) -> FactKind {
        match self {
            WrongFact::Edge { .. } => FactKind::Edge,
            WrongFact::Fail { .. } => FactKind::Fail,
            WrongFact::Output { .. } => FactKind::Output,
            WrongFact::Go { .. } => FactKind::Go,
            WrongFact::At { .. } => FactKind::At,
            WrongFact::Cell(WrongCell { kind, .. }) | WrongFact::UnknownState { kind, .. } => *kind,
        }
    }

    /// The state whose edge, link or cell it is.
    pub fn state(&self) -> Option<StateId> {
        match *self {
            WrongFact::Edge { from: state, .. }
            | WrongFact::Fail { state, .. }
            | WrongFact::Output { state, .. }
            | WrongFact::Go { state, .. } => Some(state),
            _ => None,
        }
    }
}
