//! How a course's judge wants the matches: printed for `find`, and read back for `check`.

use std::io::{self, Write};

use crate::message::visible;
use crate::problem::{Occurrence, PatternId, Problem, Record};

/// A course format, as far as is needed once its file has been read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format {
    pub name: &'static str,
    /// The numbers that are printed for a match, and what stands between them.
    pub columns: &'static [AnswerColumn],
    pub separator: &'static str,
    pub layout: AnswerLayout,
}

/// One of the numbers that are printed for a match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AnswerColumn {
    /// The start, counted from this number.
    Start(i64),
    Line,
    Word,
    Pattern,
}

/// How the matches of an answer are laid out in lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AnswerLayout {
    LineEach,
    /// All matches on one line with commas between them, or `-1`.
    OneLine,
    /// The first match alone, or `-1`.
    FirstOnly,
}

/// The numbers of one match, with zeros after the format's last column.
pub type AnswerRow = [i64; 3];

pub const START_AND_PATTERN: &[AnswerColumn] = &[AnswerColumn::Start(1), AnswerColumn::Pattern];

impl Format {
    /// `None` where the format has no name for that start.
    #[inline]
    pub fn row(self, problem: &Problem, start: isize, pattern: PatternId) -> Option<AnswerRow> {
        let place = || problem.text.line_and_word(usize::try_from(start).ok()?);
        let mut row = AnswerRow::default();
        for (number, column) in row.iter_mut().zip(self.columns) {
            *number = match column {
                AnswerColumn::Start(first) => start as i64 + first,
                AnswerColumn::Line => place()?.0 as i64,
                AnswerColumn::Word => place()?.1 as i64,
                AnswerColumn::Pattern => pattern.number() as i64,
            };
        }
        Some(row)
    }

    pub fn is_one_line(self) -> bool {
        self.layout != AnswerLayout::LineEach
    }

    pub fn lists_all(self) -> bool {
        self.layout != AnswerLayout::FirstOnly
    }

    /// The answer that has these rows, without its last line end.
    pub fn print(self, rows: &[AnswerRow]) -> String {
        let mut bytes = Vec::new();
        let mut writer = AnswerWriter { format: Some(self), out: &mut bytes, is_first: true };
        let written = rows.iter().try_for_each(|&row| writer.push_row(self, row));
        written.and_then(|()| writer.finish()).expect("memory takes anything");
        String::from_utf8_lossy(bytes.trim_ascii_end()).into_owned()
    }

    /// The rows of a text that is numbers alone, however they are laid out.
    pub fn parse(self, text: &str) -> Option<Vec<AnswerRow>> {
        let words = text.split(|c: char| c.is_whitespace() || ",;()[]".contains(c));
        let words = words.filter(|word| !word.is_empty());
        let numbers = words.map(|word| word.parse().ok()).collect::<Option<Vec<i64>>>()?;
        let is_none = self.is_one_line() && numbers == [-1];
        let rows = if is_none { Vec::new() } else { self.rows(&numbers) };
        (numbers.len() % self.columns.len() == 0).then_some(rows)
    }

    /// As many whole rows as these numbers make.
    pub fn rows(self, numbers: &[i64]) -> Vec<AnswerRow> {
        let row = |numbers: &[i64]| std::array::from_fn(|at| numbers.get(at).map_or(0, |&n| n));
        numbers.chunks_exact(self.columns.len()).map(row).collect()
    }
}

/// Takes the matches in order, one by one, so that none has to be kept.
pub struct AnswerWriter<W> {
    format: Option<Format>,
    out: W,
    is_first: bool,
}

impl<W: Write> AnswerWriter<W> {
    pub fn new(format: Option<Format>, out: W) -> Self {
        AnswerWriter { format, out, is_first: true }
    }

    pub fn push(&mut self, problem: &Problem, found: Occurrence) -> io::Result<()> {
        let Some(format) = self.format.filter(|format| format.columns != START_AND_PATTERN) else {
            return self.push_in(problem.text.record_at(found.start), found);
        };
        let row = format.row(problem, found.start as isize, found.pattern);
        self.push_row(format, row.unwrap_or_default())
    }

    /// A `start pattern` line.
    #[inline]
    fn push_in(&mut self, record: Option<&Record>, found: Occurrence) -> io::Result<()> {
        if let Some(record) = record {
            // A usual name is spared a copy at every match.
            match record.name.bytes().all(|byte| byte.is_ascii_graphic()) {
                true => self.out.write_all(record.name.as_bytes())?,
                false => self.out.write_all(visible::text(&record.name).as_bytes())?,
            }
            self.out.write_all(b" ")?;
        }
        self.number(found.start - record.map_or(0, |record| record.start) + 1, " ")?;
        self.number(found.pattern.number(), "\n")
    }

    pub fn finish(mut self) -> io::Result<()> {
        match self.format.is_some_and(Format::is_one_line) {
            true => writeln!(self.out, "{}", if self.is_first { "-1" } else { "" }),
            false => Ok(()),
        }
    }

    #[inline]
    fn push_row(&mut self, format: Format, row: AnswerRow) -> io::Result<()> {
        match (format.layout, std::mem::take(&mut self.is_first)) {
            (AnswerLayout::FirstOnly, false) => return Ok(()),
            (AnswerLayout::OneLine, false) => self.out.write_all(b",")?,
            _ => {}
        }
        let last = format.columns.len() - 1;
        row[..last].iter().try_for_each(|&number| self.number(number, format.separator))?;
        self.number(row[last], if format.is_one_line() { "" } else { "\n" })
    }

    /// An answer can have millions of lines, and `write!` would take longer than the search.
    #[inline]
    fn number(&mut self, value: impl itoa::Integer, then: &str) -> io::Result<()> {
        self.out.write_all(itoa::Buffer::new().format(value).as_bytes())?;
        self.out.write_all(then.as_bytes())
    }
}
