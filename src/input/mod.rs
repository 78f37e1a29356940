//! From bytes to a [`Problem`]: reading, decoding, formats, alphabets, limits and warnings.

mod decode;
mod document;
mod draft;
pub mod formats;
mod limits;
mod origin;
mod patterns;
mod read;
mod request;
mod sheet;
pub mod stream;
mod symbols;
mod warnings;

pub use decode::encoding_named;
pub use document::is_lesson_name;
pub use draft::{Input, Options};
pub use formats::{AnswerWriter, Format};
pub use origin::{Line, Source};
pub use request::Request;
pub use sheet::{Sheet, SheetOrigin};

use crate::message::{Message, msg};
use document::Document;
use draft::{Draft, Layout};
use patterns::Patterns;

/// What a command cannot do without.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Needs {
    Patterns,
    PatternsAndText,
    /// Without any input, the built-in example will do.
    Nothing,
}

const EXAMPLE: &str = include_str!("../../assets/example.txt");

/// A course file that is held in memory.
pub fn parse(text: &str, format: Format, options: &Options) -> Result<Input, Message> {
    formats::read(Line::first(&Source::Pipe, text), Some(format), options)
}

/// Patterns and a text, or a whole problem in a course format.
#[cfg(any(test, feature = "internals"))]
pub fn load(request: &Request, needs: Needs) -> Result<Input, Message> {
    load_with(request, needs, |file| formats::read(file, None, &request.options))
}

/// Whatever the request names. A file that looks like a lesson goes to `read_lesson`.
pub fn load_with(
    request: &Request,
    needs: Needs,
    read_lesson: impl FnOnce(Line<'_>) -> Result<Input, Message>,
) -> Result<Input, Message> {
    let mut warnings = Vec::new();
    let mut input = if request.has_patterns() {
        patterns_and_text(request, needs, &mut warnings)?
    } else if request.text.is_some() {
        return Err(msg!("input-no-patterns"));
    } else {
        let example = || Document { source: Source::Example, text: EXAMPLE.to_owned() };
        let document = main_document(request, &mut warnings)?;
        let document = document.or_else(|| (needs == Needs::Nothing).then(example));
        let document = document.ok_or_else(|| msg!("input-none"))?;
        match request.format.is_none() && document.is_lesson() {
            true => read_lesson(document.whole())?,
            false => formats::read(document.whole(), request.format, &request.options)?,
        }
    };
    input.warnings.splice(0..0, warnings);
    Ok(input)
}

fn patterns_and_text(
    request: &Request,
    needs: Needs,
    warnings: &mut Vec<Message>,
) -> Result<Input, Message> {
    if request.format.is_some() {
        return Err(msg!("input-format-with-patterns"));
    }
    let mut patterns = Patterns::read(request)?;
    warnings.append(&mut patterns.warnings);
    let flag =
        |text: &str| Document { source: Source::TextFlag, text: decode::normalize(text.into()) };
    let document = match &request.text {
        Some(_) if request.file.is_some() => return Err(msg!("input-two-texts")),
        Some(text) => Some(flag(text)),
        None => main_document(request, warnings)?,
    };
    let document = document.or_else(|| (needs == Needs::Patterns).then(|| flag("")));
    let document = document.ok_or_else(|| msg!("input-no-text"))?;
    let (text, layout) = match document.text.as_str() {
        text if document.source == Source::TextFlag => (text, Layout::Plain),
        text if text.trim_start_matches('\n').starts_with('>') => (text, Layout::Fasta),
        text => (text.strip_suffix('\n').unwrap_or(text), Layout::Plain),
    };
    let text = Line { text, ..document.whole() };
    Draft { patterns: patterns.lines(), text, layout, options: request.options.clone() }.compile()
}

/// FILE, or else the pipe. A pipe that nobody named and that holds nothing is no input.
fn main_document(
    request: &Request,
    warnings: &mut Vec<Message>,
) -> Result<Option<Document>, Message> {
    let Some(source) = request.source() else { return Ok(None) };
    let document = Document::open(source, request, warnings)?;
    let is_given = request.file.is_some() || !document.text.is_empty();
    is_given.then(|| document.or_refuse_empty()).transpose()
}
