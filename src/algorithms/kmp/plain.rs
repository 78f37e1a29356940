//! Knuth-Morris-Pratt as a textbook has it: after a mismatch, keep what still agrees.
//!
//! A *border* of a string is a shorter prefix that is also its suffix. The longest border of `abab`
//! is `ab`. The *prefix function* π(q) is that length for the pattern's first q symbols.
//!
//! Example: `ababc` in `abababc`. It takes 8 comparisons with the text.
//!
//! ```text
//! q         1 2 3 4 5
//! pattern   a b a b c
//! π(q)      0 0 1 2 0
//!
//! text      a b a b a b c
//!           a b a b c        4 symbols agree, then c ≠ a
//!               a b a b c    π(4) = 2, so `ab` agrees already; 3 more make a match
//! ```
//!
//! Time: O(n + m) for a text of n symbols and a pattern of m. A symbol of the text raises q by at
//! most 1, and each slide lowers q. So there are at most n slides, and at most 2n different pairs
//! of symbols are compared. For the same reason, the prefix function compares at most 2m.

/// `pi[q]` is the length of the longest border of the pattern's first q symbols.
pub fn prefix_function<T: Eq>(pattern: &[T]) -> Vec<usize> {
    let mut pi = vec![0; pattern.len() + 1];
    let mut border = 0;
    for q in 2..=pattern.len() {
        // The next shorter border is the longest border of this one.
        while border > 0 && pattern[border] != pattern[q - 1] {
            border = pi[border];
        }
        if pattern[border] == pattern[q - 1] {
            border += 1;
        }
        pi[q] = border;
    }
    pi
}

/// The starts of `pattern` in `text`, from 0.
pub fn search<T: Copy + Eq>(text: &[T], pattern: &[T]) -> Vec<usize> {
    let pi = prefix_function(pattern);
    let mut starts = Vec::new();
    // So many symbols of the pattern agree with the end of what has been read.
    let mut q = 0;
    for (i, &symbol) in text.iter().enumerate() {
        while q > 0 && pattern[q] != symbol {
            q = pi[q];
        }
        if pattern[q] == symbol {
            q += 1;
        }
        if q == pattern.len() {
            starts.push(i + 1 - q);
            q = pi[q];
        }
    }
    starts
}
