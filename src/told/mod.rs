//! What a student's program tells of its own automaton, compared with the right one.
//!
//! `log` reads lines such as `@fail 3 1`. `states` works out which of our states each name stands
//! for. `compare` and `arrays` find the wrong facts, and `sentences` puts them into words.

mod arrays;
mod compare;
mod fact;
mod links;
mod log;
mod sentences;
mod states;
#[cfg(test)]
mod tests;

pub use compare::ToldAutomaton;
pub use fact::{FactKind, WrongFact};
pub use log::{MOST_LOG_BYTES, ToldLog};
