//! What a colour means. A role keeps its colour in every pane, sentence and picture.

/// What a colour means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Role {
    /// Where the algorithm is: the current state, its path, the symbol being read.
    Current,
    /// Falling back to a shorter suffix: fail links and borders.
    Fail,
    Output,
    /// A value just written: a vote in C[], a cell of a table.
    Written,
    Match,
    /// A mismatch, or something thrown away.
    Dropped,
    Muted,
}

impl Role {
    pub const ALL: [Role; 7] = [
        Role::Current,
        Role::Fail,
        Role::Output,
        Role::Written,
        Role::Match,
        Role::Dropped,
        Role::Muted,
    ];

    /// An index into the 256-colour palette. All are of middle brightness, so one set reads on
    /// dark and on light backgrounds, and the terminal need not be asked which it has.
    pub fn colour(self) -> u8 {
        match self {
            Role::Current => 32,
            Role::Fail => 166,
            Role::Output => 134,
            Role::Written => 30,
            Role::Match => 28,
            Role::Dropped => 197,
            Role::Muted => 244,
        }
    }
}
