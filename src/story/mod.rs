//! What is said about a step, as data: its sentence, its line of pseudocode, its question, and the
//! answers to "why?". The algorithms fill these in.

pub mod difference;
pub mod matches;
mod phase;
mod question;
mod sentence;
mod why;
mod wording;

pub use phase::{Listing, Phase};
pub use question::Question;
pub use sentence::{Sentence, Term};
pub use why::{MOST_REASONS, Reason, StepAddress, StepChoice, Why, Written};
pub use wording::{MOST_ENDINGS, Wording, list};
