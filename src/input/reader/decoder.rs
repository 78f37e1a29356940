//! From bytes in any encoding to blocks of UTF-8, cut only where the cut changes nothing.
//!
//! UTF-8 itself is only read here. It is checked by [`Block::clean`], which any thread can do.

use std::io::ErrorKind;

use encoding_rs::{DecoderResult, Encoding, ISO_2022_JP, UTF_8};

use super::ReadOptions;
use super::block::{Block, BlockEnd};
use super::bytes::ByteReader;
use super::encodings::{self, FileEncoding, NamedEncoding, SAMPLE};
use super::mixed::{self, LOOK_AHEAD, Utf8LineFinder};
use super::utf32::Utf32;
use crate::input::limits;
use crate::input::normalize::is_stable;
use crate::message::{Message, msg};
use crate::problem::AlphabetKind;
use crate::support::bytes::begins_char;

enum Decoding {
    /// Nothing has named the encoding, and so far there was only ASCII, which they all share.
    Undecided,
    Utf8,
    Utf32(Utf32),
    Other(encoding_rs::Decoder),
}

impl Decoding {
    fn of(encoding: FileEncoding) -> Decoding {
        match encoding {
            FileEncoding::Web(web) if web == UTF_8 => Decoding::Utf8,
            FileEncoding::Web(web) => Decoding::Other(web.new_decoder_without_bom_handling()),
            FileEncoding::Utf32(order) => Decoding::Utf32(order),
        }
    }
}

/// Cuts a text into blocks of UTF-8. What it decides never depends on the size of the blocks.
pub struct Decoder {
    pub reader: ByteReader,
    decoding: Decoding,
    guessed: Option<&'static Encoding>,
    hints: Vec<String>,
    /// Only in UTF-16.
    utf8_lines: Option<Utf8LineFinder>,
    block_size: usize,
    /// Numbers and words must stay whole.
    cuts_at_blanks: bool,
    longest_token: usize,
    /// What follows may still change these bytes, so they begin the next block.
    held: Vec<u8>,
    /// The library's decoder touches all the spare room of its string, so it gets its own.
    decoded: String,
}

impl Decoder {
    /// Takes the bytes for UTF-8 with no byte order mark, until an encoding is chosen.
    pub fn new(reader: ByteReader, options: ReadOptions<'_>) -> Decoder {
        Decoder {
            reader,
            decoding: Decoding::Utf8,
            guessed: None,
            hints: options.encoding_hints.to_vec(),
            utf8_lines: None,
            block_size: options.block_size,
            cuts_at_blanks: options.alphabet != AlphabetKind::Chars,
            longest_token: limits::TOKEN_BYTES,
            held: Vec::new(),
            decoded: String::new(),
        }
    }

    /// Returns a warning if the file belies the encoding that is `named`.
    pub fn choose_encoding(
        &mut self,
        named: Option<NamedEncoding>,
    ) -> Result<Option<Message>, Message> {
        let source = self.reader.source.clone();
        let sample = self.reader.peek(SAMPLE)?;
        let named = named.map(|named| named.of(sample));
        let doubt = named.and_then(|named| {
            let (source, found) = (source.name(), encodings::belying(named, sample)?.name());
            Some(msg!("warn-named-encoding", source = source, named = named.name(), found = found))
        });
        let mut known = named.or_else(|| FileEncoding::evident_in(sample));
        self.utf8_lines = match known {
            Some(FileEncoding::Web(encoding)) => Utf8LineFinder::new(encoding),
            _ => None,
        };
        let is_wide = self.utf8_lines.is_some() || matches!(known, Some(FileEncoding::Utf32(_)));
        // That warning says it already.
        self.utf8_lines.take_if(|_| doubt.is_some());
        let may_be_mixed = !is_wide && memchr::memchr(0, sample).is_some();
        let mixed = may_be_mixed.then(|| mixed::first_utf16_line(sample)).flatten();
        let mixed = mixed.map(|line| msg!("input-goes-on-in-utf16", place = source.place(line)));
        if let Some(fault) = mixed.clone().filter(|_| named.is_none()) {
            return Err(fault);
        } else if known.is_none() && encodings::is_binary(sample) {
            return Err(self.reader.true_cause(msg!("input-binary", place = source.place(1))));
        } else if known.is_none() && encodings::is_iso_2022_jp(sample) {
            (self.guessed, known) = (Some(ISO_2022_JP), Some(FileEncoding::Web(ISO_2022_JP)));
        }
        // A tool that adds a byte order mark without looking leaves two.
        while let Some(mark) = known.and_then(FileEncoding::byte_order_mark)
            && self.reader.peek(mark.len())? == mark
        {
            self.reader.consume(mark.len());
        }
        self.decoding = known.map_or(Decoding::Undecided, Decoding::of);
        Ok(doubt.or(mixed))
    }

