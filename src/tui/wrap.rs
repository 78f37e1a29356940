//! Wrapping a line of several styles. ratatui can wrap too, but does not say how many rows that
//! takes, and the Step pane chooses its words by that.

use ratatui::text::{Line, Span};
use textwrap::core::Word;
use textwrap::{Options, WordSeparator, WordSplitter};

pub fn wrap(line: &Line<'_>, width: usize) -> Vec<Line<'static>> {
    let whole = line.to_string();
    let options = Options::new(width.max(1))
        .word_separator(WordSeparator::Custom(words))
        .word_splitter(WordSplitter::NoHyphenation);
    let mut end = 0;
    let styled = |row: std::borrow::Cow<'_, str>| {
        let start = end + whole[end..].find(&*row).unwrap_or(0);
        end = start + row.len();
        let mut at = 0;
        let part = |span: &Span<'_>| {
            let (from, to) = (at.max(start), (at + span.content.len()).min(end));
            at += span.content.len();
            (from < to)
                .then(|| Span::styled(whole[from..to].to_owned(), line.style.patch(span.style)))
        };
        line.spans.iter().filter_map(part).collect()
    };
    textwrap::wrap(&whole, options).into_iter().map(styled).collect()
}

/// Parted at spaces, but a number stays with its name: `3 (ACA)`, `P1 [ACA]`, `#1 "ACA"`.
fn words(line: &str) -> Box<dyn Iterator<Item = Word<'_>> + '_> {
    let is_break = |&at: &usize| {
        let (before, after) = line.split_at(at);
        let is_named = after.starts_with(['(', '[', '"', '«'])
            && before.trim_end().ends_with(|c: char| c.is_ascii_digit());
        !is_named && !after.starts_with(' ')
    };
    let mut start = 0;
    let breaks = line.match_indices(' ').map(|(at, _)| at + 1).filter(is_break);
    let ends: Vec<_> = breaks.filter(|&at| at < line.len()).chain([line.len()]).collect();
    Box::new(
        ends.into_iter().map(move |end| Word::from(&line[std::mem::replace(&mut start, end)..end])),
    )
}
