//! A terminal stepper for Aho-Corasick and the string matchers taught before it.
//!
//! The product is the `trieline` command, and [`run`] is all that this crate exports. To learn the
//! algorithms from the source, open `src/algorithms`; `docs/architecture.md` maps the rest.

mod algorithms;
mod automaton;
mod check;
mod cli;
mod export;
mod faults;
mod figure;
mod input;
#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals;
mod lesson;
mod message;
mod picture;
mod platform;
mod problem;
mod scan;
mod story;
mod support;
#[cfg(test)]
mod testing;
mod timeline;
mod tui;
mod why;

pub use cli::run;
