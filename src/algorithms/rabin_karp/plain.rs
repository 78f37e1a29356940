//! Rabin-Karp as a textbook has it: compare numbers first, and symbols only where those are equal.
//!
//! A *window* is m symbols of the text, as many as the pattern has. The *hash* of a string is its
//! value as a number in base x, modulo k.
//!
//! Example: `31` in `14431`, with x = 10 and k = 13. The pattern's hash is 31 mod 13 = 5.
//!
//! ```text
//! text   1 4 4 3 1    hash
//!        1 4           1
//!          4 4         5    equal hashes, but other symbols: a collision
//!            4 3       4
//!              3 1     5    equal hashes and equal symbols: a match
//! ```
//!
//! Each hash follows from the one before it. From `14` to `44`, a 4 enters and the 1 leaves:
//! (1·10 + 4 − 1·10²) mod 13 = 5.
//!
//! Time: O(n + m) for a text of n symbols, because a hash takes a fixed number of operations. Each
//! match or collision adds up to m comparisons. A large prime k makes collisions rare. If every
//! window matches or collides, the time is O(n·m).

/// The value of `string` as a number in base `x`, modulo `k`, by Horner's rule.
pub fn hash<T: Copy + Into<u128>>(string: &[T], x: u128, k: u128) -> u128 {
    let mut hash = 0;
    for &symbol in string {
        hash = (hash * x + symbol.into()) % k;
    }
    hash
}

/// The hash of each window of `m` symbols, by its start.
pub fn window_hashes<T: Copy + Into<u128>>(text: &[T], m: usize, x: u128, k: u128) -> Vec<u128> {
    // What a symbol weighs by the time that it leaves the window.
    let power = (0..m).fold(1, |power, _| power * x % k);
    let (mut hashes, mut window) = (Vec::new(), 0);
    for i in 0..text.len() {
        window = (window * x + text[i].into()) % k;
        if i >= m {
            // Adding k keeps the difference from going below zero.
            window = (window + k - text[i - m].into() * power % k) % k;
        }
        if i + 1 >= m {
            hashes.push(window);
        }
    }
    hashes
}

/// The starts of `pattern` in `text`, from 0.
pub fn search<T: Copy + Eq + Into<u128>>(
    text: &[T],
    pattern: &[T],
    x: u128,
    k: u128,
) -> Vec<usize> {
    let (m, wanted) = (pattern.len(), hash(pattern, x, k));
    let mut starts = Vec::new();
    for (start, window) in window_hashes(text, m, x, k).into_iter().enumerate() {
        // Different strings can share a hash, so the symbols must be compared too.
        if window == wanted && (0..m).all(|j| pattern[j] == text[start + j]) {
            starts.push(start);
        }
    }
    starts
}
