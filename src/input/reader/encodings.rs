//! Which encoding a file is in: by the name that the user gives, or by its bytes.

use encoding_rs::{Encoding, GB18030, IBM866, ISO_2022_JP, UTF_8, UTF_16BE, UTF_16LE};

use super::bytes::ByteReader;
use super::legacy::{self, count_high as high, is_russian};
use super::utf32::Utf32;
use crate::message::{Message, msg};

/// How many bytes a guess looks at.
pub const SAMPLE: usize = 1 << 16;
/// Where so few of them are not ASCII, a guess looks further, but no further than `LONGEST_SAMPLE`.
const FEW: usize = 16;
const LONGEST_SAMPLE: usize = 1 << 23;

/// What `--encoding` names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NamedEncoding {
    Exactly(&'static Encoding),
    /// In the byte order that the file shows.
    Utf16,
    /// In this byte order, or else in the one that the file shows.
    Utf32(Option<Utf32>),
}

impl NamedEncoding {
    /// By a label of the web, a name that Python or iconv uses, or the number of a code page.
    pub fn called(name: &str) -> Result<NamedEncoding, Message> {
        let label = name.trim().to_ascii_lowercase().replace(['_', ' '], "-");
        let joined = label.replace('-', "");
        let prefixes = ["cp", "windows", "win", "ibm", "ms", "oem", "dos", ""];
        let number = prefixes.iter().find_map(|prefix| joined.strip_prefix(prefix)?.parse().ok());
        let alias = match joined.as_str() {
            "utf16" | "ucs2" | "unicode" => return Ok(NamedEncoding::Utf16),
            "utf32" | "ucs4" => return Ok(NamedEncoding::Utf32(None)),
            "utf32le" => return Ok(NamedEncoding::Utf32(Some(Utf32::LittleEndian))),
            "utf32be" => return Ok(NamedEncoding::Utf32(Some(Utf32::BigEndian))),
            "iso2022jp" => "iso-2022-jp",
            "utf16le" => "utf-16le",
            "utf16be" => "utf-16be",
            "utf8sig" | "utf8bom" => "utf-8",
            "koi8r" => "koi8-r",
            "koi8u" => "koi8-u",
            "maccyrillic" => "x-mac-cyrillic",
            "macroman" => "macintosh",
            "shiftjis" => "shift_jis",
            "eucjp" => "euc-jp",
            "euckr" | "uhc" => "euc-kr",
            "euccn" => "gbk",
            other => other,
        };
        let by_label = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
        let encoding = by_label(name).or_else(|| by_label(&label)).or_else(|| by_label(alias));
        let encoding = encoding.or_else(|| codepage::to_encoding_no_replacement(number?));
        encoding.map(NamedEncoding::Exactly).ok_or_else(|| msg!("usage-encoding", name = name))
    }

    /// For a file that begins with `sample`.
    pub fn of(self, sample: &[u8]) -> FileEncoding {
        match self {
            NamedEncoding::Exactly(encoding) => FileEncoding::Web(encoding),
            NamedEncoding::Utf16 => FileEncoding::Web(wide_or_marked(sample).unwrap_or(UTF_16LE)),
            NamedEncoding::Utf32(order) => FileEncoding::Utf32(
                order.or_else(|| Utf32::detect(sample)).unwrap_or(Utf32::LittleEndian),
            ),
        }
    }
}

/// An encoding with its byte order settled.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FileEncoding {
    Web(&'static Encoding),
    Utf32(Utf32),
}

impl FileEncoding {
    /// By a byte order mark, or UTF-16 and UTF-32 by their look.
    pub fn evident_in(sample: &[u8]) -> Option<FileEncoding> {
        let utf32 = Utf32::detect(sample).map(FileEncoding::Utf32);
        utf32.or_else(|| wide_or_marked(sample).map(FileEncoding::Web))
    }

    pub fn name(self) -> &'static str {
        match self {
            FileEncoding::Web(encoding) => encoding.name(),
            FileEncoding::Utf32(order) => order.name(),
        }
    }

    pub fn byte_order_mark(self) -> Option<&'static [u8]> {
        match self {
            FileEncoding::Web(web) if web == UTF_8 => Some(b"\xef\xbb\xbf"),
            FileEncoding::Web(web) if web == UTF_16LE => Some(b"\xff\xfe"),
            FileEncoding::Web(web) if web == UTF_16BE => Some(b"\xfe\xff"),
            FileEncoding::Web(web) if web == GB18030 => Some(b"\x84\x31\x95\x33"),
            FileEncoding::Web(_) => None,
            FileEncoding::Utf32(order) => Some(order.mark()),
        }
    }
}

