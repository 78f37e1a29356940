//! Saving a picture.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use super::content::{Marks, Picture, PictureOptions};
use super::svg::Svg;
use super::{extent, png};
use crate::message::{Lang, Message, io_cause, msg};
use crate::platform::files::{self, Existing};
use crate::timeline::Run;

/// Of a larger automaton, [`export`] saves the neighbourhood of the current state.
const MOST_EXPORTED_STATES: usize = 150;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    Svg,
    Png,
    Dot,
}

impl FileKind {
    pub fn of(path: &Path) -> Result<FileKind, Message> {
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        match extension.to_str() {
            Some("svg") => Ok(FileKind::Svg),
            Some("png") => Ok(FileKind::Png),
            Some("dot") => Ok(FileKind::Dot),
            _ => Err(msg!("picture-extension", path = path.display().to_string())),
        }
    }
}

impl Picture {
    /// Replaces the file at `path`, if there is one.
    pub fn save(&self, path: &Path, kind: FileKind) -> Result<(), Message> {
        let bytes = match kind {
            FileKind::Svg => Svg::of(self).text.into_bytes(),
            FileKind::Png => png::render(self)?,
            FileKind::Dot => self.dot().into_bytes(),
        };
        files::write(path, &bytes, Existing::Replace).map_err(|error| unwritable(path, &error))
    }
}

/// Saves the picture of this step as a PNG in `folder`, under a name that no file has.
pub fn export(run: &Run, lang: Lang, all_links: bool, folder: &Path) -> Result<PathBuf, Message> {
    let (diagram, options) =
        (run.diagram()?, PictureOptions { lang, marks: Marks::Step, all_links });
    let render = |states: Vec<_>| png::render(&Picture::of(run, diagram, &states, options));
    let whole = (diagram.len() <= MOST_EXPORTED_STATES).then(|| render(diagram.states().collect()));
    let bytes = match whole {
        Some(Ok(bytes)) => bytes,
        _ => render(extent::neighbourhood(diagram))?,
    };
    let mut number = 0;
    loop {
        number += 1;
        let path = folder.join(format!("trieline-{number:03}.png"));
        match files::write(&path, &bytes, Existing::Keep) {
            Ok(()) => return Ok(path),
            Err(taken) if taken.kind() == ErrorKind::AlreadyExists => {}
            Err(error) => return Err(unwritable(&path, &error)),
        }
    }
}

fn unwritable(path: &Path, error: &io::Error) -> Message {
    let path = path.display().to_string();
    match error.kind() {
        ErrorKind::IsADirectory => msg!("input-folder", source = path),
        _ => msg!("unwritable", path = path, cause = io_cause(error)),
    }
}
