//! What leaves the terminal: slides, a lab report and worksheets.
//!
//! All of it is drawn from the one description of a step, and knows no algorithm.

mod excerpt;
mod grid;
pub mod html;
pub mod markdown;
pub mod report;
mod rounds;
pub mod slides;
mod tables;
pub mod worksheet;
