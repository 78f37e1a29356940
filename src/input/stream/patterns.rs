//! The patterns as they were written, kept because a warning at the end may name one.

use crate::input::origin::{Line, Source};
use crate::input::{Document, Loader, Needs, Request, decode, limits};
use crate::message::Message;

pub struct Patterns {
    flagged: Vec<String>,
    listed: Option<Document>,
    pub warnings: Vec<Message>,
}

impl Patterns {
    pub fn read(request: &Request) -> Result<Patterns, Message> {
        let mut loader = Loader { request, needs: Needs::Patterns, warnings: Vec::new() };
        let open = |path: &_| loader.open(Source::of_path(path))?.or_refuse_empty();
        let listed = request.pattern_file.as_deref().map(open).transpose()?;
        let flagged = request.patterns.iter().cloned().map(decode::normalize).collect();
        Ok(Patterns { flagged, listed, warnings: loader.warnings })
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
