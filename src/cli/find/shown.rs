//! `--show`: each match in its line. A match waits until the rest of that line has been read.

use std::collections::VecDeque;
use std::io::Write;

use anyhow::Result;
use crossterm::style::{Color, Stylize};

use super::lines::{Lines, json_match};
use super::window::{Excerpt, TextWindow};
use crate::cli::output;
use crate::input::TextChunk;
use crate::input::stream::Listener;
use crate::message::role::Role;
use crate::message::visible;
use crate::problem::{Occurrence, PatternId, Problem, Record};
use crate::scan::MatchesAt;

/// Prints each match in its line.
pub struct ShownMatches<'a, W> {
    problem: &'a Problem,
    lines: Lines<'a, W>,
    has_colour: bool,
    window: TextWindow,
    waiting: VecDeque<(Option<Record>, Occurrence)>,
    room: Vec<PatternId>,
}

impl<'a, W: Write> ShownMatches<'a, W> {
    pub fn new(problem: &'a Problem, lines: Lines<'a, W>, has_colour: bool) -> Self {
        let (window, (waiting, room)) = (TextWindow::of(problem), Default::default());
        ShownMatches { problem, lines, has_colour, window, waiting, room }
    }

    /// Prints the matches whose lines have been read, which are all if a line `has_ended`.
    fn print_ready(&mut self, has_ended: bool) -> Result<()> {
        while let Some((_, found)) = self.waiting.front()
            && (has_ended || self.window.reaches_past(self.problem.span(*found).end))
            && let Some((record, found)) = self.waiting.pop_front()
        {
            let excerpt = self.window.excerpt(self.problem.span(found));
            let (start, mut body) = (found.start - self.lines.enter(record.as_ref()), Vec::new());
            if self.lines.is_json {
                let Excerpt { line, column, matched, .. } = excerpt;
                json_match(&mut body, self.problem, Occurrence { start, ..found });
                let text = output::json_string(matched);
                writeln!(body, ",\"line\":{line},\"column\":{column},\"text\":{text}}}")?;
            } else {
                writeln!(body, "{}", for_people(&excerpt, self.has_colour))?;
            }
            self.lines.print(&body)?;
        }
        Ok(())
    }
}

fn for_people(excerpt: &Excerpt<'_>, has_colour: bool) -> String {
    let &Excerpt { line, column, before, matched, after, is_cut } = excerpt;
    let [before, mut matched, after] = [before, matched, after].map(visible::text);
    if has_colour {
        let colour = Color::AnsiValue(Role::Match.colour());
        matched = matched.with(colour).bold().underlined().to_string();
    }
    let [opening, closing] = is_cut.map(|is_cut| if is_cut { "…" } else { "" });
    format!("{line}:{column}:{opening}{before}{matched}{after}{closing}")
}

impl<W: Write> Listener for ShownMatches<'_, W> {
    const SHOWS_TEXT: bool = true;

    fn read(&mut self, chunk: TextChunk<'_>) {
        self.window.read(chunk);
    }

    fn found(&mut self, record: Option<&Record>, matches: MatchesAt<'_>) -> Result<()> {
        self.waiting.extend(matches.matches(&mut self.room).map(|found| (record.cloned(), found)));
        self.print_ready(false)
    }

    fn passed(&mut self, position: usize) -> Result<()> {
        self.print_ready(false)?;
        self.window.pass(self.waiting.front().map_or(position, |(_, found)| found.start));
        Ok(())
    }

    fn paused(&mut self) -> Result<()> {
        self.print_ready(true)?;
        self.lines.flush()
    }

    fn second_record(&mut self) -> Result<()> {
        self.lines.second_record()
    }

    fn finish(&mut self) -> Result<()> {
        self.print_ready(true)?;
        self.lines.finish()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::input::stream::Stream;
    use crate::input::{Patterns, Request, TextFormat};
    use crate::scan::Tuning;
    use crate::testing::{Case, chars, seeded};

    fn by_definition(case: &Case) -> String {
        let text = chars(&case.text);
        let shown = case.brute_force().into_iter().map(|(start, pattern)| {
            let end = start - 1 + case.patterns[pattern - 1].chars().count();
            let (above, matched) = (&text[..start - 1], &text[start - 1..end]);
            let before = above.rsplit(|&c| c == '\n').next().unwrap();
            let after =
                text[end - 1..].split(|&c| c == '\n').next().unwrap().get(1..).unwrap_or(&[]);
            let kept = if before.len() + matched.len() + after.len() > 160 { 40 } else { 160 };
            let dots = |part: &[char]| if part.len() > kept { vec!['…'] } else { vec![] };
            let (left, right) =
                (&before[before.len().saturating_sub(kept)..], &after[..kept.min(after.len())]);
            let line =
                String::from_iter([&dots(before), left, matched, right, &dots(after)].concat());
            let number = 1 + above.iter().filter(|&&c| c == '\n').count();
            format!("{number}:{}:{}\n", before.len() + 1, line.replace('\n', "↵"))
        });
        shown.collect()
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn a_streamed_match_is_shown_in_its_line_wherever_the_blocks_end(
            text in "([x中😀]{0,200}[aя]{0,3}[x中😀]{0,60}\n{0,2}){1,9}a",
            patterns in prop::collection::vec("[aя]{1,2}|[aя\n]{1,3}", 1..4),
            line_end in "\r?\n",
            block in prop_oneof![1..12usize, 12..2000usize],
        ) {
            let mut file = tempfile::NamedTempFile::new().unwrap();
            file.write_all(text.replace('\n', &line_end).as_bytes()).unwrap();
            let request = Request {
                file: Some(file.path().to_owned()),
                patterns: patterns.clone(),
                text_format: Some(TextFormat::Plain),
                block_size: Some(block),
                ..Request::with_files()
            };
            let (read, mut out) = (Patterns::read(&request).unwrap(), Vec::new());
            let mut stream = Stream::new(&read, &request, Tuning::default()).unwrap();
            let problem = stream.problem.clone();
            let mut shown = ShownMatches::new(&problem, Lines::new(None, false, &mut out), false);
            stream.search(&request, &mut |_| {}, &mut shown).unwrap();
            drop(shown);
            let expected = by_definition(&Case { text, patterns, ..Case::default() });
            prop_assert_eq!(String::from_utf8(out).unwrap(), expected);
        }
    }
}
