//! The lines of an answer, plain or as JSON. A line's *head* names the file and the record where
//! there are several, and positions then count within the record.

use std::io::Write;

use anyhow::Result;

use super::pending::PendingLines;
use super::prefixed::Prefixed;
use crate::cli::output;
use crate::input::stream::Listener;
use crate::message::visible;
use crate::problem::{Occurrence, PatternId, Problem, Record};
use crate::scan::MatchesAt;

/// Prints the lines about one text, each with its head.
pub struct Lines<'a, W> {
    file: Option<&'a str>,
    pub is_json: bool,
    out: W,
    has_several_records: bool,
    pending: Option<PendingLines>,
    head: Vec<u8>,
    /// Where the record starts that `head` names.
    named: Option<usize>,
}

impl<'a, W: Write> Lines<'a, W> {
    pub fn new(file: Option<&'a str>, is_json: bool, out: W) -> Self {
        let head = head(file, None, is_json);
        Lines { file, is_json, out, has_several_records: false, pending: None, head, named: None }
    }

    /// The next lines are about `record`. Returns where it starts.
    #[inline]
    pub fn enter(&mut self, record: Option<&Record>) -> usize {
        let Some(record) = record else { return 0 };
        if !self.has_several_records {
            self.pending.get_or_insert_with(|| PendingLines::new(record.name.clone()));
        } else if self.named.replace(record.start) != Some(record.start) {
            self.head = head(self.file, Some(&record.name), self.is_json);
        }
        record.start
    }

    /// `body` is all that follows the head, with the line end.
    #[inline]
    pub fn print(&mut self, body: &[u8]) -> Result<()> {
        match &mut self.pending {
            Some(pending) => pending.push(body)?,
            None if self.head.is_empty() => self.out.write_all(body)?,
            None => self.out.write_all(&self.head).and_then(|()| self.out.write_all(body))?,
        }
        Ok(())
    }

    pub fn flush(&mut self) -> Result<()> {
        Ok(self.out.flush()?)
    }

    pub fn second_record(&mut self) -> Result<()> {
        self.has_several_records = true;
        self.finish()
    }

    /// Prints the lines that have waited for a second record.
    pub fn finish(&mut self) -> Result<()> {
        let Some(pending) = self.pending.take() else { return Ok(()) };
        let name = self.has_several_records.then_some(pending.record_name.as_str());
        let mut out = Prefixed::new(head(self.file, name, self.is_json), &mut self.out);
        pending.release(&mut out)
    }
}

/// The usual answer: a start and a pattern for each match.
pub struct MatchLines<'a, W> {
    problem: &'a Problem,
    lines: Lines<'a, W>,
    body: Vec<u8>,
    room: Vec<PatternId>,
}

impl<'a, W> MatchLines<'a, W> {
    pub fn new(problem: &'a Problem, lines: Lines<'a, W>) -> Self {
        MatchLines { problem, lines, body: Vec::new(), room: Vec::new() }
    }
}

impl<W: Write> Listener for MatchLines<'_, W> {
    #[inline]
    fn found(&mut self, record: Option<&Record>, matches: MatchesAt<'_>) -> Result<()> {
        let start = matches.start - self.lines.enter(record);
        for found in matches.matches(&mut self.room) {
            let body = &mut self.body;
            body.clear();
            if self.lines.is_json {
                json_match(body, self.problem, Occurrence { start, ..found });
                body.push(b'}');
            } else {
                number(body, "", start + 1);
                number(body, " ", found.pattern.number());
            }
            body.push(b'\n');
            self.lines.print(body)?;
        }
        Ok(())
    }

    fn paused(&mut self) -> Result<()> {
        self.lines.flush()
    }

    fn second_record(&mut self) -> Result<()> {
        self.lines.second_record()
    }

    fn finish(&mut self) -> Result<()> {
        self.lines.finish()
    }
}

/// The fields that every match has in JSON.
#[inline]
pub fn json_match(body: &mut Vec<u8>, problem: &Problem, found: Occurrence) {
    number(body, "\"start\":", found.start + 1);
    number(body, ",\"end\":", problem.span(found).end);
    number(body, ",\"pattern\":", found.pattern.number());
}

fn head(file: Option<&str>, record: Option<&str>, is_json: bool) -> Vec<u8> {
    let mut head = Vec::from(if is_json { "{" } else { "" });
    for (key, name) in [("file", file), ("record", record)] {
        match name {
            Some(name) if is_json => {
                head.extend(format!("\"{key}\":{},", output::json_string(name)).bytes())
            }
            Some(name) => head.extend(visible::text(name).bytes().chain([b' '])),
            None => {}
        }
    }
    head
}

/// An answer can have millions of lines, and `write!` would take longer than the search.
#[inline(always)]
fn number(line: &mut Vec<u8>, before: &str, value: usize) {
    line.extend_from_slice(before.as_bytes());
    line.extend_from_slice(itoa::Buffer::new().format(value).as_bytes());
}
