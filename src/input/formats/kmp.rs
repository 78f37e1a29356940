//! `kmp`: the pattern, then the text.

use super::statement::*;

pub const FORMAT: Format =
    Format { name: "kmp", columns: &[AnswerColumn::Start(0)], separator: "", layout: OneLine };
pub const STATEMENT: Statement = Statement {
    format: FORMAT,
    read,
    shape: || msg!("shape-kmp"),
    doubt: |file, read| resembles(file, read).then(|| msg!("doubt-kmp")),
    write: |it| format!("{}{}", it.patterns, it.text),
    letters: Some(LATIN),
    jokers: Jokers::Never,
    limits: Limits { text: 5_000_000, patterns: 1, pattern: 15_000 },
    leeway: Leeway::Nothing,
};

fn read(file: Line<'_>, options: Options) -> Result<Input, Message> {
    let mut lines = lines_of(file, FORMAT, 1, 2)?;
    // An empty line below the pattern is an empty text.
    if let [pattern] = lines[..]
        && let Some(empty) = file.below(pattern.number).lines().next()
    {
        lines.push(Line { text: "", ..empty });
    } else {
        lines = lines_of(file, FORMAT, 2, 2)?;
    }
    ParsedProblem { patterns: vec![lines[0]], text: lines[1], options }.compile()
}

/// A third line, such as a choice from the program's menu, was taken for a joker.
fn resembles(file: Line<'_>, read: Option<&Problem>) -> bool {
    let lines: Vec<_> = file.filled_lines().take(4).map(|line| line.text.trim()).collect();
    let [first, second, third] = lines[..] else { return false };
    let is_true_joker = second.contains(third) && !first.contains(third);
    read.is_some_and(|it| it.joker.is_some() && it.longest_pattern() > it.text.len())
        && !is_true_joker
}
