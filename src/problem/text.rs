//! The text, and the ways to name a position in it.

use std::ops::Range;
use std::sync::OnceLock;

use super::{Names, Symbol};

/// The text as symbols, with its lines and records.
#[derive(Clone, Debug, Default)]
pub struct Text {
    pub symbols: Vec<Symbol>,
    /// Kept only where case is ignored: the symbols alone no longer say how the text was written.
    pub spellings: Option<Spellings>,
    /// The records of a FASTA file, in order.
    pub records: Vec<Record>,
    /// For numbers and words: the position at which each line starts, empty lines too.
    pub line_starts: Vec<u32>,
    /// The same for characters, once somebody has asked.
    pub(super) starts_after_line_ends: OnceLock<Vec<u32>>,
    /// Where each run of marks starts, once a long one has been met.
    pub(super) starts_of_marks: OnceLock<Vec<u32>>,
}

/// How each position was written, where case is ignored.
#[derive(Clone, Debug, Default)]
pub struct Spellings {
    pub names: Names,
    /// An index into `names` for each position.
    pub indices: Vec<u32>,
}

impl Spellings {
    pub fn at(&self, position: usize) -> &str {
        self.names.get(self.indices[position] as usize)
    }
}

/// A named sequence of FASTA or FASTQ, by its start in the text.
#[derive(Clone, Debug)]
pub struct Record {
    pub name: String,
    pub start: usize,
}

impl Text {
    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    /// The record that holds `position`, where there are several to tell apart.
    pub fn record_at(&self, position: usize) -> Option<&Record> {
        if self.records.len() < 2 {
            return None;
        }
        let after = self.records.partition_point(|record| record.start <= position);
        self.records.get(after.checked_sub(1)?)
    }

    /// The stretches that no match can leave: the records, or else the whole text.
    pub fn stretches(&self) -> impl Iterator<Item = Range<usize>> {
        let borders = self.records.iter().skip(1).map(|record| record.start);
        let ends = borders.clone().chain([self.len()]);
        [0].into_iter().chain(borders).zip(ends).map(|(start, end)| start..end)
    }

    pub fn is_in_one_record(&self, span: &Range<usize>) -> bool {
        self.record_at(span.end - 1).is_none_or(|record| record.start <= span.start)
    }

    /// The line and the word of `position`, both from 1, in a text of numbers or words.
    pub fn line_and_word(&self, position: usize) -> Option<(usize, usize)> {
        let line = self.line_starts.partition_point(|&start| start as usize <= position);
        let start = self.line_starts[line.checked_sub(1)?] as usize;
        Some((line, position - start + 1))
    }
}
