//! Everything that differs between Unix and Windows.

pub mod environment;
pub mod files;
pub mod flags;
pub mod process;
pub mod signals;
pub mod sources;
pub mod terminal;

/// How many threads can run at once.
pub fn cores() -> usize {
    std::thread::available_parallelism().map_or(1, std::num::NonZero::get)
}
