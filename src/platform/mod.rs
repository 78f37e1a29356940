//! Everything that differs between Unix and Windows.

pub mod environment;
pub mod files;
pub mod process;
pub mod signals;
pub mod terminal;
