//! A text as the tuned search takes it: a part at a time, each symbol as a small number.

use std::hash::Hash;

use anyhow::Result;

use crate::problem::{Problem, Symbol};
use crate::support::watch::Watch;

/// A symbol in a byte where the alphabet allows it, and else in four.
pub trait Code: Copy + Ord + Hash + Default + Send + Sync + 'static {
    /// Stands for no symbol.
    const NEVER: Self;

    fn new(value: u32) -> Self;

    fn index(self) -> usize;

    fn as_bytes(codes: &[Self]) -> Option<&[u8]>;
}

impl Code for u8 {
    const NEVER: u8 = u8::MAX;

    fn new(value: u32) -> u8 {
        value as u8
    }

    fn index(self) -> usize {
        usize::from(self)
    }

    fn as_bytes(codes: &[u8]) -> Option<&[u8]> {
        Some(codes)
    }
}

impl Code for u32 {
    const NEVER: u32 = u32::MAX;

    fn new(value: u32) -> u32 {
        value
    }

    fn index(self) -> usize {
        self as usize
    }

    fn as_bytes(_: &[u32]) -> Option<&[u8]> {
        None
    }
}

pub trait Feed {
    /// Every code is below this.
    fn codes(&self) -> usize;

    /// The code of a symbol of the patterns.
    fn code(&self, symbol: Symbol) -> u32;

    /// The code of the symbol that a joker does not match.
    fn excepted(&self) -> Option<u32>;

    /// Appends some more of the text, `wanted` symbols if it can choose. Says whether more follows.
    fn read<C: Code>(&mut self, codes: &mut Vec<C>, wanted: usize) -> Result<bool>;

    /// Where the record that holds `position` ends, if another has been read after it.
    fn record_end(&self, position: usize) -> Option<usize>;

    /// Every match that starts before `position` has been reported.
    fn passed(&mut self, position: usize) -> Result<()>;
}

/// The text of a problem, which is in memory.
pub struct LoadedText<'a> {
    problem: &'a Problem,
    watch: &'a mut dyn Watch,
    unread: &'a [Symbol],
}

impl<'a> LoadedText<'a> {
    pub fn new(problem: &'a Problem, watch: &'a mut dyn Watch) -> Self {
        LoadedText { problem, watch, unread: &problem.text.symbols }
    }
}

impl Feed for LoadedText<'_> {
    fn codes(&self) -> usize {
        self.problem.alphabet.len()
    }

    fn code(&self, symbol: Symbol) -> u32 {
        symbol.index() as u32
    }

    fn excepted(&self) -> Option<u32> {
        Some(self.code(self.problem.except.as_ref()?.symbol?))
    }

    fn read<C: Code>(&mut self, codes: &mut Vec<C>, wanted: usize) -> Result<bool> {
        let (part, rest) = self.unread.split_at(wanted.min(self.unread.len()));
        codes.extend(part.iter().map(|&symbol| C::new(self.code(symbol))));
        self.unread = rest;
        Ok(!rest.is_empty())
    }

    #[inline]
    fn record_end(&self, position: usize) -> Option<usize> {
        let records = &self.problem.text.records;
        let next = records.partition_point(|record| record.start <= position);
        records.get(next).map(|record| record.start)
    }

    fn passed(&mut self, position: usize) -> Result<()> {
        match self.problem.text.len() {
            length if position < length => Ok(self.watch.progress(position, length)?),
            _ => Ok(()),
        }
    }
}
