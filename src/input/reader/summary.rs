//! One quick pass over a block, which tells what care it needs, and where.

use std::ops::Range;

use multiversion::multiversion;

use super::ordinary::{begins_well, is_ordinary};
use crate::support::bytes::{any_byte, any_triple, begins_char};

/// A stretch of this many bytes is ASCII, or is looked at more closely as a whole.
const STRETCH: usize = 256;
const WIDTH: usize = 32;
/// A character that begins in a stretch is judged with so many bytes of the next.
const LOOK_AHEAD: usize = 2;

/// Which kinds of bytes a block has.
#[derive(Default)]
pub struct ByteSummary {
    pub line_ends: usize,
    pub has_zero: bool,
    pub has_cr: bool,
    pub has_escape: bool,
    /// All outside these is ASCII, so none of them splits a character.
    pub not_ascii: Vec<Range<usize>>,
    /// All outside these is UTF-8 that NFC leaves alone. They split no character either.
    pub unusual: Vec<Range<usize>>,
}

impl ByteSummary {
    pub fn of(bytes: &[u8]) -> ByteSummary {
        let mut summary = summary(bytes);
        let is_border = |&at: &usize| bytes.get(at).is_none_or(|&byte| begins_char(byte));
        for Range { start, end } in &mut summary.unusual {
            *start = (0..=*start).rfind(is_border).unwrap_or(0);
            *end = (*end + LOOK_AHEAD..bytes.len()).find(is_border).unwrap_or(bytes.len());
        }
        summary
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn summary(bytes: &[u8]) -> ByteSummary {
    let mut summary = ByteSummary::default();
    let (mut line_ends, mut lowest) = ([0u8; WIDTH], [u8::MAX; WIDTH]);
    let mut padded;
    for start in (0..bytes.len()).step_by(STRETCH) {
        let window = match bytes[start..].first_chunk::<{ STRETCH + LOOK_AHEAD }>() {
            Some(window) => window,
            None => {
                padded = [b' '; _];
                padded[..bytes.len() - start].copy_from_slice(&bytes[start..]);
                &padded
            }
        };
        let mut highest = [0u8; WIDTH];
        for row in window.as_chunks::<WIDTH>().0 {
            for at in 0..WIDTH {
                let all_ones_at_line_end = u8::from(row[at] == b'\n').wrapping_neg();
                line_ends[at] = line_ends[at].wrapping_sub(all_ones_at_line_end);
                lowest[at] = lowest[at].min(row[at] | all_ones_at_line_end);
                highest[at] = highest[at].max(row[at]);
            }
        }
        let end = bytes.len().min(start + STRETCH);
        // Before a counter can overflow.
        if end.is_multiple_of(16 * STRETCH) || end == bytes.len() {
            summary.line_ends += line_ends.iter().map(|&count| usize::from(count)).sum::<usize>();
            line_ends = [0; WIDTH];
        }
        if highest.iter().fold(false, |any, byte| any | !byte.is_ascii()) {
            let begins_well =
                extend(&mut summary.not_ascii, start..end) || begins_well(window[0], window[1]);
            if !(begins_well && is_ordinary(window, &highest)) {
                extend(&mut summary.unusual, start..end);
            }
        }
    }
    let has_controls = lowest.iter().any(|&byte| byte < b' ');
    let [has_zero, has_cr, has_escape] =
        [0, b'\r', 0x1b].map(|control| has_controls && memchr::memchr(control, bytes).is_some());
    ByteSummary { has_zero, has_cr, has_escape, ..summary }
}

/// Adds `stretch`, and says whether it has joined the one before.
#[inline(always)]
fn extend(stretches: &mut Vec<Range<usize>>, stretch: Range<usize>) -> bool {
    let joined = stretches.last_mut().filter(|last| last.end == stretch.start);
    let has_joined = joined.map(|last| last.end = stretch.end).is_some();
    if !has_joined {
        stretches.push(stretch);
    }
    has_joined
}

#[multiversion(targets("x86_64+avx2"))]
pub fn has_lone_cr(bytes: &[u8]) -> bool {
    let is_lone = |byte, next| (byte == b'\r') & (next != b'\n');
    let ends_so =
        matches!(*bytes, [.., b'\r']) || matches!(*bytes, [.., byte, last] if is_lone(byte, last));
    ends_so || any_triple(bytes, |byte, next, _| is_lone(byte, next))
}

#[inline(always)]
pub fn begins_cyrillic(byte: u8) -> bool {
    byte & 0xfc == 0xd0
}

#[multiversion(targets("x86_64+avx2"))]
pub fn has_cyrillic(bytes: &[u8]) -> bool {
    any_byte(bytes, begins_cyrillic)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::input::normalize::is_stable;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(3000))]

        #[test]
        fn every_flaw_near_a_border_lies_in_an_unusual_stretch(
            filler in prop::sample::select(vec!["a", "я", "中", "aя中"]),
            flaws in prop::collection::vec((0..4usize, 0..8usize, "[я中😀\u{301}a]{1,2}", 0..3usize, 0..3usize), 0..3),
            shift in 0..4usize,
            length in prop_oneof![0..1100usize, 765..772usize],
        ) {
            let text = "a".repeat(shift) + &filler.repeat(length);
            let mut bytes = text.as_bytes()[..text.floor_char_boundary(length)].to_vec();
            for (stretch, offset, flaw, head, tail) in flaws {
                let at = (stretch * STRETCH + offset).saturating_sub(4).min(bytes.len());
                let flaw = flaw.as_bytes().get(head..flaw.len().saturating_sub(tail)).unwrap_or_default();
                bytes.splice(at..at, flaw.iter().copied());
            }
            let summary = ByteSummary::of(&bytes);
            let mut unusual = summary.unusual.iter().map(|range| std::str::from_utf8(&bytes[range.clone()]));
            prop_assert_eq!(unusual.all(|it| it.is_ok()), std::str::from_utf8(&bytes).is_ok());
            for (at, c) in std::str::from_utf8(&bytes).unwrap_or_default().char_indices() {
                prop_assert!(is_stable(c) || summary.unusual.iter().any(|range| range.contains(&at)));
            }
        }
    }
}
