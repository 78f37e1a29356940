//! Many patterns that are long and rare in the text. Most of the text is then skipped.
//!
//! A *gram* is a few bytes in a row. Say that the shortest pattern has 7 bytes. Then each pattern
//! holds a gram of 4 bytes at each of its first 4 offsets. So it is enough to look at every fourth
//! gram of the text: no match can slip between two of them. That distance is the *stride*.
//!
//! A table tells, by the hash of a gram, at which offsets some pattern has it. Each such offset gives
//! a *candidate* start. Only there are the patterns compared. Hyperscan's FDR has the same idea.

use multiversion::multiversion;

use super::cost::Cost;
use super::dictionary::Dictionary;
use super::gram::Gram;
use super::lanes::WindowMatch;

/// An entry of the table has a bit for each offset.
const LONGEST_STRIDE: usize = 8;
/// Shorter grams are everywhere.
const SHORTEST_GRAM: usize = 3;
/// A small table uses only the beginning of this room, and the system provides only those pages.
const TABLE_BITS: u32 = 20;
/// The candidates are gathered for so many rows, and then checked together.
const ROWS: usize = 256;
/// A row has at most 64 starts. Its last gram reaches past them.
const ROW_BYTES: usize = 64 + Gram::LONGEST;

/// The table of grams for one stride.
pub struct Sieve {
    stride: usize,
    gram: Gram,
    /// How many bits of a hash are used.
    bits: u32,
    /// Bit `i` says that a pattern may start `stride - 1 - i` bytes before the gram.
    table: Box<[u8; 1 << TABLE_BITS]>,
}

/// Neighbouring starts, with a bit for each candidate among them.
#[derive(Clone, Copy, Default)]
struct Row {
    first: u32,
    candidates: u64,
}

impl Sieve {
    /// The strides that `dictionary` allows.
    pub fn strides(dictionary: &Dictionary) -> std::ops::RangeInclusive<usize> {
        1..=LONGEST_STRIDE.min((dictionary.shortest() + 1).saturating_sub(SHORTEST_GRAM))
    }

    pub fn new(dictionary: &Dictionary, stride: usize) -> Option<Sieve> {
        let gram = Gram::of_length(dictionary.shortest() + 1 - stride);
        // With 32 entries a pattern, at most one start in 32 is a candidate by chance.
        let bits = (32 * dictionary.len()).next_power_of_two().ilog2().clamp(14, TABLE_BITS);
        let mut table: Box<[u8; _]> = vec![0; 1 << TABLE_BITS].try_into().ok()?;
        for pattern in dictionary.patterns() {
            for offset in 0..stride {
                table[gram.slot(&pattern[offset..], bits)] |= 1 << (stride - 1 - offset);
            }
        }
        Some(Sieve { stride, gram, bits, table })
    }

    /// Appends the longest pattern at each of the first `starts` positions, and returns what that
    /// has cost. Past `limit` it gives up.
    pub fn search(
        &self,
        dictionary: &Dictionary,
        text: &[u8],
        starts: usize,
        limit: Cost,
        marks: &mut Vec<WindowMatch>,
    ) -> Option<Cost> {
        let (mut cost, mut next) = (Cost::look_ups(starts / self.stride), 0);
        let (mut rows, mut candidates) = ([Row::default(); ROWS], Vec::new());
        while next < starts {
            candidates.clear();
            let first = next;
            let count = sift_with_best_instructions(self, text, &mut next, &mut rows);
            list_candidates(&mut rows[..count], &mut candidates);
            cost += Cost::CANDIDATE * candidates.len();
            if next == first {
                // Too few bytes are left for a row.
                candidates.extend(first as u32..starts as u32);
                next = starts;
            }
            candidates.truncate(candidates.partition_point(|&start| (start as usize) < starts));
            dictionary.check(text, &mut candidates, &mut cost, limit, marks)?;
        }
        Some(cost)
    }

    /// Fills `rows` from the start `next` on, and leaves out those without a candidate. It has no
    /// branch on what it finds, because that would often be mispredicted.
    #[inline(always)]
    fn sift<const STRIDE: usize, const IS_LONG: bool>(
        &self,
        text: &[u8],
        next: &mut usize,
        rows: &mut [Row; ROWS],
    ) -> usize {
        let grams = (64 / STRIDE).min(16);
        // The clamp shows the compiler that every slot is within the table.
        let (gram, shift) = (self.gram, 64 - self.bits.clamp(1, TABLE_BITS));
        let (mut first, mut count) = (*next, 0);
        while count < ROWS
            && let Some(bytes) = text.get(first + STRIDE - 1..)
            && let Some(bytes) = bytes.first_chunk::<ROW_BYTES>()
        {
            let mut candidates = 0;
            for index in (0..grams).rev() {
                let slot = gram.hash::<IS_LONG>(&bytes[index * STRIDE..]) >> shift;
                candidates = (candidates << STRIDE) + u64::from(self.table[slot as usize]);
            }
            rows[count] = Row { first: first as u32, candidates };
            count += usize::from(candidates != 0);
            first += grams * STRIDE;
        }
        *next = first;
        count
    }
}

/// The loop is a third faster when the compiler knows the stride, so each stride has its own.
#[multiversion(targets("x86_64+bmi1+bmi2"))]
fn sift_with_best_instructions(
    sieve: &Sieve,
    text: &[u8],
    next: &mut usize,
    rows: &mut [Row; ROWS],
) -> usize {
    macro_rules! by_stride {
        ($($stride:literal)*) => {
            match (sieve.stride, sieve.gram.is_long()) {
                $(($stride, true) => sieve.sift::<$stride, true>(text, next, rows),
                ($stride, false) => sieve.sift::<$stride, false>(text, next, rows),)*
                _ => unreachable!("no stride is longer than {LONGEST_STRIDE}"),
            }
        };
    }
    by_stride!(1 2 3 4 5 6 7 8)
}

/// Takes one bit at a time. It moves to the next row without a branch.
fn list_candidates(rows: &mut [Row], starts: &mut Vec<u32>) {
    let mut index = 0;
    while let Some(row) = rows.get_mut(index) {
        starts.push(row.first + row.candidates.trailing_zeros());
        row.candidates &= row.candidates - 1;
        index += usize::from(row.candidates == 0);
    }
}
