//! The sizes at which the search changes its ways. Tests shrink them to meet every border.

/// No multiple of a page. If it were, every read would land a few bytes further into its page than
/// it lies in the system's cache, and AMD's processors copy so five times more slowly.
pub const BLOCK_BYTES: usize = 124_800;

/// The thresholds of the tuned search.
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    /// The length of a block. With what is found in it, it should fit in a core's cache.
    pub block: usize,
    /// A block is at least so many times as long as the longest pattern.
    pub patterns_a_block: usize,
    /// `None` for as many as help.
    pub threads: Option<usize>,
    /// How many blocks are searched before threads are worth starting.
    pub solo_blocks: usize,
    /// The most cells that an automaton's table may have.
    pub table_cells: usize,
    /// The most patterns with jokers that each get their own pass over the text.
    pub probed: usize,
    /// The shortest text for which a shortcut repays its set-up.
    pub shortcut_from: usize,
    /// A shortcut is taken even if it costs so many times as much as the search without it.
    pub shortcut_bias: usize,
    /// How many symbols of a long pattern the automaton holds, if they tell it from all others.
    pub head: usize,
    /// A pattern that agrees this far may be lying on a text that repeats.
    pub long_agreement: usize,
}

impl Default for Tuning {
    fn default() -> Self {
        Tuning {
            block: BLOCK_BYTES,
            patterns_a_block: 16,
            threads: None,
            solo_blocks: 3,
            table_cells: 1 << 23,
            probed: 16,
            shortcut_from: 1 << 14,
            shortcut_bias: 1,
            head: 14,
            long_agreement: 64,
        }
    }
}
