//! The slides as numbered pictures.

use anyhow::Result;

use super::Slideshow;
use crate::picture::{ImageFormat, SceneRenderer, StepPicture};
use crate::support::watch::{ProgressWatcher, Unwatched};

impl Slideshow {
    /// The bytes of a file for each slide. Each is made when it is asked for.
    pub fn pictures(
        mut self,
        medium: ImageFormat,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<impl Iterator<Item = Result<Vec<u8>>>> {
        let (mut renderer, mut step_pictures) =
            (SceneRenderer::new(self.lang, medium, false), Vec::new());
        let count = self.places.len();
        for &place in &self.places {
            watch.progress(step_pictures.len(), 2 * count)?;
            self.stepper.seek(place, &mut Unwatched)?;
            step_pictures.push(StepPicture::of(&mut renderer, self.stepper.figure()));
        }
        let (sizes, room) = StepPicture::measure(&step_pictures);
        Ok((1..).zip(step_pictures).map(move |(number, step_picture)| {
            watch.progress(count + number, 2 * count)?;
            Ok(step_picture.file(&sizes, room)?)
        }))
    }
}
