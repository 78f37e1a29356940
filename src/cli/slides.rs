//! `trieline slides`: the run as a page that replays it, or as numbered pictures.

use std::path::{self, Path, PathBuf};

use anyhow::Result;

use super::args::InputArgs;
use super::output::warn;
use super::progress::Progress;
use crate::export::slides::{Slideshow, Stretch};
use crate::input::Needs;
use crate::lesson::AutomatonView;
use crate::message::{Lang, Message, msg};
use crate::picture::ImageFormat;
use crate::platform::files;
use crate::stepper::Stepper;

#[derive(Debug, clap::Args)]
pub struct Slides {
    #[command(flatten)]
    input: InputArgs,
    #[arg(short = 'o', long = "output", value_name = "FILE")]
    slides_output: PathBuf,
    #[arg(long, value_name = "POS", allow_negative_numbers = true)]
    from: Option<usize>,
    #[arg(long, value_name = "POS", allow_negative_numbers = true)]
    to: Option<usize>,
    #[arg(long = "notes")]
    only_notes: bool,
    #[arg(long)]
    png: bool,
    #[arg(long)]
    fail_tree: bool,
}

impl Slides {
    pub fn run(&self, lang: Lang) -> Result<()> {
        let (path, medium) = (&self.slides_output, self.medium()?);
        files::protect(self.input.files());
        files::refuse_inputs([path])?;
        let (mut opened, method) = self.input.open(Needs::PatternsAndText)?;
        opened.input.warnings.extend(opened.input.only_first_case());
        opened.input.cases = Default::default();
        // They are for whoever makes the slides, and not for the class.
        warn(&std::mem::take(&mut opened.input.warnings), lang);
        let stretch = Stretch::within(self.from, self.to, opened.input.problem.text.len())?;
        let stretch = Stretch { has_only_notes: self.only_notes, ..stretch };
        let opens_here = self.input.at.is_some()
            || opened.script.start.is_some()
            || opened.script.against.is_some();
        let mut progress = Progress::new(lang);
        if self.fail_tree {
            opened.script.view = AutomatonView::FailTree;
        }
        let stepper = Stepper::open(opened, method, self.input.at, &mut progress)?;
        if self.fail_tree && (stepper.trie().is_none() || method.is_lazy()) {
            return Err(msg!("picture-no-fail-tree").into());
        }
        let show = Slideshow::new(stepper, stretch, opens_here, lang, &mut progress)?;
        match medium {
            None => files::save(path, show.page(&mut progress)?.as_bytes())?,
            Some(medium) => {
                warn(save_pictures(show, path, medium, &mut progress)?.as_slice(), lang)
            }
        }
        Ok(())
    }

    /// Of the pictures in a folder. `None` for a page.
    fn medium(&self) -> Result<Option<ImageFormat>, Message> {
        let name = self.slides_output.to_string_lossy();
        match name.ends_with(path::is_separator) || self.slides_output.is_dir() {
            true => Ok(Some(if self.png { ImageFormat::Png } else { ImageFormat::Svg })),
            false if self.png => Err(msg!("slides-png-to-file")),
            false if files::has_extension(&self.slides_output, &["html", "htm"]) => Ok(None),
            false => Err(msg!("slides-extension", path = name.as_ref())),
        }
    }
}

/// Returns a warning if pictures of an earlier, longer run are still there.
fn save_pictures(
    show: Slideshow,
    folder: &Path,
    medium: ImageFormat,
    progress: &mut Progress,
) -> Result<Option<Message>> {
    let (count, extension) =
        (show.slide_count(), if medium == ImageFormat::Png { "png" } else { "svg" });
    let path = |number: usize| folder.join(format!("{number:04}.{extension}"));
    files::refuse_inputs((1..=count).map(path))?;
    std::fs::create_dir_all(folder).map_err(|error| files::unwritable(folder, &error))?;
    for (number, picture) in (1..).zip(show.pictures(medium, progress)?) {
        files::save(&path(number), &picture?)?;
    }
    let next = path(count + 1);
    Ok(next.exists().then(|| msg!("slides-leftovers", path = next.display().to_string())))
}
