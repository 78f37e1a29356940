//! How much input is held in memory. `docs/input.md` states the same figures.

pub const TEXT_SYMBOLS: usize = 128_000_000;
pub const PATTERNS: usize = 2_000_000;
pub const PATTERN_SYMBOLS: usize = 32_000_000;
/// Of one file, after gunzip: room for 100 million numbers of ten digits and a space.
pub const BYTES: usize = 1_200_000_000;
