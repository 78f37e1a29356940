//! Testing somebody's solution.
