//! The naive search as a textbook has it.

/// The starts of `pattern` in `text`, from 0. A `joker` in the pattern takes any symbol.
///
/// Nothing is remembered from one start to the next, so a symbol of the text can be compared m
/// times: (n − m + 1)·m comparisons at worst.
pub fn search(text: &[char], pattern: &[char], joker: char) -> Vec<usize> {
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
