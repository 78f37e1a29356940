//! Boyer-Moore as a textbook has it. The tables count the pattern's symbols from 1.

use std::collections::HashMap;

/// The starts of `pattern` in `text`, from 0.
pub fn search(text: &[char], pattern: &[char]) -> Vec<usize> {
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
pub fn bad_character(pattern: &[char]) -> HashMap<char, usize> {
    let mut bad = HashMap::new();
    for shift in 1..pattern.len() {
        bad.entry(pattern[pattern.len() - shift - 1]).or_insert(shift);
    }
    bad
}

/// `suff[i]` is the length of the longest suffix of the pattern that also ends at symbol i.
pub fn suffixes(pattern: &[char]) -> Vec<usize> {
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
pub fn good_suffix(pattern: &[char]) -> Vec<usize> {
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
        good[served].iter_mut().filter(|cell| **cell == 0).for_each(|cell| *cell = shift);
    }
    good
}
