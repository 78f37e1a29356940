//! The text in normalised blocks, cut only where the cut changes nothing.

use crate::input::decode::{self, Decoder};
use crate::input::origin::{Line, Source};
use crate::input::read::Reader;
use crate::input::request::Request;
use crate::message::{Message, msg};

pub struct Blocks {
    pub decoder: Decoder,
    size: usize,
    /// Numbers and words must stay whole.
    cuts_at_blanks: bool,
    block: String,
    /// Decoded, but what follows may still change it. It begins the next block.
    held: String,
    has_more: bool,
    /// Empty lines at the top. They were read past to see whether the text is FASTA, and `block`
    /// waits until they have been given out.
    blank_lines: usize,
    is_block_waiting: bool,
    blanks: String,
    line: usize,
}

impl Blocks {
    /// Reads as far as the first block that holds something.
    pub fn open(source: &Source, request: &Request, size: usize) -> Result<Blocks, Message> {
        let mut blocks = Blocks {
            decoder: Decoder::new(Reader::open(source)?, request.encoding)?,
            size,
            cuts_at_blanks: !request.options.alphabet.unwrap_or_default().separator().is_empty(),
            block: String::new(),
            held: String::new(),
            has_more: true,
            blank_lines: 0,
            is_block_waiting: true,
            blanks: String::new(),
            line: 1,
        };
        while blocks.block.bytes().all(|byte| byte == b'\n') {
            blocks.blank_lines += blocks.block.len();
            if !blocks.has_more {
                return Err(match request.file {
                    None if blocks.blank_lines == 0 => msg!("input-no-text"),
                    _ => msg!("input-empty", place = Line::first(source, "").place()),
                });
            }
            blocks.fill().map_err(|fault| blocks.decoder.reader.true_cause(fault))?;
        }
        Ok(blocks)
    }

    /// Before any block is taken.
    pub fn is_fasta(&self) -> bool {
        self.block.trim_start_matches('\n').starts_with('>')
    }

    /// The next block, and whether another follows. The text's last line end is in the last block.
    pub fn next(&mut self) -> Result<(Line<'_>, bool), Message> {
        let (text, has_more) = if self.blank_lines > 0 {
            self.blanks = "\n".repeat(self.blank_lines.min(self.size));
            self.blank_lines -= self.blanks.len();
            (&self.blanks, true)
        } else {
            if !std::mem::take(&mut self.is_block_waiting) {
                self.fill()?;
            }
            (&self.block, self.has_more)
        };
        let number = self.line;
        self.line += decode::line_ends(text.as_bytes());
        Ok((Line { source: &self.decoder.reader.source, number, text }, has_more))
    }

    fn fill(&mut self) -> Result<(), Message> {
        self.block.clear();
        self.block.push_str(&self.held);
        self.held.clear();
        loop {
            let old = self.block.len();
            self.has_more = self.decoder.read(self.size, &mut self.block)?;
            if !self.has_more {
                break;
            }
            if let Some(cut) = self.last_cut(old) {
                self.held.push_str(&self.block[cut..]);
                self.block.truncate(cut);
                break;
            }
        }
        self.block = decode::normalize(std::mem::take(&mut self.block));
        Ok(())
    }

    /// The last place from `from` on that splits no CRLF, no accented letter and no token.
    fn last_cut(&self, from: usize) -> Option<usize> {
        let mut places = self.block[from..].char_indices().rev().map(|(at, c)| (from + at, c));
        let cut = places.find(|&(at, c)| {
            let splits_line_end = c == '\n' && self.block[..at].ends_with('\r');
            (c.is_whitespace() || !self.cuts_at_blanks) && !splits_line_end && decode::is_stable(c)
        });
        cut.map(|(at, _)| at)
    }
}
