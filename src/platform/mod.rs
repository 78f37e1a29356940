//! Everything that differs between Unix and Windows.

pub mod files;
pub mod process;
pub mod terminal;
