//! Why a program is wrong: a fault by `name` where a model gives its answers, or else a description.

pub mod describe;
pub mod difference;
pub mod hypothesis;
pub mod name;
mod traits;
