//! FASTA that comes in blocks: telling titles and comments from the sequence, and keeping the
//! records for as long as a match may lie in them.

use std::collections::VecDeque;

use crate::input::decode::{any_byte, line_ends};
use crate::input::origin::Line;
use crate::problem::Record;

/// What the last block ended in.
#[derive(Default)]
enum Within {
    #[default]
    LineStart,
    Sequence,
    Comment,
    /// As far as its first word, which names the record.
    Title(String),
}

pub enum Part<'a> {
    /// A record begins. Its name may be empty.
    Title(String),
    /// Any number of lines, with their blanks.
    Sequence(Line<'a>),
}

#[derive(Default)]
pub struct Parser(Within);

impl Parser {
    /// Takes the next part off the front of `rest`.
    pub fn next<'a>(&mut self, rest: &mut Line<'a>, has_more: bool) -> Option<Part<'a>> {
        loop {
            match &mut self.0 {
                Within::Title(name) => {
                    let is_blank = |c: char| c.is_whitespace() && c != '\n';
                    if name.is_empty() {
                        rest.text = rest.text.trim_start_matches(is_blank);
                    }
                    let end = rest.text.find(char::is_whitespace);
                    name.push_str(take(rest, end.unwrap_or(rest.text.len())).text);
                    if end.is_none() && has_more {
                        return None;
                    }
                    let name = std::mem::take(name);
                    self.0 = Within::Comment;
                    return Some(Part::Title(name));
                }
                _ if rest.text.is_empty() => return None,
                Within::Comment => {
                    take(rest, memchr::memchr(b'\n', rest.text.as_bytes())? + 1);
                    self.0 = Within::LineStart;
                }
                Within::LineStart if rest.text.starts_with(['>', ';']) => {
                    let is_title = take(rest, 1).text == ">";
                    self.0 = if is_title { Within::Title(String::new()) } else { Within::Comment };
                }
                Within::LineStart | Within::Sequence => {
                    let bytes = rest.text.as_bytes();
                    let mut signs = memchr::memchr2_iter(b'>', b';', bytes);
                    let end = signs.find(|&at| bytes[..at].ends_with(b"\n"));
                    let part = take(rest, end.unwrap_or(bytes.len()));
                    let ends_line = part.text.ends_with('\n');
                    self.0 = if ends_line { Within::LineStart } else { Within::Sequence };
                    return Some(Part::Sequence(part));
                }
            }
        }
    }
}

fn take<'a>(rest: &mut Line<'a>, length: usize) -> Line<'a> {
    let taken = Line { text: &rest.text[..length], ..*rest };
    rest.text = &rest.text[length..];
    rest.number += line_ends(taken.text.as_bytes());
    taken
}

/// Makes `joined` the symbols of a sequence of characters: `lines` without any blanks.
pub fn join(lines: &str, joined: &mut String) {
    joined.clear();
    let is_odd = |byte: u8| (byte <= b' ' && byte != b'\n') | !byte.is_ascii();
    if any_byte(lines.as_bytes(), is_odd) {
        return joined.extend(lines.split_whitespace());
    }
    let mut from = 0;
    for end in memchr::memchr_iter(b'\n', lines.as_bytes()) {
        joined.push_str(&lines[from..end]);
        from = end + 1;
    }
    joined.push_str(&lines[from..]);
}

#[derive(Default)]
pub struct Records {
    first: Option<Record>,
    /// Those that the search has not passed yet, in order.
    current: VecDeque<Record>,
    count: usize,
}

impl Records {
    /// A record without a name goes by its number.
    pub fn begin(&mut self, name: String, start: usize) {
        self.count += 1;
        let name = if name.is_empty() { self.count.to_string() } else { name };
        if self.current.back().is_some_and(|empty| empty.start == start) {
            self.current.pop_back();
        }
        if start == 0 {
            self.first = Some(Record { name: name.clone(), start });
        }
        self.current.push_back(Record { name, start });
    }

    /// So far.
    pub fn are_several(&self) -> bool {
        self.count > 1
    }

    /// The one that holds the first symbol.
    pub fn first(&self) -> Option<&Record> {
        self.first.as_ref()
    }

    pub fn at(&self, position: usize) -> Option<&Record> {
        self.current.get(self.begun_by(position).checked_sub(1)?)
    }

    pub fn after(&self, position: usize) -> Option<&Record> {
        self.current.get(self.begun_by(position))
    }

    pub fn forget_before(&mut self, position: usize) {
        self.current.drain(..self.begun_by(position).saturating_sub(1));
    }

    fn begun_by(&self, position: usize) -> usize {
        self.current.partition_point(|record| record.start <= position)
    }
}
