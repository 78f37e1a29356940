//! Where a piece of input came from, so that a message can name the place.

use std::path::{Path, PathBuf};

use crate::message::{Arg, Message, msg};

/// Where a piece of input was written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Source {
    File(PathBuf),
    Pipe,
    PatternFlag,
    TextFlag,
    Example,
    /// A field of the editor, by the id of its label.
    Field(&'static str),
}

impl Source {
    pub fn of_path(path: &Path) -> Source {
        if path == Path::new("-") { Source::Pipe } else { Source::File(path.to_owned()) }
    }

    pub fn place(&self, line: usize) -> Message {
        match self {
            Source::PatternFlag => msg!("place-pattern-flag", number = line),
            source => msg!("place-line", source = source.name(), line = line),
        }
    }

    pub fn name(&self) -> Arg {
        match self {
            Source::File(path) => path.display().to_string().into(),
            Source::Pipe => msg!("source-pipe").into(),
            Source::PatternFlag => "-p".into(),
            Source::TextFlag => "-t".into(),
            Source::Field(label) => msg!(*label).into(),
            Source::Example => msg!("source-example").into(),
        }
    }
}

/// Text that starts on line `number` of its source. It may run over several lines.
#[derive(Clone, Copy, Debug)]
pub struct Line<'a> {
    pub source: &'a Source,
    pub number: usize,
    pub text: &'a str,
}

impl<'a> Line<'a> {
    pub fn first(source: &'a Source, text: &'a str) -> Self {
        Line { source, number: 1, text }
    }

    pub fn place(&self) -> Message {
        self.source.place(self.number)
    }

    pub fn lines(self) -> impl Iterator<Item = Line<'a>> + Clone {
        let numbered = (self.number..).zip(self.text.split_terminator('\n'));
        numbered.map(move |(number, text)| Line { number, text, ..self })
    }

    /// The lines that hold something, without the blanks at their ends.
    pub fn filled_lines(self) -> impl Iterator<Item = Line<'a>> + Clone {
        let trimmed = self.lines().map(|line| Line { text: line.text.trim_end(), ..line });
        trimmed.filter(|line| !line.text.is_empty())
    }

    /// Everything below line `number`.
    pub fn below(self, number: usize) -> Line<'a> {
        let skipped = number + 1 - self.number;
        let text = self.text.splitn(skipped + 1, '\n').nth(skipped).unwrap_or_default();
        Line { number: number + 1, text, ..self }
    }
}
