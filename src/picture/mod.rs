//! Drawing the automaton as circles and arrows.
//!
//! A `diagram` says what there is to draw at one step, and `tidy` where the states go. `terminal`
//! makes cells of that for the stepper, and `paper` makes SVG, PNG and DOT.

mod diagram;
mod paper;
mod row;
mod terminal;
#[cfg(test)]
mod testing;
mod tidy;

pub use diagram::Diagram;
pub use paper::{Figure, FileKind, Marks, Request, export};
pub use terminal::{Emphasis, GraphLayout, GraphView};
