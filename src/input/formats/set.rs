//! `set`: the text, a count, and that many patterns.

use super::answer::START_AND_PATTERN;
use super::statement::*;
use crate::input::limits;
use crate::input::symbols::is_digits;
use crate::message::visible::excerpt;

pub const FORMAT: Format =
    Format { name: "set", columns: START_AND_PATTERN, separator: " ", layout: LineEach };
pub const STATEMENT: Statement = Statement {
    format: FORMAT,
    read,
    shape: || msg!("shape-set"),
    doubt: |_, _| None,
    write: |it| format!("{}{}\n{}", it.text, it.patterns.lines().count(), it.patterns),
    letters: Some(BASES),
    jokers: Jokers::Never,
    limits: Limits { text: 100_000, patterns: 3000, pattern: 75 },
    leeway: Leeway::VariantWithoutOverlaps,
};

pub fn fits(file: Line<'_>) -> bool {
    head(file).is_some_and(|(_, count)| is_right(count, file))
}

/// The second line is a number, so a set was meant. But two lines of digits are a pattern and a text.
pub fn is_damaged(file: Line<'_>) -> bool {
    match file.filled_lines().take(3).collect::<Vec<_>>()[..] {
        [first, second] => is_digits(second.text.trim()) && !is_digits(first.text),
        [_, second, _] => is_digits(second.text.trim()),
        _ => false,
    }
}

fn read(file: Line<'_>, options: Options) -> Result<Input, Message> {
    let Some((text, count)) = head(file) else {
        let end = file.below(file.lines().count());
        return Err(misshapen(msg!("format-missing-line"), end, FORMAT));
    };
    let (place, stated) = (count.place(), excerpt(count.text.trim()));
    if !is_digits(count.text.trim()) {
        return Err(msg!("set-no-count", place = place, line = stated));
    }
    let below = file.below(count.number);
    if !is_right(count, file) {
        let found = below.filled_lines().count();
        let gap = below.lines().find(|line| line.text.trim().is_empty());
        return Err(match gap {
            Some(gap) if below.lines().count().to_string() == stated => {
                msg!("set-empty-pattern", place = gap.place(), stated = stated, found = found)
            }
            _ => msg!("set-wrong-count", place = place, stated = stated, found = found),
        });
    }
    let patterns = below.filled_lines().take(limits::PATTERNS + 1).collect();
    ParsedProblem { patterns, text, options }.compile()
}

/// The lines of the text and of the count. An empty line just above a right count is the text.
fn head(file: Line<'_>) -> Option<(Line<'_>, Line<'_>)> {
    let mut lines = file.filled_lines();
    let first = lines.next()?;
    match lines.next() {
        Some(second) if is_right(second, file) => Some((first, second)),
        _ if first.number > file.number && is_right(first, file) => {
            Some((Line { text: "", ..file }, first))
        }
        second => Some((first, second?)),
    }
}

fn is_right(count: Line<'_>, file: Line<'_>) -> bool {
    let stated = count.text.trim().parse::<usize>();
    stated.is_ok_and(|n| n > 0 && n == file.below(count.number).filled_lines().count())
}
