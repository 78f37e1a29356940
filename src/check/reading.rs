//! Finding the answer in a program's output.

use crate::input::Format;
use crate::input::formats::AnswerRow;

/// The lines that a judge compares: white space at their ends and at the output's is ignored.
pub fn lines(output: &str) -> impl Iterator<Item = &str> {
    output.trim_end().lines().map(str::trim_end)
}

/// Whether `output` is these rows, laid out as the format says.
pub fn is_tidy(format: Format, output: &str, rows: &[AnswerRow]) -> bool {
    lines(output).eq(lines(&format.print(rows)))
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

    pub fn rows(self, format: Format, output: &str) -> Option<Vec<AnswerRow>> {
        let Reading::Sifted { mut tails } = self else {
            return format.parse(output);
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

fn answer_line(format: Format, line: &str) -> Option<Vec<AnswerRow>> {
    format.parse(line).filter(|rows| !line.is_empty() && is_tidy(format, line, rows))
}
