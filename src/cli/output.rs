//! Writing answers: buffered, as aligned columns, as JSON.

use std::io::{self, BufWriter, IsTerminal, StdoutLock, Write};
use std::process::ExitCode;
use std::sync::OnceLock;

use clap::ColorChoice;
use same_file::Handle;
use serde_json::Value;
use unicode_width::UnicodeWidthStr;

use crate::input::Source;
use crate::message::{Lang, Message, msg};
use crate::platform::terminal;

/// The exit status after bad usage or bad input.
pub const BAD_INPUT: u8 = 2;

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

/// Whether `source` is the file that standard output goes to, under whatever name. A terminal is
/// both read and written, but gives back nothing that was written, so only regular files count.
pub fn is_stdout(source: &Source) -> bool {
    let is_file = |handle: &Handle| handle.as_file().metadata().is_ok_and(|about| about.is_file());
    Handle::stdout().ok().filter(is_file).is_some_and(|output| match source {
        // Opening a named pipe would wait for its writer.
        Source::File(path) => {
            path.is_file() && Handle::from_path(path).is_ok_and(|it| it == output)
        }
        Source::Pipe => Handle::stdin().is_ok_and(|it| it == output),
        _ => false,
    })
}

/// What `--color` says.
static COLOUR: OnceLock<ColorChoice> = OnceLock::new();

pub fn choose_colour(choice: ColorChoice) {
    if *COLOUR.get_or_init(|| choice) == ColorChoice::Always {
        // The library obeys `NO_COLOR` by itself.
        crossterm::style::force_color_output(true);
    }
}

/// As `--color` says, or else whether standard output is a terminal that wants colours.
pub fn has_colour() -> bool {
    let is_understood = io::stdout().is_terminal() && terminal::obeys_escapes();
    match COLOUR.get().copied().unwrap_or_default() {
        ColorChoice::Always => true,
        ColorChoice::Never => false,
        ColorChoice::Auto => {
            is_understood && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
        }
    }
}

pub fn json(out: &mut impl Write, value: &Value) -> io::Result<()> {
    out.write_all(without_controls(value.to_string()).as_bytes())
}

pub fn json_string(text: &str) -> String {
    without_controls(Value::from(text).to_string())
}

/// JSON allows DEL and the C1 controls unescaped, but a terminal would obey them.
fn without_controls(json: String) -> String {
    if !json.contains(char::is_control) {
        return json;
    }
    let escaped =
        |c: char| if c.is_control() { format!("\\u{:04x}", u32::from(c)) } else { c.into() };
    json.chars().map(escaped).collect()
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

/// The exit status of a command that judges something.
pub fn verdict(written: io::Result<()>, passes: bool) -> anyhow::Result<ExitCode> {
    const FAULT_FOUND: u8 = 1;
    match written {
        // The verdict stands, even if nobody reads the report to its end.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(if passes { 0 } else { FAULT_FOUND }.into()),
    }
}
