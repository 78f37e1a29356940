//! The patterns of `-p` and `-f` as they were written, so that a message can name one.

use super::document::Document;
use super::origin::{Line, Source};
use super::request::Request;
use super::{decode, limits};
use crate::message::{Message, msg};
use crate::problem::AlphabetKind;

pub struct Patterns {
    flagged: Vec<String>,
    listed: Option<Document>,
    pub warnings: Vec<Message>,
}

impl Patterns {
    pub fn read(request: &Request) -> Result<Patterns, Message> {
        let mut warnings = Vec::new();
        let open = |path: &_| {
            Document::open(Source::of_path(path), request, &mut warnings)?.or_refuse_empty()
        };
        let listed = request.pattern_file.as_deref().map(open).transpose()?;
        let flagged = request.patterns.iter().cloned().map(decode::normalize).collect();
        let mut patterns = Patterns { flagged, listed, warnings };
        if request.options.alphabet.unwrap_or_default() == AlphabetKind::Chars {
            // In a file, nobody sees a blank at the end of a line.
            let mut listed = patterns.listed.iter().flat_map(|file| file.whole().lines());
            let padded = listed.find(|line| line.text.ends_with([' ', '\t']));
            patterns.warnings.extend(padded.map(|line| msg!("warn-blank", place = line.place())));
        }
        Ok(patterns)
    }

    pub fn lines(&self) -> Vec<Line<'_>> {
        let flagged = (1..).zip(&self.flagged);
        let flagged =
            flagged.map(|(number, text)| Line { source: &Source::PatternFlag, number, text });
        let listed = self.listed.iter().flat_map(|file| {
            Line { text: file.text.trim_end_matches('\n'), ..file.whole() }.lines()
        });
        flagged.chain(listed.take(limits::PATTERNS + 1)).collect()
    }
}
