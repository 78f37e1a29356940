//! Finding the answer in a program's output, among prompts, traces and whatever else it prints.
//!
//! `lines` reduces each line to its wording and its numbers. A `reading` says which lines and which
//! numbers are the answer, and `learn` tries thousands of them on small inputs with known answers.

pub mod choices;
pub mod learn;
pub mod lines;
pub mod reading;
pub mod style;
