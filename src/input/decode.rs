//! From bytes in any encoding that students meet to NFC text with `\n` line ends.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, IBM866, KOI8_R, KOI8_U, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251};
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use super::origin::{Line, Source};
use crate::message::{Message, msg};

/// How many bytes a guess looks at.
pub const SAMPLE: usize = 1 << 16;

pub fn encoding_named(name: &str) -> Option<&'static Encoding> {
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
}

/// Returns the text, and the encoding where it was a guess that the user should hear of.
pub fn decode(
    bytes: Vec<u8>,
    told: Option<&'static Encoding>,
    source: &Source,
) -> Result<(String, Option<&'static Encoding>), Message> {
    if let Some(encoding) = told.or_else(|| wide_or_marked(&bytes)) {
        let text = decode_as(encoding, &bytes, source)?;
        return match text.find('\0') {
            Some(at) if told.is_none() => Err(binary(&text.as_bytes()[..at], source)),
            _ => Ok((text, None)),
        };
    }
    refuse_binary(&bytes, source)?;
    match String::from_utf8(bytes) {
        Ok(text) => Ok((text, None)),
        Err(error) => {
            let guess = guess_legacy(&error.as_bytes()[error.utf8_error().valid_up_to()..]);
            let before = &error.as_bytes()[..error.utf8_error().valid_up_to()];
            // So much valid UTF-8 is no accident: the file is UTF-8, and damaged here.
            let damaged = before.iter().filter(|byte| !byte.is_ascii()).count() >= 16;
            let encoding = if damaged { UTF_8 } else { guess };
            Ok((decode_as(encoding, error.as_bytes(), source)?, Some(encoding)))
        }
    }
}

/// A zero byte outside UTF-16, or control bytes among bytes that are not UTF-8, mean no text.
pub fn refuse_binary(bytes: &[u8], source: &Source) -> Result<(), Message> {
    if wide_or_marked(bytes).is_some() {
        return Ok(());
    }
    if bytes.contains(&0) {
        return Err(binary(bytes.split(|&byte| byte == 0).next().unwrap_or_default(), source));
    }
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let is_control = |byte: &&u8| byte.is_ascii_control() && !byte.is_ascii_whitespace();
    let not_utf8 = str::from_utf8(sample).is_err_and(|error| error.error_len().is_some());
    if not_utf8 && sample.iter().filter(is_control).count() > 1 + sample.len() / 20 {
        return Err(binary(&[], source));
    }
    Ok(())
}

pub fn normalize(mut text: String) -> String {
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    if text.is_ascii() || is_nfc_quick(text.chars()) == IsNormalized::Yes {
        return text;
    }
    text.nfc().collect()
}

fn binary(before: &[u8], source: &Source) -> Message {
    msg!("input-binary", place = place_after(before, source))
}

fn place_after(before: &[u8], source: &Source) -> Message {
    let number = 1 + before.iter().filter(|&&byte| byte == b'\n').count();
    Line { source, number, text: "" }.place()
}

fn decode_as(
    encoding: &'static Encoding,
    bytes: &[u8],
    source: &Source,
) -> Result<String, Message> {
    let (text, malformed) = encoding.decode_with_bom_removal(bytes);
    if malformed {
        let before = text.split(char::REPLACEMENT_CHARACTER).next().unwrap_or_default();
        let place = place_after(before.as_bytes(), source);
        return Err(msg!("input-malformed", place = place, encoding = encoding.name()));
    }
    // A tool that adds a mark without looking leaves two.
    Ok(text.trim_start_matches('\u{feff}').to_owned())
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
