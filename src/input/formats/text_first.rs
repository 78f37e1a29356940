//! `text-first`: the text, then the pattern.

use super::statement::*;

pub const FORMAT: Format = Format {
    name: "text-first",
    columns: &[AnswerColumn::Start(0)],
    separator: "",
    layout: LineEach,
};
/// The sizes are ours.
pub const STATEMENT: Statement = Statement {
    format: FORMAT,
    read,
    shape: || msg!("shape-text-first"),
    doubt: |file, read| resembles(file, read).then(|| msg!("doubt-text-first")),
    write: |it| format!("{}{}", it.text, it.patterns),
    letters: Some(LATIN),
    jokers: Jokers::Never,
    limits: Limits { text: 1_000_000, patterns: 1, pattern: 10_000 },
    leeway: Leeway::Nothing,
};

fn read(file: Line<'_>, options: Options) -> Result<Input, Message> {
    let lines = match lines_of(file, FORMAT, 1, 2)?[..] {
        // An empty line above the pattern is an empty text.
        [pattern] if pattern.number > file.number => vec![Line { text: "", ..file }, pattern],
        _ => lines_of(file, FORMAT, 2, 2)?,
    };
    ParsedProblem { patterns: vec![lines[1]], text: lines[0], options }.compile()
}

/// Read the other way round, the pattern is longer than its text.
fn resembles(file: Line<'_>, read: Option<&Problem>) -> bool {
    two_lines(file).is_some() && read.is_some_and(|it| it.longest_pattern() > it.text.len())
}
