//! Knuth-Morris-Pratt as a textbook has it.

/// `pi[q]` is the length of the longest border of the pattern's first q symbols.
pub fn prefix_function(pattern: &[char]) -> Vec<usize> {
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
pub fn search(text: &[char], pattern: &[char]) -> Vec<usize> {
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
