//! `--by-pattern`: how many matches each pattern has.

use std::io::Write;

use anyhow::Result;

use super::lines::Lines;
use crate::cli::output;
use crate::input::stream::Listener;
use crate::message::visible;
use crate::scan::{Counts, Wanted};

pub struct PatternCounts<'a, W> {
    /// As they were written.
    patterns: Vec<String>,
    counts: Vec<u64>,
    lines: Lines<'a, W>,
}

impl<'a, W> PatternCounts<'a, W> {
    pub fn new(patterns: Vec<String>, lines: Lines<'a, W>) -> Self {
        PatternCounts { counts: Vec::new(), patterns, lines }
    }
}

impl<W: Write> Listener for PatternCounts<'_, W> {
    const WANTS: Wanted = Wanted::ByPattern;

    fn counted(&mut self, counts: Counts) {
        self.counts = counts.by_pattern;
    }

    fn finish(&mut self) -> Result<()> {
        for ((number, pattern), count) in (1..).zip(&self.patterns).zip(&self.counts) {
            let body = if self.lines.is_json {
                let text = output::json_string(pattern);
                format!("\"count\":{count},\"pattern\":{number},\"text\":{text}}}\n")
            } else {
                format!("{count}\t{number}\t{}\n", visible::text(pattern))
            };
            self.lines.print(body.as_bytes())?;
        }
        Ok(())
    }
}
