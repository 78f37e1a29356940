//! A list of patterns, which people give where a whole problem belongs.

use crate::input::origin::Line;

/// Enough lines to judge by.
const SAMPLE: usize = 200;
const LONGEST_ENTRY: usize = 200;
const MOST_WORDS: usize = 3;

/// Three or more short lines, most of them of a few words at most.
pub fn is_bare(file: Line<'_>) -> bool {
    let lines: Vec<_> = file.filled_lines().take(SAMPLE).collect();
    let is_phrase = |line: &&Line<'_>| line.text.split_whitespace().nth(MOST_WORDS).is_some();
    lines.len() > 2
        && lines.iter().all(|line| line.text.len() <= LONGEST_ENTRY)
        && lines.iter().filter(is_phrase).count() * 2 < lines.len()
}

/// A number above 1, and that many lines.
pub fn is_counted(file: Line<'_>) -> bool {
    let mut lines = file.filled_lines();
    let count = lines.next().and_then(|first| first.text.trim().parse::<usize>().ok());
    count.is_some_and(|count| count > 1 && count == lines.count())
}
