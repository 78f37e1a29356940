//! `tokens`: a pattern and a text of numbers or words, with `?` as the joker.

use super::statement::*;
use crate::input::symbols::is_digits;
use crate::problem::AlphabetKind;

const JOKER: &str = "?";
const COLUMNS: &[AnswerColumn] = &[AnswerColumn::Line, AnswerColumn::Word];

pub const FORMAT: Format =
    Format { name: "tokens", columns: COLUMNS, separator: ", ", layout: LineEach };
/// The course states no sizes, so these are ours.
pub const STATEMENT: Statement = Statement {
    format: FORMAT,
    read,
    write: |it| format!("{}{}", it.patterns, it.text),
    letters: None,
    jokers: Jokers::Usually,
    limits: Limits { text: 100_000, patterns: 1, pattern: 40 },
};

/// The first line holds several numbers or jokers.
pub fn fits(file: Line<'_>) -> bool {
    file.filled_lines().next().is_some_and(|first| {
        first.text.split_whitespace().nth(1).is_some() && is_numeric(first, JOKER)
    })
}

fn read(file: Line<'_>, options: Options) -> Result<Input, Message> {
    let pattern = file.filled_lines().next().unwrap_or(file);
    compile(vec![pattern], file.below(pattern.number), options)
}

pub fn compile(
    patterns: Vec<Line<'_>>,
    text: Line<'_>,
    mut options: Options,
) -> Result<Input, Message> {
    let joker = options.joker.get_or_insert_with(|| JOKER.to_owned());
    let numeric = patterns.iter().all(|&line| is_numeric(line, joker));
    options.alphabet.get_or_insert(if numeric {
        AlphabetKind::Numbers
    } else {
        AlphabetKind::Words
    });
    if options.alphabet == Some(AlphabetKind::Chars) {
        return Err(msg!("tokens-of-chars"));
    }
    Draft { patterns, text, layout: Layout::Plain, options }.compile()
}

fn is_numeric(line: Line<'_>, joker: &str) -> bool {
    line.text.split_whitespace().all(|token| token == joker || is_digits(token))
}
