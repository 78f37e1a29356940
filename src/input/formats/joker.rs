//! `joker`: the text, the pattern, the joker and, optionally, the symbol that it does not match.

use super::statement::*;
use crate::message::visible::excerpt;
use crate::problem::Symbol;

pub const FORMAT: Format =
    Format { name: "joker", columns: &[AnswerColumn::Start(1)], separator: "", layout: LineEach };
pub const STATEMENT: Statement = Statement {
    format: FORMAT,
    read,
    shape: || msg!("shape-joker"),
    doubt: |_, _| None,
    write: |it| format!("{}{}{}{}", it.text, it.patterns, it.joker, it.except),
    letters: Some(BASES),
    jokers: Jokers::Always,
    limits: Limits { text: 100_000, patterns: 1, pattern: 40 },
    leeway: Leeway::VariantWithoutOverlaps,
};

pub fn fits(file: Line<'_>) -> bool {
    symbol_lines_within(file, 1)
}

/// Three or four lines, the last of them short enough to be mistyped symbols.
pub fn is_damaged(file: Line<'_>) -> bool {
    symbol_lines_within(file, 3) && has_likely_joker(file)
}

/// Whether the third line has a symbol that the text lacks, and that is no letter or is in the pattern.
pub fn has_likely_joker(file: Line<'_>) -> bool {
    let [text, pattern, joker] = file.filled_lines().take(3).collect::<Vec<_>>()[..] else {
        return false;
    };
    let is_one_symbol = |c| joker.text.trim().chars().all(|other| other == c);
    let is_likely =
        |c: char| !c.is_alphanumeric() || (pattern.text.contains(c) && is_one_symbol(c));
    joker.text.trim().chars().any(|c| is_likely(c) && !text.text.contains(c))
}

/// Whether the third line stands somewhere in the second, as a joker would in its pattern.
pub fn is_used(file: Line<'_>) -> bool {
    let mut lines = file.filled_lines().skip(1);
    lines.next().zip(lines.next()).is_some_and(|(pattern, joker)| pattern.text.contains(joker.text))
}

fn read(file: Line<'_>, mut options: Options) -> Result<Input, Message> {
    let lines = lines_of(file, FORMAT, 3, 4)?;
    let kind = options.alphabet.unwrap_or_default();
    let symbol = |line: &Line<'_>, id| match kind.tokens(line.text.trim()).take(2).count() {
        1 => Ok(line.text.trim().to_owned()),
        _ => Err(msg!(id, place = line.place(), line = excerpt(line.text))),
    };
    let joker = symbol(&lines[2], "joker-not-one-symbol")?;
    let except =
        lines.get(3).map(|line| symbol(line, "joker-except-not-one-symbol")).transpose()?;
    options.joker.get_or_insert(joker);
    options.except = options.except.or(except);

    let draft = ParsedProblem { patterns: vec![lines[1]], text: lines[0], options };
    let input = draft.compile()?;
    if input.problem.patterns.items().iter().all(|&symbol| symbol == Symbol::JOKER) {
        return Err(msg!("joker-alone", place = lines[1].place()));
    }
    Ok(input)
}

fn symbol_lines_within(file: Line<'_>, longest: usize) -> bool {
    let is_short = |line: &Line<'_>| line.text.trim().chars().nth(longest).is_none();
    lines_of(file, FORMAT, 3, 4).is_ok_and(|lines| lines[2..].iter().all(is_short))
}
