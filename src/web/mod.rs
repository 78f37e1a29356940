//! The front of the live page: the slides, with each frame drawn when it is asked for.
//!
//! The page's script sends a request, and gets markup back. An `address` says what to open, and
//! `opening` makes a stepper of it. A `session` holds that stepper. It moves it (`moving`), draws
//! it (`frame`), explains it (`inquiry`) and writes files of it (`saving`). A lesson has an
//! `ending`. The `form` and the `menus` are the rest of the page.
//!
//! `assets/pages/live/types.js` lists the fields of a reply.

mod address;
mod ending;
#[cfg(target_family = "wasm")]
mod exports;
mod form;
mod frame;
mod inquiry;
mod menus;
mod moving;
mod numbering;
mod opening;
mod requests;
mod saving;
mod session;
#[cfg(test)]
mod tests;
mod upload;
