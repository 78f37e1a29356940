//! The Z algorithm as a textbook has it.
//!
//! Join the pattern, a separator and the text into one string s. Then `z[i]` is how many symbols
//! from index i repeat the start of s. Where that is the whole pattern, there is a match.
//!
//! Example: `aab` in `aaab`.
//!
//! ```text
//! i   0 1 2 3 4 5 6 7
//! s   a a b # a a a b
//! z   · 1 0 0 2 3 1 0     z[5] = 3: a match
//!               └───┘     the block after i = 5
//! ```
//!
//! The *block* is the repeat that reaches furthest to the right. Here `s[5..8]` equals `s[0..3]`.
//! So `z[6]` and `z[7]` are copied from `z[1]` and `z[2]`, with no comparison.
//!
//! Time: fewer than 2 comparisons for each symbol of s, so O(n + m) for a text of n symbols and a
//! pattern of m. An equal pair moves the block's end to the right, and the end never moves back.
//! An unequal pair ends the work for one i.

/// `z[i]` is how many symbols from index i repeat the start of `s`. `z[0]` is left at 0.
pub fn z_array<T: Eq>(s: &[T]) -> Vec<usize> {
    let mut z = vec![0; s.len()];
    // The block s[left..end] is the repeat that reaches furthest so far.
    let (mut left, mut end) = (0, 0);
    for i in 1..s.len() {
        if i < end {
            // The block equals the start of s, so up to its end s[i..] looks like s[i − left..].
            z[i] = z[i - left].min(end - i);
            if z[i] < end - i {
                // The repeat ends inside the block, so it cannot be longer.
                continue;
            }
        }
        while i + z[i] < s.len() && s[i + z[i]] == s[z[i]] {
            z[i] += 1;
        }
        if i + z[i] > end {
            (left, end) = (i, i + z[i]);
        }
    }
    z
}

/// The starts of `pattern` in `text`, from 0.
pub fn search(text: &[char], pattern: &[char]) -> Vec<usize> {
    // `None` is the separator: it equals no symbol, whatever the alphabet.
    let s: Vec<_> = pattern.iter().map(Some).chain([None]).chain(text.iter().map(Some)).collect();
    let (z, m) = (z_array(&s), pattern.len());
    (0..text.len()).filter(|start| z[m + 1 + start] == m).collect()
}
