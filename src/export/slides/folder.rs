//! The slides as numbered pictures.

use std::path::Path;

use anyhow::Result;

use super::Slideshow;
use crate::message::{Message, msg};
use crate::picture::{Draughtsman, Medium, Poster};
use crate::platform::files;
use crate::support::watch::{Unwatched, Watch};

impl Slideshow {
    /// Returns a warning if pictures of an earlier, longer run are still there.
    pub fn save_pictures(
        mut self,
        folder: &Path,
        medium: Medium,
        watch: &mut dyn Watch,
    ) -> Result<Option<Message>> {
        std::fs::create_dir_all(folder).map_err(|error| files::unwritable(folder, &error))?;
        let (mut draughtsman, mut posters) =
            (Draughtsman::new(self.lang, medium, false), Vec::new());
        let count = self.places.len();
        for &place in &self.places {
            watch.progress(posters.len(), 2 * count)?;
            self.timeline.seek(place, &mut Unwatched)?;
            posters.push(Poster::of(&mut draughtsman, &self.timeline, self.notes.at(place)));
        }
        let (sizes, room) = Poster::measure(&posters);
        let extension = if medium == Medium::Png { "png" } else { "svg" };
        let path = |number: usize| folder.join(format!("{number:04}.{extension}"));
        for (number, poster) in (1..).zip(&posters) {
            watch.progress(count + number, 2 * count)?;
            files::save(&path(number), &poster.file(&sizes, room)?)?;
        }
        let next = path(count + 1);
        Ok(next.exists().then(|| msg!("slides-leftovers", path = next.display().to_string())))
    }
}
