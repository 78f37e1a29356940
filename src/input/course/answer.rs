//! Printing matches exactly as a course's judge expects them.

use std::io::{self, Write};

use super::Format;
use crate::message::visible;
use crate::problem::{Occurrence, Problem, Record};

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
        let place = || text.line_and_word(start).unwrap_or_default();
        match self.format {
            None | Some(Format::Set) => self.push_in(text.record_at(start), found),
            Some(Format::Joker) => numbers(out, [start + 1], b""),
            Some(Format::Kmp | Format::Shift) if is_first => number(out, start),
            Some(Format::Kmp) => out.write_all(b",").and_then(|()| number(out, start)),
            Some(Format::Shift) => Ok(()),
            Some(Format::Tokens) => numbers(out, place().into(), b", "),
            Some(Format::TokenSet) => {
                let (line, word) = place();
                numbers(out, [line, word, pattern], b", ")
            }
        }
    }

    /// A `start pattern` line, for a text that the problem need not hold.
    #[inline]
    pub fn push_in(&mut self, record: Option<&Record>, found: Occurrence) -> io::Result<()> {
        if let Some(record) = record {
            match record.name.bytes().all(|byte| byte.is_ascii_graphic()) {
                true => self.out.write_all(record.name.as_bytes())?,
                false => self.out.write_all(visible::text(&record.name).as_bytes())?,
            }
            self.out.write_all(b" ")?;
        }
        let start = found.start - record.map_or(0, |record| record.start);
        numbers(&mut self.out, [start + 1, found.pattern.number()], b" ")
    }

    pub fn finish(mut self) -> io::Result<()> {
        match self.format {
            Some(Format::Kmp | Format::Shift) if self.is_first => writeln!(self.out, "-1"),
            Some(Format::Kmp | Format::Shift) => writeln!(self.out),
            _ => Ok(()),
        }
    }
}

/// An answer can have millions of lines, and `write!` would take longer than the search.
#[inline]
fn number(out: &mut impl Write, value: usize) -> io::Result<()> {
    out.write_all(itoa::Buffer::new().format(value).as_bytes())
}

#[inline]
fn numbers<const N: usize>(out: &mut impl Write, line: [usize; N], gap: &[u8]) -> io::Result<()> {
    for (index, value) in line.into_iter().enumerate() {
        number(out, value)?;
        out.write_all(if index + 1 < N { gap } else { b"\n" })?;
    }
    Ok(())
}
