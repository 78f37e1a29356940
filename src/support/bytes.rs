//! Questions about many bytes, in a shape that the compiler answers with vector instructions.
//!
//! They are always inlined, so that a caller which is compiled for AVX2 gets them in AVX2.
//! A test takes its three bytes one by one. An array would be packed into one wide number, and a
//! vector holds four times fewer of those.

/// Few enough bytes to look at all of them, and enough to make a branch cheap.
const STRETCH: usize = 1024;
/// As many bytes as a word has bits.
pub const ROW: usize = 64;

/// Whether a byte of UTF-8 is the first of its character.
#[inline(always)]
pub fn begins_char(byte: u8) -> bool {
    byte as i8 >= -0x40
}

#[inline(always)]
pub fn is_within(byte: u8, low: u8, high: u8) -> bool {
    // Vectors compare signed bytes in one instruction, and unsigned ones in two.
    (byte.wrapping_sub(low) ^ 0x80) as i8 <= ((high - low) ^ 0x80) as i8
}

#[inline(always)]
pub fn any_byte(bytes: &[u8], test: impl Fn(u8) -> bool) -> bool {
    for stretch in bytes.chunks(STRETCH) {
        if stretch.iter().fold(0, |any, &byte| any | u8::from(test(byte))) != 0 {
            return true;
        }
    }
    false
}

/// Whether any three bytes in a row pass `test`.
#[inline(always)]
pub fn any_triple(bytes: &[u8], test: impl Fn(u8, u8, u8) -> bool) -> bool {
    for from in (0..bytes.len().saturating_sub(2)).step_by(STRETCH) {
        let (stretch, mut any) = (&bytes[from..bytes.len().min(from + STRETCH + 2)], 0);
        for ((&first, &second), &third) in stretch.iter().zip(&stretch[1..]).zip(&stretch[2..]) {
            any |= u8::from(test(first, second, third));
        }
        if any != 0 {
            return true;
        }
    }
    false
}

#[inline(always)]
pub fn count_bytes(bytes: &[u8], test: impl Fn(u8) -> bool) -> usize {
    let (rows, rest) = bytes.as_chunks::<32>();
    let mut count = usize::from(match bytes.last_chunk::<32>() {
        // A loop over the few that are left would take longer than a whole row.
        Some(row) => (0..32u8)
            .zip(row)
            .fold(0, |sum, (at, &byte)| sum + u8::from(test(byte) & (at >= 32 - rest.len() as u8))),
        None => rest.iter().fold(0, |sum, &byte| sum + u8::from(test(byte))),
    });
    // Counters of one byte fill a vector register, and hold 255 rows.
    for rows in rows.chunks(255) {
        let mut counters = [0u8; 32];
        for row in rows {
            counters
                .iter_mut()
                .zip(row)
                .for_each(|(counter, &byte)| *counter += u8::from(test(byte)));
        }
        count += counters.iter().map(|&counter| usize::from(counter)).sum::<usize>();
    }
    count
}

pub fn count_line_ends(bytes: &[u8]) -> usize {
    bytecount::count(bytes, b'\n')
}

/// The first offset in UTF-8 that passes three tests, each dearer than the one before: of the byte
/// there, of three bytes from there, and of the offset. Past the end are zeros.
#[inline(always)]
pub fn find_char(
    bytes: &[u8],
    is_rare: impl Fn(u8) -> bool,
    is_suspect: impl Fn(u8, u8, u8) -> bool,
    mut is_it: impl FnMut(usize) -> bool,
) -> Option<usize> {
    let mut padded;
    for from in (0..bytes.len()).step_by(ROW) {
        let row = match bytes[from..].first_chunk::<{ ROW + 2 }>() {
            Some(row) => row,
            None => {
                padded = [0; ROW + 2];
                padded[..bytes.len() - from].copy_from_slice(&bytes[from..]);
                &padded
            }
        };
        if !row[..ROW].iter().fold(false, |any, &byte| any | is_rare(byte)) {
            continue;
        }
        let (mut suspects, mut any) = ([0; ROW], 0);
        for at in 0..ROW {
            suspects[at] = u8::from(is_suspect(row[at], row[at + 1], row[at + 2]));
            any |= suspects[at];
        }
        if any != 0
            && let Some(at) = flagged(&suspects).find(|at| is_it(from + at))
        {
            return Some(from + at);
        }
    }
    None
}

/// The places of the ones among `flags`, which are ones and zeros. They are taken as the bits of a
/// word, because a branch on each would often be mispredicted.
#[inline(always)]
pub fn flagged(flags: &[u8; ROW]) -> impl Iterator<Item = usize> + use<> {
    // The product gathers the low bits of eight bytes in its top byte.
    let gather = |eight| u64::from_le_bytes(eight).wrapping_mul(0x0102_0408_1020_4080) >> 56;
    let eights = flags.as_chunks::<8>().0.iter().rev();
    let mut bits = eights.fold(0, |bits, &eight| bits << 8 | gather(eight));
    (0..bits.count_ones()).map(move |_| {
        let at = bits.trailing_zeros() as usize % ROW;
        bits &= bits - 1;
        at
    })
}
