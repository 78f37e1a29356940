//! From bytes in any encoding that students meet to NFC text with `\n` line ends.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    DecoderResult, Encoding, IBM866, KOI8_R, KOI8_U, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251,
};
use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use super::limits;
use super::origin::{Line, Source};
use super::read::Reader;
use crate::message::{Message, msg};

/// How many bytes a guess looks at.
pub const SAMPLE: usize = 1 << 16;

pub fn encoding_named(name: &str) -> Result<&'static Encoding, Message> {
    let label = name.to_ascii_lowercase().replace('_', "-");
    let label = match label.as_str() {
        "1251" | "cp-1251" | "win1251" | "win-1251" => "windows-1251",
        "cp-866" => "ibm866",
        "koi8r" => "koi8-r",
        "utf16" | "utf16le" | "utf-16-le" => "utf-16le",
        "utf16be" | "utf-16-be" => "utf-16be",
        other => other,
    };
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or_else(|| msg!("usage-encoding", name = name))
}

/// Decodes a block at a time. What it decides never depends on the size of the blocks.
pub struct Decoder {
    pub reader: Reader,
    decoder: encoding_rs::Decoder,
    /// Nothing has named the encoding, and so far there was only ASCII, which they all share.
    is_open: bool,
    /// Only somebody who names the encoding can mean a zero.
    allows_zero: bool,
    is_at_start: bool,
    line: usize,
    guessed: Option<&'static Encoding>,
}

impl Decoder {
    pub fn new(mut reader: Reader, told: Option<&'static Encoding>) -> Result<Decoder, Message> {
        let mut known = told;
        if told.is_none() {
            let source = reader.source.clone();
            let sample = reader.peek(SAMPLE)?;
            refuse_binary(sample, &source)?;
            known = wide_or_marked(sample);
        }
        Ok(Decoder {
            reader,
            decoder: known.unwrap_or(UTF_8).new_decoder_without_bom_handling(),
            is_open: known.is_none(),
            allows_zero: told.is_some(),
            is_at_start: true,
            line: 1,
            guessed: None,
        })
    }

    pub fn warning(&self) -> Option<Message> {
        let source = self.reader.source.name();
        Some(msg!("warn-encoding", source = source, encoding = self.guessed?.name()))
    }

    /// The bytes come first, so that a file past the limit is refused before it is decoded.
    pub fn read_to_end(&mut self) -> Result<String, Message> {
        let is_past = |size: usize| size > limits::BYTES;
        if self.reader.progress().1.is_some_and(is_past)
            || is_past(self.reader.peek(limits::BYTES + 1)?.len())
        {
            return Err(msg!(
                "limit-bytes",
                source = self.reader.source.name(),
                limit = limits::BYTES
            ));
        }
        // The decoder touches all the spare room of its string on each call, so it gets a short one.
        let (mut text, mut part) = (String::new(), String::new());
        while self.read(SAMPLE, &mut part)? {
            text.push_str(&std::mem::take(&mut part));
        }
        Ok(text + &part)
    }

    /// Appends the text of the next `block` bytes. Says whether more may follow.
    pub fn read(&mut self, block: usize, text: &mut String) -> Result<bool, Message> {
        let bytes = self.reader.peek(block)?;
        let (mut count, is_last) = (bytes.len(), bytes.len() < block);
        if self.is_open && !bytes.is_ascii() {
            let ascii = Encoding::ascii_valid_up_to(bytes);
            self.decode(ascii, false, text)?;
            count -= ascii;
            self.choose_encoding()?;
        }
        self.decode(count, is_last, text)?;
        Ok(!is_last)
    }

    /// The next byte is the first that is not ASCII.
    fn choose_encoding(&mut self) -> Result<(), Message> {
        self.is_open = false;
        let ahead = self.reader.peek(2 * SAMPLE)?;
        let (valid, rest) = ahead.split_at(Encoding::utf8_valid_up_to(ahead));
        // So much valid UTF-8 is no accident: if other bytes follow, the file is damaged there.
        let is_utf8 = rest.is_empty()
            || valid.len() >= SAMPLE
            || valid.iter().filter(|byte| !byte.is_ascii()).count() >= 16;
        if !is_utf8 {
            let guess = guess_legacy(rest);
            (self.decoder, self.guessed) = (guess.new_decoder_without_bom_handling(), Some(guess));
        }
        Ok(())
    }

    fn decode(&mut self, count: usize, is_last: bool, text: &mut String) -> Result<(), Message> {
        let (bytes, old) = (self.reader.peek(count)?, text.len());
        let most = self.decoder.max_utf8_buffer_length_without_replacement(count).unwrap_or(count);
        text.reserve(most);
        let (outcome, _) = self.decoder.decode_to_string_without_replacement(bytes, text, is_last);
        self.reader.consume(count);
        if self.is_at_start {
            // A tool that adds a byte order mark without looking leaves two.
            let kept = text[old..].trim_start_matches('\u{feff}').len();
            text.drain(old..text.len() - kept);
            self.is_at_start = kept == 0;
        }
        let new = &text.as_bytes()[old..];
        let zero = memchr::memchr(0, new).filter(|_| !self.allows_zero);
        self.line += line_ends(&new[..zero.unwrap_or(new.len())]);
        let source = &self.reader.source;
        if zero.is_some() {
            return Err(binary(self.line, source));
        }
        if outcome != DecoderResult::InputEmpty {
            let place = Line { source, number: self.line, text: "" }.place();
            let encoding = self.decoder.encoding().name();
            return Err(msg!("input-malformed", place = place, encoding = encoding));
        }
        Ok(())
    }
}

