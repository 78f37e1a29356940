//! Texts that are searched while they are read, so that their size has no limit.
//!
//! It gives the answers, warnings and errors of [`super::load`], from the same reader. Only the
//! symbols are not kept: each block is coded, searched and dropped.

mod coded_block;
mod coder;
mod folding;
mod records;
#[cfg(test)]
mod tests;

use anyhow::Result;

use super::builder::ProblemBuilder;
use super::patterns::Patterns;
use super::reader::{BytesRead, ReadOptions, TextChunk, TextReader};
use super::request::Request;
use super::warnings::TextStats;
use crate::message::{Message, msg};
use crate::problem::{Problem, Record};
use crate::scan::tuned::{self, Merger, Scanner, Sink};
use crate::scan::{self, Code, Coding, Counts, MatchesAt, Tuning, Wanted};
use coded_block::CodedBlock;
use coder::Coder;
use records::Records;

/// Hears of a text in its order.
pub trait Listener {
    /// Whether it shows the text, and so needs every CR as it was written.
    const SHOWS_TEXT: bool = false;

    /// One that wants less than every match gets the rest as [`Listener::counted`].
    const WANTS: Wanted = Wanted::Matches;

    /// The next part of the text, which comes before its matches.
    fn read(&mut self, _: TextChunk<'_>) {}

    /// The record is the one that holds the matches, in FASTA and FASTQ.
    fn found(&mut self, _record: Option<&Record>, _: MatchesAt<'_>) -> Result<()> {
        Ok(())
    }

    /// Comes just before [`Listener::finish`].
    fn counted(&mut self, _: Counts) {}

    /// Every match that starts before this position has been told.
    fn passed(&mut self, _: usize) -> Result<()> {
        Ok(())
    }

    /// A pipe has paused at the end of a line. What has been told should be shown now.
    fn paused(&mut self) -> Result<()> {
        Ok(())
    }

    /// The text has turned out to have more than one record.
    fn second_record(&mut self) -> Result<()> {
        Ok(())
    }

    /// The text has ended.
    fn finish(&mut self) -> Result<()> {
        Ok(())
    }
}

/// The patterns made ready for any number of texts.
pub struct Stream<'a> {
    /// The patterns and the rules. Its text is empty.
    pub problem: Problem,
    patterns: &'a Patterns,
    stand_in: char,
    encoding_hints: Vec<String>,
    coder: Coder,
    stats: TextStats,
    tuning: Tuning,
    /// Built for the first text, and kept for the others.
    narrow: Option<Scanner<u8>>,
    wide: Option<Scanner<u32>>,
}

impl<'a> Stream<'a> {
    pub fn new(patterns: &'a Patterns, request: &Request, tuning: Tuning) -> Result<Self, Message> {
        let lines = patterns.lines();
        let builder = ProblemBuilder::new(&lines, &request.options)?;
        let stand_in = builder.unused_char();
        let ProblemBuilder { bare: problem, interner, .. } = builder;
        let (coder, stats) = (Coder::new(&problem, interner), TextStats::new(&lines, &problem));
        let encoding_hints = patterns.encoding_hints();
        Ok(Stream {
            problem,
            patterns,
            stand_in,
            encoding_hints,
            coder,
            stats,
            tuning,
            narrow: None,
            wide: None,
        })
    }

    /// Searches the file or the pipe of `request`, and returns the warnings about that file alone.
    pub fn search<L: Listener>(
        &mut self,
        request: &Request,
        meter: &mut dyn FnMut(BytesRead),
        listener: &mut L,
    ) -> Result<Vec<Message>> {
        let alphabet = &self.problem.alphabet;
        let has_line_end =
            alphabet.symbols().any(|symbol| matches!(alphabet.name(symbol), "\n" | "\r"));
        // No match can then hold a line end, so a CR need only be left out of the count.
        let keeps_crlf = self.coder.is_utf8() && !has_line_end && !L::SHOWS_TEXT;
        let reading = ReadOptions {
            block_size: request
                .block_size
                .unwrap_or(tuned::block_length(&self.problem, self.tuning)),
            stand_in: self.stand_in,
            keeps_crlf,
            encoding_hints: &self.encoding_hints,
            opener: request.live_opener.or(request.opener),
            ..request.reading()
        };
        let reader = request.open(reading)?.ok_or_else(|| msg!("input-no-text"))?;
        let Stream { problem, coder, stats, tuning, .. } = self;
        let is_only_text = !request.is_one_of_several;
        let search = TextSearch { problem, coder, stats, tuning: *tuning, is_only_text, reader };
        match scan::fits_a_byte(coder.codes()) {
            true => search.run(&mut self.narrow, meter, listener),
            false => search.run(&mut self.wide, meter, listener),
        }
    }

