//! `tokens` and `token-set`: patterns and a text of numbers or words, with `?` as the joker.

use super::{Format, misshapen};
use crate::input::draft::{Draft, Layout};
use crate::input::origin::Line;
use crate::input::symbols::is_digits;
use crate::input::{Input, Options, limits};
use crate::message::{Message, msg};
use crate::problem::AlphabetKind;

const JOKER: &str = "?";

/// The first line holds several numbers or jokers.
pub fn fits(file: Line<'_>) -> bool {
    file.filled_lines().next().is_some_and(|first| {
        first.text.split_whitespace().nth(1).is_some() && is_numeric(first, JOKER)
    })
}

pub fn read_one(file: Line<'_>, options: Options) -> Result<Input, Message> {
    let pattern = file.filled_lines().next().unwrap_or(file);
    compile(vec![pattern], file.below(pattern.number), options)
}

pub fn read_set(file: Line<'_>, options: Options) -> Result<Input, Message> {
    let is_empty = |line: &Line<'_>| line.text.trim().is_empty();
    let lines = file.lines().skip_while(is_empty).take_while(|line| !is_empty(line));
    let patterns: Vec<_> = lines.take(limits::PATTERNS + 1).collect();
    let rest = file.below(patterns.last().unwrap_or(&file).number);
    if rest.text.is_empty() {
        return Err(misshapen("format-missing-line", rest, Format::TokenSet));
    }
    compile(patterns, rest.below(rest.number), options)
}

fn compile(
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
