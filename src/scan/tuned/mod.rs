//! The tuned search. It finds what the textbook machines find, and is written for speed instead.
//!
//! The text comes in blocks. Each is searched alone, on any thread, so memory does not grow with
//! the text.
//!
//! - `workers` deals the blocks out, `scanner` searches one, and `merger` joins what they found.
//! - `searcher` chooses an engine for each pattern, and runs them all over a window of codes.
//! - `automaton` and `lanes` are Aho-Corasick as a table, run at many places of the text at once.
//! - `plain` gives that automaton only as much of each pattern as it needs.
//! - `shortcut` chooses a quicker way where matches are rare, by what each would `cost`.
//! - `packed` and `probes` skip ahead with vector instructions, where the patterns are few.
//! - `sieve` skips ahead by the hashes of `gram`s, and asks the `dictionary` at the starts that pass.
//! - `verifier` checks one pattern at one start; `anchors` finds such starts for many patterns.
//! - `tally` counts the matches without visiting them.
//! - `neighbours` tells whole words from parts of words.
//! - `crossing` tells which matches must wait for the next line of a slow pipe.

mod anchors;
mod automaton;
mod cost;
mod crossing;
mod dictionary;
mod gram;
mod lanes;
mod merger;
mod neighbours;
mod packed;
mod plain;
mod probes;
mod scanner;
mod searcher;
mod shortcut;
mod sieve;
mod tally;
#[cfg(test)]
mod tests;
mod tuning;
mod verifier;
mod workers;

pub use merger::{Merger, Sink};
pub use scanner::{BlockMatches, Scanner, block_length};
pub use tuning::{BLOCK_BYTES, Tuning};
pub use workers::in_order;
pub use workers::use_cores;
