//! `trieline slides`: the run as a page that replays it, or as numbered pictures.

use std::path::{self, Path, PathBuf};

use anyhow::Result;

use super::args::InputArgs;
use super::output::warn;
use super::progress::Progress;
use crate::export::slides::{Slideshow, Stretch};
use crate::input::Needs;
use crate::lesson::Opened;
use crate::message::{Lang, Message, msg};
use crate::picture::Medium;
use crate::platform::files;
use crate::timeline::{Place, Plan, Stage};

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
}

impl Slides {
    pub fn run(&self, lang: Lang) -> Result<()> {
        let (path, medium) = (&self.slides_output, self.medium()?);
        files::protect(self.input.files()?);
        files::refuse_inputs([path])?;
        let (Opened { input, script }, method) = self.input.open(Needs::PatternsAndText)?;
        warn(&input.warnings, lang);
        let stretch = self.stretch(input.problem.text.len())?;
        let mut progress = Progress::new(lang);
        let plan = Plan::new(input.problem, method, &mut progress)?;
        let opening = self.input.at.map(|at| Place::after(plan.search_of(Stage(0)), at));
        let mut show = Slideshow::new(plan, &script, stretch, lang, &mut progress)?;
        show.start = opening.or(show.start);
        match medium {
            None => files::save(path, show.page(&mut progress)?.as_bytes())?,
            Some(medium) => {
                warn(save_pictures(show, path, medium, &mut progress)?.as_slice(), lang)
            }
        }
        Ok(())
    }

    /// Of the pictures in a folder. `None` for a page.
    fn medium(&self) -> Result<Option<Medium>, Message> {
        let name = self.slides_output.to_string_lossy();
        match name.ends_with(path::is_separator) || self.slides_output.is_dir() {
            true => Ok(Some(if self.png { Medium::Png } else { Medium::Svg })),
            false if self.png => Err(msg!("slides-png-to-file")),
            false if files::has_extension(&self.slides_output, &["html", "htm"]) => Ok(None),
            false => Err(msg!("slides-extension", path = name.as_ref())),
        }
    }

    /// A stretch may run past the end of the text, but must not start there.
    fn stretch(&self, length: usize) -> Result<Stretch, Message> {
        match (self.from, self.to) {
            (Some(from), _) if from > length => {
                Err(msg!("slides-past-end", from = from, length = length))
            }
            (Some(from), Some(to)) if from > to => {
                Err(msg!("slides-backwards", from = from, to = to))
            }
            (from, to) => Ok(Stretch {
                from,
                to: to.filter(|&to| to < length),
                has_only_notes: self.only_notes,
            }),
        }
    }
}

/// Returns a warning if pictures of an earlier, longer run are still there.
fn save_pictures(
    show: Slideshow,
    folder: &Path,
    medium: Medium,
    progress: &mut Progress,
) -> Result<Option<Message>> {
    let (count, extension) =
        (show.slide_count(), if medium == Medium::Png { "png" } else { "svg" });
    let path = |number: usize| folder.join(format!("{number:04}.{extension}"));
    files::refuse_inputs((1..=count).map(path))?;
    std::fs::create_dir_all(folder).map_err(|error| files::unwritable(folder, &error))?;
    for (number, picture) in (1..).zip(show.pictures(medium, progress)?) {
        files::save(&path(number), &picture?)?;
    }
    let next = path(count + 1);
    Ok(next.exists().then(|| msg!("slides-leftovers", path = next.display().to_string())))
}
