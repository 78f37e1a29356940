//! A lesson's notes, each at the very step that it speaks of.

use std::collections::BTreeMap;

use crate::lesson::Script;
use crate::message::{Lang, visible};
use crate::support::watch::{Cancelled, Watch};
use crate::timeline::{Place, Timeline};

/// The paragraphs at each place.
pub struct Notes(BTreeMap<Place, Vec<String>>);

impl Notes {
    /// None where the lesson was written for another run.
    pub fn of(
        script: &Script,
        timeline: &mut Timeline,
        lang: Lang,
        watch: &mut dyn Watch,
    ) -> Result<Notes, Cancelled> {
        let (plan, mut notes) = (timeline.plan().clone(), BTreeMap::<_, Vec<_>>::new());
        for (place, note) in script.placed_notes(&plan) {
            timeline.seek(place, watch)?;
            let paragraphs = note.prose.get(lang).lines().filter(|line| !line.trim().is_empty());
            notes.entry(timeline.now().place).or_default().extend(paragraphs.map(visible::text));
        }
        Ok(Notes(notes))
    }

    pub fn places(&self) -> impl Iterator<Item = Place> {
        self.0.keys().copied()
    }

    pub fn begins_at(&self, place: Place) -> bool {
        self.0.contains_key(&place)
    }

    /// A note stays for the rest of its round.
    pub fn at(&self, place: Place) -> &[String] {
        self.0.range(place.head()..=place).next_back().map_or(&[], |(_, paragraphs)| paragraphs)
    }
}
