//! Which legacy encoding a file is in, once it is known not to be UTF-8.
//!
//! The detector is sure only of a long text. So the patterns give hints: a user who searches for
//! `Tür` has a German file. With no hint, a text that may be Russian is taken for Russian.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    BIG5, EUC_JP, EUC_KR, Encoding, GBK, IBM866, ISO_8859_2, KOI8_R, KOI8_U, SHIFT_JIS,
    WINDOWS_874, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1253, WINDOWS_1254,
    WINDOWS_1255, WINDOWS_1256, WINDOWS_1257,
};

/// How many bytes the detector looks at.
const SAMPLE: usize = 1 << 16;
/// With fewer bytes past ASCII, the detector is often wrong.
const ENOUGH: usize = 64;
const MOST_HINTS: usize = 32;

/// Those that a hint can choose, the more likely first.
const CANDIDATES: [&Encoding; 18] = [
    WINDOWS_1251,
    KOI8_R,
    KOI8_U,
    IBM866,
    WINDOWS_1252,
    WINDOWS_1250,
    ISO_8859_2,
    WINDOWS_1254,
    WINDOWS_1257,
    WINDOWS_1253,
    WINDOWS_1255,
    WINDOWS_1256,
    WINDOWS_874,
    GBK,
    BIG5,
    SHIFT_JIS,
    EUC_JP,
    EUC_KR,
];

/// The first few words of `patterns` that have letters past ASCII.
pub fn encoding_hints<'a>(patterns: impl Iterator<Item = &'a str>) -> Vec<String> {
    let patterns = patterns.filter(|pattern| !pattern.is_ascii());
    let words = patterns.flat_map(|pattern| pattern.split(|c: char| !c.is_alphanumeric()));
    let heads = words.filter(|word| !word.is_ascii()).map(|word| word.chars().take(16).collect());
    heads.take(MOST_HINTS).collect()
}

/// `bytes` start where the file stops being UTF-8.
pub fn likeliest(bytes: &[u8], hints: &[String]) -> &'static Encoding {
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, sample.len() == bytes.len());
    let guess = |domain| match detector.guess(domain, Utf8Detection::Deny) {
        // It never names KOI8-R, which KOI8-U extends.
        guess if guess == KOI8_U && !has_ukrainian_koi8(sample) => KOI8_R,
        guess => guess,
    };
    let (general, russian) = (guess(None), corrected_for_russian(guess(Some(b"ru")), sample));
    let is_short = count_high(sample) < ENOUGH;
    let may_be_russian = !has_latin_words(sample) && (is_short || is_russian(sample, russian));
    let guesses = if may_be_russian { [russian, general] } else { [general, russian] };
    let candidates = guesses.into_iter().chain(CANDIDATES);

    // A few bytes can stand in a long text by chance.
    let shortest = if is_short { 3 } else { 4 };
    let spellings: Vec<_> = hints.iter().flat_map(|word| spellings(word)).collect();
    let has_hint = |encoding| {
        let mut words = spellings.iter().filter_map(|word| encode(word, encoding));
        words.any(|word| word.len() >= shortest && memchr::memmem::find(sample, &word).is_some())
    };
    let can_write_hint = |encoding| hints.iter().any(|word| encode(word, encoding).is_some());
    let plausible = if is_short { usize::MAX } else { 1 + usize::from(may_be_russian) };
    let found = candidates.clone().filter(|&encoding| has_hint(encoding));
    let writable = candidates.take(plausible).filter(|&encoding| can_write_hint(encoding));
    found.chain(writable).find(|&encoding| can_decode(sample, encoding)).unwrap_or(guesses[0])
}

pub fn count_high(bytes: &[u8]) -> usize {
    bytes.iter().filter(|byte| !byte.is_ascii()).count()
}

/// Whether `encoding` makes words of `sample`, with no letters but ASCII and Russian ones.
pub fn is_russian(sample: &[u8], encoding: &'static Encoding) -> bool {
    is_russian_with(sample, encoding, "")
}

fn is_russian_with(sample: &[u8], encoding: &'static Encoding, other_letters: &str) -> bool {
    let (text, _) = encoding.decode_without_bom_handling(sample);
    let is_known =
        |c| matches!(c, '\0'..='\x7f' | 'А'..='я' | 'Ё' | 'ё') || other_letters.contains(c);
    sample.windows(2).any(|pair| !pair[0].is_ascii() && !pair[1].is_ascii())
        && text.chars().all(is_known)
}

/// A few letters can mislead the detector into a code page that leaves some of them no letters.
fn corrected_for_russian(guess: &'static Encoding, sample: &[u8]) -> &'static Encoding {
    if count_high(sample) >= ENOUGH / 4 && is_russian_with(sample, guess, "ІіЇїЄєҐґЎў") {
        return guess;
    }
    let russian = [guess, WINDOWS_1251, KOI8_R, IBM866];
    russian.into_iter().find(|&encoding| is_russian(sample, encoding)).unwrap_or(guess)
}

/// Whether the bytes past ASCII mostly stand beside ASCII letters, as `ü` does in `Tür`.
fn has_latin_words(sample: &[u8]) -> bool {
    let touches = |pair: &&[u8]| !pair.is_ascii() && pair.iter().any(u8::is_ascii_alphabetic);
    2 * sample.windows(2).filter(touches).count() >= count_high(sample)
}

/// KOI8-U has letters where KOI8-R has lines for tables. Letters stand beside other letters.
fn has_ukrainian_koi8(sample: &[u8]) -> bool {
    let is_ukrainian = |byte: &u8| matches!(byte & !0x10, 0xa4 | 0xa6 | 0xa7 | 0xad | 0xae);
    sample.windows(2).any(|pair| pair.iter().any(is_ukrainian) && pair.iter().any(|&b| b >= 0xc0))
}

/// As it is, in small letters, in capitals, and with one capital.
fn spellings(word: &str) -> [String; 4] {
    let (small, capitals) = (word.to_lowercase(), word.to_uppercase());
    let title = capitals.chars().take(1).chain(small.chars().skip(1)).collect();
    [word.to_owned(), small, capitals, title]
}

fn encode(word: &str, encoding: &'static Encoding) -> Option<Vec<u8>> {
    let (bytes, _, has_failed) = encoding.encode(word);
    (!has_failed).then(|| bytes.into_owned())
}

/// The sample may end in the middle of a character.
fn can_decode(sample: &[u8], encoding: &'static Encoding) -> bool {
    let (text, _) = encoding.decode_without_bom_handling(sample);
    !text.trim_end_matches(char::REPLACEMENT_CHARACTER).contains(char::REPLACEMENT_CHARACTER)
}
