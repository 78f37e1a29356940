//! The list of the courses' formats, and which one a file is in. Each has a file of its own.

pub mod answer;
mod joker;
mod kmp;
mod set;
mod shift;
mod statement;
mod token_set;
mod tokens;

use std::sync::LazyLock;

use clap::builder::PossibleValue;

pub use answer::{AnswerColumn, AnswerLayout, AnswerRow, AnswerWriter, Format};
pub use statement::{InputLines, Jokers, Limits, Statement};

use super::draft::{Input, Options};
use super::origin::Line;
use crate::algorithms::Algorithm;
use crate::message::visible::excerpt;
use crate::message::{Message, msg};
use crate::problem::Problem;

pub const STATEMENTS: &[Statement] = &[
    set::STATEMENT,
    joker::STATEMENT,
    kmp::STATEMENT,
    shift::STATEMENT,
    tokens::STATEMENT,
    token_set::STATEMENT,
];

impl clap::ValueEnum for Format {
    fn value_variants<'a>() -> &'a [Format] {
        static ALL: LazyLock<Vec<Format>> =
            LazyLock::new(|| STATEMENTS.iter().map(|it| it.format).collect());
        &ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.name))
    }
}

impl Format {
    pub fn statement(self) -> &'static Statement {
        STATEMENTS.iter().find(|it| it.format == self).expect("every format is in the list")
    }

    /// The algorithm that the course teaches for such a problem.
    pub fn algorithm(self, problem: &Problem) -> Algorithm {
        let &Statement { limits, jokers, .. } = self.statement();
        let is_simple = limits.patterns == 1 && jokers != Jokers::Always && !problem.has_jokers();
        if is_simple { Algorithm::named("kmp") } else { Algorithm::default() }
    }
}

pub fn read(file: Line<'_>, told: Option<Format>, options: &Options) -> Result<Input, Message> {
    if file.filled_lines().next().is_none() {
        return Err(msg!("input-empty", place = file.place()));
    }
    let format = told.map_or_else(|| detect(file), Ok)?;
    let mut input = (format.statement().read)(file, options.clone())?;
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
        Ok(tokens::FORMAT)
    } else if set::fits(file) {
        Ok(set::FORMAT)
    } else if joker::fits(file) && !set::is_damaged(file) {
        Ok(joker::FORMAT)
    } else if first.text.starts_with('>') {
        Err(msg!("format-fasta", place = place))
    } else if set::is_damaged(file) {
        Ok(set::FORMAT)
    } else if file.filled_lines().take(3).count() == 2 {
        Ok(kmp::FORMAT)
    } else if has_title(file) {
        Err(msg!("format-title", place = place, line = excerpt(first.text)))
    } else if joker::is_damaged(file) {
        Ok(joker::FORMAT)
    } else {
        let names: Vec<_> = STATEMENTS.iter().map(|it| it.format.name).collect();
        Err(msg!("format-unknown", place = place, formats = names.join(", ")))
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
    let is_short = [joker::FORMAT, kmp::FORMAT].contains(&detected);
    (is_short && has_title(file) && !joker::is_used(file))
        .then(|| msg!("warn-title", place = place, format = detected.name))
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
