//! From a command or a source file to what the program does on an input.

mod language;
pub mod program;
pub mod runner;
pub mod sanitizer;
pub mod solution;
