//! Entry points for the benchmarks and the fuzzers.

pub mod find;
