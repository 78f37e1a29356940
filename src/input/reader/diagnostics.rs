//! What only the blocks in their order can tell: the numbers of their lines, and so the places of
//! faults and warnings.

use super::block::Block;
use crate::input::origin::{Line, Source};
use crate::message::{Message, msg};
use crate::support::bytes::count_line_ends;

/// A stretch of a text that is searched. It may begin and end within a line.
#[derive(Clone, Copy)]
pub struct TextChunk<'a> {
    pub source: &'a Source,
    pub line: usize,
    /// UTF-8.
    pub bytes: &'a [u8],
    /// These two are known of its block, and spare a look at the bytes.
    pub is_ascii: bool,
    pub may_have_cyrillic: bool,
    /// Whether it is of FASTA or FASTQ, where blanks and line ends are no symbols.
    pub is_sequence: bool,
    /// The name of the record that begins with it, if one does.
    pub record: Option<&'a str>,
}

impl<'a> TextChunk<'a> {
    pub fn of(line: Line<'a>) -> TextChunk<'a> {
        let (source, bytes) = (line.source, line.text.as_bytes());
        let is_ascii = bytes.is_ascii();
        TextChunk {
            source,
            line: line.number,
            bytes,
            is_ascii,
            may_have_cyrillic: !is_ascii,
            is_sequence: false,
            record: None,
        }
    }

    pub fn as_line(&self) -> Line<'a> {
        let text = simdutf8::basic::from_utf8(self.bytes).unwrap_or_default();
        Line { source: self.source, number: self.line, text }
    }

    pub fn place_at(&self, offset: usize) -> Message {
        self.source.place(self.line + count_line_ends(&self.bytes[..offset]))
    }
}

/// Counts the lines of a text, and gathers the warnings about how it was read.
pub struct Diagnostics {
    source: Source,
    /// What a lone CR has become. It need not be ASCII, and yet no encoding has made it.
    lone_cr: char,
    /// Where the next block begins.
    line: usize,
    doubts: Vec<Message>,
    guess: Option<Message>,
    japanese_escape: Option<Message>,
    /// The line of the first stray byte, and how many there are.
    strays: Option<(usize, usize)>,
    is_cut_short: bool,
}

impl Diagnostics {
    pub(super) fn new(
        source: Source,
        line: usize,
        doubts: Vec<Message>,
        lone_cr: char,
    ) -> Diagnostics {
        Diagnostics {
            source,
            lone_cr,
            line,
            doubts,
            guess: None,
            japanese_escape: None,
            strays: None,
            is_cut_short: false,
        }
    }

    /// Takes the next clean block, and returns its first line or its fault.
    pub fn note(&mut self, block: &Block) -> Result<usize, Message> {
        let first_line = self.line;
        self.line += block.line_ends;
        let mixed = block.first_utf8_line.filter(|&line| line <= self.line);
        let mixed = mixed.map(|line| msg!("input-has-utf8-lines", place = self.source.place(line)));
        if let Some(fault) = &block.fault {
            let fault = fault.clone().with("place", self.source.place(self.line));
            return Err(mixed.unwrap_or(fault));
        }
        self.doubts.extend(mixed);
        if block.lacks_bgzip_end {
            let lines = block.bytes.strip_suffix(b"\n").filter(|_| block.sequences.is_some());
            let place =
                self.source.place(first_line + count_line_ends(lines.unwrap_or(&block.bytes)));
            self.doubts.push(msg!("warn-bgzip-cut", place = place));
        }
        if let Some(above) = block.japanese_escape.filter(|_| self.japanese_escape.is_none()) {
            let place = self.source.place(first_line + above);
            self.japanese_escape = Some(msg!("warn-iso-2022-jp", place = place));
        }
        if let Some(encoding) = block.guessed.filter(|_| self.guess.is_none())
            && let Some(at) = (block.text(0..block.bytes.len()))
                .find(|c: char| !c.is_ascii() && c != self.lone_cr)
        {
            let place = self.source.place(first_line + count_line_ends(&block.bytes[..at]));
            self.guess = Some(msg!("warn-encoding", place = place, encoding = encoding.name()));
        }
        if let Some(strays) = block.strays {
            self.strays.get_or_insert((first_line + strays.lines_above, 0)).1 += strays.count;
        }
        self.is_cut_short = block.is_cut_short;
        Ok(first_line)
    }

    pub fn chunks<'a>(
        &'a self,
        block: &'a Block,
        line: usize,
    ) -> impl Iterator<Item = TextChunk<'a>> {
        let (source, bytes, is_ascii) = (&self.source, &block.bytes[..], block.is_ascii);
        let whole = TextChunk {
            source,
            line,
            bytes,
            is_ascii,
            may_have_cyrillic: block.has_cyrillic,
            is_sequence: false,
            record: None,
        };
        let sequences = block.sequences.iter().flatten().map(move |part| TextChunk {
            line: line + part.lines_above,
            bytes: &bytes[part.bytes.clone()],
            is_sequence: true,
            record: part.name.as_deref(),
            ..whole
        });
        block.sequences.is_none().then_some(whole).into_iter().chain(sequences)
    }

    /// For a file in which a stray byte cannot be let pass, if it has one.
    pub fn stray_fault(&self) -> Option<Message> {
        let place = self.source.place(self.strays?.0);
        Some(msg!("input-malformed", place = place, encoding = "UTF-8"))
    }

    pub fn warnings(&self) -> Vec<Message> {
        let strays = self.strays.map(|(line, count)| {
            msg!("warn-stray", place = self.source.place(line), count = count)
        });
        let cut = self.is_cut_short.then(|| msg!("warn-fastq-cut", source = self.source.name()));
        let encoding = self.guess.iter().chain(&self.japanese_escape).cloned();
        encoding.chain(strays).chain(self.doubts.clone()).chain(cut).collect()
    }
}
