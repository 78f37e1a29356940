//! A terminal stepper for Aho-Corasick and the string matchers taught before it.
//!
//! The product is the `trieline` command, and [`run`] is all that this crate exports. To learn the
//! algorithms from the source, open `src/algorithms`; `docs/architecture.md` maps the rest.

// The live page needs only a part of the core. The native build finds what nobody needs.
#![cfg_attr(target_family = "wasm", allow(dead_code, unused_imports))]

// The core. It takes and returns bytes and values, and knows no file, clock, environment or
// terminal, so it also builds for WebAssembly.
mod algorithms;
mod automaton;
mod export;
mod faults;
mod figure;
mod input;
mod lesson;
mod message;
mod picture;
mod problem;
mod scan;
mod stepper;
mod story;
mod support;
#[cfg(test)]
mod testing;
mod timeline;
mod told;
mod why;

// The native fronts, which do all the input and output. Only they use `platform`.
#[cfg(not(target_family = "wasm"))]
mod check;
#[cfg(not(target_family = "wasm"))]
mod cli;
#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals;
#[cfg(not(target_family = "wasm"))]
mod platform;
#[cfg(not(target_family = "wasm"))]
mod tui;

// The front of the live page. Its tests run natively.
#[cfg(any(target_family = "wasm", test))]
#[warn(dead_code, unused_imports)]
mod web;

#[cfg(not(target_family = "wasm"))]
pub use cli::run;
