//! A whole file, decoded.

use std::path::Path;

use super::decode::{self, Decoder};
use super::origin::{Line, Source};
use super::read::Reader;
use super::request::Request;
use crate::message::{Message, msg};

pub struct Document {
    pub source: Source,
    pub text: String,
}

impl Document {
    pub fn open(
        source: Source,
        request: &Request,
        warnings: &mut Vec<Message>,
    ) -> Result<Document, Message> {
        let mut decoder = Decoder::new(Reader::open(&source)?, request.encoding)?;
        let text = decoder.read_to_end().map_err(|fault| decoder.reader.true_cause(fault))?;
        warnings.extend(decoder.warning());
        Ok(Document { source, text: decode::normalize(text) })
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

    pub fn or_refuse_empty(self) -> Result<Document, Message> {
        match self.text.trim_matches('\n') {
            "" => Err(msg!("input-empty", place = self.whole().place())),
            _ => Ok(self),
        }
    }
}

const LESSON_HEAD_LINES: usize = 200;

pub fn is_lesson_name(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
}
