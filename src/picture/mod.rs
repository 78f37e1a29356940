//! Drawing the automaton as circles and arrows.
//!
//! A figure's `Diagram` says what there is to draw at one step, and `tidy` where the states go. `terminal`
//! makes cells of that for the stepper, and `paper` makes SVG, PNG and DOT.

mod paper;
mod terminal;
#[cfg(test)]
mod testing;
mod tidy;

pub use paper::{FileKind, Marks, Picture, PictureOptions, export};
pub use terminal::{GraphLayout, GraphView};
