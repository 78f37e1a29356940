//! Common faults, each our algorithm with one rule broken.
