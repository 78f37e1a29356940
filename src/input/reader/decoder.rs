//! From bytes in any encoding to blocks of UTF-8, cut only where the cut changes nothing.
//!
//! UTF-8 itself is only read here. It is checked by [`Block::clean`], which any thread can do.

use std::io::ErrorKind;

use encoding_rs::{DecoderResult, Encoding, GB18030, UTF_8, UTF_16BE, UTF_16LE};

use super::block::Block;
use super::bytes::ByteReader;
use super::encodings::{self, NamedEncoding, SAMPLE};
use crate::input::normalize::is_stable;
use crate::message::{Message, msg};
use crate::support::bytes::begins_char;

enum Decoding {
    /// Nothing has named the encoding, and so far there was only ASCII, which they all share.
    Undecided,
    Utf8,
    Other(encoding_rs::Decoder),
}

impl Decoding {
    fn of(encoding: &'static Encoding) -> Decoding {
        match encoding == UTF_8 {
            true => Decoding::Utf8,
            false => Decoding::Other(encoding.new_decoder_without_bom_handling()),
        }
    }
}

/// What it decides never depends on the size of the blocks.
pub struct Decoder {
    pub reader: ByteReader,
    decoding: Decoding,
    guessed: Option<&'static Encoding>,
    block_size: usize,
    /// Numbers and words must stay whole.
    cuts_at_blanks: bool,
    /// What follows may still change these bytes, so they begin the next block.
    held: Vec<u8>,
    /// The library's decoder touches all the spare room of its string, so it gets its own.
    decoded: String,
}

impl Decoder {
    /// Takes the bytes for UTF-8 with no byte order mark, until an encoding is chosen.
    pub fn new(reader: ByteReader, block_size: usize, cuts_at_blanks: bool) -> Decoder {
        let (decoding, (guessed, held, decoded)) = (Decoding::Utf8, Default::default());
        Decoder { reader, decoding, guessed, block_size, cuts_at_blanks, held, decoded }
    }

    /// Returns a warning if the file belies the encoding that is `named`.
    pub fn choose_encoding(
        &mut self,
        named: Option<NamedEncoding>,
    ) -> Result<Option<Message>, Message> {
        let source = self.reader.source.name();
        let sample = self.reader.peek(SAMPLE)?;
        let named = named.map(|named| named.of(sample));
        let doubt = named.and_then(|named| {
            let found = encodings::belying(named, sample)?.name();
            Some(msg!("warn-named-encoding", source = source, named = named.name(), found = found))
        });
        let known = named.or_else(|| encodings::wide_or_marked(sample));
        if known.is_none() && encodings::is_binary(sample) {
            let fault = msg!("input-binary", place = self.reader.source.place(1));
            return Err(self.reader.true_cause(fault));
        }
        // A tool that adds a byte order mark without looking leaves two.
        while let Some(mark) = known.and_then(byte_order_mark)
            && self.reader.peek(mark.len())? == mark
        {
            self.reader.consume(mark.len());
        }
        self.decoding = known.map_or(Decoding::Undecided, Decoding::of);
        Ok(doubt)
    }

    /// Makes `block` the next one. The text's last character is in the last block.
    pub fn next(&mut self, block: &mut Block) {
        // The old bytes stay until they are overwritten, which saves filling the room with zeros.
        let mut bytes = std::mem::take(&mut block.bytes);
        let mut length = self.held.len();
        bytes.resize(bytes.len().max(length), 0);
        bytes[..length].copy_from_slice(&self.held);
        self.held.clear();
        let has_more = loop {
            let has_more = self.read_after(length, &mut bytes);
            if has_more != Ok(true) {
                break has_more;
            }
            if let Some(cut) = self.last_cut(&bytes, length) {
                self.held.extend(bytes.drain(cut..));
                break has_more;
            }
            length = bytes.len();
        };
        *block = Block::new(bytes, has_more, self.guessed, self.reader.progress());
    }

    /// Replaces the bytes from `from` on with more of the text. Says whether more may follow.
    fn read_after(&mut self, from: usize, bytes: &mut Vec<u8>) -> Result<bool, Message> {
        let size = self.block_size;
        // A byte of another encoding becomes three at most.
        let most = if matches!(self.decoding, Decoding::Other(_)) { 3 * size } else { size };
        if bytes.try_reserve((from + most).saturating_sub(bytes.len())).is_err() {
            *bytes = Vec::new();
            return Err(self.reader.failure(&ErrorKind::OutOfMemory.into()));
        }
        if let Decoding::Other(decoder) = &mut self.decoding {
            bytes.truncate(from);
            let raw = self.reader.peek(size)?;
            let (count, text) = (raw.len(), &mut self.decoded);
            text.clear();
            text.reserve(
                decoder.max_utf8_buffer_length_without_replacement(count).unwrap_or(count),
            );
            let (outcome, _) =
                decoder.decode_to_string_without_replacement(raw, text, count < size);
            bytes.extend_from_slice(text.as_bytes());
            self.reader.consume(count);
            return match outcome {
                DecoderResult::InputEmpty => Ok(count == size),
                _ => Err(msg!("input-malformed", encoding = decoder.encoding().name())),
            };
        }
        bytes.resize(from + size, 0);
        let count = self.reader.read(&mut bytes[from..]).inspect_err(|_| bytes.truncate(from))?;
        bytes.truncate(from + count);
        if matches!(self.decoding, Decoding::Undecided) && !bytes[from..].is_ascii() {
            let ascii = from + Encoding::ascii_valid_up_to(&bytes[from..]);
            self.reader.unread(&bytes.split_off(ascii));
            self.guessed = encodings::guess_legacy(&mut self.reader)?;
            self.decoding = Decoding::of(self.guessed.unwrap_or(UTF_8));
            return self.read_after(ascii, bytes);
        }
        Ok(count == size)
    }

    /// The last place that splits no character, no CRLF, no accented letter and no token. The
    /// first `tried` bytes had none, though they may have ended within a character.
    fn last_cut(&self, bytes: &[u8], tried: usize) -> Option<usize> {
        let continues = |byte: &u8| !begins_char(*byte);
        (tried.saturating_sub(3).max(1)..bytes.len()).rev().find(|&at| {
            match bstr::decode_utf8(&bytes[at..]).0 {
                Some('\n') => bytes[at - 1] != b'\r',
                Some(c) => is_stable(c) && (c.is_whitespace() || !self.cuts_at_blanks),
                None if self.cuts_at_blanks => false,
                // A stray byte, if no character can reach it from before or begin with it.
                None if continues(&bytes[at]) => {
                    bytes[at.saturating_sub(3)..at].iter().all(continues)
                }
                None => at + 4 <= bytes.len(),
            }
        })
    }
}

fn byte_order_mark(encoding: &'static Encoding) -> Option<&'static [u8]> {
    let marks: [(_, &[u8]); 4] = [
        (UTF_8, b"\xef\xbb\xbf"),
        (UTF_16LE, b"\xff\xfe"),
        (UTF_16BE, b"\xfe\xff"),
        (GB18030, b"\x84\x31\x95\x33"),
    ];
    marks.into_iter().find(|(marked, _)| *marked == encoding).map(|(_, mark)| mark)
}
