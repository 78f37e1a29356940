//! The formats of two lines: `kmp` (a pattern, a text) and `shift` (strings A and B).

use super::{Format, lines_of};
use crate::input::draft::{Draft, Layout};
use crate::input::origin::Line;
use crate::input::symbols::tokens;
use crate::input::{Input, Options};
use crate::message::{Message, msg};

pub fn read_kmp(file: Line<'_>, options: Options) -> Result<Input, Message> {
    let mut lines = lines_of(file, Format::Kmp, 1, 2)?;
    // An empty line below the pattern is an empty text.
    if let [pattern] = lines[..]
        && let Some(empty) = file.below(pattern.number).lines().next()
    {
        lines.push(Line { text: "", ..empty });
    } else {
        lines = lines_of(file, Format::Kmp, 2, 2)?;
    }
    Draft { patterns: vec![lines[0]], text: lines[1], layout: Layout::Plain, options }.compile()
}

/// Every cyclic shift of A stands once in A followed by A without its last symbol: B is sought there.
pub fn read_shift(file: Line<'_>, options: Options) -> Result<Input, Message> {
    let lines = lines_of(file, Format::Shift, 2, 2)?;
    let (a, b) = (lines[0], lines[1]);
    let kind = options.alphabet.unwrap_or_default();
    let (a_len, b_len) = (tokens(kind, a.text).count(), tokens(kind, b.text).count());
    let last = tokens(kind, a.text).last().unwrap_or_default();
    let all_but_last = &a.text[..a.text.len() - last.len()];
    let doubled = match a_len == b_len {
        true => [a.text, all_but_last].join(kind.separator()),
        false => String::new(),
    };
    let text = Line { text: &doubled, ..a };
    let mut input = Draft { patterns: vec![b], text, layout: Layout::Plain, options }.compile()?;
    input.remark = Some(match a_len == b_len {
        true => msg!("remark-shift"),
        false => msg!("remark-shift-lengths", a = a_len, b = b_len),
    });
    Ok(input)
}
