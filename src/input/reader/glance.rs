//! One quick pass over a block, which tells what care it needs, and where.

use std::ops::Range;

use multiversion::multiversion;

use crate::support::bytes::{any_byte, any_triple};

/// A stretch of this many bytes is ASCII, or is looked at more closely as a whole.
const STRETCH: usize = 256;
const WIDTH: usize = 32;

#[derive(Default)]
pub struct Glance {
    pub line_ends: usize,
    pub has_zero: bool,
    pub has_cr: bool,
    /// All outside these is ASCII, so none of them splits a character.
    pub not_ascii: Vec<Range<usize>>,
}

impl Glance {
    pub fn at(bytes: &[u8]) -> Glance {
        glance(bytes)
    }

    pub fn wide<'a>(&'a self, bytes: &'a [u8]) -> impl Iterator<Item = &'a [u8]> {
        self.not_ascii.iter().map(|stretch| &bytes[stretch.clone()])
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn glance(bytes: &[u8]) -> Glance {
    let (stretches, rest) = bytes.as_chunks::<STRETCH>();
    let mut padded = [b' '; STRETCH];
    padded[..rest.len()].copy_from_slice(rest);
    let (mut glance, mut lowest, mut nearest_cr) =
        (Glance::default(), [u8::MAX; WIDTH], [u8::MAX; WIDTH]);
    let mut line_ends = [0u8; WIDTH];
    for index in 0..=stretches.len() {
        let mut all = [0u8; WIDTH];
        for row in stretches.get(index).unwrap_or(&padded).as_chunks::<WIDTH>().0 {
            for at in 0..WIDTH {
                line_ends[at] += u8::from(row[at] == b'\n');
                all[at] |= row[at];
                lowest[at] = lowest[at].min(row[at]);
                nearest_cr[at] = nearest_cr[at].min(row[at] ^ b'\r');
            }
        }
        // Before a counter can overflow.
        if (stretches.len() - index).is_multiple_of(16) {
            glance.line_ends += line_ends.iter().map(|&count| usize::from(count)).sum::<usize>();
            line_ends = [0; WIDTH];
        }
        if all.iter().fold(false, |any, byte| any | !byte.is_ascii()) {
            let (start, end) = (index * STRETCH, bytes.len().min((index + 1) * STRETCH));
            match glance.not_ascii.last_mut() {
                Some(last) if last.end == start => last.end = end,
                _ => glance.not_ascii.push(start..end),
            }
        }
    }
    Glance { has_zero: lowest.contains(&0), has_cr: nearest_cr.contains(&0), ..glance }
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
