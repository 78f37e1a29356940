//! `token-set`: patterns, an empty line and a text, all as in `tokens`.

use super::statement::*;
use super::tokens::{JOKER, compile, is_numeric};
use crate::input::limits;

const COLUMNS: &[AnswerColumn] = &[AnswerColumn::Line, AnswerColumn::Word, AnswerColumn::Pattern];

pub const FORMAT: Format =
    Format { name: "token-set", columns: COLUMNS, separator: ", ", layout: LineEach };
pub const STATEMENT: Statement = Statement {
    format: FORMAT,
    read,
    resembles,
    write: |it| format!("{}\n{}", it.patterns, it.text),
    letters: None,
    jokers: Jokers::Seldom,
    limits: Limits { text: 100_000, patterns: 1000, pattern: 40 },
    leeway: Leeway::AnyOrder,
};

fn read(file: Line<'_>, options: Options) -> Result<Input, Message> {
    let patterns = pattern_lines(file);
    let rest = file.below(patterns.last().unwrap_or(&file).number);
    if rest.text.is_empty() {
        return Err(misshapen("format-missing-line", rest, FORMAT));
    }
    compile(patterns, rest.below(rest.number), options)
}

fn pattern_lines(file: Line<'_>) -> Vec<Line<'_>> {
    let is_empty = |line: &Line<'_>| line.text.trim().is_empty();
    let lines = file.lines().skip_while(is_empty).take_while(|line| !is_empty(line));
    lines.take(limits::PATTERNS + 1).collect()
}

/// Lines, an empty one and more lines, where there is some sign of tokens.
fn resembles(file: Line<'_>, read: Option<&Problem>) -> bool {
    let patterns = pattern_lines(file);
    let (Some(first), Some(last)) = (patterns.first(), patterns.last()) else { return false };
    let mut text = file.below(last.number).filled_lines().peekable();
    let has_words = |line: &Line<'_>| line.text.split_whitespace().nth(1).is_some();
    let is_of_numbers = file.filled_lines().all(|line| is_numeric(line, JOKER));
    let is_of_words = match read {
        // Read as a `set` or with a joker, the file has shown more of its format than a gap.
        Some(_) if two_lines(file).is_none() => false,
        _ => text.clone().any(|line| has_words(&line)),
    };
    // With a joker in its only pattern, it is `tokens` whose text has an empty line.
    let is_tokens = read.is_some() && first.text.split_whitespace().any(|word| word == JOKER);
    let has_tokens = is_of_words || (is_of_numbers && file.filled_lines().any(|it| has_words(&it)));
    text.peek().is_some() && has_tokens && !is_tokens
}
