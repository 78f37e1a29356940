//! FASTA and FASTQ that come in blocks: telling the sequences from all else in the file.

use multiversion::multiversion;

use super::block::{Block, SequencePart};
use super::detect::TextFormat;
use crate::input::limits::TOKEN_BYTES;
use crate::message::{Message, msg};
use crate::support::bytes::{any_byte, begins_char, count_bytes, count_line_ends};

/// What the next byte belongs to.
enum Within {
    /// So many lines that are not searched: a preamble, a comment, the rest of a title.
    SkippedLines(usize),
    LineStart,
    /// The first word of a title, so far.
    Name(Vec<u8>),
    Sequence,
}

/// The parts of a FASTQ record, in order. FASTA has sequences only.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Section {
    Title,
    Sequence,
    /// Its lines can begin with anything, so only its length tells where it ends.
    Quality,
}

/// Finds the sequences in each block, and remembers where in a record the block ended.
pub struct SequenceParser {
    is_fastq: bool,
    /// Whether digits are the numbers of lines, as in GenBank and EMBL, and so no symbols.
    drops_digits: bool,
    block_has_digits: bool,
    within: Within,
    section: Section,
    /// How many bases of this FASTQ record have no quality yet.
    unrated: usize,
    records: usize,
}

impl SequenceParser {
    /// `None` for plain text. The first `preamble` lines are no part of any record.
    pub fn new(format: TextFormat, preamble: usize, drops_digits: bool) -> Option<SequenceParser> {
        let (is_fastq, within) = (format == TextFormat::Fastq, Within::SkippedLines(preamble));
        let section = if is_fastq { Section::Title } else { Section::Sequence };
        let parser = SequenceParser {
            is_fastq,
            drops_digits,
            block_has_digits: false,
            within,
            section,
            unrated: 0,
            records: 0,
        };
        (format != TextFormat::Plain).then_some(parser)
    }

    /// Whether the text, if it ends here, ends within a FASTQ record.
    pub fn is_cut_short(&self) -> bool {
        self.is_fastq && (self.section == Section::Sequence || self.unrated > 0)
    }

    /// Notes the sequences of the next clean block in it.
    pub fn parse(&mut self, block: &mut Block) {
        let (mut parts, mut at) = (Vec::new(), 0);
        while at < block.bytes.len() {
            match self.step(&block.bytes, at, &mut parts) {
                Ok(length) => at += length,
                Err(fault) => block.fail_at(at, fault),
            }
        }
        if let Within::Name(name) = &self.within
            && block.is_last
        {
            parts.push(self.begin_record(name.clone(), at));
        }
        if std::mem::take(&mut self.block_has_digits) {
            for part in &parts {
                let bytes = block.bytes[part.bytes.clone()].iter_mut();
                bytes.filter(|byte| byte.is_ascii_digit()).for_each(|digit| *digit = b' ');
            }
        }
        let (mut counted, mut lines) = (0, 0);
        for part in &mut parts {
            lines += count_line_ends(&block.bytes[counted..part.bytes.start]);
            (counted, part.lines_above) = (part.bytes.start, lines);
        }
        block.sequences = Some(parts);
    }

