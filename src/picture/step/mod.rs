//! A whole step as vectors.
//!
//! A `scene` is the step's figure in `panel`s: the `tape`, each `table`, and the `automaton`, which
//! stands still. A `step_picture` stacks them with the sentence and the `text_box`es. A page lays
//! them out as it likes.

mod automaton;
mod panel;
mod scene;
mod sizes;
mod slots;
mod step_picture;
mod table;
mod tape;
#[cfg(test)]
mod tests;
mod text_box;
mod typesetter;

pub use panel::{Panel, PanelKind, subject_name};
pub use scene::{Scene, SceneRenderer};
pub use sizes::PanelSizes;
pub use step_picture::StepPicture;
pub use typesetter::ImageFormat;
