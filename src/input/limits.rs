//! How much input is held in memory. `docs/input.md` states the same figures.

use super::origin::Source;
use crate::message::{Message, msg};

pub const TEXT_SYMBOLS: usize = 128_000_000;
pub const PATTERNS: usize = 2_000_000;
pub const PATTERN_SYMBOLS: usize = 32_000_000;
/// Of one file, after gunzip: room for 100 million numbers of ten digits and a space.
pub const BYTES: usize = 1_200_000_000;
/// Of what has to be held whole even in a stream: a word, a number, a letter with its accents, or
/// a record's name.
pub const TOKEN_BYTES: usize = 100_000_000;

/// `place` is that of the first pattern too many.
pub fn check_patterns(count: usize, place: impl Fn() -> Message) -> Result<(), Message> {
    match count > PATTERNS {
        true => Err(msg!("limit-patterns", place = place(), limit = PATTERNS)),
        false => Ok(()),
    }
}

/// Whether the system would give so many more bytes.
pub fn check_memory(bytes: usize, source: &Source) -> Result<(), Message> {
    let mut room = Vec::<u8>::new();
    std::hint::black_box(&mut room).try_reserve_exact(bytes).map_err(|_| no_memory(source))
}

pub fn no_memory(source: &Source) -> Message {
    msg!("input-unreadable", source = source.name(), cause = msg!("cause-no-memory"))
}
