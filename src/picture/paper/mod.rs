//! The automaton as a file.
//!
//! The `content` is the states and links that were chosen, in words. `dot` prints it as it is. A
//! `drawing` gives it coordinates, with `route` and `arcs` to bend the links; `svg` prints that,
//! and `png` renders the SVG.

mod arcs;
mod choice;
mod content;
mod curve;
mod dot;
mod drawing;
mod extent;
mod file;
mod obstacles;
mod png;
mod route;
mod style;
mod svg;
#[cfg(test)]
mod tests;

pub use content::{Marks, Picture, PictureOptions};
pub use file::{FileKind, export};
