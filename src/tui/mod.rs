//! The stepper: key → `Action` → `App::update` → draw. Only this part knows ratatui.

mod app;
mod canvas;
mod columns;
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
mod measures;
mod panes;
mod player;
mod prose;
mod quiz;
mod survey;
mod terminal;
#[cfg(test)]
mod tests;
mod view;
mod wrap;

pub use app::App;
pub use event_loop::run;
pub use glyphs::Glyphs;
pub use look::Look;
