//! Homework: a page for each variant, and the same pages with the answers.
//!
//! `candidates` makes small inputs, and `choice` keeps those whose `profile` is instructive and like
//! the others'. A `page` asks for whatever the algorithm works out on one.

mod candidates;
mod choice;
mod page;
mod profile;

pub use choice::variants;
pub use page::Worksheets;
