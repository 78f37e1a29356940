//! The tuned search in the text of a problem, which is in memory.

use anyhow::Result;

use super::code::{Code, Coding, fits_a_byte};
use super::counts::{Counts, Wanted};
use super::equal_patterns::MatchesAt;
use super::tuned::{self, BlockMatches, Merger, Scanner, Sink, Tuning};
use crate::problem::{Problem, Symbol};
use crate::support::groups::Groups;
use crate::support::watch::ProgressWatcher;

type PlaceSink<'a> = &'a mut dyn FnMut(MatchesAt<'_>) -> Result<()>;

/// Counts the matches, or tells them a start at a time.
pub fn search(
    problem: &Problem,
    wanted: Wanted,
    tuning: Tuning,
    watch: &mut dyn ProgressWatcher,
    sink: PlaceSink<'_>,
) -> Result<Counts> {
    let sink = &mut WatchedSink { sink, watch, length: problem.text.len() };
    match fits_a_byte(problem.alphabet.len()) {
        true => search_as::<u8>(problem, wanted, tuning, sink),
        false => search_as::<u32>(problem, wanted, tuning, sink),
    }
}

#[derive(Default)]
struct LoadedBlock<'a, C> {
    symbols: &'a [Symbol],
    codes: Vec<C>,
    findings: BlockMatches,
}

/// A symbol's code is its id.
fn search_as<C: Code>(
    problem: &Problem,
    wanted: Wanted,
    tuning: Tuning,
    sink: &mut dyn Sink,
) -> Result<Counts> {
    let code = |symbol: &Symbol| C::new(symbol.index() as u32);
    let mut symbols = Groups::default();
    problem.alphabet.symbols().for_each(|symbol| symbols.push(&[code(&symbol)]));
    let excepted = problem.except.as_ref().and_then(|except| except.symbol.as_ref()).map(code);
    let word_classes =
        problem.alphabet.symbols().map(|it| problem.alphabet.word_class(it)).collect();
    let coding = Coding { symbols, excepted, word_classes, is_utf8: false, skips_cr: false };

    let (mut unread, length) = (&problem.text.symbols[..], tuned::block_length(problem, tuning));
    let sample: Vec<_> = unread.iter().take(length).map(code).collect();
    let scanner = Scanner::new(problem, &coding, &sample, unread.len() <= length, tuning);
    let mut merger = Merger::new(&scanner, wanted);
    problem.text.records.iter().for_each(|record| merger.begin_record(record.start));
    tuned::in_order(
        tuning,
        &mut |block: &mut LoadedBlock<'_, C>| {
            (block.symbols, unread) = unread.split_at(length.min(unread.len()));
            !unread.is_empty()
        },
        &|block| {
            block.codes.clear();
            block.codes.extend(block.symbols.iter().map(code));
            scanner.search_block(&block.codes, &[], &mut block.findings);
        },
        &mut |block| merger.push(&block.codes, &block.findings, sink),
    )?;
    merger.finish(sink)
}

struct WatchedSink<'a, 'b> {
    sink: PlaceSink<'a>,
    watch: &'b mut dyn ProgressWatcher,
    length: usize,
}

impl Sink for WatchedSink<'_, '_> {
    fn found(&mut self, matches: MatchesAt<'_>) -> Result<()> {
        (self.sink)(matches)
    }

    fn passed(&mut self, position: usize) -> Result<()> {
        if (1..self.length).contains(&position) {
            self.watch.progress(position, self.length)?;
        }
        Ok(())
    }
}
