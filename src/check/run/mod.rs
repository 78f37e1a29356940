//! Running a program that has been built, and what it does on an input.

pub mod framing;
pub mod program;
pub mod runner;
pub mod sanitizer;
