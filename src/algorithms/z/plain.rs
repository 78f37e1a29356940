//! The Z algorithm as a textbook has it.

/// `z[i]` is how many symbols from index i repeat the start of `s`. `z[0]` is left at 0.
pub fn z_array<T: PartialEq>(s: &[T]) -> Vec<usize> {
    let mut z = vec![0; s.len()];
    // The block s[left..end] is the repeat that reaches furthest so far.
    let (mut left, mut end) = (0, 0);
    for i in 1..s.len() {
        if i < end {
            // The block equals the start of s, so up to its end s[i..] looks like s[i − left..].
            z[i] = z[i - left].min(end - i);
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
