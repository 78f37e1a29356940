//! The stepper: key → `Action` → `App::update` → draw. Only this part knows ratatui.

mod app;
mod ascii;
mod canvas;
mod columns;
mod demands;
mod dialogs;
mod event_loop;
mod frame;
mod keys;
mod layout;
mod lesson_file;
mod look;
mod pane;
mod panes;
mod player;
mod quiz;
mod study;
mod terminal;
#[cfg(test)]
mod tests;
mod view;
mod wrap;

pub use app::App;
pub use event_loop::run;
pub use look::{Glyphs, Look};
pub use study::Study;
