//! Where the user said the input is, and how it is to be read.

use std::path::PathBuf;

use super::builder::Options;
use super::formats::answer::Format;
use super::origin::Source;
use super::reader::{NamedEncoding, Opener, ReadOptions, TextFormat, TextReader};
use crate::message::{Message, msg};

/// The input as the command line names it. Nothing has been read yet.
#[derive(Clone, Debug, Default)]
pub struct Request {
    /// `-` is standard input.
    pub file: Option<PathBuf>,
    /// Among several files, an empty one is no mistake.
    pub is_one_of_several: bool,
    /// Whether standard input may be read although nobody named it.
    pub piped: bool,
    /// Without one, no file can be found.
    pub opener: Option<Opener>,
    /// For the text of a streamed search, which then answers whenever its pipe pauses.
    pub live_opener: Option<Opener>,
    pub patterns: Vec<String>,
    pub pattern_files: Vec<PathBuf>,
    pub skips_comments: bool,
    pub text: Option<String>,
    pub format: Option<Format>,
    pub text_format: Option<TextFormat>,
    pub encoding: Option<NamedEncoding>,
    /// `None` for the size that suits the work. No answer depends on it.
    pub block_size: Option<usize>,
    pub options: Options,
}

impl Request {
    /// One that can open the machine's files, as a command's does.
    #[cfg(any(test, feature = "internals"))]
    pub fn with_files() -> Request {
        Request { opener: Some(crate::platform::sources::open), ..Request::default() }
    }

    pub fn has_patterns(&self) -> bool {
        !self.patterns.is_empty() || !self.pattern_files.is_empty()
    }

    pub(super) fn reading(&self) -> ReadOptions<'static> {
        let usual = ReadOptions::default();
        ReadOptions {
            opener: self.opener,
            encoding: self.encoding,
            format: self.text_format,
            alphabet: self.options.alphabet.unwrap_or_default(),
            block_size: self.block_size.unwrap_or(usual.block_size),
            ..usual
        }
    }

    /// FILE, or else the pipe. A pipe that nobody named and that holds nothing is no input.
    pub(super) fn open(&self, reading: ReadOptions) -> Result<Option<TextReader>, Message> {
        let source = self.file.as_deref().map(Source::of_path);
        let Some(source) = source.or(self.piped.then_some(Source::Pipe)) else { return Ok(None) };
        let reader = TextReader::open(&source, reading)?;
        match reader.only_line_ends {
            Some(0) if self.file.is_none() => Ok(None),
            Some(_) if !self.is_one_of_several => Err(msg!("input-empty", place = source.place(1))),
            _ => Ok(Some(reader)),
        }
    }
}
