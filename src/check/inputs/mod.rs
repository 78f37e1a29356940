//! The inputs that a program is tried on.

pub mod edges;
pub mod generate;
pub mod test_input;
