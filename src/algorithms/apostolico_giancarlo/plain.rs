//! Apostolico-Giancarlo as a textbook has it: Boyer-Moore that remembers what has agreed.
//!
//! Each alignment notes, under its last symbol, how many symbols agreed. Call that number k. A later
//! alignment may come to the note with its symbol j. The table `suff[j]` = s tells how much of the
//! pattern's end the pattern itself has there. So min(k, s) symbols agree with no comparison. If k
//! and s differ, the next symbol is a mismatch, unless the pattern is used up. Tables count from 1.
//!
//! Example: `abcab` in `bbaabcab`. It takes 6 comparisons, where Boyer-Moore takes 8.
//!
//! ```text
//! text   b b a a b c a b
//!        a b c a b          `ab` agrees, then c ≠ a; note k = 2, and shift by 3
//! note           2
//!              a b c a b    `cab` agrees; at j = 2, k = 2 and suff[2] = 2: a match
//! ```
//!
//! Time: O(n + m) for a text of n symbols and a pattern of m. A symbol of the text that has agreed
//! is never compared again, and an alignment has at most one mismatch. That gives at most 2n
//! comparisons. A finer count gives 3n/2.

use crate::algorithms::boyer_moore::plain::{bad_character, good_suffix, suffixes};

/// The starts of `pattern` in `text`, from 0.
pub fn search<T: Copy + Ord>(text: &[T], pattern: &[T]) -> Vec<usize> {
    let (m, bad) = (pattern.len(), bad_character(pattern));
    let (suff, good) = (suffixes(pattern), good_suffix(pattern));
    // How much of the pattern's end agreed when it lay at each place. Only the last m are read.
    let mut remembered = vec![0; text.len()];
    let (mut starts, mut start) = (Vec::new(), 0);
    while start + m <= text.len() {
        let mut j = m;
        while j > 0 {
            let k = remembered[start + j - 1];
            if k > 0 {
                // The text has k symbols of the pattern's end here, and the pattern has s.
                let s = suff[j];
                j -= k.min(s);
                if k != s {
                    break;
                }
            } else if pattern[j - 1] == text[start + j - 1] {
                j -= 1;
            } else {
                break;
            }
        }
        remembered[start + m - 1] = m - j;
        if j == 0 {
            starts.push(start);
            start += good[1];
        } else {
            let by_symbol = bad.get(&text[start + j - 1]).unwrap_or(&m).saturating_sub(m - j);
            start += by_symbol.max(good[j]);
        }
    }
    starts
}
