//! The algorithms, a folder each. Start reading at `naive`. In every folder:
//!
//! - `plain.rs` is the textbook's function, with a worked example. Read it first;
//! - `machine.rs` is the same, one small step at a time;
//! - `story.rs` puts a step into words, and `figure.rs` says what to draw;
//! - `mod.rs` declares the algorithm's name, phases and abilities.

pub mod aho_corasick;
mod any_machine;
mod apostolico_giancarlo;
mod boyer_moore;
mod declaration;
mod horspool;
mod kmp;
mod machine;
mod matching_automaton;
mod method;
mod naive;
mod rabin_karp;
mod settings;
#[cfg(test)]
mod testing;
#[cfg(test)]
mod tests;
mod z;

pub use any_machine::{AnyMachine, KeptStep};
pub use declaration::{Ability, Chapter, Matcher, Rule, StateLayout};
pub use kmp::plain::prefix_function;
pub use machine::{Leap, Shortcut, Step, Work};
pub use method::{Algorithm, Method};
pub use settings::{Hashing, LinkBuilding, SymbolValues};
pub use z::plain::z_array;

/// Every algorithm. The first is the default.
const ALGORITHMS: &[Algorithm] = &[
    Algorithm(&aho_corasick::DECLARATION),
    Algorithm(&naive::DECLARATION),
    Algorithm(&rabin_karp::DECLARATION),
    Algorithm(&z::DECLARATION),
    Algorithm(&kmp::DECLARATION),
    Algorithm(&matching_automaton::DECLARATION),
    Algorithm(&boyer_moore::DECLARATION),
    Algorithm(&apostolico_giancarlo::DECLARATION),
    Algorithm(&horspool::DECLARATION),
];