    /// Reads on from `at`, and returns how far.
    fn step(
        &mut self,
        bytes: &[u8],
        at: usize,
        parts: &mut Vec<SequencePart>,
    ) -> Result<usize, Message> {
        let rest = &bytes[at..];
        let line_end = || memchr::memchr(b'\n', rest).map(|end| end + 1);
        Ok(match &mut self.within {
            Within::SkippedLines(0) => {
                self.within = Within::LineStart;
                0
            }
            Within::SkippedLines(count) => {
                line_end().inspect(|_| *count -= 1).unwrap_or(rest.len())
            }
            Within::Name(name) => {
                let is_end = |c: char| c == '\n' || (c.is_whitespace() && !name.is_empty());
                match bstr::decode_utf8(rest) {
                    (Some(c), _) if is_end(c) => {
                        let name = std::mem::take(name);
                        parts.push(self.begin_record(name, at));
                        0
                    }
                    (Some(c), length) if c.is_whitespace() => length,
                    (_, length) => {
                        let plain = rest.iter().take_while(|byte| byte.is_ascii_graphic()).count();
                        if name.len() + length.max(plain) > TOKEN_BYTES {
                            return Err(msg!("limit-record-name", limit = TOKEN_BYTES));
                        }
                        name.extend_from_slice(&rest[..length.max(plain)]);
                        length.max(plain)
                    }
                }
            }
            Within::LineStart => self.begin_line(rest[0], at, parts)?,
            Within::Sequence if self.section == Section::Quality => {
                let length = line_end().unwrap_or(rest.len());
                let unrated = self.unrated.checked_sub(filled(&rest[..length]));
                self.unrated = unrated.ok_or_else(|| msg!("fastq-quality"))?;
                self.go_past(&rest[..length])
            }
            Within::Sequence => {
                let (one, other) = if self.is_fastq { (b'+', b'@') } else { (b'>', b';') };
                let clear = if self.drops_digits { without_signs_or_digits(rest) } else { 0 };
                let mut signs =
                    memchr::memchr2_iter(one, other, &rest[clear..]).map(|at| clear + at);
                let length = signs.find(|&at| rest[..at].ends_with(b"\n")).unwrap_or(rest.len());
                self.block_has_digits |= self.drops_digits
                    && any_byte(&rest[clear..length], |byte| byte.is_ascii_digit());
                self.unrated += if self.is_fastq { filled(&rest[..length]) } else { 0 };
                match parts.last_mut().filter(|title| title.bytes.is_empty()) {
                    Some(title) => title.bytes = at..at + length,
                    None => parts.push(SequencePart {
                        name: None,
                        bytes: at..at + length,
                        lines_above: 0,
                    }),
                }
                self.go_past(&rest[..length])
            }
        })
    }

    /// Decides by a line's first byte what the line is. Returns 1 if that byte is only a sign.
    fn begin_line(
        &mut self,
        first: u8,
        at: usize,
        parts: &mut Vec<SequencePart>,
    ) -> Result<usize, Message> {
        if self.section == Section::Quality && self.unrated == 0 {
            self.section = Section::Title;
        }
        let (section, within) = match (self.section, first, self.is_fastq) {
            (Section::Title, ..=b' ', _) => return Ok(1),
            (Section::Title, b'@', _) | (_, b'>', false) => {
                (Section::Sequence, Within::Name(Vec::new()))
            }
            (Section::Title, ..) => return Err(msg!("fastq-no-title")),
            (_, b';', false) => (Section::Sequence, Within::SkippedLines(1)),
            (Section::Sequence, b'+', true) => (Section::Quality, Within::SkippedLines(1)),
            (Section::Sequence, b'@', true) => return Err(msg!("fastq-no-quality")),
            (_, ..=b' ', false) if self.records == 0 => return Ok(1),
            // Sequences above every title are a record with no name.
            (_, _, false) if self.records == 0 => {
                parts.push(self.begin_record(Vec::new(), at));
                (Section::Sequence, Within::Sequence)
            }
            (section, ..) => (section, Within::Sequence),
        };
        (self.section, self.within) = (section, within);
        Ok(usize::from(!matches!(self.within, Within::Sequence)))
    }

    fn go_past(&mut self, lines: &[u8]) -> usize {
        if lines.ends_with(b"\n") {
            self.within = Within::LineStart;
        }
        lines.len()
    }

    /// A record without a name goes by its number.
    fn begin_record(&mut self, name: Vec<u8>, at: usize) -> SequencePart {
        (self.records, self.within) = (self.records + 1, Within::SkippedLines(1));
        let name = if name.is_empty() {
            self.records.to_string()
        } else {
            String::from_utf8(name).unwrap_or_default()
        };
        SequencePart { name: Some(name), bytes: at..at, lines_above: 0 }
    }
}

/// How many characters are no blanks.
#[multiversion(targets("x86_64+avx2"))]
fn filled(bytes: &[u8]) -> usize {
    count_bytes(bytes, |byte| (byte > b' ') & begins_char(byte))
}

/// How many bytes surely have no `>`, no `;` and no digit. ASCII has them all from 0x30 to 0x3f.
#[multiversion(targets("x86_64+avx2"))]
fn without_signs_or_digits(bytes: &[u8]) -> usize {
    const WIDTH: usize = 32;
    let mut clear = 0;
    for row in bytes.as_chunks::<WIDTH>().0 {
        if row.iter().fold(false, |any, byte| any | (byte & 0xf0 == 0x30)) {
            break;
        }
        clear += WIDTH;
    }
    clear
}
