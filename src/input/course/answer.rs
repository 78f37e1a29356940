//! Printing matches exactly as a course's judge expects them.

use std::io::{self, Write};

use super::Format;
use crate::problem::{Occurrence, Problem};
use crate::visible;

/// Takes the matches in order, one by one, so that none has to be kept.
pub struct Answer<'a, W> {
    problem: &'a Problem,
    format: Option<Format>,
    out: W,
    is_first: bool,
}

impl<'a, W: Write> Answer<'a, W> {
    pub fn new(problem: &'a Problem, format: Option<Format>, out: W) -> Self {
        Answer { problem, format, out, is_first: true }
    }

    pub fn push(&mut self, found: Occurrence) -> io::Result<()> {
        let (out, text) = (&mut self.out, &self.problem.text);
        let (start, pattern) = (found.start, found.pattern.number());
        let is_first = std::mem::take(&mut self.is_first);
        let (line, word) = text.line_and_word(start).unwrap_or_default();
        match self.format {
            None | Some(Format::Set) => match text.record_at(start) {
                Some(record) => {
                    let name = visible::text(&record.name);
                    writeln!(out, "{name} {} {pattern}", start - record.start + 1)
                }
                None => writeln!(out, "{} {pattern}", start + 1),
            },
            Some(Format::Joker) => writeln!(out, "{}", start + 1),
            Some(Format::Kmp | Format::Shift) if is_first => write!(out, "{start}"),
            Some(Format::Kmp) => write!(out, ",{start}"),
            Some(Format::Shift) => Ok(()),
            Some(Format::Tokens) => writeln!(out, "{line}, {word}"),
            Some(Format::TokenSet) => writeln!(out, "{line}, {word}, {pattern}"),
        }
    }

    pub fn finish(mut self) -> io::Result<()> {
        match self.format {
            Some(Format::Kmp | Format::Shift) if self.is_first => writeln!(self.out, "-1"),
            Some(Format::Kmp | Format::Shift) => writeln!(self.out),
            _ => Ok(()),
        }
    }
}
