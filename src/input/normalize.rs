//! One way to write each text: `\n` line ends, and letters composed as NFC has them.
//!
//! Nearly all text is written so already. It is therefore only looked through, many bytes at a
//! time, and just the few characters around a combining mark are decoded.

use std::ops::Range;
use std::sync::OnceLock;

use bstr::ByteSlice;
use multiversion::multiversion;
use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use crate::support::bytes::{find_char, is_within};

pub fn string(text: &str) -> String {
    let mut bytes = text.as_bytes().to_vec();
    line_ends(&mut bytes, '\r');
    let whole = 0..bytes.len();
    compose(&mut bytes, &[whole]);
    String::from_utf8(bytes).unwrap_or_default()
}

/// CRLF becomes LF, and any other CR becomes `lone_cr`.
pub fn line_ends(bytes: &mut Vec<u8>, lone_cr: char) {
    let (mut read, mut written) = (0, 0);
    while let Some(length) = memchr::memchr(b'\r', &bytes[read..]) {
        bytes.copy_within(read..read + length, written);
        (read, written) = (read + length + 1, written + length);
        if bytes.get(read) != Some(&b'\n') {
            bytes[written] = b'\r';
            written += 1;
        }
    }
    bytes.drain(written..read);
    if lone_cr != '\r' && memchr::memchr(b'\r', bytes).is_some() {
        let parts: Vec<_> = bytes.split_str("\r").collect();
        *bytes = parts.join(lone_cr.encode_utf8(&mut [0; 4]).as_bytes());
    }
}

/// `bytes` are UTF-8, and all is stable outside `stretches`. Says whether anything changed.
pub fn compose(bytes: &mut Vec<u8>, stretches: &[Range<usize>]) -> bool {
    let (mut composed, mut copied) = (Vec::new(), 0);
    for &Range { start: mut from, end } in stretches {
        while let Some(at) = first_unstable(&bytes[from..end]).map(|at| from + at) {
            let start = at - bstr::decode_last_utf8(&bytes[..at]).1;
            let stable = bytes[at..end].char_indices().find(|&(.., c)| is_stable(c));
            from = stable.map_or(end, |(length, ..)| at + length);
            let chars = bytes[start..from].chars();
            if is_nfc_quick(chars.clone()) != IsNormalized::Yes
                && !chars.clone().nfc().eq(chars.clone())
            {
                composed.reserve(bytes.capacity().saturating_sub(composed.len()));
                composed.extend_from_slice(&bytes[copied..start]);
                chars.nfc().for_each(|c| composed.extend(c.encode_utf8(&mut [0; 4]).bytes()));
                copied = from;
            }
        }
    }
    if copied > 0 {
        composed.extend_from_slice(&bytes[copied..]);
        *bytes = composed;
    }
    copied > 0
}

/// Whether NFC keeps `c` apart from all that precedes it, so that a text may be cut before it.
#[inline]
pub fn is_stable(c: char) -> bool {
    /// A bit for each character of the first plane. The library's tables are slow to ask.
    static PAGES: [OnceLock<u64>; 1024] = [const { OnceLock::new() }; 1024];
    let by_tables =
        |c| canonical_combining_class(c) == 0 && is_nfc_quick([c].into_iter()) == IsNormalized::Yes;
    let (page, bit) = (u32::from(c) / 64, u32::from(c) % 64);
    let bit_of = |bit| u64::from(char::from_u32(64 * page + bit).is_some_and(by_tables)) << bit;
    match PAGES.get(page as usize) {
        Some(bits) => bits.get_or_init(|| (0..64).map(bit_of).sum()) >> bit & 1 == 1,
        None => by_tables(c),
    }
}

/// Whether a character that begins with this byte can be unstable. Latin, Russian and Chinese
/// letters cannot.
#[inline(always)]
fn is_rare(first: u8) -> bool {
    let within = |low, high| is_within(first, low, high);
    (first >= 0xcc) & !(within(0xcf, 0xd1) | within(0xe4, 0xe9) | within(0xeb, 0xee))
}

/// Nor can dashes, quotation marks and Chinese punctuation.
#[inline(always)]
pub fn is_suspect(first: u8, second: u8, third: u8) -> bool {
    let is_punctuation = ((first == 0xe2) & (second == 0x80) & (third >= 0x82))
        | ((first == 0xe3) & (second == 0x80) & (third < 0xaa))
        | ((first == 0xef) & (second == 0xbc));
    is_rare(first) & !is_punctuation
}

#[multiversion(targets("x86_64+avx2+bmi1+popcnt"))]
fn first_unstable(bytes: &[u8]) -> Option<usize> {
    let is_unstable = |at: usize| bstr::decode_utf8(&bytes[at..]).0.is_some_and(|c| !is_stable(c));
    find_char(bytes, is_rare, is_suspect, is_unstable)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    #[test]
    fn every_unstable_character_is_suspected() {
        for c in ('\u{80}'..=char::MAX).filter(|&c| !is_stable(c)) {
            let bytes = format!("{c}\0").into_bytes();
            assert!(is_suspect(bytes[0], bytes[1], bytes[2]), "{c:?}");
        }
    }

    proptest! {
        #![proptest_config(seeded(1000))]

        #[test]
        fn mending_the_neighbours_of_marks_gives_what_mending_the_whole_does(
            text in "([a\r\nя中，]{0,40}[eéиか\u{301}\u{306}\u{323}\u{3099}\u{1100}\u{1161}\u{11a8}\u{212a}\u{f900}\u{94d}\u{2f800}]{0,4}){0,6}",
        ) {
            let whole: String = text.replace("\r\n", "\n").nfc().collect();
            prop_assert_eq!(string(&text), whole);
        }
    }
}
