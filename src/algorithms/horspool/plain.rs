//! Horspool as a textbook has it.

use crate::algorithms::boyer_moore::plain::bad_character;

/// The starts of `pattern` in `text`, from 0.
pub fn search(text: &[char], pattern: &[char]) -> Vec<usize> {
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
