//! The text as wrapped rows. Only the rows that are asked for are worked out.

use std::borrow::Cow;
use std::iter::successors;
use std::ops::Range;

use anyhow::Result;
use textwrap::core::Fragment;
use textwrap::wrap_algorithms::wrap_first_fit;
use unicode_width::UnicodeWidthStr;

use crate::message::visible;
use crate::problem::Problem;
use crate::stepper::Stepper;
use crate::support::watch::ProgressWatcher;

/// A shorter text is taken in at a glance as it is.
const SHORTEST: usize = 48;
/// A line can be as long as the text, so it is wrapped afresh about every so many symbols.
const PARAGRAPH: usize = 2048;
const LONGEST_WORD: usize = 64;

#[derive(Clone, Copy)]
pub struct WrappedText<'a> {
    pub problem: &'a Problem,
    pub width: usize,
}

/// Records would run together, so they are left to the tape.
pub fn is_long(problem: &Problem) -> bool {
    problem.text.len() >= SHORTEST && problem.text.records.len() < 2
}

pub fn is_prose(problem: &Problem) -> bool {
    is_long(problem) && problem.lines() > 1
}

/// Prose has its matches marked from the first frame, unless that would keep it waiting.
pub fn mark_matches(stepper: &mut Stepper, watch: &mut dyn ProgressWatcher) -> Result<()> {
    const MOST_PATTERN_SYMBOLS: usize = 2_000_000;
    let problem = stepper.problem();
    let is_quick = problem.patterns.items().len() <= MOST_PATTERN_SYMBOLS;
    if is_quick && is_prose(problem) { stepper.count_totals(watch) } else { Ok(()) }
}

/// What stays on one row, with the space after it.
#[derive(Debug)]
struct Unbroken {
    end: usize,
    width: usize,
}

impl Fragment for Unbroken {
    fn width(&self) -> f64 {
        self.width as f64
    }

    fn whitespace_width(&self) -> f64 {
        0.0
    }

    fn penalty_width(&self) -> f64 {
        0.0
    }
}

impl<'a> WrappedText<'a> {
    pub fn glyph(self, position: usize) -> Cow<'a, str> {
        match self.problem.written(position) {
            " " | "\n" => " ".into(),
            symbol => visible::symbol(symbol),
        }
    }

    /// In columns, with the gap between tokens.
    pub fn advance(self, position: usize) -> usize {
        self.glyph(position).width() + self.problem.alphabet.kind.separator().len()
    }

    fn ends_word(self, position: usize) -> bool {
        self.problem.written(position).starts_with(char::is_whitespace)
            || self.advance(position) > 1
    }

    fn paragraph(self, position: usize) -> Range<usize> {
        let line =
            self.problem.line_span(self.problem.line_column(position).line).unwrap_or_default();
        let start_of = |nth: usize| {
            let mark = (line.start + nth * PARAGRAPH).min(line.end);
            let mut near = mark..(mark + LONGEST_WORD).min(line.end);
            near.find(|&at| nth == 0 || self.ends_word(at - 1)).unwrap_or(mark)
        };
        let nth = (position - line.start) / PARAGRAPH;
        let nth = nth - usize::from(position < start_of(nth));
        start_of(nth)..start_of(nth + 1)
    }

    fn rows(self, paragraph: Range<usize>) -> Vec<Range<usize>> {
        let (mut words, mut is_open) = (Vec::<Unbroken>::new(), false);
        for at in paragraph.clone() {
            let width = self.advance(at);
            match words.last_mut().filter(|word| is_open && word.width + width <= self.width) {
                Some(word) => *word = Unbroken { end: at + 1, width: word.width + width },
                None => words.push(Unbroken { end: at + 1, width }),
            }
            is_open = !self.ends_word(at);
        }
        let mut start = paragraph.start;
        let ends = wrap_first_fit(&words, &[self.width as f64]).into_iter().filter_map(<[_]>::last);
        ends.map(|last| std::mem::replace(&mut start, last.end)..last.end).collect()
    }

    /// The row of `position`, and those after it.
    pub fn rows_from(self, position: usize) -> impl Iterator<Item = Range<usize>> {
        let holding = move |at: usize| (at < self.problem.text.len()).then(|| self.paragraph(at));
        let paragraphs = successors(holding(position), move |paragraph| holding(paragraph.end));
        paragraphs.flat_map(move |it| self.rows(it)).skip_while(move |row| row.end <= position)
    }

    /// Those before the row of `position`, the nearest first.
    pub fn rows_before(self, position: usize) -> impl Iterator<Item = Range<usize>> {
        let before = move |later: &Range<usize>| Some(self.paragraph(later.start.checked_sub(1)?));
        let paragraphs = successors(Some(self.paragraph(position)), before);
        paragraphs
            .flat_map(move |it| self.rows(it).into_iter().rev())
            .skip_while(move |row| row.end > position)
    }

    /// The position that lies `by` rows below `position`, or as far as there are rows.
    pub fn moved(self, position: usize, by: isize) -> usize {
        let row = match by < 0 {
            true => self.rows_before(position).take(by.unsigned_abs()).last(),
            false => self.rows_from(position).skip(1).take(by.unsigned_abs()).last(),
        };
        let Some((row, from)) = row.zip(self.rows_from(position).next()) else { return position };
        let (column, mut x) = ((from.start..position).map(|at| self.advance(at)).sum(), 0);
        let reaches = |&at: &usize| {
            x += self.advance(at);
            x > column
        };
        row.clone().find(reaches).unwrap_or(row.end - 1)
    }

    /// The first position of the next word in that direction.
    pub fn word_beside(self, position: usize, by: isize) -> usize {
        let onward =
            |&at: &usize| at.checked_add_signed(by).filter(|&at| at < self.problem.text.len());
        let mut near = successors(Some(position), onward).take(LONGEST_WORD + 1).skip(1);
        let starts_word =
            |&at: &usize| at == 0 || (self.ends_word(at - 1) && self.glyph(at) != " ");
        near.clone().find(starts_word).or(near.by_ref().last()).unwrap_or(position)
    }
}
