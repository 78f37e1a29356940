//! The lines of a text, for naming a position as an editor would.

use std::fmt;
use std::ops::Range;

use super::{AlphabetKind, Problem};

/// Both from 1. Among numbers or words, a column is a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LineColumn {
    pub line: usize,
    pub column: usize,
}

impl fmt::Display for LineColumn {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}

impl Problem {
    /// Never empty.
    fn line_starts(&self) -> &[u32] {
        if self.alphabet.kind != AlphabetKind::Chars && !self.text.line_starts.is_empty() {
            return &self.text.line_starts;
        }
        self.text.starts_after_line_ends.get_or_init(|| {
            let line_end = self.alphabet.symbols().find(|&it| self.alphabet.name(it) == "\n");
            let symbols = (1..).zip(if line_end.is_some() { &self.text.symbols[..] } else { &[] });
            let after_ends = symbols.filter(|&(_, &symbol)| Some(symbol) == line_end);
            [0].into_iter().chain(after_ends.map(|(next, _)| next)).collect()
        })
    }

    pub fn lines(&self) -> usize {
        self.line_starts().len()
    }

    pub fn line_column(&self, position: usize) -> LineColumn {
        let starts = self.line_starts();
        let line = starts.partition_point(|&start| start as usize <= position).max(1);
        LineColumn { line, column: position - starts[line - 1] as usize + 1 }
    }

    /// The positions of a line, counted from 1, with its line end.
    pub fn line_span(&self, line: usize) -> Option<Range<usize>> {
        let starts = self.line_starts();
        let end = starts.get(line).map_or(self.text.len(), |&next| next as usize);
        Some(*starts.get(line.checked_sub(1)?)? as usize..end)
    }
}
