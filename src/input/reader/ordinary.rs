//! One look that tells of most text both that it is UTF-8 and that NFC leaves it alone.
//!
//! *Ordinary* text has only common characters of up to three bytes: Latin, Russian, Chinese and
//! their punctuation. The rest may be right too, but it needs the slower checks.

use crate::input::normalize::is_suspect;
use crate::support::bytes::{begins_char, is_within};

/// The last first byte of a Russian letter.
const HIGHEST_RUSSIAN: u8 = 0xd1;

/// Whether the characters that begin in `window` are ordinary. Its last two bytes are only there to
/// end them. The first two are judged with the window before, or by [`begins_well`].
/// The highest byte before the last two is among `highest`.
#[inline(always)]
pub fn is_ordinary<const LENGTH: usize>(window: &[u8; LENGTH], highest: &[u8]) -> bool {
    match highest.iter().fold(false, |any, &byte| any | (byte > HIGHEST_RUSSIAN)) {
        true => !any_in(window, is_odd),
        false => !any_in(window, is_odd_among_short),
    }
}

/// Whether these two bytes can follow ASCII.
pub fn begins_well(first: u8, second: u8) -> bool {
    begins_char(first) && begins_char(second) != (first >= 0xc0)
}

#[inline(always)]
fn any_in<const LENGTH: usize>(window: &[u8; LENGTH], test: impl Fn(u8, u8, u8) -> bool) -> bool {
    let mut any = false;
    for at in 0..LENGTH - 2 {
        any |= test(window[at], window[at + 1], window[at + 2]);
    }
    any
}

#[inline(always)]
fn is_odd(first: u8, second: u8, third: u8) -> bool {
    let must_continue = (second >= 0xc0) | (first >= 0xe0);
    let is_overlong = first & 0xfe == 0xc0;
    let is_surrogate = (first == 0xed) & (second >= 0xa0);
    let is_malformed = (begins_char(third) == must_continue) | is_overlong | is_surrogate;
    is_malformed | is_suspect(first, second, third)
}

/// The same in a third of the time, where no character is longer than a Russian letter.
#[inline(always)]
fn is_odd_among_short(first: u8, second: u8, third: u8) -> bool {
    (begins_char(third) == (second >= 0xc0)) | (first & 0xfe == 0xc0) | is_within(first, 0xcc, 0xce)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::normalize::is_stable;

    #[test]
    fn all_ordinary_bytes_are_utf8_of_stable_characters() {
        let mut ordinary = 0;
        for code in 0x80_0000..=0xff_ffffu32 {
            let [_, first, second, third] = code.to_be_bytes();
            let bytes = [first, second, third, b' ', b' '];
            if begins_well(first, second) && is_ordinary(&bytes, &bytes[..3]) {
                let text = std::str::from_utf8(&bytes);
                assert!(text.is_ok_and(|text| text.chars().all(is_stable)), "{bytes:x?}");
                ordinary += 1;
            }
        }
        assert!(ordinary > 30_000, "the Chinese characters alone are 20,000");
    }
}