    /// Makes `block` the next one. The text's last character is in the last block.
    pub fn next(&mut self, block: &mut Block) {
        // The old bytes stay until they are overwritten, which saves filling the room with zeros.
        let mut bytes = std::mem::take(&mut block.bytes);
        let mut length = self.held.len();
        bytes.resize(bytes.len().max(length), 0);
        bytes[..length].copy_from_slice(&self.held);
        self.held.clear();
        let mut token_start = 0;
        let end = loop {
            let end = self.read_after(length, &mut bytes);
            let cut = match end {
                Ok(BlockEnd::Full) => self.last_cut(&bytes, length),
                Ok(BlockEnd::Pause) => {
                    self.reader.is_paused = false;
                    last_line_end(&bytes)
                }
                Ok(BlockEnd::Last) | Err(_) => Some(bytes.len()),
            };
            // The last few bytes may be the beginning of a blank.
            let known = cut.unwrap_or(bytes.len().saturating_sub(4));
            if let Err(fault) = self.check_tokens(&bytes, &mut token_start, known) {
                bytes.truncate(token_start);
                break Err(fault);
            }
            if let Some(cut) = cut {
                self.held.extend(bytes.drain(cut..));
                break end;
            }
            length = bytes.len();
        };
        *block = Block::new(bytes, end, self.guessed, self.reader.progress());
        if block.is_last {
            block.lacks_bgzip_end = self.reader.lacks_bgzip_end;
            block.first_utf8_line = self.utf8_lines.as_ref().and_then(|finder| finder.found);
        }
    }

    /// Replaces the bytes from `from` on with more of the text.
    fn read_after(&mut self, from: usize, bytes: &mut Vec<u8>) -> Result<BlockEnd, Message> {
        let size = self.block_size;
        let is_utf8 = matches!(self.decoding, Decoding::Undecided | Decoding::Utf8);
        // A byte of another encoding becomes three at most.
        let most = if is_utf8 { size } else { 3 * size };
        if bytes.try_reserve((from + most).saturating_sub(bytes.len())).is_err() {
            *bytes = Vec::new();
            return Err(self.reader.failure(&ErrorKind::OutOfMemory.into()));
        }
        if !is_utf8 {
            bytes.truncate(from);
            self.decoded.clear();
            let end = self.decode();
            bytes.extend_from_slice(self.decoded.as_bytes());
            return end;
        }
        bytes.resize(from + size, 0);
        let count = self.reader.read(&mut bytes[from..]).inspect_err(|_| bytes.truncate(from))?;
        bytes.truncate(from + count);
        if matches!(self.decoding, Decoding::Undecided) && !bytes[from..].is_ascii() {
            let ascii = from + Encoding::ascii_valid_up_to(&bytes[from..]);
            self.reader.unread(&bytes.split_off(ascii));
            self.guessed = encodings::guess_legacy(&mut self.reader, &self.hints)?;
            self.decoding = Decoding::of(FileEncoding::Web(self.guessed.unwrap_or(UTF_8)));
            return self.read_after(ascii, bytes);
        }
        Ok(self.end_after(count, size))
    }

    /// Why reading has stopped, after `count` of the `wanted` bytes.
    fn end_after(&self, count: usize, wanted: usize) -> BlockEnd {
        match (count >= wanted, self.reader.is_paused) {
            (true, _) => BlockEnd::Full,
            (false, true) => BlockEnd::Pause,
            (false, false) => BlockEnd::Last,
        }
    }

    /// Fills `decoded` from an encoding other than UTF-8.
    fn decode(&mut self) -> Result<BlockEnd, Message> {
        let unit = match self.decoding {
            Decoding::Utf32(_) => Utf32::UNIT,
            _ => 1 + usize::from(self.utf8_lines.is_some()),
        };
        let size = self.block_size.next_multiple_of(unit);
        let ready = self.reader.peek_ready(size + LOOK_AHEAD)?.len().min(size);
        let end = self.end_after(ready, size);
        let count = if end == BlockEnd::Last { ready } else { ready - ready % unit };
        let (raw, text) = (self.reader.peek_ready(size + LOOK_AHEAD)?, &mut self.decoded);
        let (is_sound, name) = match &mut self.decoding {
            Decoding::Utf32(order) => (order.decode(&raw[..count], text), order.name()),
            Decoding::Other(decoder) => {
                let most = decoder.max_utf8_buffer_length_without_replacement(count);
                text.reserve(most.unwrap_or(count));
                let is_last = end == BlockEnd::Last;
                let (outcome, _) =
                    decoder.decode_to_string_without_replacement(&raw[..count], text, is_last);
                (outcome == DecoderResult::InputEmpty, decoder.encoding().name())
            }
            Decoding::Undecided | Decoding::Utf8 => unreachable!("UTF-8 is only read"),
        };
        if let Some(finder) = &mut self.utf8_lines {
            finder.read(raw, count, is_sound.then_some(text.as_bytes()));
        }
        self.reader.consume(count);
        if is_sound { Ok(end) } else { Err(msg!("input-malformed", encoding = name)) }
    }

