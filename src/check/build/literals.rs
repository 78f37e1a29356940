//! What the literals of a program's source suggest about how to talk to it, and how to test it.

use super::lexer::{Lexeme, LexemeKind};
use super::source::SourceFile;

const LONGEST_WORD: usize = 16;
/// Limits that a source names instead of writing them out.
const NAMED_NUMBERS: &[&str] = &["INT_MAX", "INT32_MAX", "MAX_VALUE", "numeric_limits"];

/// Each list is in the order of the source, without repeats.
#[derive(Clone, Debug, Default)]
pub struct Literals {
    /// Names of data files, such as `input.txt`.
    pub files: Vec<String>,
    /// What something is compared with. The choices of a menu are among them.
    pub choices: Vec<String>,
    /// Such as `-kmp`.
    pub flags: Vec<String>,
    /// Short strings and numbers. One may be a separator, which an input can have too.
    pub symbols: Vec<String>,
    pub takes_arguments: bool,
}

impl Literals {
    pub fn of(sources: &[SourceFile]) -> Literals {
        let mut found = Literals::default();
        for all in sources.iter().map(SourceFile::lexemes) {
            (0..all.len()).for_each(|at| found.note(&all[..at], &all[at], &all[at + 1..]));
        }
        found
    }

    fn note(&mut self, before: &[Lexeme<'_>], own: &Lexeme<'_>, after: &[Lexeme<'_>]) {
        let add = |list: &mut Vec<String>, text: &str| {
            list.extend((!list.iter().any(|it| it == text)).then(|| text.to_owned()));
        };
        let text = own.text;
        let is_word = (1..=LONGEST_WORD).contains(&text.chars().count())
            && text.chars().all(|c| c.is_alphanumeric() || "-_".contains(c));
        let is_flag = text.starts_with('-') && text.contains(char::is_alphabetic);
        match own.kind {
            LexemeKind::Quoted if is_data_file(text) => add(&mut self.files, text),
            LexemeKind::Quoted if is_word && is_flag => add(&mut self.flags, text),
            LexemeKind::Quoted if is_word => {
                add(&mut self.symbols, text);
                if is_compared(before, after) && text != "__main__" {
                    add(&mut self.choices, text);
                }
            }
            LexemeKind::Number => {
                if let Some(number) = number(text) {
                    add(&mut self.symbols, &number.to_string());
                }
            }
            _ if own.is_any(NAMED_NUMBERS) => add(&mut self.symbols, &i32::MAX.to_string()),
            _ if own.is_any(&["argv", "args", "Args", "argparse"]) => {
                // The heading of `main` names them even where they are not used.
                self.takes_arguments |= match after {
                    [open, index, ..] if open.is("[") => !index.is("]"),
                    [next, ..] => next.is("."),
                    [] => false,
                };
            }
            _ => {}
        }
    }
}

fn is_data_file(text: &str) -> bool {
    text.chars().all(|c| c.is_alphanumeric() || "._-".contains(c))
        && text.len() < 64
        && [".txt", ".in", ".out", ".dat"].iter().any(|end| text.ends_with(end))
}

fn is_compared(before: &[Lexeme<'_>], after: &[Lexeme<'_>]) -> bool {
    let words = ["==", "!=", "case", "in", "equals", "equalsIgnoreCase", "strcmp", "compare"];
    // As in `in ("y", "yes")` and `strcmp(word, "yes")`.
    before.iter().rev().take(4).any(|it| it.is_any(&words))
        || after.iter().take(2).any(|it| it.is_any(&words) || it.is_any(&[":", ">"]))
}

/// As in `9999`, `0xFFFFu`, `1'000` and `1e9`.
fn number(text: &str) -> Option<u32> {
    let text = text.to_lowercase().replace(['_', '\''], "");
    let text = text.trim_end_matches(['u', 'l']);
    match (text.strip_prefix("0x"), text.split_once('e')) {
        (Some(digits), _) => u32::from_str_radix(digits, 16).ok(),
        (_, Some((digits, power))) => {
            digits.parse::<u32>().ok()?.checked_mul(10u32.checked_pow(power.parse().ok()?)?)
        }
        _ => text.parse().ok(),
    }
}
