//! Ignoring case in UTF-8 without decoding it. ASCII and Russian capitals are folded many bytes at
//! a time, and only the other letters one by one.

use bstr::ByteSlice;
use multiversion::multiversion;

use crate::problem::fold;
use crate::scan::Code;
use crate::support::bytes::{find_char, is_within};

/// Appends the UTF-8 of the folded `text`. It has as many characters, if not as many bytes.
#[multiversion(targets("x86_64+avx2+bmi1+popcnt"))]
pub fn append_folded<C: Code>(text: &[u8], codes: &mut Vec<C>) {
    let (old, code) = (codes.len(), |byte: u8| C::new(byte.into()));
    codes.resize(old + text.len(), C::default());
    let folded = &mut codes[old..];
    let Some(last) = text.len().checked_sub(1) else { return };
    let at = |at: usize| text.get(at).copied().unwrap_or(0);
    for end in [0, last] {
        folded[end] = code(fold_byte(at(end.wrapping_sub(1)), text[end], at(end + 1)));
    }
    let triples = text.iter().zip(&text[1..]).zip(text.get(2..).unwrap_or_default());
    for (folded, ((&before, &byte), &after)) in folded[1..].iter_mut().zip(triples) {
        *folded = code(fold_byte(before, byte, after));
    }

    let changes_length = |at: usize| {
        let (c, length) = bstr::decode_utf8(&text[at..]);
        let room = &mut [0; 4];
        let bytes = fold(c.unwrap_or_default()).encode_utf8(room).as_bytes();
        folded[at..].iter_mut().zip(bytes).for_each(|(folded, &byte)| *folded = code(byte));
        bytes.len() != length
    };
    if find_char(text, |first| first >= 0xc2, may_fold_otherwise, changes_length).is_some() {
        codes.truncate(old);
        for c in text.chars().map(fold) {
            codes.extend(c.encode_utf8(&mut [0; 4]).bytes().map(code));
        }
    }
}

/// The capitals from U+0400 to U+042F are D0 80 to D0 AF. Their small letters are D1 90 to D1 9F,
/// D0 B0 to D0 BF, and D1 80 to D1 8F.
#[inline(always)]
fn fold_byte(before: u8, byte: u8, after: u8) -> u8 {
    let add = |condition: bool, amount: u8| u8::from(condition).wrapping_neg() & amount;
    let is_second = |sixteen: u8| (before == 0xd0) & (byte & 0xf0 == sixteen);
    let change = add(byte.wrapping_sub(b'A') < 26, 0x20)
        | add((byte == 0xd0) & (after & 0xd0 == 0x80), 1)
        | add(is_second(0x80), 0x10)
        | add(is_second(0x90), 0x20)
        | add(is_second(0xa0), 0x20u8.wrapping_neg());
    byte.wrapping_add(change)
}

/// Whether a character that begins so can be a capital that [`fold_byte`] leaves alone.
#[inline(always)]
fn may_fold_otherwise(first: u8, second: u8, _: u8) -> bool {
    let within = |low, high| is_within(first, low, high);
    let is_russian = (first == 0xd0) | ((first == 0xd1) & (second < 0xa0));
    let has_no_case = within(0xd7, 0xe0) | within(0xe3, 0xe9) | within(0xeb, 0xee);
    (first >= 0xc2) & !is_russian & !has_no_case
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_character_is_folded_at_either_end_and_within() {
        for c in '\0'..='\u{1ffff}' {
            let (text, mut codes) = (String::from_iter([c, 'Я', c, 'Z', c]), vec![b'A']);
            append_folded(text.as_bytes(), &mut codes);
            let expected = String::from_iter(['A', fold(c), 'я', fold(c), 'z', fold(c)]);
            assert_eq!(codes, expected.as_bytes(), "{c:?}");
        }
    }
}
