//! What a broken rule has done that the right one would not.

use crate::automaton::{PieceId, StateId};
use crate::problem::{Occurrence, PatternId};

/// Each is a step of the search, but for the first three. `right` and `broken` are where it leads.
#[derive(Clone, Copy, Debug)]
pub enum WrongStep {
    /// The fail link of `state` was built wrongly, when `candidate` had no edge.
    Link {
        state: StateId,
        candidate: StateId,
        broken: StateId,
    },
    /// The links of `state` were built before those of `unready`, which they need. Without a
    /// `broken` fail link, it is the output link that is wrong.
    Order {
        state: StateId,
        unready: StateId,
        broken: Option<StateId>,
    },
    /// A border of the pattern is taken to agree before any text is read.
    Separator {
        broken: StateId,
    },
    Hop {
        from: StateId,
        hopped: StateId,
        right: StateId,
        broken: StateId,
    },
    Output {
        from: StateId,
        to: StateId,
    },
    /// The states are those after the next symbol.
    Restart {
        is_new_line: bool,
        from: StateId,
        right: StateId,
        broken: StateId,
    },
    Lost {
        lost: Occurrence,
        reason: Loss,
    },
    Duplicate {
        lost: Occurrence,
        kept: PatternId,
    },
    Piece {
        lost: PieceId,
        kept: PieceId,
        start: usize,
    },
    Overhang {
        piece: PieceId,
        start: isize,
    },
}

/// Why a match that could be seen is not taken.
#[derive(Clone, Copy, Debug)]
pub enum Loss {
    PassedOver,
    NotFirst,
    AcrossLines,
    LastPosition,
    OtherOverlap,
}
