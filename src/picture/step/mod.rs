//! A whole step as vectors.
//!
//! A `scene` is the step's figure in `panel`s: the `tape`, each `table`, and the automaton on a
//! `backdrop` that stands still. A `poster` stacks them with the sentence, and a page lays them out
//! as it likes.

mod backdrop;
mod lettering;
mod panel;
mod poster;
mod scene;
mod sizes;
mod slots;
mod table;
mod tape;
#[cfg(test)]
mod tests;

pub use lettering::Medium;
pub use panel::{Panel, PanelKind};
pub use poster::{Poster, export};
pub use scene::{Draughtsman, Scene};
pub use sizes::PanelSizes;
