//! The patterns of `-p` and `-f` as they were written, so that a message can name one.

use super::builder::ProblemBuilder;
use super::draft::{self, Input};
use super::list::PatternList;
use super::origin::{Line, Source};
use super::reader::{ReadOptions, TextFormat, TextReader, encoding_hints};
use super::request::Request;
use super::{limits, normalize};
use crate::message::{Message, msg};

/// The patterns of all flags and lists, as strings.
pub struct Patterns {
    flagged: Vec<String>,
    lists: Vec<PatternList>,
    pub warnings: Vec<Message>,
}

impl Patterns {
    pub fn read(request: &Request) -> Result<Patterns, Message> {
        if request.format.is_some() {
            return Err(msg!("input-format-with-patterns"));
        }
        if let Some(file) = request.file.as_ref().filter(|_| request.text.is_some()) {
            return Err(msg!("input-two-texts", file = file.display().to_string()));
        }
        let flagged = request.patterns.iter().map(|pattern| normalize::string(pattern)).collect();
        let (reading, mut warnings) =
            (ReadOptions { format: None, ..request.reading() }, Vec::new());
        let lists = request.pattern_files.iter().map(|path| {
            PatternList::read(Source::of_path(path), reading, request.skips_comments, &mut warnings)
        });
        let patterns = Patterns { flagged, lists: lists.collect::<Result<_, _>>()?, warnings };
        let has_none = |list: &PatternList| list.patterns().next().is_none();
        if patterns.flagged.is_empty() && patterns.lists.iter().all(has_none) {
            let place = patterns.lists.first().map_or(&Source::PatternFlag, |list| &list.source);
            return Err(msg!("input-empty-list", source = place.name()));
        }
        Ok(patterns)
    }

    pub fn lines(&self) -> Vec<Line<'_>> {
        let flagged = (1..).zip(&self.flagged);
        let flagged =
            flagged.map(|(number, text)| Line { source: &Source::PatternFlag, number, text });
        let listed = self.lists.iter().flat_map(PatternList::patterns);
        flagged.chain(listed.take(limits::PATTERNS + 1)).collect()
    }

    /// For guessing the encoding of a text in which these are sought.
    pub(super) fn encoding_hints(&self) -> Vec<String> {
        let lists = self.lists.iter().filter(|list| !list.is_ascii());
        let listed = lists.flat_map(PatternList::patterns).map(|line| line.text);
        encoding_hints(self.flagged.iter().map(String::as_str).chain(listed))
    }

    pub fn written(&self) -> Vec<String> {
        self.lines().iter().map(|line| line.text.to_owned()).collect()
    }

    /// With the text that `request` names, held in memory. It may name none unless `needs_text`.
    pub fn load(&self, request: &Request, needs_text: bool) -> Result<Input, Message> {
        let lines = self.lines();
        let builder = ProblemBuilder::new(&lines, &request.options)?;
        let (stand_in, encoding_hints) = (builder.unused_char(), &self.encoding_hints());
        let reading = ReadOptions { stand_in, encoding_hints, ..request.reading() };
        let flagged = |text| {
            let format = reading.format.or(Some(TextFormat::Plain));
            TextReader::of_text(
                Line::first(&Source::TextFlag, text),
                ReadOptions { format, ..reading },
            )
        };
        let reader = match &request.text {
            Some(text) => flagged(text)?,
            None => match request.open(reading)? {
                Some(reader) => reader,
                None if needs_text => return Err(msg!("input-no-text")),
                None => flagged("")?,
            },
        };
        let mut input = draft::load(&lines, builder, reader)?;
        input.warnings.splice(0..0, self.warnings.iter().cloned());
        Ok(input)
    }
}
