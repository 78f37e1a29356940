//! From what a student hands in to a program that can be run.
//!
//! A `project` is the source files of one program. `native`, `python` and `compiled` build it in a
//! `workshop`, and the result is a `solution`.

mod compiled;
mod includes;
pub mod language;
mod lexer;
pub mod literals;
mod native;
pub mod project;
mod python;
mod repairs;
pub mod solution;
pub mod source;
pub mod submission;
mod tree;
pub mod workshop;
