//! Entry points for the benchmarks and the fuzzers.
