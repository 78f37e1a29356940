//! The naive search as a textbook has it: lay the pattern at every start, and compare from the left.
//!
//! Example: `aab` in `aaab`. It takes 6 comparisons.
//!
//! ```text
//! text      a a a b
//! start 0   a a b      a = a, a = a, b ≠ a
//! start 1     a a b    all three agree: a match
//! ```
//!
//! Time: (n − m + 1)·m comparisons at worst, for a text of n symbols and a pattern of m. Nothing is
//! remembered from one start to the next, so each of the n − m + 1 starts can take m comparisons.

/// The starts of `pattern` in `text`, from 0. A `joker` in the pattern takes any symbol.
pub fn search<T: Eq>(text: &[T], pattern: &[T], joker: T) -> Vec<usize> {
    let (n, m) = (text.len(), pattern.len());
    let mut starts = Vec::new();
    for start in 0..n {
        if start + m > n {
            continue;
        }
        let mut j = 0;
        while j < m && (pattern[j] == joker || pattern[j] == text[start + j]) {
            j += 1;
        }
        if j == m {
            starts.push(start);
        }
    }
    starts
}
