//! A whole problem in a file: a course format or a lesson.

use std::path::Path;

use super::limits;
use super::origin::{Line, Source};
use super::reader::{Diagnostics, FileRole, ReadOptions, TextFormat, TextReader};
use super::request::Request;
use crate::message::{Message, msg};

const LESSON_HEAD_LINES: usize = 200;

/// The text of such a file, not yet parsed.
pub struct Document {
    source: Source,
    pub text: String,
    pub diagnostics: Diagnostics,
}

impl Document {
    /// `reader` must take the file for plain text.
    pub fn read(reader: TextReader) -> Result<Document, Message> {
        let (source, mut text) = (reader.source().clone(), String::new());
        let diagnostics = reader.read_all(|chunk| {
            text.try_reserve(chunk.bytes.len()).map_err(|_| limits::no_memory(&source))?;
            text.push_str(chunk.as_line().text);
            Ok(())
        })?;
        Ok(Document { source, text, diagnostics })
    }

    pub fn whole(&self) -> Line<'_> {
        Line::first(&self.source, &self.text)
    }

    /// By its name or, as a pipe has none, by a `version =` line and an `[input]` line.
    pub fn is_lesson(&self) -> bool {
        let mut lines = self.text.lines().map(str::trim).take(LESSON_HEAD_LINES);
        let is_version =
            |line: &str| line.split_once('=').is_some_and(|(key, _)| key.trim() == "version");
        matches!(&self.source, Source::File(path) if is_lesson_name(path))
            || (lines.any(is_version) && lines.any(|line| line.starts_with("[input]")))
    }
}

/// What a program has printed, in any encoding. Reading stops once there is more than `most` bytes.
pub fn read_log(source: &Source, request: &Request, most: usize) -> Result<String, Message> {
    let (format, role, mut text) = (Some(TextFormat::Plain), FileRole::Document, String::new());
    let reading = ReadOptions { format, role, opener: request.opener, ..ReadOptions::default() };
    TextReader::open(source, reading)?.read_all(|chunk| {
        text.push_str(chunk.as_line().text);
        let too_long = || msg!("told-too-long", source = source.name(), limit = most >> 20);
        (text.len() <= most).then_some(()).ok_or_else(too_long)
    })?;
    Ok(text)
}

pub fn is_lesson_name(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
}
