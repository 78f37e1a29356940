//! Rabin-Karp as a textbook has it, over the symbols' values.

/// The value of `string` as a number in base `x`, modulo `k`, by Horner's rule.
pub fn hash(string: &[u128], x: u128, k: u128) -> u128 {
    string.iter().fold(0, |hash, value| (hash * x + value) % k)
}

/// The starts of `pattern` in `text`, from 0.
pub fn search(text: &[u128], pattern: &[u128], x: u128, k: u128) -> Vec<usize> {
    let m = pattern.len();
    let wanted = hash(pattern, x, k);
    // What a symbol weighs by the time that it leaves the window.
    let power = (0..m).fold(1, |power, _| power * x % k);
    let mut starts = Vec::new();
    let mut window = 0;
    for i in 0..text.len() {
        window = (window * x + text[i]) % k;
        if i >= m {
            // Adding k keeps the difference from going below zero.
            window = (window + k - text[i - m] * power % k) % k;
        }
        // Different strings can share a hash, so the symbols have the last word.
        if i + 1 >= m && window == wanted && text[i + 1 - m..=i] == *pattern {
            starts.push(i + 1 - m);
        }
    }
    starts
}
