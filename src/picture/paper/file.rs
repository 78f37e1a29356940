//! Saving a figure. A file appears whole or not at all.

use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::figure::{Figure, Marks, Request};
use super::svg::Svg;
use super::{extent, png};
use crate::message::{Lang, Message, io_cause, msg};
use crate::picture::Diagram;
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

impl Figure {
    /// Replaces the file at `path`, if there is one.
    pub fn save(&self, path: &Path, kind: FileKind) -> Result<(), Message> {
        let bytes = match kind {
            FileKind::Svg => Svg::of(self).text.into_bytes(),
            FileKind::Png => png::render(self)?,
            FileKind::Dot => self.dot().into_bytes(),
        };
        replace(path, &bytes).map_err(|error| unwritable(path, &error))
    }
}

/// Saves the picture of this step as a PNG in `folder`, under a name that no file has.
pub fn export(run: &Run, lang: Lang, all_links: bool, folder: &Path) -> Result<PathBuf, Message> {
    let (diagram, request) = (Diagram::of(run)?, Request { lang, marks: Marks::Step, all_links });
    let render = |states: Vec<_>| png::render(&Figure::of(diagram, &states, request));
    let whole = (diagram.len() <= MOST_EXPORTED_STATES).then(|| render(diagram.states().collect()));
    let bytes = match whole {
        Some(Ok(bytes)) => bytes,
        _ => render(extent::neighbourhood(diagram))?,
    };
    let mut draft = draft(folder, &bytes).map_err(|error| unwritable(folder, &error))?;
    let mut number = 0;
    loop {
        number += 1;
        let path = folder.join(format!("trieline-{number:03}.png"));
        match draft.persist_noclobber(&path) {
            Ok(_) => return Ok(path),
            Err(taken) if taken.error.kind() == ErrorKind::AlreadyExists => draft = taken.file,
            Err(failed) => return Err(unwritable(&path, &failed.error)),
        }
    }
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // A rename would go round a symbolic link and a file's protection, so both are heeded here.
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let permissions = path.metadata().ok().map(|old| old.permissions());
    if permissions.as_ref().is_some_and(|permissions| permissions.readonly()) {
        return Err(ErrorKind::PermissionDenied.into());
    }
    if path.is_dir() {
        return Err(ErrorKind::IsADirectory.into());
    }
    let draft = draft(path.parent().unwrap_or(&path), bytes)?;
    if let Some(permissions) = permissions {
        draft.as_file().set_permissions(permissions)?;
    }
    draft.persist(&path).map(drop).map_err(|failed| failed.error)
}

/// Made as any new file is, for a temporary file's own permissions would shut others out.
fn draft(folder: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    let create = |path: &Path| std::fs::File::create_new(path);
    let mut draft = tempfile::Builder::new().prefix(".trieline").make_in(folder, create)?;
    draft.as_file_mut().write_all(bytes)?;
    Ok(draft)
}

fn unwritable(path: &Path, error: &io::Error) -> Message {
    let path = path.display().to_string();
    match error.kind() {
        ErrorKind::IsADirectory => msg!("input-folder", source = path),
        _ => msg!("picture-unwritable", path = path, cause = io_cause(error)),
    }
}
