//! Entry points for the benchmarks and the fuzzers.

pub mod find;
pub mod fuzz;
pub mod stepper;