/// Where ISO-2022-JP first switches to Japanese. All its bytes are ASCII, so only this gives it away.
pub fn find_japanese_escape(bytes: &[u8]) -> Option<usize> {
    let mut escapes = memchr::memmem::find_iter(bytes, b"\x1b$");
    escapes.find(|at| matches!(bytes.get(at + 2), Some(b'B' | b'@')))
}

/// The last line of the sample may be cut, so it is left out.
pub fn is_iso_2022_jp(sample: &[u8]) -> bool {
    let lines = &sample[..memchr::memrchr(b'\n', sample).unwrap_or(sample.len())];
    find_japanese_escape(lines).is_some() && !ISO_2022_JP.decode_without_bom_handling(lines).1
}

/// The encoding that a file is plainly in, where that is not the `named` one. `--encoding` holds for
/// the lists and the texts alike, and they seldom come from one editor.
pub fn belying(named: FileEncoding, sample: &[u8]) -> Option<FileEncoding> {
    let is_misread = match named {
        FileEncoding::Web(named) if named.is_ascii_compatible() || named == ISO_2022_JP => {
            !sample.is_ascii() && !is_russian(sample, named)
        }
        _ => sample.iter().any(u8::is_ascii_whitespace) && !sample.iter().any(is_control),
    };
    let marked = Encoding::for_bom(sample).map(|(encoding, _)| encoding);
    let web = marked.or((is_misread && is_utf8(sample)).then_some(UTF_8)).map(FileEncoding::Web);
    Utf32::detect(sample).map(FileEncoding::Utf32).or(web).filter(|&found| found != named)
}

/// Control bytes among bytes that are not UTF-8 mean no text.
pub fn is_binary(sample: &[u8]) -> bool {
    let controls = sample.iter().filter(|byte| is_control(byte));
    !is_utf8(sample) && controls.count() > 1 + sample.len() / 20
}

fn is_control(byte: &u8) -> bool {
    byte.is_ascii_control() && !byte.is_ascii_whitespace()
}

/// The sample may end in the middle of a character.
fn is_utf8(sample: &[u8]) -> bool {
    !simdutf8::compat::from_utf8(sample).is_err_and(|error| error.error_len().is_some())
}

/// The next byte of `reader` is its first that is not ASCII. `None` where the text is UTF-8, even
/// with stray bytes: in a legacy encoding, few bytes happen to form UTF-8's sequences.
pub fn guess_legacy(
    reader: &mut ByteReader,
    hints: &[String],
) -> Result<Option<&'static Encoding>, Message> {
    let mut length = SAMPLE;
    loop {
        reader.peek(length)?;
        let (is_paused, sample) = (reader.is_paused, reader.peek(length)?);
        let is_cut = sample.len() == length;
        if is_utf8(sample) && (is_cut || is_paused || str::from_utf8(sample).is_ok()) {
            return Ok(None);
        }
        if is_cut && length < LONGEST_SAMPLE && high(sample) < FEW {
            length *= 2;
            continue;
        }
        let strays: usize = sample.utf8_chunks().map(|chunk| chunk.invalid().len()).sum();
        let (clean, rest) = sample.split_at(Encoding::utf8_valid_up_to(sample));
        // A word or two of CP866 can pass for UTF-8 with a stray byte.
        let is_mostly_valid = high(sample) >= 3 * strays && !is_russian(sample, IBM866);
        return Ok((high(clean) < FEW && !is_mostly_valid).then(|| legacy::likeliest(rest, hints)));
    }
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
    // In other scripts only a line end tells. But a stray zero beside one looks the same, in UTF-8 or
    // in a code page, whose letters then pair up into characters for private use.
    let is_private = |c| matches!(c, '\u{e000}'..='\u{f8ff}');
    let has_lines =
        || text.contains(['\n', '\r']) && !is_utf8(sample) && !text.contains(is_private);
    let common = count * 4 > sample.len() || has_lines();
    (common && !text.contains(is_noise)).then_some(encoding)
}
