//! `shift`: strings A and B, of which one may be a cyclic shift of the other.

use super::statement::*;

pub const FORMAT: Format =
    Format { name: "shift", columns: &[AnswerColumn::Start(0)], separator: "", layout: FirstOnly };
pub const STATEMENT: Statement = Statement {
    format: FORMAT,
    read,
    shape: || msg!("shape-shift"),
    doubt: |file, read| resembles(file, read).then(|| msg!("doubt-shift")),
    write: |it| format!("{}{}", it.text, it.patterns),
    letters: Some(LATIN),
    jokers: Jokers::Never,
    limits: Limits { text: 5_000_000, patterns: 1, pattern: 5_000_000 },
    leeway: Leeway::Nothing,
};

/// Every cyclic shift of A stands once in A followed by A without its last symbol: B is sought there.
fn read(file: Line<'_>, options: Options) -> Result<Input, Message> {
    let lines = lines_of(file, FORMAT, 2, 2)?;
    let (a, b) = (lines[0], lines[1]);
    let kind = options.alphabet.unwrap_or_default();
    let (a_len, b_len) = (kind.tokens(a.text).count(), kind.tokens(b.text).count());
    let last = kind.tokens(a.text).last().unwrap_or_default();
    let all_but_last = &a.text[..a.text.len() - last.len()];
    let doubled = match a_len == b_len {
        true => [a.text, all_but_last].join(kind.separator()),
        false => String::new(),
    };
    let text = Line { text: &doubled, ..a };
    let mut input = ParsedProblem { patterns: vec![b], text, options }.compile()?;
    input.remark = Some(match a_len == b_len {
        true => msg!("remark-shift"),
        false => msg!("remark-shift-lengths", a = a_len, b = b_len),
    });
    Ok(input)
}

/// One line is the other, rotated. Equal lines have the same answer in either reading.
fn resembles(file: Line<'_>, read: Option<&Problem>) -> bool {
    let Some((lines, problem)) = two_lines(file).zip(read) else { return false };
    let end = problem.alphabet.kind.separator();
    let [a, b] = lines.map(|line| format!("{line}{end}"));
    a.len() == b.len() && a != b && format!("{end}{a}{a}").contains(&format!("{end}{b}"))
}
