//! The one reader. Every text, list and course file comes through it, a block at a time.
//!
//! `bytes` (file, pipe, gzip) → `decoder` (UTF-8, cut into blocks) → `block` (cleaned) →
//! `sequences` (FASTA and FASTQ, where `detect` finds them) → `diagnostics` (lines, faults, warnings)
//!
//! Whatever the size of the blocks, it gives the same symbols and the same warnings.

mod block;
mod bytes;
mod decoder;
mod detect;
mod diagnostics;
mod encodings;
mod gzip;
mod legacy;
mod mixed;
mod ordinary;
mod sample;
mod sequences;
mod summary;
mod utf32;

use std::collections::VecDeque;

pub use block::{Block, CleanOptions, join_lines};
pub use bytes::{BytesRead, OpenedSource, Opener};
pub use detect::TextFormat;
pub use diagnostics::{Diagnostics, TextChunk};
pub use encodings::NamedEncoding;
pub use legacy::encoding_hints;
pub use summary::{begins_cyrillic, has_cyrillic};

use super::limits;
use super::origin::{Line, Source};
use crate::message::{Message, msg};
use crate::problem::AlphabetKind;
use crate::scan::tuned::BLOCK_BYTES;
use bytes::ByteReader;
use decoder::Decoder;
use detect::Digits;
use sample::{Sample, choose_format};
use sequences::SequenceParser;

/// What a file holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileRole {
    Text,
    PatternList,
    /// A whole problem: a course format or a lesson.
    Document,
}

/// How to read.
#[derive(Clone, Copy, Debug)]
pub struct ReadOptions<'a> {
    pub encoding: Option<NamedEncoding>,
    /// Words that the text is likely to have, for guessing its encoding.
    pub encoding_hints: &'a [String],
    /// `None` to detect it.
    pub format: Option<TextFormat>,
    pub alphabet: AlphabetKind,
    pub role: FileRole,
    pub block_size: usize,
    pub stand_in: char,
    /// Whether the user of the blocks takes every CR for no symbol, and never shows the text.
    pub keeps_crlf: bool,
    pub opener: Option<Opener>,
}

impl Default for ReadOptions<'_> {
    fn default() -> Self {
        ReadOptions {
            encoding: None,
            format: None,
            alphabet: AlphabetKind::Chars,
            role: FileRole::Text,
            encoding_hints: &[],
            opener: None,
            block_size: BLOCK_BYTES,
            stand_in: char::REPLACEMENT_CHARACTER,
            keeps_crlf: false,
        }
    }
}

/// Gives the blocks of one text, once its beginning has told the encoding and the format.
pub struct TextReader {
    decoder: Decoder,
    pub cleaning: CleanOptions,
    /// The blocks that were read to detect the format.
    sampled: VecDeque<Block>,
    parser: Option<SequenceParser>,
    /// A file's last line end is no symbol, but one in a string is.
    drops_line_end: bool,
    first_line: usize,
    /// How many line ends it has, if it has nothing else.
    pub only_line_ends: Option<usize>,
    pub format: TextFormat,
    /// About the encoding and the format.
    doubts: Vec<Message>,
}

impl TextReader {
    pub fn open(source: &Source, reading: ReadOptions) -> Result<TextReader, Message> {
        TextReader::new(ByteReader::open(source, reading.opener)?, reading, true, 1)
    }

    /// A text that is in memory already: from `-t`, a lesson or the editor.
    pub fn of_text(text: Line<'_>, reading: ReadOptions) -> Result<TextReader, Message> {
        let bytes = ByteReader::of_bytes(text.text.into(), text.source);
        TextReader::new(bytes, reading, false, text.number)
    }

