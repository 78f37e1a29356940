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
    shape: || msg!("shape-tokens"),
    doubt: |file, read| resembles(file, read).then(|| msg!("doubt-tokens")),
    write: |it| format!("{}{}", it.patterns, it.text),
    letters: None,
    jokers: Jokers::Usually,
    limits: Limits { text: 100_000, patterns: 1, pattern: 40 },
    leeway: Leeway::Nothing,
};

/// The first line holds several numbers or jokers.
pub fn fits(file: Line<'_>) -> bool {
    file.filled_lines().next().is_some_and(|first| has_words(first) && is_numeric(first, JOKER))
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
    ParsedProblem { patterns, text, options }.compile()
}

/// The first line is several words, one of them the joker. Or it is one number, above lines of them.
fn resembles(file: Line<'_>, read: Option<&Problem>) -> bool {
    let mut lines = file.filled_lines();
    let (Some(first), Some(second)) = (lines.next(), lines.next()) else { return false };
    let has_gap = file.text.trim().contains("\n\n");
    read.is_none_or(|it| it.alphabet.kind == AlphabetKind::Chars)
        && match has_words(first) {
            true => has_joker(first),
            false => {
                (has_joker(first) || !has_gap)
                    && is_of_numbers(file)
                    && (has_words(second) || lines.any(has_words))
            }
        }
}

pub fn has_words(line: Line<'_>) -> bool {
    line.text.split_whitespace().nth(1).is_some()
}

pub fn has_joker(line: Line<'_>) -> bool {
    line.text.split_whitespace().any(|word| word == JOKER)
}

pub fn is_of_numbers(file: Line<'_>) -> bool {
    is_numeric(file, JOKER)
}

fn is_numeric(line: Line<'_>, joker: &str) -> bool {
    line.text.split_whitespace().all(|token| token == joker || is_digits(token))
}
