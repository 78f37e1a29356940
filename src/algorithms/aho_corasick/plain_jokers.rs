//! The joker search as a textbook has it. Read `plain.rs` first.
//!
//! A *joker* in the pattern takes any one symbol. Cut the pattern at its jokers into *pieces*, and
//! find all pieces with Aho-Corasick. A piece that is found tells where the pattern would start, and
//! *votes* for that start in the array C. A start with the votes of all pieces is a match.
//!
//! Example: `ab?a` in `abaabab`. The pieces are `ab` at offset 0 and `a` at offset 3.
//!
//! ```text
//! index           0 1 2 3 4 5 6
//! text            a b a a b a b
//! votes of `ab`   1 · · 1          found at 0, 3 and 5
//! votes of `a`    1 · 1 ·          found at 0, 2, 3 and 5
//! C               2 0 1 1          C[0] = 2: a match
//! ```
//!
//! The pattern fits only at the starts 0 to 3. So `ab` at 5 casts no vote, nor does `a` at 0 or 2.
//!
//! Time: O(n + m + z), for a text of n symbols, a pattern of m, and z pieces found. That is the time
//! of Aho-Corasick, since a vote is one step. With k pieces, z is at most n·k.

use super::plain;

/// The pieces of `pattern`, and how many symbols stand before each. Equal pieces are all kept,
/// because each has its own offset.
pub fn split(pattern: &[char], joker: char) -> (Vec<Vec<char>>, Vec<usize>) {
    let (mut pieces, mut offsets, mut offset) = (Vec::new(), Vec::new(), 0);
    for piece in pattern.split(|&c| c == joker) {
        if !piece.is_empty() {
            pieces.push(piece.to_vec());
            offsets.push(offset);
        }
        offset += piece.len() + 1;
    }
    (pieces, offsets)
}

/// The array C: the votes for each start at which the pattern fits.
pub fn votes(text: &[char], pattern: &[char], joker: char) -> Vec<usize> {
    let (pieces, offsets) = split(pattern, joker);
    let mut votes = vec![0; (text.len() + 1).saturating_sub(pattern.len())];
    for (at, piece) in plain::search(text, &pieces) {
        if at >= offsets[piece] && at - offsets[piece] < votes.len() {
            votes[at - offsets[piece]] += 1;
        }
    }
    votes
}

/// The starts of `pattern` in `text`, from 0.
pub fn search(text: &[char], pattern: &[char], joker: char) -> Vec<usize> {
    let (pieces, _) = split(pattern, joker);
    let mut starts = Vec::new();
    for (start, count) in votes(text, pattern, joker).into_iter().enumerate() {
        if count == pieces.len() {
            starts.push(start);
        }
    }
    starts
}
