//! From bytes to a [`Problem`]: reading, decoding, formats, alphabets, limits and warnings.

mod builder;
mod document;
mod draft;
pub mod formats;
mod limits;
mod list;
mod normalize;
mod origin;
mod patterns;
mod raw_problem;
mod reader;
mod request;
pub mod stream;
mod symbols;
mod warnings;

pub use builder::Options;
pub use document::{is_lesson_name, read_log};
pub use draft::Input;
pub use formats::{AnswerWriter, Format};
pub use origin::{Line, Source};
pub use patterns::Patterns;
pub use raw_problem::{RawOrigin, RawProblem};
pub use reader::{NamedEncoding, OpenedSource, TextChunk, TextFormat, join_lines};
pub use request::Request;

use crate::message::{Message, msg};
use crate::problem::Problem;
use document::Document;
use reader::{FileRole, ReadOptions};

/// What a command cannot do without.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Needs {
    Patterns,
    PatternsAndText,
    /// Patterns need no text, and without any input the built-in example will do.
    Nothing,
}

/// A course file that is held in memory.
pub fn parse(text: &str, format: Format, options: &Options) -> Result<Input, Message> {
    formats::read(Line::first(&Source::Pipe, text), Some(format), options)
}

/// Patterns and a text, or a whole problem in a course format.
#[cfg(any(test, feature = "internals"))]
pub fn load(request: &Request, needs: Needs) -> Result<Input, Message> {
    load_with(request, needs, |file| {
        formats::read(file.ok_or(msg!("input-none"))?, None, &request.options)
    })
}

/// Whatever the request names. A file that looks like a lesson goes to `read_lesson`, which
/// gets `None` where nothing is named and the built-in example will do.
pub fn load_with(
    request: &Request,
    needs: Needs,
    read_lesson: impl FnOnce(Option<Line<'_>>) -> Result<Input, Message>,
) -> Result<Input, Message> {
    if request.has_patterns() {
        return Patterns::read(request)?.load(request, needs == Needs::PatternsAndText);
    } else if request.text.is_some() {
        return Err(msg!("input-no-patterns"));
    } else if request.text_format.is_some() {
        return Err(msg!("input-text-format-alone"));
    }
    let reading = ReadOptions {
        format: Some(TextFormat::Plain),
        role: FileRole::Document,
        ..request.reading()
    };
    let read_course = |file| formats::read(file, request.format, &request.options);
    let document = match request.open(reading)? {
        Some(reader) => Document::read(reader)?,
        None if needs == Needs::Nothing => {
            return read_lesson(None);
        }
        None => return Err(msg!("input-none")),
    };
    let is_lesson = request.format.is_none() && document.is_lesson();
    let input =
        if is_lesson { read_lesson(Some(document.whole())) } else { read_course(document.whole()) };
    // A stray byte may stand in the text, but not in a pattern, nor where it may be the cause of an error.
    let is_sound = |input: &Input| !is_lesson && !has_in_patterns(&input.problem, reading.stand_in);
    if let Some(fault) =
        document.diagnostics.stray_fault().filter(|_| !input.as_ref().is_ok_and(is_sound))
    {
        return Err(fault);
    }
    let mut input = input?;
    input.warnings.splice(0..0, document.diagnostics.warnings());
    Ok(input)
}

fn has_in_patterns(problem: &Problem, c: char) -> bool {
    problem.patterns.items().iter().any(|&symbol| problem.name(symbol).contains(c))
}
