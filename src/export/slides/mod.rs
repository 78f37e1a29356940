//! A run as slides.
//!
//! A `stretch` chooses the steps. Each step's figure is painted here, into a `deck` of ready frames
//! that the `page` only shows, or into a `folder` of pictures. The `player` and the `cards` serve
//! the live page too.

mod answers;
pub mod cards;
mod deck;
mod folder;
mod page;
pub mod player;
mod stretch;

use anyhow::Result;

#[cfg(test)]
pub use cards::slide_markup;
pub use stretch::Stretch;

use crate::message::{Lang, msg};
use crate::stepper::Stepper;
use crate::support::watch::ProgressWatcher;
use crate::timeline::Place;

/// The steps that are chosen as slides, ready to become a page or pictures.
pub struct Slideshow {
    stepper: Stepper,
    /// A slide each, in order.
    places: Vec<Place>,
    lang: Lang,
    /// Where the page opens, if not at its first slide.
    start: Option<Place>,
}

impl Slideshow {
    /// Fails, and names a stretch that would do, if there are too many steps.
    /// The page opens where `stepper` stands if it `opens_here`, and otherwise at its first slide.
    pub fn new(
        mut stepper: Stepper,
        stretch: Stretch,
        opens_here: bool,
        lang: Lang,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Slideshow> {
        let start = opens_here.then_some(stepper.run().place);
        let places = match stretch.has_only_notes {
            true => stretch.noted_places(&mut stepper, watch)?,
            false => stretch.places(&mut stepper.timeline, watch)?,
        };
        if places.is_empty() {
            return Err(msg!("slides-no-notes").into());
        }
        Ok(Slideshow { stepper, places, lang, start })
    }

    pub fn slide_count(&self) -> usize {
        self.places.len()
    }
}