/// A zero byte outside UTF-16, or control bytes among bytes that are not UTF-8, mean no text.
fn refuse_binary(bytes: &[u8], source: &Source) -> Result<(), Message> {
    if wide_or_marked(bytes).is_some() {
        return Ok(());
    }
    if let Some(zero) = memchr::memchr(0, bytes) {
        return Err(binary(1 + line_ends(&bytes[..zero]), source));
    }
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let is_control = |byte: &&u8| byte.is_ascii_control() && !byte.is_ascii_whitespace();
    let not_utf8 = str::from_utf8(sample).is_err_and(|error| error.error_len().is_some());
    if not_utf8 && sample.iter().filter(is_control).count() > 1 + sample.len() / 20 {
        return Err(binary(1, source));
    }
    Ok(())
}

pub fn normalize(mut text: String) -> String {
    if memchr::memchr(b'\r', text.as_bytes()).is_some() {
        text = with_line_feeds(&text);
    }
    // Latin and Russian letters are stable, and their first byte tells them from the rest.
    let is_other = |byte: u8| matches!(byte, 0xcc..=0xcf | 0xd2..);
    let is_normal = |(chunk, offset): (&[u8], usize)| {
        let others = (offset..).zip(chunk).filter(|&(_, &byte)| is_other(byte));
        !any_byte(chunk, is_other)
            || others.filter_map(|(at, _)| text[at..].chars().next()).all(is_stable)
    };
    if text.is_ascii() || text.as_bytes().chunks(128).zip((0..).step_by(128)).all(is_normal) {
        return text;
    }
    text.nfc().collect()
}

/// Whether NFC keeps `c` apart from all that precedes it, so that a text may be cut before it.
pub fn is_stable(c: char) -> bool {
    canonical_combining_class(c) == 0 && is_nfc_quick([c].into_iter()) == IsNormalized::Yes
}

/// Looks at every byte, so that the compiler can test many at once.
#[inline]
pub fn any_byte(bytes: &[u8], test: impl Fn(u8) -> bool) -> bool {
    bytes.iter().fold(false, |any, &byte| any | test(byte))
}

pub fn line_ends(bytes: &[u8]) -> usize {
    memchr::memchr_iter(b'\n', bytes).count()
}

fn with_line_feeds(text: &str) -> String {
    let (mut mended, mut from) = (String::with_capacity(text.len()), 0);
    for at in memchr::memchr_iter(b'\r', text.as_bytes()) {
        mended.push_str(&text[from..at]);
        from = at + 1;
        if !text[from..].starts_with('\n') {
            mended.push('\n');
        }
    }
    mended + &text[from..]
}

fn binary(number: usize, source: &Source) -> Message {
    msg!("input-binary", place = Line { source, number, text: "" }.place())
}

/// The encoding that a byte order mark names, or UTF-16 by its look.
fn wide_or_marked(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((encoding, _)) = Encoding::for_bom(bytes) {
        return Some(encoding);
    }
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    // Latin letters, digits and line ends have a high byte of 0, and Cyrillic ones of 4.
    let telling =
        |high: usize| sample.chunks_exact(2).filter(|unit| matches!(unit[high], 0 | 4)).count();
    let (encoding, count) = match (telling(1), telling(0)) {
        (little, big) if little >= big => (UTF_16LE, little),
        (_, big) => (UTF_16BE, big),
    };
    let plausible = count > 0 && (sample.contains(&0) || count * 4 > sample.len());
    if !plausible || !bytes.len().is_multiple_of(2) {
        return None;
    }
    let (text, _) = encoding.decode_without_bom_handling(sample);
    // The sample may end in the middle of a surrogate pair.
    let text = text.strip_suffix(char::REPLACEMENT_CHARACTER).unwrap_or(&text);
    let is_noise =
        |c: char| c == char::REPLACEMENT_CHARACTER || (c.is_control() && !c.is_whitespace());
    let common = count * 4 > sample.len() || text.contains(['\n', '\r']);
    (common && !text.contains(is_noise)).then_some(encoding)
}

/// `bytes` start where the file stops being UTF-8.
fn guess_legacy(bytes: &[u8]) -> &'static Encoding {
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, sample.len() == bytes.len());
    let guess = match detector.guess(Some(b"ru"), Utf8Detection::Deny) {
        guess if guess == KOI8_U => KOI8_R,
        guess => guess,
    };
    // A few letters can mislead the detector into a code page that leaves some of them no letters.
    let all_russian = |encoding: &&'static Encoding| {
        let (text, _) = encoding.decode_without_bom_handling(sample);
        text.chars().all(|c| c.is_ascii() || matches!(c, 'А'..='я' | 'Ё' | 'ё'))
    };
    let has_words = sample.windows(2).any(|pair| !pair[0].is_ascii() && !pair[1].is_ascii());
    let russian = [guess, WINDOWS_1251, KOI8_R, IBM866].into_iter().find(all_russian);
    russian.filter(|_| has_words).unwrap_or(guess)
}
