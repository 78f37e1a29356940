//! Horspool as a textbook has it: Boyer-Moore with one table.
//!
//! Compare from the pattern's end. Then take the text's symbol c over that end, and shift by
//! `bad[c]`. This brings the pattern's nearest earlier c under it.
//!
//! Example: `abcab` in `abcaabcab`. Here `bad[a]` = 1, `bad[b]` = 3, `bad[c]` = 2, and any other is 5.
//!
//! ```text
//! a b c a a b c a b
//! a b c a b            b ≠ a; over the end is a, so shift by 1
//!   a b c a b          two agree, then c ≠ a; over the end is b, so shift by 3
//!         a b c a b    a match
//! ```
//!
//! Time: about n/m comparisons for a text of n symbols and a pattern of m, if the pattern lacks most
//! symbols of the text. Then most alignments fail at once and shift by m. At worst it is
//! (n − m + 1)·m: `baaaa` in a text of `a`s compares all m symbols, and shifts by only 1.

use crate::algorithms::boyer_moore::plain::bad_character;

/// The starts of `pattern` in `text`, from 0.
pub fn search<T: Copy + Ord>(text: &[T], pattern: &[T]) -> Vec<usize> {
    let (m, bad) = (pattern.len(), bad_character(pattern));
    let (mut starts, mut start) = (Vec::new(), 0);
    while start + m <= text.len() {
        let mut j = m;
        while j > 0 && pattern[j - 1] == text[start + j - 1] {
            j -= 1;
        }
        if j == 0 {
            starts.push(start);
        }
        // The symbol over the pattern's end decides, whether it agreed or not.
        start += bad.get(&text[start + m - 1]).unwrap_or(&m);
    }
    starts
}
