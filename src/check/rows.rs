//! A printed answer read back as numbers, so that it can be held against what a model would print.

use crate::faults::ReportedMatch;
use crate::input::Format;
use crate::problem::Problem;

/// The numbers that are printed for one match.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Row(pub Vec<i64>);

impl Row {
    /// `None` where the format has no name for that start.
    pub fn of(format: Format, problem: &Problem, report: ReportedMatch) -> Option<Row> {
        let (start, pattern) = (report.start as i64, report.pattern.number() as i64);
        let word = || {
            let (line, word) = problem.text.line_and_word(usize::try_from(start).ok()?)?;
            Some(vec![line as i64, word as i64])
        };
        Some(Row(match format {
            Format::Set => vec![start + 1, pattern],
            Format::Joker => vec![start + 1],
            Format::Kmp | Format::Shift => vec![start],
            Format::Tokens => word()?,
            Format::TokenSet => [word()?, vec![pattern]].concat(),
        }))
    }

    pub fn text(&self, format: Format) -> String {
        let numbers: Vec<_> = self.0.iter().map(i64::to_string).collect();
        numbers.join(if format == Format::Set { " " } else { ", " })
    }
}

/// How many numbers a row has.
pub fn width(format: Format) -> usize {
    match format {
        Format::Joker | Format::Kmp | Format::Shift => 1,
        Format::Set | Format::Tokens => 2,
        Format::TokenSet => 3,
    }
}

/// Whether the answer is a single line, of indices from 0.
pub fn is_one_line(format: Format) -> bool {
    matches!(format, Format::Kmp | Format::Shift)
}

/// The lines that a judge compares: white space at their ends and at the output's is ignored.
pub fn lines(output: &str) -> impl Iterator<Item = &str> {
    output.trim_end().lines().map(str::trim_end)
}

/// Whether `output` is these rows, laid out as the format says.
pub fn is_tidy(format: Format, output: &str, rows: &[Row]) -> bool {
    let texts = rows.iter().map(|row| row.text(format));
    match is_one_line(format) {
        true if rows.is_empty() => lines(output).eq(["-1"]),
        true => lines(output).eq([texts.collect::<Vec<_>>().join(",")]),
        false => lines(output).eq(texts),
    }
}

/// The lines that could be no part of any answer.
pub fn stray_lines(format: Format, output: &str) -> impl Iterator<Item = &str> {
    lines(output).filter(move |line| !line.is_empty() && answer_line(format, line).is_none())
}

/// A guess at where the answer is in an output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// There is nothing else, though the numbers may be laid out in any way.
    Whole,
    /// Stray lines are passed over, but so many of them may end in a line of the answer: a prompt
    /// has no line end of its own.
    Sifted { tails: usize },
}

impl Reading {
    pub const ALL: [Reading; 4] = [
        Reading::Whole,
        Reading::Sifted { tails: 0 },
        Reading::Sifted { tails: 1 },
        Reading::Sifted { tails: usize::MAX },
    ];

    pub fn rows(self, format: Format, output: &str) -> Option<Vec<Row>> {
        let Reading::Sifted { mut tails } = self else {
            return numbers(format, output);
        };
        let mut rows = Vec::new();
        for line in lines(output) {
            let tail = || {
                let mut parts = line.rsplit(|c: char| !c.is_ascii_digit() && !" ,-".contains(c));
                let rows = answer_line(format, parts.next()?.trim_start())?;
                tails = tails.checked_sub(1)?;
                Some(rows)
            };
            rows.extend(answer_line(format, line).or_else(tail).into_iter().flatten());
        }
        Some(rows)
    }
}

fn answer_line(format: Format, line: &str) -> Option<Vec<Row>> {
    numbers(format, line).filter(|rows| !line.is_empty() && is_tidy(format, line, rows))
}

fn numbers(format: Format, text: &str) -> Option<Vec<Row>> {
    let words = text.split(|c: char| c.is_whitespace() || ",;()[]".contains(c));
    let words = words.filter(|word| !word.is_empty());
    let numbers = words.map(|word| word.parse().ok()).collect::<Option<Vec<i64>>>()?;
    if is_one_line(format) && numbers == [-1] {
        return Some(Vec::new());
    }
    let rows = numbers.chunks_exact(width(format));
    rows.remainder().is_empty().then(|| rows.map(|row| Row(row.to_vec())).collect())
}
