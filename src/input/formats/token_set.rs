//! `token-set`: patterns, an empty line and a text, all as in `tokens`.

use super::statement::*;
use super::tokens::compile;
use crate::input::limits;

const COLUMNS: &[AnswerColumn] = &[AnswerColumn::Line, AnswerColumn::Word, AnswerColumn::Pattern];

pub const FORMAT: Format =
    Format { name: "token-set", columns: COLUMNS, separator: ", ", layout: LineEach };
pub const STATEMENT: Statement = Statement {
    format: FORMAT,
    read,
    write: |it| format!("{}\n{}", it.patterns, it.text),
    letters: None,
    jokers: Jokers::Seldom,
    limits: Limits { text: 100_000, patterns: 1000, pattern: 40 },
};

fn read(file: Line<'_>, options: Options) -> Result<Input, Message> {
    let is_empty = |line: &Line<'_>| line.text.trim().is_empty();
    let lines = file.lines().skip_while(is_empty).take_while(|line| !is_empty(line));
    let patterns: Vec<_> = lines.take(limits::PATTERNS + 1).collect();
    let rest = file.below(patterns.last().unwrap_or(&file).number);
    if rest.text.is_empty() {
        return Err(misshapen("format-missing-line", rest, FORMAT));
    }
    compile(patterns, rest.below(rest.number), options)
}