    /// They speak of all the texts together, so they come after the search.
    pub fn warnings(self) -> Vec<Message> {
        self.stats.warnings(&self.patterns.lines(), &self.problem)
    }
}

struct TextSearch<'a> {
    problem: &'a Problem,
    coder: &'a Coder,
    stats: &'a mut TextStats,
    tuning: Tuning,
    is_only_text: bool,
    reader: TextReader,
}

impl TextSearch<'_> {
    fn scanner<C: Code>(&self) -> Scanner<C> {
        let ((text, is_whole), mut sample) = (self.reader.sample(), Vec::new());
        // A fault is reported when the search gets there.
        let _ = self.coder.append(text, &mut sample);
        let skips_cr = self.reader.cleaning.keeps_crlf;
        let coding = Coding { skips_cr, ..self.coder.coding(self.problem) };
        let is_whole = is_whole && self.is_only_text;
        Scanner::new(self.problem, &coding, &sample, is_whole, self.tuning)
    }

    fn run<C: Code, L: Listener>(
        self,
        scanner: &mut Option<Scanner<C>>,
        meter: &mut dyn FnMut(BytesRead),
        listener: &mut L,
    ) -> Result<Vec<Message>> {
        let scanner = &*scanner.get_or_insert_with(|| self.scanner());
        let TextSearch { coder, stats, tuning, mut reader, .. } = self;
        let (mut diagnostics, cleaning) = (reader.diagnostics(), reader.cleaning);
        let (mut merger, mut length, mut fault) = (Merger::new(scanner, L::WANTS), 0, None);
        let sink = &mut RecordSink { records: Records::default(), listener };
        let mut read = |coded: &mut CodedBlock<C>| {
            reader.next(&mut coded.block);
            !coded.block.is_last && !coded.block.is_before_pause
        };
        let work = |coded: &mut CodedBlock<C>| coded.search(coder, cleaning, scanner);
        // A pause ends a round, so that no thread waits on the pipe while a block waits for it.
        let (mut outcome, mut has_ended) = (Ok(()), false);
        while outcome.is_ok() && !has_ended {
            outcome = tuned::in_order(tuning, &mut read, &work, &mut |coded| {
                let first_line =
                    diagnostics.note(&coded.block).inspect_err(|it| fault = Some(it.clone()))?;
                has_ended = coded.block.is_last;
                meter(coded.block.progress);
                for (index, chunk) in diagnostics.chunks(&coded.block, first_line).enumerate() {
                    stats.read(chunk);
                    sink.listener.read(chunk);
                    if let TextChunk { record: Some(name), .. } = chunk {
                        merger.begin_record(length);
                        sink.begin(Record { name: name.to_owned(), start: length })?;
                    }
                    length += coded.lengths.get(index).unwrap_or(&0);
                }
                merger.push(coded.codes(), &coded.findings, sink)?;
                if coded.block.is_before_pause {
                    merger.end_line(sink)?;
                    sink.listener.paused()?;
                }
                Ok(())
            });
        }
        stats.end_text();
        fault.map_or(outcome, |fault| Err(reader.true_cause(fault).into()))?;
        let counts = merger.finish(sink)?;
        listener.counted(counts);
        listener.finish()?;
        Ok(diagnostics.warnings())
    }
}

/// Tells the listener in which record each match lies.
struct RecordSink<'a, L> {
    records: Records,
    listener: &'a mut L,
}

impl<L: Listener> RecordSink<'_, L> {
    fn begin(&mut self, record: Record) -> Result<()> {
        self.records.begin(record);
        if self.records.count == 2 { self.listener.second_record() } else { Ok(()) }
    }
}

impl<L: Listener> Sink for RecordSink<'_, L> {
    #[inline]
    fn found(&mut self, matches: MatchesAt<'_>) -> Result<()> {
        self.listener.found(self.records.enter(matches.start), matches)
    }

    fn passed(&mut self, position: usize) -> Result<()> {
        self.records.enter(position);
        self.listener.passed(position)
    }
}

/// A listener that only counts.
#[derive(Default)]
pub struct MatchCount(pub u64);

impl Listener for MatchCount {
    const WANTS: Wanted = Wanted::Total;

    fn counted(&mut self, counts: Counts) {
        self.0 += counts.total;
    }
}
