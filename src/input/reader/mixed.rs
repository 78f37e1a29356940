//! A file whose lines are partly UTF-8 and partly UTF-16. PowerShell's `>>` makes such logs.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

use crate::support::bytes::{any_byte, count_line_ends};

/// How many bytes from a line's start are looked at.
pub const LOOK_AHEAD: usize = 512;
/// A few Chinese characters in UTF-16 can look like a shorter line of UTF-8.
const SHORT_LINE: usize = 8;
const LONG_LINE: usize = 32;

/// The line, from 1, at which a `sample` that begins in UTF-8 goes on in UTF-16.
pub fn first_utf16_line(sample: &[u8]) -> Option<usize> {
    let text = utf8_text(sample);
    let (lines, rest) = (count_line_ends(text), &sample[text.len()..]);
    // The high byte of a Latin character is 0, and that of a Cyrillic one is 4.
    let ends_line = |bytes: &[u8]| matches!(bytes, [0 | 4, b'\n', 0]);
    (lines > 0 && rest.windows(3).any(ends_line)).then_some(lines + 1)
}

/// Looks for the first line of UTF-8 in a file that is read as UTF-16.
pub struct Utf8LineFinder {
    line_end: [u8; 2],
    /// Where the next bytes begin.
    line: usize,
    is_at_line_start: bool,
    pub found: Option<usize>,
}

impl Utf8LineFinder {
    /// `None` unless `encoding` is UTF-16.
    pub fn new(encoding: &'static Encoding) -> Option<Utf8LineFinder> {
        let ends = [(UTF_16LE, *b"\n\0"), (UTF_16BE, *b"\0\n")];
        let (_, line_end) = ends.into_iter().find(|end| end.0 == encoding)?;
        Some(Utf8LineFinder { line_end, line: 1, is_at_line_start: true, found: None })
    }

    /// Takes the first `count` of `bytes`, which the decoder has made into `decoded`, or `None` if
    /// it failed. The other bytes are the look-ahead.
    pub fn read(&mut self, bytes: &[u8], count: usize, decoded: Option<&[u8]>) {
        let units = bytes[..count].chunks(2);
        // Two bytes of UTF-8 always pass for a character that takes three.
        if let Some(plain) = decoded.filter(|text| !any_byte(text, |byte| byte >= 0xe0)) {
            self.line += count_line_ends(plain);
            self.is_at_line_start =
                units.last().map_or(self.is_at_line_start, |unit| unit == self.line_end);
            return;
        }
        for (index, unit) in units.enumerate() {
            if self.is_at_line_start && self.found.is_none() {
                let ahead = &bytes[2 * index..bytes.len().min(2 * index + LOOK_AHEAD)];
                self.found = begins_in_utf8(ahead).then_some(self.line);
            }
            self.is_at_line_start = unit == self.line_end;
            self.line += usize::from(self.is_at_line_start);
        }
    }
}

/// `bytes` begin a line. They are fewer than [`LOOK_AHEAD`] only at the end of the file.
fn begins_in_utf8(bytes: &[u8]) -> bool {
    let text = utf8_text(bytes);
    let is_letter = |byte: u8| byte.is_ascii_alphanumeric() || !byte.is_ascii();
    let is_gap = |bytes: &&[u8]| is_letter(bytes[0]) && bytes[1] == b' ' && is_letter(bytes[2]);
    let gaps = text.windows(3).filter(is_gap).count();
    let ends_file = text.len() == bytes.len() && bytes.len() < LOOK_AHEAD;
    let lines = memchr::memrchr(b'\n', text).map_or(0, |end| end + 1);
    // A byte order mark, or a Latin or Cyrillic character.
    let utf16_follows = matches!(bytes[lines..], [0xff, 0xfe, ..] | [1..=0xff, 0 | 4, ..]);
    (ends_file && (gaps > 0 || (lines > 2 && lines == text.len())))
        || (utf16_follows && (lines >= SHORT_LINE || text[..lines].ends_with(b"\r\n")))
        || (text.len() >= LONG_LINE && (gaps > 1 || text.windows(2).any(|pair| pair == b"\r\n")))
}

/// The beginning of `bytes` that is UTF-8, with no control bytes but those that logs have.
fn utf8_text(bytes: &[u8]) -> &[u8] {
    let is_text = |byte: &&u8| **byte >= b' ' || b"\t\n\r\x1b".contains(byte);
    let text = &bytes[..bytes.iter().take_while(is_text).count()];
    &text[..Encoding::utf8_valid_up_to(text)]
}
