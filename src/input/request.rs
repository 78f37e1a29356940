//! Where the user said the input is.

use std::path::PathBuf;

use encoding_rs::Encoding;

use super::draft::Options;
use super::formats::answer::Format;
use super::origin::Source;

#[derive(Clone, Debug, Default)]
pub struct Request {
    /// `-` is standard input.
    pub file: Option<PathBuf>,
    /// Whether standard input may be read although nobody named it.
    pub piped: bool,
    pub patterns: Vec<String>,
    pub pattern_file: Option<PathBuf>,
    pub text: Option<String>,
    pub format: Option<Format>,
    pub encoding: Option<&'static Encoding>,
    pub options: Options,
}

impl Request {
    /// FILE, or else the pipe.
    pub fn source(&self) -> Option<Source> {
        self.file.as_deref().map(Source::of_path).or(self.piped.then_some(Source::Pipe))
    }

    pub fn has_patterns(&self) -> bool {
        !self.patterns.is_empty() || self.pattern_file.is_some()
    }
}
