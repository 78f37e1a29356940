//! The slides as numbered pictures.

use anyhow::Result;

use super::Slideshow;
use crate::picture::{Draughtsman, Medium, Poster};
use crate::support::watch::{Unwatched, Watch};

impl Slideshow {
    /// The bytes of a file for each slide. Each is made when it is asked for.
    pub fn pictures(
        mut self,
        medium: Medium,
        watch: &mut dyn Watch,
    ) -> Result<impl Iterator<Item = Result<Vec<u8>>>> {
        let (mut draughtsman, mut posters) =
            (Draughtsman::new(self.lang, medium, false), Vec::new());
        let count = self.places.len();
        for &place in &self.places {
            watch.progress(posters.len(), 2 * count)?;
            self.timeline.seek(place, &mut Unwatched)?;
            posters.push(Poster::of(&mut draughtsman, &self.timeline, self.notes.at(place)));
        }
        let (sizes, room) = Poster::measure(&posters);
        Ok((1..).zip(posters).map(move |(number, poster)| {
            watch.progress(count + number, 2 * count)?;
            Ok(poster.file(&sizes, room)?)
        }))
    }
}
