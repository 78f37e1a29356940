//! Which pattern starts at a given place: a hash table of the patterns by their first bytes.

use std::cmp::Reverse;

use super::cost::Cost;
use super::gram::{Gram, padded};
use super::lanes::WindowMatch;
use crate::problem::PatternId;
use crate::support::groups::Groups;

/// The patterns, in the order of their slots. Within a slot the longest comes first.
pub struct Dictionary {
    /// As long as the shortest pattern, so a pattern shares its slot with all its prefixes.
    head: Gram,
    bits: u32,
    /// For each slot, the number of its first entry, from 1. An empty slot has 0.
    slots: Vec<u16>,
    entries: Vec<Entry>,
    /// For each entry.
    patterns: Groups<u8>,
    shortest: usize,
}

struct Entry {
    /// The first 16 bytes as a number, and the bits of it that the pattern fills.
    beginning: u128,
    mask: u128,
    length: usize,
    id: PatternId,
    is_last_in_slot: bool,
}

impl Dictionary {
    /// `None` if the patterns are too many. They all differ, and none is empty.
    pub fn new(patterns: &[(PatternId, &[u8])]) -> Option<Dictionary> {
        u16::try_from(patterns.len()).ok()?;
        let shortest = patterns.iter().map(|pattern| pattern.1.len()).min()?;
        let head = Gram::of_length(shortest);
        let bits = (12 * patterns.len()).next_power_of_two().ilog2().max(10);
        let mut sorted: Vec<_> = (patterns.iter())
            .map(|&(id, bytes)| (head.slot(bytes, bits), Reverse(bytes.len()), id, bytes))
            .collect();
        sorted.sort_unstable_by_key(|&(slot, length, ..)| (slot, length));

        let (mut slots, mut entries, mut patterns) =
            (vec![0; 1 << bits], vec![], Groups::default());
        for together in sorted.chunk_by(|a, b| a.0 == b.0) {
            slots[together[0].0] = entries.len() as u16 + 1;
            for (index, &(_, Reverse(length), id, bytes)) in together.iter().enumerate() {
                let beginning = u128::from_le_bytes(padded(bytes));
                let mask = u128::MAX >> (8 * Gram::LONGEST.saturating_sub(length));
                let is_last_in_slot = index + 1 == together.len();
                entries.push(Entry { beginning, mask, length, id, is_last_in_slot });
                patterns.push(bytes);
            }
        }
        Some(Dictionary { head, bits, slots, entries, patterns, shortest })
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// The length of the shortest pattern.
    pub fn shortest(&self) -> usize {
        self.shortest
    }

    pub fn patterns(&self) -> impl Iterator<Item = &[u8]> {
        (0..self.len()).map(|index| &self.patterns[index])
    }

    /// Appends the longest pattern at each of `starts` that has one. It adds its work to `cost`, and
    /// gives up past `limit`. So no text can make it take more than linear time.
    pub fn check(
        &self,
        text: &[u8],
        starts: &mut [u32],
        cost: &mut Cost,
        limit: Cost,
        marks: &mut Vec<WindowMatch>,
    ) -> Option<()> {
        let first_entry =
            |start: u32| self.slots[self.head.slot(&text[start as usize..], self.bits)];
        // Most slots are empty. A branch on that would often be mispredicted.
        let mut kept = 0;
        for index in 0..starts.len() {
            starts[kept] = starts[index];
            kept += usize::from(first_entry(starts[index]) != 0);
        }
        for &start in &starts[..kept] {
            let first = usize::from(first_entry(start)) - 1;
            let found = self.longest_at(&text[start as usize..], first, cost);
            marks.extend(found.map(|pattern| WindowMatch { start, pattern }));
            if *cost > limit {
                break;
            }
        }
        (*cost <= limit).then_some(())
    }

    /// The longest pattern that `text` begins with, in the slot of the entry `first`.
    #[inline]
    fn longest_at(&self, text: &[u8], first: usize, cost: &mut Cost) -> Option<PatternId> {
        let beginning = u128::from_le_bytes(padded(text));
        for (index, entry) in (first..).zip(&self.entries[first..]) {
            *cost += Cost::COMPARISON;
            if beginning & entry.mask == entry.beginning && entry.length <= text.len() {
                *cost += Cost::COMPARISON * (entry.length / Gram::LONGEST);
                if entry.length <= Gram::LONGEST || text.starts_with(&self.patterns[index]) {
                    return Some(entry.id);
                }
            }
            if entry.is_last_in_slot {
                break;
            }
        }
        None
    }
}
