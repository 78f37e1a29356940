//! A run as slides.
//!
//! A `stretch` chooses the steps, and the lesson's `notes` find theirs. Each step is drawn here,
//! into a `deck` of ready frames that the `page`'s script only shows, or into a `folder` of pictures.

mod answers;
mod cards;
mod deck;
mod folder;
mod notes;
mod page;
mod stretch;

use std::rc::Rc;

use anyhow::Result;

pub use stretch::Stretch;

use crate::lesson::Script;
use crate::message::{Lang, msg, visible};
use crate::support::watch::Watch;
use crate::timeline::{Place, Plan, Timeline};
use notes::Notes;

/// The steps that are chosen as slides, ready to become a page or pictures.
pub struct Slideshow {
    timeline: Timeline,
    /// A slide each, in order.
    places: Vec<Place>,
    notes: Notes,
    title: String,
    lang: Lang,
    /// Where the page opens, if not at its first slide.
    pub start: Option<Place>,
}

impl Slideshow {
    /// Fails, and names a stretch that would do, if there are too many steps.
    pub fn new(
        plan: Rc<Plan>,
        script: &Script,
        stretch: Stretch,
        lang: Lang,
        watch: &mut dyn Watch,
    ) -> Result<Slideshow> {
        let mut timeline = Timeline::new(plan.clone(), watch)?;
        let notes = Notes::of(script, &mut timeline, lang, watch)?;
        let places = match stretch.has_only_notes {
            true => notes.places().filter(|&place| stretch.holds(&plan, place)).collect(),
            false => stretch.places(&mut timeline, watch)?,
        };
        if places.is_empty() {
            return Err(msg!("slides-no-notes").into());
        }
        let title = Some(script.title.get(lang)).filter(|title| !title.is_empty());
        let title = title.map_or_else(|| plan.method.title().text(lang), visible::text);
        let start = script.start.and_then(|start| start.place(&plan));
        Ok(Slideshow { timeline, places, notes, title, lang, start })
    }

    pub fn slide_count(&self) -> usize {
        self.places.len()
    }
}
