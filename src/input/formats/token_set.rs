//! `token-set`: patterns, an empty line and a text, all as in `tokens`.

use super::statement::*;
use super::tokens::{compile, has_joker, has_words, is_of_numbers};
use crate::input::limits;

const COLUMNS: &[AnswerColumn] = &[AnswerColumn::Line, AnswerColumn::Word, AnswerColumn::Pattern];

pub const FORMAT: Format =
    Format { name: "token-set", columns: COLUMNS, separator: ", ", layout: LineEach };
pub const STATEMENT: Statement = Statement {
    format: FORMAT,
    read,
    shape: || msg!("shape-token-set"),
    doubt: |file, read| resembles(file, read).then(|| msg!("doubt-token-set")),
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
        return Err(misshapen(msg!("format-missing-line"), rest, FORMAT));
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
    // Read as a `set` or with a joker, the file has shown more of its format than a gap.
    let is_of_words = (read.is_none() || two_lines(file).is_some()) && text.clone().any(has_words);
    let has_tokens = is_of_words || (is_of_numbers(file) && file.filled_lines().any(has_words));
    // With a joker in its only pattern, it is `tokens` whose text has an empty line.
    let is_tokens = read.is_some() && has_joker(*first);
    text.peek().is_some() && has_tokens && !is_tokens
}
