//! The part of a text that its matches are shown in. It moves along as the text is read.

use std::ops::Range;

use crate::input::{TextChunk, join_lines};
use crate::problem::{AlphabetKind, Problem};
use crate::support::bytes::{begins_char, count_bytes, count_line_ends};

/// A line of up to so many characters is shown whole.
const LONGEST_LINE: usize = 160;
/// Of a longer one, so many are shown on either side of the match.
const CONTEXT: usize = 40;
/// How far the window looks to either side: the longest line and one more character, in bytes.
const REACH: usize = 4 * (LONGEST_LINE + 1);

/// Which bytes of the window begin a symbol.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Layout {
    Chars,
    /// Of FASTA or FASTQ. A record is one line, and the line end is no symbol.
    Sequences,
    /// Each number or word has a space before it.
    Tokens,
}

impl Layout {
    #[inline]
    fn begins_symbol(self, byte: u8) -> bool {
        match self {
            Layout::Chars => begins_char(byte),
            Layout::Sequences => begins_char(byte) & (byte != b'\n'),
            Layout::Tokens => byte == b' ',
        }
    }

    fn symbols_in(self, bytes: &[u8]) -> usize {
        count_bytes(bytes, |byte| self.begins_symbol(byte))
    }

    /// The offset of the symbol that has `count` others before it, or the length.
    fn offset_of(self, bytes: &[u8], mut count: usize) -> usize {
        let mut offset = 0;
        // No symbol is shorter than a byte, so this never goes too far.
        while count > 32 && offset < bytes.len() {
            let stride = &bytes[offset..bytes.len().min(offset + count)];
            (offset, count) = (offset + stride.len(), count - self.symbols_in(stride));
        }
        let mut starts = (offset..bytes.len()).filter(|&at| self.begins_symbol(bytes[at]));
        starts.nth(count).unwrap_or(bytes.len())
    }
}

/// A match in its line.
pub struct Excerpt<'a> {
    /// From 1, as `column` is.
    pub line: usize,
    pub column: usize,
    pub before: &'a str,
    pub matched: &'a str,
    pub after: &'a str,
    /// Whether the line has more before, and after.
    pub is_cut: [bool; 2],
}

/// The part of the text around the matches that are not shown yet.
pub struct TextWindow {
    kind: AlphabetKind,
    layout: Layout,
    /// Each record is a line, and its own first.
    has_records: bool,
    bytes: Vec<u8>,
    /// How many symbols have been read.
    length: usize,
    /// The cursor, which only moves forward: in `bytes`, and in the text, each from 0.
    offset: usize,
    position: usize,
    line: usize,
    column: usize,
}

impl TextWindow {
    /// It holds whatever text the problem has.
    pub fn of(problem: &Problem) -> TextWindow {
        let (text, kind) = (&problem.text, problem.alphabet.kind);
        let layout = match kind {
            AlphabetKind::Chars if text.records.is_empty() => Layout::Chars,
            AlphabetKind::Chars => Layout::Sequences,
            AlphabetKind::Numbers | AlphabetKind::Words => Layout::Tokens,
        };
        let records = text.records.iter().map(|record| record.start);
        let lines = text.line_starts.iter().skip(1).map(|&start| start as usize);
        let (mut breaks, mut bytes) = (records.chain(lines).peekable(), Vec::new());
        for position in 0..text.len() {
            while breaks.next_if_eq(&position).is_some() {
                bytes.push(b'\n');
            }
            bytes.extend(kind.separator().bytes().chain(problem.written(position).bytes()));
        }
        let (offset, position, line, column) = Default::default();
        let (has_records, length) = (!text.records.is_empty(), text.len());
        TextWindow { kind, layout, has_records, bytes, length, offset, position, line, column }
    }

