//! Homework: a page for each variant, and the same pages with the answers.
//!
//! `candidates` makes small inputs, and `choice` keeps those whose `profile` is instructive and like
//! the others'. A `page` to print, or a `quiz` for Moodle, has an `exercise` for each thing that
//! the algorithm works out on one.

mod candidates;
mod choice;
mod exercise;
mod page;
mod profile;
mod quiz;

pub use choice::variants;
pub use page::Worksheets;
pub use quiz::Quiz;
