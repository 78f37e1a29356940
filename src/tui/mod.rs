//! The stepper: key → `Action` → `App::update` → draw. Only this part knows ratatui.

mod app;
mod canvas;
mod columns;
mod demands;
mod dialogs;
mod event_loop;
mod followed;
mod frame;
mod glyphs;
mod key_releases;
mod keys;
mod layout;
mod lesson_file;
mod look;
mod names;
mod pane;
mod panes;
mod player;
mod prose;
mod quiz;
mod study;
mod terminal;
#[cfg(test)]
mod tests;
mod totals;
mod view;
mod wrap;

pub use app::App;
pub use event_loop::run;
pub use glyphs::Glyphs;
pub use look::Look;
pub use study::Study;