    fn new(
        bytes: ByteReader,
        reading: ReadOptions,
        is_file: bool,
        first_line: usize,
    ) -> Result<TextReader, Message> {
        let ReadOptions { encoding, stand_in, keeps_crlf, role, .. } = reading;
        let (source, mut decoder) = (bytes.source.clone(), Decoder::new(bytes, reading));
        let encoding_doubt = if is_file { decoder.choose_encoding(encoding)? } else { None };
        let is_encoding_known = encoding.is_some() || !is_file;
        let cleaning =
            CleanOptions { is_encoding_known, keeps_crlf: false, lone_cr: '\r', stand_in };
        let Sample { mut blocks, text, is_whole, has_lf } =
            Sample::read(&mut decoder, cleaning, reading);
        let is_blank = is_file && is_whole && text.bytes().all(|byte| byte == b'\n');
        let (detected, doubt) = choose_format(&text, reading, &source);
        let is_plain = detected.format == TextFormat::Plain;

        // Among LFs, a lone CR is a progress bar's, and ends no line. It is one symbol all the same.
        let lone_cr = match is_plain && role == FileRole::Text && (has_lf || !is_file) {
            true if keeps_crlf => stand_in,
            true => '\r',
            false => '\n',
        };
        let drops_line_end = is_file && is_plain && role != FileRole::Document;
        for block in &mut blocks {
            if drops_line_end {
                block.drop_line_end();
            }
            block.clean(CleanOptions { lone_cr, ..cleaning });
        }
        let drops_digits = detected.format == TextFormat::Fasta
            && reading.alphabet == AlphabetKind::Chars
            && match detect::digits_in(&text, detected.preamble) {
                // A later record of a file may have numbers. A saved lesson has only symbols.
                Digits::Absent => is_file,
                digits => digits == Digits::LineNumbers,
            };
        Ok(TextReader {
            decoder,
            cleaning: CleanOptions { keeps_crlf, lone_cr, ..cleaning },
            sampled: blocks,
            parser: SequenceParser::new(detected.format, detected.preamble, drops_digits),
            drops_line_end,
            first_line,
            only_line_ends: is_blank.then_some(text.len()),
            format: detected.format,
            doubts: encoding_doubt.into_iter().chain(doubt).collect(),
        })
    }

    pub fn source(&self) -> &Source {
        &self.decoder.reader.source
    }

    /// What is to take the blocks in order, once they are clean.
    pub fn diagnostics(&self) -> Diagnostics {
        Diagnostics::new(
            self.source().clone(),
            self.first_line,
            self.doubts.clone(),
            self.cleaning.lone_cr,
        )
    }

    /// The beginning of the text, clean, and whether it is all of it.
    pub fn sample(&self) -> (&[u8], bool) {
        self.sampled.front().map_or((&[], true), |block| (&block.bytes, block.is_last))
    }

    /// Makes `block` the next one. CleanOptions plain text is left to the caller, who may do it on
    /// another thread.
    pub fn next(&mut self, block: &mut Block) {
        if let Some(sampled) = self.sampled.pop_front() {
            *block = sampled;
        } else {
            self.decoder.next(block);
            if self.drops_line_end {
                block.drop_line_end();
            }
        }
        if let Some(parser) = &mut self.parser {
            block.clean(self.cleaning);
            parser.parse(block);
            block.is_cut_short = block.is_last && parser.is_cut_short();
            // A sequence goes on in the next line.
            block.is_before_pause = false;
        }
    }

    /// Gives `take` every chunk that is searched, for keeping in memory. Returns the diagnostics.
    pub fn read_all(
        mut self,
        mut take: impl FnMut(TextChunk<'_>) -> Result<(), Message>,
    ) -> Result<Diagnostics, Message> {
        let (mut diagnostics, mut block, mut length) = (self.diagnostics(), Block::default(), 0);
        while !block.is_last {
            self.next(&mut block);
            block.clean(self.cleaning);
            length += block.bytes.len();
            if length.max(block.progress.whole.unwrap_or(0)) > limits::BYTES {
                return Err(msg!(
                    "limit-bytes",
                    source = self.source().name(),
                    limit = limits::BYTES
                ));
            }
            let first_line = diagnostics.note(&block).map_err(|fault| self.true_cause(fault))?;
            diagnostics.chunks(&block, first_line).try_for_each(&mut take)?;
        }
        Ok(diagnostics)
    }

    /// A fault in the text may come from damage to the gzip file around it.
    pub fn true_cause(&mut self, fault: Message) -> Message {
        self.decoder.reader.true_cause(fault)
    }
}
