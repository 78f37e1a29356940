//! Drawing the automaton as circles and arrows, and a whole step around it.
//!
//! A figure's `Diagram` says what there is to draw at one step, and `tidy` where the states go.
//! `terminal` makes cells of that for the stepper, and `paper` makes SVG, PNG and DOT. `step` draws
//! the rest of a figure in the same style.

mod paper;
mod step;
mod terminal;
#[cfg(test)]
mod testing;
mod tidy;

pub use paper::content::{Picture, PictureOptions};
pub use paper::file::FileKind;
pub use paper::style::{FONTS, palette, role_name};
pub use step::{
    ImageFormat, Panel, PanelKind, PanelSizes, Scene, SceneRenderer, StepPicture, subject_name,
};
pub use terminal::{GraphLayout, GraphView};
