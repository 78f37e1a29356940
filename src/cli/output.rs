//! Writing answers: buffered, as aligned columns, as JSON.

use std::io::{self, BufWriter, StdoutLock, Write};

use serde_json::Value;
use unicode_width::UnicodeWidthStr;

use crate::message::{Lang, Message, msg};

/// If standard error is gone too, there is nobody left to tell.
pub fn report(message: &Message, lang: Lang) {
    let _ = writeln!(io::stderr(), "{}", message.text(lang));
}

pub fn warn(warnings: &[Message], lang: Lang) {
    warnings.iter().for_each(|warning| report(&msg!("warning", message = warning.clone()), lang));
}

pub fn stdout() -> BufWriter<StdoutLock<'static>> {
    BufWriter::with_capacity(1 << 16, io::stdout().lock())
}

/// JSON allows DEL and the C1 controls unescaped, but a terminal would obey them.
pub fn json(out: &mut impl Write, value: &Value) -> io::Result<()> {
    let text = value.to_string();
    let mut rest = text.as_str();
    while let Some((at, control)) = rest.char_indices().find(|(_, c)| c.is_control()) {
        write!(out, "{}\\u{:04x}", &rest[..at], u32::from(control))?;
        rest = &rest[at + control.len_utf8()..];
    }
    out.write_all(rest.as_bytes())
}

pub fn json_line(out: &mut impl Write, value: &Value) -> io::Result<()> {
    json(out, value)?;
    writeln!(out)
}

/// `"name":[…]`, an item at a time.
pub fn json_list(
    out: &mut impl Write,
    name: &str,
    items: impl Iterator<Item = Value>,
) -> io::Result<()> {
    write!(out, "\"{name}\":[")?;
    for (index, item) in items.enumerate() {
        out.write_all(if index > 0 { b"," } else { b"" })?;
        json(out, &item)?;
    }
    write!(out, "]")
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Right,
}

/// `rows` is gone through twice, to measure and to print, so that no table has to be held.
/// Columns past the end of `aligns` are aligned to the right.
pub fn columns<I: Iterator<Item = Vec<String>>>(
    out: &mut impl Write,
    aligns: &[Align],
    rows: impl Fn() -> I,
) -> io::Result<()> {
    let mut widths = Vec::new();
    for row in rows() {
        widths.resize(widths.len().max(row.len()), 0);
        widths.iter_mut().zip(&row).for_each(|(width, cell)| *width = cell.width().max(*width));
    }
    for row in rows() {
        let mut line = String::new();
        for (index, (cell, width)) in row.iter().zip(&widths).enumerate() {
            let is_left = aligns.get(index) == Some(&Align::Left);
            let is_last = index + 1 == row.len();
            let padding = " ".repeat(if is_left && is_last { 0 } else { width - cell.width() });
            line.extend(if is_left { [cell, &padding, "  "] } else { [&padding, cell, "  "] });
        }
        writeln!(out, "{}", line.trim_end())?;
    }
    Ok(())
}
