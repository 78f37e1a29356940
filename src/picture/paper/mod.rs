//! The automaton as a file.
//!
//! The `content` is the states and links that were chosen, in words. `dot` prints it as it is. A
//! `drawing` gives it coordinates, with `route` and `arcs` to bend the links; `svg` prints that with
//! the `pen`, and `png` renders the SVG.

mod arcs;
mod choice;
pub mod content;
pub mod curve;
mod dot;
pub mod drawing;
pub mod extent;
pub mod file;
mod obstacles;
pub mod pen;
#[cfg_attr(target_family = "wasm", path = "png_in_browser.rs")]
pub mod png;
mod route;
pub mod style;
pub mod svg;
#[cfg(test)]
mod tests;
