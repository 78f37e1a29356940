//! A problem as it was written, and its compilation into symbols. Every format ends here.

use std::sync::Arc;

use super::builder::{Options, ProblemBuilder};
use super::formats::answer::Format;
use super::origin::Line;
use super::reader::{TextChunk, TextReader};
use super::warnings::TextStats;
use crate::message::{Message, msg};
use crate::problem::Problem;

/// A problem that has been read, with all that reading has to tell of it.
#[derive(Clone, Debug)]
pub struct Input {
    pub problem: Problem,
    /// The course format that the input came in, which is then also the answer's.
    pub format: Option<Format>,
    pub warnings: Vec<Message>,
    /// How the format turned its task into a search, where that is not plain to see.
    pub remark: Option<Message>,
    /// Where a judge's file has several cases: all of them. `problem` is the first.
    pub cases: Arc<[Problem]>,
}

impl Input {
    pub fn of(problem: Problem, warnings: Vec<Message>) -> Input {
        Input { problem, warnings, format: None, remark: None, cases: Arc::default() }
    }

    pub fn all_cases(&self) -> &[Problem] {
        if self.cases.is_empty() { std::slice::from_ref(&self.problem) } else { &self.cases }
    }

    /// The warning of a command that takes one problem, where the file has more.
    pub fn only_first_case(&self) -> Option<Message> {
        (!self.cases.is_empty()).then(|| msg!("warn-first-case", cases = self.cases.len()))
    }
}

/// Lines of a file that has been read.
pub struct ParsedProblem<'a> {
    pub patterns: Vec<Line<'a>>,
    pub text: Line<'a>,
    pub options: Options,
}

impl ParsedProblem<'_> {
    pub fn compile(&self) -> Result<Input, Message> {
        let mut builder = ProblemBuilder::new(&self.patterns, &self.options)?;
        let mut stats = TextStats::new(&self.patterns, &builder.bare);
        builder.append(TextChunk::of(self.text))?;
        stats.read(TextChunk::of(self.text));
        let warnings = stats.warnings(&self.patterns, &builder.bare);
        Ok(Input::of(builder.finish(), warnings))
    }
}

/// Streams the text of `reader` into memory. `builder` has been given `patterns`.
pub fn load(
    patterns: &[Line<'_>],
    mut builder: ProblemBuilder,
    reader: TextReader,
) -> Result<Input, Message> {
    let mut stats = TextStats::new(patterns, &builder.bare);
    let diagnostics = reader.read_all(|chunk| {
        stats.read(chunk);
        builder.append(chunk)
    })?;
    let warnings = [diagnostics.warnings(), stats.warnings(patterns, &builder.bare)].concat();
    Ok(Input::of(builder.finish(), warnings))
}
