//! Boyer-Moore as a textbook has it: compare from the pattern's end, and skip as far as is safe.
//!
//! After a mismatch at symbol j of the pattern, two rules each propose a shift, and the larger wins.
//! The *bad character* rule brings an equal symbol under the text's symbol c: `bad[c]` − (m − j).
//! The *good suffix* rule keeps in agreement what has agreed: `good[j]`. The tables count from 1.
//!
//! Example: `abcab` in `abcaxbbaabcab`. It takes 9 comparisons, and 6 symbols are never read.
//!
//! ```text
//! j         1 2 3 4 5
//! pattern   a b c a b       bad[a] = 1, bad[b] = 3, bad[c] = 2, any other is 5
//! suff[j]   0 2 0 0 5
//! good[j]   3 3 3 5 1
//!
//! a b c a x b b a a b c a b
//! a b c a b                    b ≠ x at j = 5: bad character 5, good suffix 1
//!           a b c a b          c ≠ a at j = 3: bad character −1, good suffix 3
//!                 a b c a b    a match
//! ```
//!
//! Time: the tables take O(m) steps for a pattern of m symbols, because `suffixes` is the Z
//! algorithm run from the right. At best the search makes n/m comparisons in a text of n: each
//! alignment fails at once and shifts by m. At worst it makes 3n. The proof is long, but its idea
//! is short. If many symbols agree, then either the shift is long too, or few of them had been read
//! before. Matches could break this, so Galil's rule does not compare a matched part again.

use std::collections::BTreeMap;

/// The starts of `pattern` in `text`, from 0.
pub fn search<T: Copy + Ord>(text: &[T], pattern: &[T]) -> Vec<usize> {
    let (m, bad, good) = (pattern.len(), bad_character(pattern), good_suffix(pattern));
    let mut starts = Vec::new();
    // Galil's rule: after a match, the first `known` symbols need no comparing.
    let (mut start, mut known) = (0, 0);
    while start + m <= text.len() {
        let mut j = m;
        while j > known && pattern[j - 1] == text[start + j - 1] {
            j -= 1;
        }
        if j == known {
            starts.push(start);
            // good[1] is the pattern's period.
            start += good[1];
            known = m - good[1];
        } else {
            let by_symbol = bad.get(&text[start + j - 1]).unwrap_or(&m).saturating_sub(m - j);
            start += by_symbol.max(good[j]);
            known = 0;
        }
    }
    starts
}

/// How far before the pattern's last symbol each symbol stands, at its nearest.
pub fn bad_character<T: Copy + Ord>(pattern: &[T]) -> BTreeMap<T, usize> {
    let mut bad = BTreeMap::new();
    for shift in 1..pattern.len() {
        bad.entry(pattern[pattern.len() - shift - 1]).or_insert(shift);
    }
    bad
}

/// `suff[i]` is the length of the longest suffix of the pattern that also ends at symbol i.
pub fn suffixes<T: Eq>(pattern: &[T]) -> Vec<usize> {
    let m = pattern.len();
    let mut suff = vec![0; m + 1];
    suff[m] = m;
    // The symbols after `left` up to `right` repeat the pattern's end.
    let (mut left, mut right) = (m, m);
    for i in (1..m).rev() {
        if i > left {
            suff[i] = suff[i + m - right].min(i - left);
            if suff[i] < i - left {
                continue;
            }
        }
        while suff[i] < i && pattern[i - suff[i] - 1] == pattern[m - suff[i] - 1] {
            suff[i] += 1;
        }
        (left, right) = (i - suff[i], i);
    }
    suff
}

/// `good[j]` is the least shift that keeps the symbols after j in agreement, and does not bring
/// the same symbol under the mismatch at j again.
pub fn good_suffix<T: Eq>(pattern: &[T]) -> Vec<usize> {
    let (m, suff) = (pattern.len(), suffixes(pattern));
    let (mut good, mut filled) = (vec![0; m + 1], 0);
    for shift in 1..=m {
        let agreeing = suff[m - shift];
        let mut served = m - agreeing..=m - agreeing;
        if agreeing == m - shift {
            // All of the overlap agrees, so the shift serves any mismatch that it leaves behind.
            served = filled + 1..=shift;
            filled = shift;
        }
        for j in served {
            if good[j] == 0 {
                good[j] = shift;
            }
        }
    }
    good
}
