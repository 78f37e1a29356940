//! A block of a text. It is cut so that it can be cleaned alone, on any thread.

use std::ops::Range;

use encoding_rs::Encoding;

use super::bytes::BytesRead;
use super::encodings::find_japanese_escape;
use super::summary::{ByteSummary, has_cyrillic, has_lone_cr};
use crate::input::normalize;
use crate::message::{Message, msg};
use crate::support::bytes::{any_byte, count_line_ends};

/// How blocks are cleaned.
#[derive(Clone, Copy, Debug)]
pub struct CleanOptions {
    /// Only somebody who names the encoding can mean a zero, or an escape of ISO-2022-JP.
    pub is_encoding_known: bool,
    /// Whether the CR of a CRLF may stay, for a user of the blocks who takes it for no symbol.
    pub keeps_crlf: bool,
    /// What a CR becomes if no LF follows it.
    pub lone_cr: char,
    /// What a stray byte becomes: a character that no pattern has.
    pub stand_in: char,
}

/// Why a block ends where it does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlockEnd {
    Full,
    /// A pipe has no more for now.
    Pause,
    Last,
}

/// A part of a text, with all that reading has learnt of it.
#[derive(Clone, Default)]
pub struct Block {
    /// Once it is clean: UTF-8 in NFC, with `\n` line ends.
    pub bytes: Vec<u8>,
    pub is_last: bool,
    /// A line end comes next, and nobody knows how soon the text goes on.
    pub is_before_pause: bool,
    /// Why the text cannot be read past these bytes. It lacks its `place`, as a block does not
    /// know its line.
    pub fault: Option<Message>,
    /// The legacy encoding that was guessed at or before this block.
    pub guessed: Option<&'static Encoding>,
    pub progress: BytesRead,
    /// For FASTA and FASTQ, the stretches that are searched. `None` for plain text.
    pub sequences: Option<Vec<SequencePart>>,
    /// Whether the text ends here, within a FASTQ record.
    pub is_cut_short: bool,
    /// These two are told of the whole text, in its last block.
    pub lacks_bgzip_end: bool,
    pub first_utf8_line: Option<usize>,
    /// The rest is known once it is clean.
    is_clean: bool,
    pub line_ends: usize,
    pub is_ascii: bool,
    pub has_cyrillic: bool,
    /// Outside these stretches, every byte is a symbol.
    pub uneven: Vec<Range<usize>>,
    pub strays: Option<Strays>,
    /// How many lines are above the first escape of ISO-2022-JP.
    pub japanese_escape: Option<usize>,
}

/// The part of one record's sequence that lies in a block.
#[derive(Clone, Debug)]
pub struct SequencePart {
    /// The name of the record that begins here, if one does.
    pub name: Option<String>,
    /// Any number of lines, with their blanks.
    pub bytes: Range<usize>,
    /// How many lines of the block are above it.
    pub lines_above: usize,
}

/// Bytes that belong to no UTF-8 character.
#[derive(Clone, Copy, Debug)]
pub struct Strays {
    pub lines_above: usize,
    pub count: usize,
}

impl Block {
    pub(super) fn new(
        bytes: Vec<u8>,
        end: Result<BlockEnd, Message>,
        guessed: Option<&'static Encoding>,
        progress: BytesRead,
    ) -> Block {
        let is_last = matches!(end, Ok(BlockEnd::Last) | Err(_));
        let (is_before_pause, fault) = (end == Ok(BlockEnd::Pause), end.err());
        Block { bytes, is_last, is_before_pause, fault, guessed, progress, ..Block::default() }
    }

    /// Each step costs a quick look, unless the block needs it.
    pub fn clean(&mut self, cleaning: CleanOptions) {
        if std::mem::replace(&mut self.is_clean, true) {
            return;
        }
        let mut summary = ByteSummary::of(&self.bytes);
        let zero = (summary.has_zero && !cleaning.is_encoding_known)
            .then(|| memchr::memchr(0, &self.bytes));
        if let Some(zero) = zero.flatten() {
            self.fail_at(zero, msg!("input-binary"));
            summary = ByteSummary::of(&self.bytes);
        }
        if summary.has_cr && (!cleaning.keeps_crlf || has_lone_cr(&self.bytes)) {
            normalize::line_ends(&mut self.bytes, cleaning.lone_cr);
            summary = ByteSummary::of(&self.bytes);
        }
        let is_malformed =
            |range: &Range<usize>| simdutf8::basic::from_utf8(&self.bytes[range.clone()]).is_err();
        if summary.unusual.iter().any(is_malformed) {
            self.replace_strays(cleaning.stand_in);
            summary = ByteSummary::of(&self.bytes);
        }
        if summary.has_escape && !cleaning.is_encoding_known {
            let escape = find_japanese_escape(&self.bytes);
            self.japanese_escape = escape.map(|at| count_line_ends(&self.bytes[..at]));
        }
        (self.line_ends, self.is_ascii) = (summary.line_ends, summary.not_ascii.is_empty());
        self.has_cyrillic =
            summary.not_ascii.iter().any(|it| has_cyrillic(&self.bytes[it.clone()]));
        let has_moved = normalize::compose(&mut self.bytes, &summary.unusual);
        self.uneven = summary.not_ascii;
        if has_moved || summary.has_cr {
            self.uneven.clear();
            self.uneven.push(0..self.bytes.len());
        }
    }

    /// Ends the text at `offset`.
    pub fn fail_at(&mut self, offset: usize, fault: Message) {
        self.bytes.truncate(offset);
        (self.fault, self.is_last) = (Some(fault), true);
        self.line_ends = count_line_ends(&self.bytes);
    }

    /// Drops the text's last line end, if it is here.
    pub(super) fn drop_line_end(&mut self) {
        if self.is_last && self.fault.is_none() {
            self.bytes.pop_if(|last| *last == b'\n');
            self.bytes.pop_if(|last| *last == b'\r');
        }
    }

    /// Of a clean block.
    pub fn text(&self, range: Range<usize>) -> &str {
        simdutf8::basic::from_utf8(&self.bytes[range]).unwrap_or_default()
    }

    fn replace_strays(&mut self, stand_in: char) {
        let (mut mended, mut count) = (String::with_capacity(self.bytes.len()), 0);
        let valid = Encoding::utf8_valid_up_to(&self.bytes);
        for chunk in self.bytes.utf8_chunks() {
            mended.push_str(chunk.valid());
            mended.extend(chunk.invalid().iter().map(|_| stand_in));
            count += chunk.invalid().len();
        }
        self.strays = Some(Strays { lines_above: count_line_ends(&self.bytes[..valid]), count });
        self.bytes = mended.into_bytes();
    }
}

/// Appends the symbols of a sequence of characters: its `lines` without any blanks.
pub fn join_lines(lines: &[u8], joined: &mut Vec<u8>) {
    let (old, mut rest, mut width) = (joined.len(), lines, 0);
    while !rest.is_empty() {
        // Most lines are as long as the one before. Where that guess spans two, it is mended below.
        if rest.get(width) != Some(&b'\n') {
            width = memchr::memchr(b'\n', rest).unwrap_or(rest.len());
        }
        let line = &rest[..width];
        joined.extend_from_slice(line.strip_suffix(b"\r").unwrap_or(line));
        rest = rest.get(width + 1..).unwrap_or_default();
    }
    // As signed numbers, the bytes past ASCII are below a space too.
    if any_byte(&joined[old..], |byte| byte as i8 <= b' ' as i8) {
        let odd = joined.split_off(old);
        String::from_utf8_lossy(&odd).split_whitespace().for_each(|run| joined.extend(run.bytes()));
    }
}
