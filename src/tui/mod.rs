//! The stepper: key → `Action` → `App::update` → draw. Only this part knows ratatui.

mod app;
mod ascii;
mod canvas;
mod columns;
mod dialogs;
mod event_loop;
mod keys;
mod layout;
mod look;
mod panes;
mod study;
mod terminal;
#[cfg(test)]
mod tests;
mod view;

pub use app::App;
pub use event_loop::run;
pub use look::{Glyphs, Look};
pub use study::Study;
