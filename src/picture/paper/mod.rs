//! The automaton as a file.
//!
//! A `figure` is the states and links that were chosen, in words. `dot` prints it as it is. A
//! `drawing` gives it coordinates, with `route` and `arcs` to bend the links; `svg` prints that,
//! and `png` renders the SVG.

mod arcs;
mod curve;
mod dot;
mod drawing;
mod extent;
mod field;
mod figure;
mod file;
mod legend;
mod png;
mod route;
mod style;
mod svg;
#[cfg(test)]
mod tests;

pub use figure::{Figure, Marks, Request};
pub use file::{FileKind, export};
