//! The one reader. Every text, list and course file comes through it, a block at a time.
//!
//! `bytes` (file, pipe, gzip) → `decoder` (UTF-8, cut into blocks) → `block` (cleaned) →
//! `sequences` (FASTA and FASTQ, where `detect` finds them) → `journal` (lines, faults, warnings)
//!
//! Whatever the size of the blocks, it gives the same symbols and the same warnings.

mod block;
mod bytes;
mod decoder;
mod detect;
mod encodings;
mod glance;
mod gzip;
mod journal;
mod sequences;

use std::collections::VecDeque;

use anstream::adapter::strip_str;

pub use block::{Block, Cleaning, join_lines};
pub use bytes::BytesRead;
pub use detect::TextFormat;
pub use encodings::NamedEncoding;
pub use glance::{begins_cyrillic, has_cyrillic};
pub use journal::{Journal, Passage};

use super::limits;
use super::origin::{Line, Source};
use crate::message::names::name_of;
use crate::message::{Message, msg};
use crate::problem::AlphabetKind;
use crate::scan::tuned::BLOCK_BYTES;
use bytes::ByteReader;
use decoder::Decoder;
use detect::Detected;
use encodings::SAMPLE;
use sequences::SequenceParser;

/// How to read.
#[derive(Clone, Copy, Debug)]
pub struct Reading {
    pub encoding: Option<NamedEncoding>,
    /// `None` to detect it.
    pub format: Option<TextFormat>,
    pub alphabet: AlphabetKind,
    pub is_list: bool,
    pub block_size: usize,
    pub stand_in: char,
    pub keeps_crlf: bool,
}

impl Default for Reading {
    fn default() -> Reading {
        Reading {
            encoding: None,
            format: None,
            alphabet: AlphabetKind::Chars,
            is_list: false,
            block_size: BLOCK_BYTES,
            stand_in: char::REPLACEMENT_CHARACTER,
            keeps_crlf: false,
        }
    }
}

pub struct TextReader {
    decoder: Decoder,
    pub cleaning: Cleaning,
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
    pub fn open(source: &Source, reading: Reading) -> Result<TextReader, Message> {
        TextReader::new(ByteReader::open(source)?, reading, true, 1)
    }

    /// A text that is in memory already: from `-t`, a lesson or the editor.
    pub fn of_text(text: Line<'_>, reading: Reading) -> Result<TextReader, Message> {
        let bytes = ByteReader::of_bytes(text.text.into(), text.source);
        TextReader::new(bytes, reading, false, text.number)
    }

    fn new(
        bytes: ByteReader,
        reading: Reading,
        is_file: bool,
        first_line: usize,
    ) -> Result<TextReader, Message> {
        let Reading { encoding, block_size, stand_in, keeps_crlf, .. } = reading;
        let (source, cuts_at_blanks) =
            (bytes.source.clone(), reading.alphabet != AlphabetKind::Chars);
        let mut decoder = Decoder::new(bytes, block_size, cuts_at_blanks);
        let encoding_doubt = if is_file { decoder.choose_encoding(encoding)? } else { None };
        let cleaning =
            Cleaning { allows_zero: encoding.is_some() || !is_file, keeps_crlf, stand_in };
        let (mut sampled, mut sample) = (VecDeque::<Block>::new(), String::new());
        while sample.len() < SAMPLE && !sampled.back().is_some_and(|block| block.is_last) {
            let mut block = Block::default();
            decoder.next(&mut block);
            block.clean(Cleaning { keeps_crlf: false, ..cleaning });
            sample.push_str(block.text(0..block.bytes.len()));
            sampled.push_back(block);
        }
        let is_whole = sample.len() < SAMPLE && sampled.iter().all(|block| block.fault.is_none());
        let is_blank = is_file && is_whole && sample.bytes().all(|byte| byte == b'\n');
        let sample = &sample[..sample.floor_char_boundary(SAMPLE)];
        let (detected, doubt) = choose_format(sample, reading, &source);
        Ok(TextReader {
            decoder,
            cleaning,
            sampled,
            parser: SequenceParser::new(detected.format, detected.preamble),
            drops_line_end: is_file,
            first_line,
            only_line_ends: is_blank.then_some(sample.len()),
            format: detected.format,
            doubts: encoding_doubt.into_iter().chain(doubt).collect(),
        })
    }

    /// For a file whose lines are to be counted, not searched.
    pub fn keeping_line_end(self) -> TextReader {
        TextReader { drops_line_end: false, ..self }
    }

    pub fn source(&self) -> &Source {
        &self.decoder.reader.source
    }

    /// What is to take the blocks in order, once they are clean.
    pub fn journal(&self) -> Journal {
        Journal::new(self.source().clone(), self.first_line, self.doubts.clone())
    }

    /// The beginning of the text, clean, and whether it is all of it.
    pub fn sample(&self) -> (&[u8], bool) {
        self.sampled.front().map_or((&[], true), |block| (&block.bytes, block.is_last))
    }

    /// Makes `block` the next one. Cleaning plain text is left to the caller, who may do it on
    /// another thread.
    pub fn next(&mut self, block: &mut Block) {
        match self.sampled.pop_front() {
            Some(sampled) => *block = sampled,
            None => self.decoder.next(block),
        }
        if let Some(parser) = &mut self.parser {
            block.clean(self.cleaning);
            parser.parse(block);
            block.is_cut_short = block.is_last && parser.is_cut_short();
        } else if self.drops_line_end && block.is_last && block.fault.is_none() {
            block.drop_line_end();
        }
    }

    /// Gives `take` every passage that is searched, for keeping in memory. Returns the journal.
    pub fn read_all(
        mut self,
        mut take: impl FnMut(Passage<'_>) -> Result<(), Message>,
    ) -> Result<Journal, Message> {
        let (mut journal, mut block, mut length) = (self.journal(), Block::default(), 0);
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
            let first_line = journal.note(&block).map_err(|fault| self.true_cause(fault))?;
            journal.passages(&block, first_line).try_for_each(&mut take)?;
        }
        Ok(journal)
    }

    /// A fault in the text may come from damage to the gzip file around it.
    pub fn true_cause(&mut self, fault: Message) -> Message {
        self.decoder.reader.true_cause(fault)
    }
}

/// The format of a text that begins with `sample`, and a warning if another may have been meant.
fn choose_format(sample: &str, reading: Reading, source: &Source) -> (Detected, Option<Message>) {
    let judge =
        |text: &str| detect::detect(text, reading.format, reading.alphabet, reading.is_list);
    let warning = |id: String, records: TextFormat| {
        let (name, format) = (name_of(&records).to_uppercase(), name_of(&records));
        msg!(id, source = source.name(), name = name, format = format)
    };
    let detected = judge(sample);
    if detected.format == TextFormat::Plain && sample.contains('\x1b') {
        let uncoloured = judge(&strip_str(sample).to_string()).format;
        if uncoloured != TextFormat::Plain {
            return (detected, Some(warning("warn-colour-codes".into(), uncoloured)));
        }
    }
    let kind = if reading.is_list { "list" } else { "text" };
    let doubt = detected.rival.map(|rival| match detected.format {
        TextFormat::Plain => warning(format!("warn-{kind}-as-plain"), rival),
        records => warning(format!("warn-{kind}-as-records"), records),
    });
    (detected, doubt)
}
