//! One quick pass over a block, which tells what care it needs, and where.

use std::ops::Range;

use multiversion::multiversion;

use crate::support::bytes::{any_byte, any_triple};

/// A stretch of this many bytes is ASCII, or is looked at more closely as a whole.
const STRETCH: usize = 256;
const WIDTH: usize = 32;

/// Which kinds of bytes a block has.
#[derive(Default)]
pub struct ByteSummary {
    pub line_ends: usize,
    pub has_zero: bool,
    pub has_cr: bool,
    pub has_escape: bool,
    /// All outside these is ASCII, so none of them splits a character.
    pub not_ascii: Vec<Range<usize>>,
}

impl ByteSummary {
    pub fn of(bytes: &[u8]) -> ByteSummary {
        summary(bytes)
    }

    pub fn wide<'a>(&'a self, bytes: &'a [u8]) -> impl Iterator<Item = &'a [u8]> {
        self.not_ascii.iter().map(|stretch| &bytes[stretch.clone()])
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn summary(bytes: &[u8]) -> ByteSummary {
    let (stretches, rest) = bytes.as_chunks::<STRETCH>();
    let mut padded = [b' '; STRETCH];
    padded[..rest.len()].copy_from_slice(rest);
    let (mut summary, mut lowest, mut nearest_cr) =
        (ByteSummary::default(), [u8::MAX; WIDTH], [u8::MAX; WIDTH]);
    let (mut line_ends, mut nearest_escape) = ([0u8; WIDTH], [u8::MAX; WIDTH]);
    for index in 0..=stretches.len() {
        let mut all = [0u8; WIDTH];
        for row in stretches.get(index).unwrap_or(&padded).as_chunks::<WIDTH>().0 {
            for at in 0..WIDTH {
                line_ends[at] += u8::from(row[at] == b'\n');
                all[at] |= row[at];
                lowest[at] = lowest[at].min(row[at]);
                nearest_cr[at] = nearest_cr[at].min(row[at] ^ b'\r');
                nearest_escape[at] = nearest_escape[at].min(row[at] ^ 0x1b);
            }
        }
        // Before a counter can overflow.
        if (stretches.len() - index).is_multiple_of(16) {
            summary.line_ends += line_ends.iter().map(|&count| usize::from(count)).sum::<usize>();
            line_ends = [0; WIDTH];
        }
        if all.iter().fold(false, |any, byte| any | !byte.is_ascii()) {
            let (start, end) = (index * STRETCH, bytes.len().min((index + 1) * STRETCH));
            match summary.not_ascii.last_mut() {
                Some(last) if last.end == start => last.end = end,
                _ => summary.not_ascii.push(start..end),
            }
        }
    }
    let [has_zero, has_cr, has_escape] =
        [lowest, nearest_cr, nearest_escape].map(|it| it.contains(&0));
    ByteSummary { has_zero, has_cr, has_escape, ..summary }
}

#[multiversion(targets("x86_64+avx2"))]
pub fn has_lone_cr(bytes: &[u8]) -> bool {
    let is_lone = |byte, next| (byte == b'\r') & (next != b'\n');
    let ends_so =
        matches!(*bytes, [.., b'\r']) || matches!(*bytes, [.., byte, last] if is_lone(byte, last));
    ends_so || any_triple(bytes, |[byte, next, _]| is_lone(byte, next))
}

#[inline(always)]
pub fn begins_cyrillic(byte: u8) -> bool {
    byte & 0xfc == 0xd0
}

#[multiversion(targets("x86_64+avx2"))]
pub fn has_cyrillic(bytes: &[u8]) -> bool {
    any_byte(bytes, begins_cyrillic)
}
