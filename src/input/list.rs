//! A file of patterns: one a line, or one a record of FASTA or FASTQ.

use super::limits;
use super::origin::{Line, Source};
use super::reader::{FileRole, ReadOptions, TextFormat, TextReader};
use crate::message::{Message, msg};
use crate::problem::AlphabetKind;

pub struct PatternList {
    pub source: Source,
    /// A line for each line of the file, or for each record.
    text: String,
    /// The line at which each record's sequence begins, if the file has records.
    record_lines: Option<Vec<usize>>,
    alphabet: AlphabetKind,
    skips_comments: bool,
}

impl PatternList {
    pub fn read(
        source: Source,
        reading: ReadOptions,
        skips_comments: bool,
        warnings: &mut Vec<Message>,
    ) -> Result<PatternList, Message> {
        let reader =
            TextReader::open(&source, ReadOptions { role: FileRole::PatternList, ..reading })?;
        let has_records = reader.format != TextFormat::Plain;
        let (mut text, mut record_lines, mut is_titled) = (String::new(), Vec::new(), false);
        let diagnostics = reader.read_all(|chunk| {
            text.try_reserve(chunk.bytes.len() + 1).map_err(|_| limits::no_memory(&source))?;
            let part = chunk.as_line().text;
            if chunk.record.is_some() {
                text.extend(record_lines.last().map(|_| '\n'));
                record_lines.push(chunk.line);
                limits::check_patterns(record_lines.len(), || chunk.place_at(0))?;
            }
            // A title and its first line come together or apart, as the blocks fall.
            is_titled |= chunk.record.is_some();
            if let Some(line) = record_lines.last_mut().filter(|_| is_titled && !part.is_empty()) {
                (*line, is_titled) = (chunk.line, false);
            }
            let gap = reading.alphabet.separator();
            match has_records {
                true => text.extend(part.split_whitespace().flat_map(|run| [run, gap])),
                false => text.push_str(part),
            }
            Ok(())
        })?;
        diagnostics.stray_fault().map_or(Ok(()), Err)?;
        warnings.extend(diagnostics.warnings());
        let record_lines = has_records.then_some(record_lines);
        let list =
            PatternList { source, text, record_lines, alphabet: reading.alphabet, skips_comments };
        warnings
            .extend(list.likely_comment().map(|line| msg!("warn-comments", place = line.place())));
        if reading.alphabet == AlphabetKind::Chars {
            // In a file, nobody sees a blank at the end of a line.
            let padded = list.patterns().find(|line| line.text.ends_with([' ', '\t']));
            warnings.extend(padded.map(|line| msg!("warn-blank", place = line.place())));
        }
        Ok(list)
    }

    pub fn is_ascii(&self) -> bool {
        self.text.is_ascii()
    }

    /// An empty line is skipped. An empty record is not, as every record has its number.
    pub fn patterns(&self) -> impl Iterator<Item = Line<'_>> + Clone {
        let lines = (1..).zip(self.text.split('\n'));
        lines.filter_map(|(number, text)| {
            let number = match &self.record_lines {
                Some(lines) => *lines.get(number - 1)?,
                None if text.is_empty() || (self.skips_comments && text.starts_with('#')) => {
                    return None;
                }
                None if self.alphabet != AlphabetKind::Chars && text.trim().is_empty() => {
                    return None;
                }
                None => number,
            };
            Some(Line { source: &self.source, number, text })
        })
    }

    /// A sentence or a ruler after `#`, or a heading of such lines over a list that has no others.
    /// Hashtags, colours and `#include` are none.
    fn likely_comment(&self) -> Option<Line<'_>> {
        memchr::memchr(b'#', self.text.as_bytes())?;
        let is_marked = |line: &Line<'_>| line.text.starts_with('#');
        let mut marked = self.patterns().filter(is_marked);
        let first = marked.clone().next()?;
        let is_remark = |line: Line<'_>| {
            let text = line.text.trim_end();
            text.starts_with("# ") || text.starts_with("###") || text.split_whitespace().count() > 2
        };
        let mut body = self.patterns().skip_while(is_marked).peekable();
        let is_heading = first.text[1..].starts_with(char::is_alphabetic)
            && body.peek().is_some()
            && !body.any(|line| is_marked(&line));
        (is_heading || marked.any(is_remark)).then_some(first)
    }
}

#[cfg(test)]
mod tests {
    use crate::input::{Needs, Request, load};

    #[test]
    fn a_record_is_named_by_the_same_line_wherever_a_block_ends() {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, ">first\nACGTACGTAC\n>second\nACGTACGTAX\n").unwrap();
        for block_size in 1..40 {
            let request = Request {
                pattern_files: vec![file.path().to_owned()],
                text: Some(">text\nACGTACGTACGT".to_owned()),
                text_format: Some(crate::input::TextFormat::Fasta),
                block_size: Some(block_size),
                ..Request::with_files()
            };
            let warnings = load(&request, Needs::PatternsAndText).unwrap().warnings;
            assert!(warnings[0].to_string().contains("line 4"), "{block_size}: {warnings:?}");
        }
    }
}
