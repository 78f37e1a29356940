//! Why a program is wrong: a fault by `name` where a model gives its answers, or else a `clue`.

pub mod clue;
pub mod difference;
pub mod hypothesis;
pub mod name;
pub mod nearest;