    /// Takes the next part of the text.
    pub fn read(&mut self, chunk: TextChunk<'_>) {
        let old = self.bytes.len();
        self.has_records = chunk.is_sequence;
        self.bytes.extend(chunk.record.map(|_| b'\n'));
        if self.layout == Layout::Tokens {
            self.read_tokens(chunk);
        } else if chunk.is_sequence {
            self.layout = Layout::Sequences;
            join_lines(chunk.bytes, &mut self.bytes);
        } else {
            self.bytes.extend_from_slice(chunk.bytes);
        }
        self.length += self.layout.symbols_in(&self.bytes[old..]);
    }

    fn read_tokens(&mut self, chunk: TextChunk<'_>) {
        for line in chunk.as_line().text.split_inclusive('\n') {
            for token in line.split_whitespace() {
                let is_number = self.kind == AlphabetKind::Numbers;
                let zeros = token.bytes().take_while(|&byte| is_number && byte == b'0').count();
                self.bytes.push(b' ');
                self.bytes.extend(token[zeros.min(token.len() - 1)..].bytes());
            }
            self.bytes.extend((line.ends_with('\n') && !chunk.is_sequence).then_some(b'\n'));
        }
    }

    /// Whether all that may be shown after `end` has been read.
    pub fn reaches_past(&self, end: usize) -> bool {
        self.length > end + LONGEST_LINE
    }

    /// Nothing that starts before `position` is asked for after this.
    pub fn pass(&mut self, position: usize) {
        self.move_to(position);
        let done = self.offset.saturating_sub(REACH);
        if done > self.bytes.len() / 2 {
            self.bytes.drain(..done);
            self.offset -= done;
        }
    }

    fn move_to(&mut self, position: usize) {
        let rest = &self.bytes[self.offset..];
        let passed = &rest[..self.layout.offset_of(rest, position - self.position)];
        self.column = match memchr::memrchr(b'\n', passed) {
            Some(end) => self.layout.symbols_in(&passed[end + 1..]),
            None => self.column + position - self.position,
        };
        self.line += count_line_ends(passed);
        (self.offset, self.position) = (self.offset + passed.len(), position);
    }

    /// `span` starts no earlier than the one before.
    pub fn excerpt(&mut self, span: Range<usize>) -> Excerpt<'_> {
        self.move_to(span.start);
        let is_tokens = self.layout == Layout::Tokens;
        let (start, rest) = (self.offset + usize::from(is_tokens), &self.bytes[self.offset..]);
        let mut end = self.offset + self.layout.offset_of(rest, span.len());
        while self.layout != Layout::Chars && self.bytes[end - 1] == b'\n' {
            end -= 1;
        }
        let before = &self.bytes[start.saturating_sub(REACH)..start];
        let before = &before[memchr::memrchr(b'\n', before).map_or(0, |end| end + 1)..];
        let before = text(before.strip_prefix(b" ").filter(|_| is_tokens).unwrap_or(before));
        let matched = text(&self.bytes[start..end]);
        let after = &self.bytes[end..self.bytes.len().min(end + REACH)];
        let after = text(&after[..memchr::memchr(b'\n', after).unwrap_or(after.len())]);
        let after = if matched.ends_with('\n') { "" } else { after };

        let length: usize = [before, matched, after].map(|part| part.chars().count()).iter().sum();
        let kept = if length > LONGEST_LINE { CONTEXT } else { LONGEST_LINE };
        let from = before.char_indices().nth_back(kept - 1).map_or(0, |(at, _)| at);
        let to = after.char_indices().nth(kept).map_or(after.len(), |(at, _)| at);
        Excerpt {
            line: if self.has_records { 1 } else { self.line + 1 },
            column: self.column + 1,
            before: &before[from..],
            matched,
            after: &after[..to],
            is_cut: [from > 0, to < after.len()],
        }
    }
}

/// Without the parts of characters at its two ends.
fn text(bytes: &[u8]) -> &str {
    bytes.utf8_chunks().map(|chunk| chunk.valid()).find(|valid| !valid.is_empty()).unwrap_or("")
}
