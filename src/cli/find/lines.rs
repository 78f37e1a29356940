//! A line for each match, plain or as JSON. Its *head* names the file and the record where there
//! are several, and positions then count within the record.

use std::io::Write;

use anyhow::Result;

use super::pending::PendingLines;
use super::prefixed::Prefixed;
use crate::cli::output;
use crate::input::stream::Listener;
use crate::message::visible;
use crate::problem::{PatternId, Problem, Record};
use crate::scan::MatchesAt;

pub struct MatchLines<'a, W> {
    problem: &'a Problem,
    file: Option<&'a str>,
    is_json: bool,
    out: W,
    has_several_records: bool,
    pending: Option<PendingLines>,
    head: Vec<u8>,
    /// Where the record starts that `head` names.
    named: Option<usize>,
    body: Vec<u8>,
    room: Vec<PatternId>,
}

impl<'a, W: Write> MatchLines<'a, W> {
    pub fn new(problem: &'a Problem, file: Option<&'a str>, is_json: bool, out: W) -> Self {
        let (has_several_records, pending, named, body, room) = Default::default();
        let head = head(file, None, is_json);
        MatchLines {
            problem,
            file,
            is_json,
            out,
            has_several_records,
            pending,
            head,
            named,
            body,
            room,
        }
    }

    /// Prints the lines that have waited for a second record.
    pub fn finish(&mut self) -> Result<()> {
        let Some(pending) = self.pending.take() else { return Ok(()) };
        let name = self.has_several_records.then_some(pending.record_name.as_str());
        let mut out = Prefixed::new(head(self.file, name, self.is_json), &mut self.out);
        pending.release(&mut out)
    }
}

impl<W: Write> Listener for MatchLines<'_, W> {
    #[inline]
    fn found(&mut self, record: Option<&Record>, matches: MatchesAt<'_>) -> Result<()> {
        match record {
            Some(record) if !self.has_several_records => {
                self.pending.get_or_insert_with(|| PendingLines::new(record.name.clone()));
            }
            Some(record) if self.named.replace(record.start) != Some(record.start) => {
                self.head = head(self.file, Some(&record.name), self.is_json);
            }
            _ => {}
        }
        let before = matches.start - record.map_or(0, |record| record.start);
        for found in matches.matches(&mut self.room) {
            let body = &mut self.body;
            body.clear();
            if self.is_json {
                number(body, "\"start\":", before + 1);
                number(body, ",\"end\":", before + self.problem.pattern(found.pattern).len());
                number(body, ",\"pattern\":", found.pattern.number());
                body.push(b'}');
            } else {
                number(body, "", before + 1);
                number(body, " ", found.pattern.number());
            }
            body.push(b'\n');
            match &mut self.pending {
                Some(pending) => pending.push(body)?,
                None if self.head.is_empty() => self.out.write_all(body)?,
                None => self.out.write_all(&self.head).and_then(|()| self.out.write_all(body))?,
            }
        }
        Ok(())
    }

    fn second_record(&mut self) -> Result<()> {
        self.has_several_records = true;
        self.finish()
    }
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
