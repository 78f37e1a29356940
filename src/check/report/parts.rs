//! The parts that every report can have: an input, a bad access, and how to step through a failure.

use std::hash::BuildHasher;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::page::TextPage;
use crate::check::build::solution::Solution;
use crate::check::run::sanitizer::BadAccess;
use crate::message::{Message, msg, visible};
use crate::platform::files;

impl<W: Write> TextPage<W> {
    pub fn input(&mut self, title: Message, file: &str) -> io::Result<()> {
        if !self.block(title, file)? {
            self.kept_input(file)?;
        }
        if file.contains(" \n") { self.say(msg!("check-trailing-space")) } else { Ok(()) }
    }

    pub fn kept_input(&mut self, file: &str) -> io::Result<()> {
        let kept = keep(file).map(|path| path.display().to_string());
        kept.map_or(Ok(()), |file| self.say(msg!("check-input-kept", file = file)))
    }

    pub(in crate::check) fn bad_access(
        &mut self,
        access: &BadAccess,
        solution: &Solution,
    ) -> io::Result<()> {
        let (file, text) = (&solution.names[access.source], &solution.texts[access.source]);
        let place = format!("{file}:{}", access.line);
        self.heading(msg!("check-access-title"))?;
        self.say(msg!("check-access", place = place, kind = access.kind.as_str()))?;
        self.quote(text.lines().nth(access.line.saturating_sub(1)).unwrap_or_default().trim())
            .map(drop)
    }

    /// How to see the failure in the stepper, now that it is saved at `path`, or is not.
    pub fn farewell(&mut self, path: Option<&Path>) -> io::Result<()> {
        let Some(path) = path else { return self.paragraph(msg!("check-how-to-save")) };
        self.paragraph(msg!("check-saved"))?;
        writeln!(self.out, "  trieline {}", visible::text(&as_argument(path)))
    }
}

/// An input too long to print goes to a temporary file, which is left for the user. Its name comes
/// from its content, so that the same check gives the same report.
fn keep(input: &str) -> Option<PathBuf> {
    let name = format!("trieline-input-{:016x}.txt", rustc_hash::FxBuildHasher.hash_one(input));
    files::write_temporary(&name, input.as_bytes()).ok()
}

/// As it must be typed after `trieline`.
fn as_argument(path: &Path) -> String {
    let name = path.display().to_string();
    // Neither a flag nor a command.
    let is_mistakable = name.starts_with('-') || name.chars().all(|c| c.is_ascii_lowercase());
    let name = if is_mistakable { format!("./{name}") } else { name };
    let is_plain =
        |c: char| c.is_alphanumeric() || "./-_:".contains(c) || std::path::is_separator(c);
    match name {
        _ if name.chars().all(is_plain) => name,
        _ if name.contains(['$', '`', '"', '!']) => format!("'{}'", name.replace('\'', r"'\''")),
        _ => format!("\"{name}\""),
    }
}