    /// The first `tried` bytes had no cut, though they may have ended within a character.
    fn last_cut(&self, bytes: &[u8], tried: usize) -> Option<usize> {
        (tried.saturating_sub(3).max(1)..bytes.len()).rfind(|&at| self.is_cut(bytes, at))
    }

    /// Whether a cut at `at` splits no character, no CRLF, no accented letter, no token and no
    /// escape of ISO-2022-JP.
    fn is_cut(&self, bytes: &[u8], at: usize) -> bool {
        let continues = |byte: &u8| !begins_char(*byte);
        match bstr::decode_utf8(&bytes[at..]).0 {
            Some('\n') => bytes[at - 1] != b'\r',
            Some('$') if bytes[at - 1] == 0x1b => false,
            Some('B' | '@') if bytes[..at].ends_with(b"\x1b$") => false,
            Some(c) => (c.is_whitespace() || !self.cuts_at_blanks) && is_stable(c),
            None if self.cuts_at_blanks => false,
            // A stray byte, if no character can reach it from before or begin with it.
            None if continues(&bytes[at]) => bytes[at.saturating_sub(3)..at].iter().all(continues),
            None => at + 4 <= bytes.len(),
        }
    }

    /// Moves `start` on over the tokens before `end`, and leaves it at one that is too long.
    fn check_tokens(&self, bytes: &[u8], start: &mut usize, end: usize) -> Result<(), Message> {
        let limit = self.longest_token;
        while *start + limit < end {
            *start = match bstr::decode_utf8(&bytes[*start..]) {
                (Some(c), length) if c.is_whitespace() => *start + length,
                _ => match (*start + 1..=*start + limit).rfind(|&at| self.is_cut(bytes, at)) {
                    Some(cut) => cut,
                    None if self.cuts_at_blanks => return Err(msg!("limit-token", limit = limit)),
                    None => return Err(msg!("limit-accents", limit = limit)),
                },
            };
        }
        Ok(())
    }
}

/// Where the last line end begins. It waits for the next block, as it may be the text's last.
fn last_line_end(bytes: &[u8]) -> Option<usize> {
    let at = memchr::memrchr(b'\n', bytes)?;
    Some(at - usize::from(bytes[..at].ends_with(b"\r")))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::Source;

    const LIMIT: usize = 12;

    /// The text up to its fault, and that fault. They are the same in blocks of every size.
    fn read(text: &str, alphabet: AlphabetKind) -> (String, Option<Message>) {
        let in_blocks = |block_size| {
            let options = ReadOptions { alphabet, block_size, ..ReadOptions::default() };
            let decoder = Decoder::new(ByteReader::of_bytes(text.into(), &Source::Pipe), options);
            let mut decoder = Decoder { longest_token: LIMIT, ..decoder };
            let (mut block, mut read) = (Block::default(), Vec::new());
            while !block.is_last {
                decoder.next(&mut block);
                read.extend(&block.bytes);
            }
            assert!(decoder.reader.progress().done <= read.len() + LIMIT + block_size + 8);
            (String::from_utf8(read).unwrap(), block.fault)
        };
        (1..text.len()).for_each(|size| assert_eq!(in_blocks(size), in_blocks(1000), "{size}"));
        in_blocks(1000)
    }

    #[test]
    fn a_token_is_refused_only_past_the_limit_and_is_not_read_to_its_end() {
        let fault = Some(msg!("limit-token", limit = LIMIT));
        for before in ["", "a b\r\n", "one two three four\u{3000}", "               "] {
            for after in ["", "\n", "\u{2028}and some more words"] {
                for longest in ["x".repeat(LIMIT), "я".repeat(LIMIT / 2)] {
                    let text = format!("{before}{longest}{after}");
                    assert_eq!(read(&text, AlphabetKind::Words), (text, None));
                    for more in [1, 5 * LIMIT] {
                        let text = format!("{before}{longest}{}{after}", "x".repeat(more));
                        let refused = (before.to_owned(), fault.clone());
                        assert_eq!(read(&text, AlphabetKind::Words), refused);
                        assert_eq!(read(&text, AlphabetKind::Chars), (text, None));
                    }
                }
            }
        }
    }

    #[test]
    fn a_letter_cannot_have_accents_without_end() {
        let text = format!("ab{}c", "\u{301}".repeat(LIMIT));
        let fault = msg!("limit-accents", limit = LIMIT);
        assert_eq!(read(&text, AlphabetKind::Chars), ("a".to_owned(), Some(fault)));
    }
}
