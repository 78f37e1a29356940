//! Apostolico-Giancarlo as a textbook has it. The tables count the pattern's symbols from 1.

use crate::algorithms::boyer_moore::plain::{bad_character, good_suffix, suffixes};

/// The starts of `pattern` in `text`, from 0.
pub fn search(text: &[char], pattern: &[char]) -> Vec<usize> {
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
