//! A text that is searched while it is read, so that its size has no limit.
//!
//! It gives the answers, warnings and errors of [`super::load`], a block at a time:
//!
//! bytes → `blocks` (decoded, NFC) → `fasta` (records) → `coder` (symbols) → the tuned search

mod blocks;
mod coder;
mod fasta;
mod letters;
mod pending;
#[cfg(test)]
mod tests;
mod text;

use anyhow::Result;

use super::draft::{Draft, Layout};
use super::origin::Line;
use super::patterns::Patterns;
use super::request::Request;
use crate::message::Message;
use crate::problem::{Occurrence, Problem, Record};
use crate::scan::{self, Tuning};
use blocks::Blocks;
use pending::PendingMatches;
use text::{Meter, StreamedText, Watched};

pub struct Stream {
    /// The patterns and the rules. Its text is empty.
    pub problem: Problem,
    patterns: Patterns,
    text: StreamedText,
    tuning: Tuning,
}

impl Stream {
    /// Reads the patterns and the first block. `None` unless the request is for patterns in a
    /// file or a pipe.
    pub fn open(request: &Request, tuning: Tuning) -> Result<Option<Stream>, Message> {
        let streams = request.has_patterns() && request.text.is_none() && request.format.is_none();
        let Some(source) = request.source().filter(|_| streams) else { return Ok(None) };

        let patterns = Patterns::read(request)?;
        let blocks = Blocks::open(&source, request, tuning.block)?;
        let draft = Draft {
            patterns: patterns.lines(),
            text: Line::first(&source, ""),
            layout: Layout::Plain,
            options: request.options.clone(),
        };
        let problem = draft.compile()?.problem;
        let text = StreamedText::new(blocks, &draft, &problem);
        Ok(Some(Stream { problem, patterns, text, tuning }))
    }

    pub fn count(&mut self, meter: Meter<'_>) -> Result<u64> {
        let (mut count, feed) = (0, &mut Watched { text: &mut self.text, meter });
        scan::places_in(feed, &self.problem, self.tuning, |_, place| {
            count += place.count();
            Ok(())
        })?;
        Ok(count)
    }

    /// The matches by start and then by pattern, each with its record where there are several.
    pub fn matches(
        &mut self,
        meter: Meter<'_>,
        mut sink: impl FnMut(Option<&Record>, Occurrence) -> Result<()>,
    ) -> Result<()> {
        let (mut room, mut pending, in_memory) = (Vec::new(), None, 32 * self.tuning.block);
        let feed = &mut Watched { text: &mut self.text, meter };
        scan::places_in(feed, &self.problem, self.tuning, |feed, place| {
            let mut matches = place.matches(&mut room);
            let Some(records) = feed.text.records() else {
                return matches.try_for_each(|found| sink(None, found));
            };
            if !records.are_several() {
                let pending = pending.get_or_insert_with(|| PendingMatches::new(in_memory));
                return matches.try_for_each(|found| pending.push(found));
            }
            if let Some(pending) = pending.take() {
                pending.release(|found| sink(records.first(), found))?;
            }
            matches.try_for_each(|found| sink(records.at(found.start), found))
        })?;
        let record = self.text.records().filter(|records| records.are_several());
        let record = record.and_then(|records| records.first());
        pending.map_or(Ok(()), |pending| pending.release(|found| sink(record, found)))
    }

    /// They speak of the whole text, so they come after the search.
    pub fn warnings(self) -> Vec<Message> {
        let about_text = self.text.warnings(&self.patterns.lines(), &self.problem);
        [self.patterns.warnings, about_text].concat()
    }
}
