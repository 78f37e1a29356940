//! The things in a figure that can be pointed at.

use crate::automaton::StateId;
use crate::problem::PatternId;

/// Something that can be selected, and asked about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    State(StateId),
    /// Of the tables that the present phase shows, numbered as its algorithm likes.
    Cell(usize),
    Counter(PatternId, usize),
    /// By its number in the order found.
    Match(u64),
    Position(usize),
    /// Of a list of patterns, or of one pattern's occurrences.
    Row(usize),
}

/// A kind of step to stop at.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Breakpoint {
    /// Entering this state. For one pattern, a state is the number of symbols that agree.
    State(usize),
    /// The first step that reaches this position, counted from 1.
    Position(usize),
    Match(PatternId),
    /// Any fail link followed or, which is the same, any fall back to a border.
    FailLink,
    OutputLink,
    /// A vote for this cell of C[], counted from 1.
    Cell(PatternId, usize),
}
