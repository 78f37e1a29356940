//! A problem as it was written, and its compilation into symbols. Every format ends here.

use super::builder::{Options, ProblemBuilder};
use super::formats::answer::Format;
use super::origin::Line;
use super::reader::{Passage, TextReader};
use super::warnings::TextSurvey;
use crate::message::Message;
use crate::problem::Problem;

#[derive(Clone, Debug)]
pub struct Input {
    pub problem: Problem,
    /// The course format that the input came in, which is then also the answer's.
    pub format: Option<Format>,
    pub warnings: Vec<Message>,
    /// How the format turned its task into a search, where that is not plain to see.
    pub remark: Option<Message>,
}

/// Lines of a file that has been read.
pub struct Draft<'a> {
    pub patterns: Vec<Line<'a>>,
    pub text: Line<'a>,
    pub options: Options,
}

impl Draft<'_> {
    pub fn compile(&self) -> Result<Input, Message> {
        let mut builder = ProblemBuilder::new(&self.patterns, &self.options)?;
        let mut survey = TextSurvey::new(&self.patterns, &builder.bare);
        builder.append(Passage::of(self.text))?;
        survey.read(Passage::of(self.text));
        let warnings = survey.warnings(&self.patterns, &builder.bare);
        Ok(Input { problem: builder.finish(), warnings, format: None, remark: None })
    }
}

/// Streams the text of `reader` into memory. `builder` has been given `patterns`.
pub fn load(
    patterns: &[Line<'_>],
    mut builder: ProblemBuilder,
    reader: TextReader,
) -> Result<Input, Message> {
    let mut survey = TextSurvey::new(patterns, &builder.bare);
    let journal = reader.read_all(|passage| {
        survey.read(passage);
        builder.append(passage)
    })?;
    let warnings = [journal.warnings(), survey.warnings(patterns, &builder.bare)].concat();
    Ok(Input { problem: builder.finish(), warnings, format: None, remark: None })
}
