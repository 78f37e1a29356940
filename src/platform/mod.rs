//! Everything that differs between Unix and Windows.

pub mod process;
pub mod terminal;
