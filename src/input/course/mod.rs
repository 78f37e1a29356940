//! The courses' formats: which one a file is in, how it is read, and how its answer is printed.

mod answer;
mod joker;
mod pair;
mod set;
mod tokens;

pub use answer::Answer;

use super::origin::Line;
use super::{Input, Options};
use crate::message::names::name_of;
use crate::message::visible::excerpt;
use crate::message::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    Set,
    Joker,
    Kmp,
    Shift,
    Tokens,
    TokenSet,
}

pub fn read(file: Line<'_>, told: Option<Format>, options: &Options) -> Result<Input, Message> {
    if file.filled_lines().next().is_none() {
        return Err(msg!("input-empty", place = file.place()));
    }
    let format = told.map_or_else(|| detect(file), Ok)?;
    let options = options.clone();
    let mut input = match format {
        Format::Set => set::read(file, options),
        Format::Joker => joker::read(file, options),
        Format::Kmp => pair::read_kmp(file, options),
        Format::Shift => pair::read_shift(file, options),
        Format::Tokens => tokens::read_one(file, options),
        Format::TokenSet => tokens::read_set(file, options),
    }?;
    if told.is_none() {
        input.warnings.extend(doubt(file, format));
    }
    Ok(Input { format: Some(format), ..input })
}

/// The format that the file has the shape of, whole or damaged. Its reader names the damage.
fn detect(file: Line<'_>) -> Result<Format, Message> {
    let first = file.filled_lines().next().unwrap_or(file);
    let place = first.place();
    if tokens::fits(file) {
        Ok(Format::Tokens)
    } else if set::fits(file) {
        Ok(Format::Set)
    } else if joker::fits(file) && !set::is_damaged(file) {
        Ok(Format::Joker)
    } else if first.text.starts_with('>') {
        Err(msg!("format-fasta", place = place))
    } else if set::is_damaged(file) {
        Ok(Format::Set)
    } else if file.filled_lines().take(3).count() == 2 {
        Ok(Format::Kmp)
    } else if has_title(file) {
        Err(msg!("format-title", place = place, line = excerpt(first.text)))
    } else if joker::is_damaged(file) {
        Ok(Format::Joker)
    } else {
        Err(msg!("format-unknown", place = place))
    }
}

/// Whether the file would fit a format without its first line.
fn has_title(file: Line<'_>) -> bool {
    file.filled_lines().next().is_some_and(|first| {
        let rest = file.below(first.number);
        tokens::fits(rest) || set::fits(rest) || joker::fits(rest)
    })
}

/// A file that fits the detected format, but looks more like another.
fn doubt(file: Line<'_>, detected: Format) -> Option<Message> {
    let place = file.filled_lines().next()?.place();
    match detected {
        Format::Joker | Format::Kmp if has_title(file) && !joker::is_used(file) => {
            Some(msg!("warn-title", place = place, format = name_of(&detected)))
        }
        _ => None,
    }
}

/// The file's filled lines, of which the format has from `least` to `most`.
fn lines_of(
    file: Line<'_>,
    format: Format,
    least: usize,
    most: usize,
) -> Result<Vec<Line<'_>>, Message> {
    let lines: Vec<_> = file.filled_lines().take(most + 1).collect();
    match lines.last() {
        Some(&extra) if lines.len() > most => Err(misshapen("format-extra-line", extra, format)),
        last if lines.len() < least => {
            let missing = last.map_or(file, |last| file.below(last.number));
            Err(misshapen("format-missing-line", missing, format))
        }
        _ => Ok(lines),
    }
}

fn misshapen(id: &'static str, line: Line<'_>, format: Format) -> Message {
    let name = name_of(&format);
    msg!(id, place = line.place(), shape = msg!(format!("shape-{name}")), format = name)
}

#[cfg(test)]
mod tests {
    use clap::ValueEnum;

    use super::*;
    use crate::input::Source;

    /// Every file of up to five such lines, so that no shape is left out.
    #[test]
    fn any_shape_of_file_is_read_or_refused_with_its_line() {
        const LINES: [&str; 6] = ["", " ", "1", "a?", "?", "1 2"];
        let formats = Format::value_variants().iter().copied().map(Some).chain([None]);
        for count in 0..=5 {
            for code in 0..LINES.len().pow(count) {
                let line = |place| LINES[code / LINES.len().pow(place) % LINES.len()];
                let text = (0..count).map(line).collect::<Vec<_>>().join("\n");
                for format in formats.clone() {
                    match read(Line::first(&Source::Pipe, &text), format, &Options::default()) {
                        Ok(input) => assert!(input.problem.longest_pattern() > 0, "{text:?}"),
                        Err(error) => {
                            assert!(error.to_string().contains(", line "), "{text:?}: {error}")
                        }
                    }
                }
            }
        }
    }
}
