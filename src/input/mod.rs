//! From bytes to a [`Problem`]: reading, decoding, formats, alphabets, limits and warnings.

mod course;
mod decode;
mod draft;
mod limits;
mod origin;
mod patterns;
mod read;
mod sheet;
pub mod stream;
mod symbols;
mod warnings;

use std::path::{Path, PathBuf};

use encoding_rs::Encoding;

pub use course::{Answer, Format};
pub use decode::encoding_named;
pub use draft::Options;
pub use origin::{Line, Source};
pub use sheet::{Sheet, Whence};

use crate::message::{Message, msg};
use crate::problem::Problem;
use draft::{Draft, Layout};
use patterns::Patterns;

/// Where the user said the input is.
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

/// What a command cannot do without.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Needs {
    Patterns,
    PatternsAndText,
    /// Without any input, the built-in example will do.
    Nothing,
}

#[derive(Clone, Debug)]
pub struct Input {
    pub problem: Problem,
    /// The course format that the input came in, which is then also the answer's.
    pub format: Option<Format>,
    pub warnings: Vec<Message>,
    /// How the format turned its task into a search, where that is not plain to see.
    pub remark: Option<Message>,
}

/// A decoded file.
struct Document {
    source: Source,
    text: String,
}

impl Document {
    fn whole(&self) -> Line<'_> {
        Line::first(&self.source, &self.text)
    }

    /// By its name or, as a pipe has none, by a `version =` line and an `[input]` line.
    fn is_lesson(&self) -> bool {
        let mut lines = self.text.lines().map(str::trim).take(LESSON_HEAD_LINES);
        let is_version =
            |line: &str| line.split_once('=').is_some_and(|(key, _)| key.trim() == "version");
        matches!(&self.source, Source::File(path) if is_lesson_name(path))
            || (lines.any(is_version) && lines.any(|line| line.starts_with("[input]")))
    }

    fn or_refuse_empty(self) -> Result<Document, Message> {
        match self.text.trim_matches('\n') {
            "" => Err(msg!("input-empty", place = self.whole().place())),
            _ => Ok(self),
        }
    }
}

const LESSON_HEAD_LINES: usize = 200;
const EXAMPLE: &str = include_str!("../../assets/example.txt");

pub fn is_lesson_name(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
}

/// A course file that is held in memory.
pub fn parse(text: &str, format: Format, options: &Options) -> Result<Input, Message> {
    course::read(Line::first(&Source::Pipe, text), Some(format), options)
}

/// Patterns and a text, or a whole problem in a course format.
#[cfg(any(test, feature = "internals"))]
pub fn load(request: &Request, needs: Needs) -> Result<Input, Message> {
    load_with(request, needs, |file| course::read(file, None, &request.options))
}

/// Whatever the request names. A file that looks like a lesson goes to `read_lesson`.
pub fn load_with(
    request: &Request,
    needs: Needs,
    read_lesson: impl FnOnce(Line<'_>) -> Result<Input, Message>,
) -> Result<Input, Message> {
    let mut loader = Loader { request, needs, warnings: Vec::new() };
    let mut input = if request.patterns.is_empty() && request.pattern_file.is_none() {
        let document = loader.whole_problem()?;
        match request.format.is_none() && document.is_lesson() {
            true => read_lesson(document.whole())?,
            false => course::read(document.whole(), request.format, &request.options)?,
        }
    } else {
        loader.patterns_and_text()?
    };
    input.warnings.splice(0..0, loader.warnings);
    Ok(input)
}

struct Loader<'a> {
    request: &'a Request,
    needs: Needs,
    warnings: Vec<Message>,
}

impl Loader<'_> {
    fn whole_problem(&mut self) -> Result<Document, Message> {
        if self.request.text.is_some() {
            return Err(msg!("input-no-patterns"));
        }
        match self.main_document()? {
            Some(document) => Ok(document),
            None if self.needs == Needs::Nothing => {
                Ok(Document { source: Source::Example, text: EXAMPLE.to_owned() })
            }
            None => Err(msg!("input-none")),
        }
    }

    fn patterns_and_text(&mut self) -> Result<Input, Message> {
        let request = self.request;
        if request.format.is_some() {
            return Err(msg!("input-format-with-patterns"));
        }
        let mut patterns = Patterns::read(request)?;
        self.warnings.append(&mut patterns.warnings);
        let document = self.text_document()?;
        let (text, layout) = match document.source {
            Source::TextFlag => (document.text.as_str(), Layout::Plain),
            _ if document.text.trim_start_matches('\n').starts_with('>') => {
                (document.text.as_str(), Layout::Fasta)
            }
            _ => (document.text.strip_suffix('\n').unwrap_or(&document.text), Layout::Plain),
        };
        let text = Line { text, ..document.whole() };
        Draft { patterns: patterns.lines(), text, layout, options: request.options.clone() }
            .compile()
    }

    fn text_document(&mut self) -> Result<Document, Message> {
        let flag = |text: String| Document { source: Source::TextFlag, text };
        match (&self.request.text, &self.request.file) {
            (Some(_), Some(_)) => Err(msg!("input-two-texts")),
            (Some(text), None) => Ok(flag(decode::normalize(text.clone()))),
            (None, _) => match self.main_document()? {
                Some(document) => Ok(document),
                None if self.needs == Needs::Patterns => Ok(flag(String::new())),
                None => Err(msg!("input-no-text")),
            },
        }
    }

    /// FILE, or else the pipe. A pipe that nobody named and that holds nothing is no input.
    fn main_document(&mut self) -> Result<Option<Document>, Message> {
        let document = match &self.request.file {
            Some(path) => self.open(Source::of_path(path))?,
            None if self.request.piped => self.open(Source::Pipe)?,
            None => return Ok(None),
        };
        if self.request.file.is_none() && document.text.is_empty() {
            return Ok(None);
        }
        document.or_refuse_empty().map(Some)
    }

    fn open(&mut self, source: Source) -> Result<Document, Message> {
        let encoding = self.request.encoding;
        let bytes = read::bytes(&source, encoding.is_none())?;
        let (text, guessed) = decode::decode(bytes, encoding, &source)?;
        if let Some(guessed) = guessed {
            let name = guessed.name();
            self.warnings.push(msg!("warn-encoding", source = source.name(), encoding = name));
        }
        Ok(Document { source, text: decode::normalize(text) })
    }
}
