//! The list of formats, and which one a file is in. A course's format has a file of its own, and a
//! judge's is a row in `judges`.

pub mod answer;
mod joker;
pub mod judges;
mod kmp;
mod list;
mod set;
mod shift;
mod statement;
mod text_first;
mod token_set;
mod tokens;

use std::sync::LazyLock;

pub use answer::{AnswerColumn, AnswerLayout, AnswerRow, AnswerWriter, Format};
pub use statement::{InputLines, Jokers, Leeway, Limits, Statement};

use super::builder::Options;
use super::draft::Input;
use super::origin::Line;
use super::symbols::is_digits;
use crate::algorithms::Algorithm;
use crate::message::names::Named;
use crate::message::visible::excerpt;
use crate::message::{Message, msg};
use crate::problem::{AlphabetKind, Problem};

pub const STATEMENTS: &[Statement] = &[
    set::STATEMENT,
    joker::STATEMENT,
    kmp::STATEMENT,
    shift::STATEMENT,
    tokens::STATEMENT,
    token_set::STATEMENT,
    text_first::STATEMENT,
];

impl Named for Format {
    fn all() -> &'static [Format] {
        static ALL: LazyLock<Vec<Format>> = LazyLock::new(|| {
            let of_judges = judges::JUDGES.iter().map(judges::Judge::format);
            STATEMENTS.iter().map(|it| it.format).chain(of_judges).collect()
        });
        &ALL
    }

    fn name(self) -> &'static str {
        self.name
    }
}

impl Format {
    /// Only a course's format has one.
    pub fn statement(self) -> &'static Statement {
        STATEMENTS.iter().find(|it| it.format == self).expect("it is a course's format")
    }

    /// The algorithm that the course teaches for such a problem.
    pub fn algorithm(self, problem: &Problem) -> Algorithm {
        let &Statement { limits, jokers, .. } = self.statement();
        let is_simple = limits.patterns == 1 && jokers != Jokers::Always && !problem.has_jokers();
        if is_simple { Algorithm::KMP } else { Algorithm::default() }
    }
}

pub fn read(file: Line<'_>, told: Option<Format>, options: &Options) -> Result<Input, Message> {
    if file.filled_lines().next().is_none() {
        return Err(msg!("input-empty", place = file.place()));
    }
    match told {
        Some(format) => read_as(file, format, options),
        None => read_detected(file, options),
    }
}

fn read_as(file: Line<'_>, format: Format, options: &Options) -> Result<Input, Message> {
    if let Some(judge) = format.judge() {
        return judge.read(file, options);
    }
    let mut input = (format.statement().read)(file, options.clone())?;
    input.warnings.extend(indentation(file, &input.problem));
    Ok(Input { format: Some(format), ..input })
}

/// A judge's format is never detected, as several judges share a layout. It is only named.
fn read_detected(file: Line<'_>, options: &Options) -> Result<Input, Message> {
    let of_judge = || {
        let advice = judges::advice(file)?;
        Some(match likelier(file, None, None) {
            Some(hint) => msg!("format-error-and-doubt", error = advice, hint = hint),
            None => advice,
        })
    };
    let detected = detect(file).map_err(|error| of_judge().unwrap_or(error))?;
    let mut input = read_as(file, detected, options).map_err(|error| {
        // A file that has a course's shape is refused for what it holds, and not for its layout.
        let is_of_course =
            tokens::fits(file) || set::fits(file) || statement::two_lines(file).is_some();
        if let Some(advice) = of_judge().filter(|_| !is_of_course) {
            return advice;
        }
        let is_numbers = list::is_bare(file) && file.filled_lines().all(|it| is_digits(it.text));
        match likelier(file, Some(detected), None).or(is_numbers.then(|| msg!("doubt-list"))) {
            Some(hint) => msg!("format-error-and-doubt", error = error, hint = hint),
            None => error,
        }
    })?;
    input.warnings.extend(doubt(file, detected, &input.problem));
    Ok(input)
}

/// The format that the file has the shape of, whole or damaged. Its reader names the damage.
fn detect(file: Line<'_>) -> Result<Format, Message> {
    let first = file.filled_lines().next().unwrap_or(file);
    let place = first.place();
    if tokens::fits(file) {
        Ok(tokens::FORMAT)
    } else if set::fits(file) {
        Ok(set::FORMAT)
    } else if list::is_counted(file) && !(joker::fits(file) && joker::has_likely_joker(file)) {
        Err(msg!("format-counted-list", place = place, flags = "--format yosupo-ac"))
    } else if joker::fits(file) && !set::is_damaged(file) {
        Ok(joker::FORMAT)
    } else if first.text.starts_with('>') {
        Err(msg!("format-fasta", place = place))
    } else if set::is_damaged(file) {
        Ok(set::FORMAT)
    } else if statement::two_lines(file).is_some() {
        Ok(kmp::FORMAT)
    } else if let Some(hint) = likelier(file, None, None) {
        Err(msg!("format-not-detected", place = place, hint = hint))
    } else if has_title(file) {
        Err(msg!("format-title", place = place, line = excerpt(first.text)))
    } else if joker::is_damaged(file) {
        Ok(joker::FORMAT)
    } else if list::is_bare(file) {
        Err(msg!("format-list", place = place))
    } else {
        let names: Vec<_> = Format::all().iter().map(|it| it.name()).collect();
        Err(msg!("format-unknown", place = place, formats = names.join(", ")))
    }
}

/// Whether the file would fit a format without its first line.
fn has_title(file: Line<'_>) -> bool {
    file.filled_lines().next().is_some_and(|first| {
        let rest = file.below(first.number);
        tokens::fits(rest)
            || set::fits(rest)
            || (joker::fits(rest) && joker::has_likely_joker(rest))
    })
}

/// Blanks that are symbols, but stand only before lines, came with a copy from an indented page.
fn indentation(file: Line<'_>, read: &Problem) -> Option<Message> {
    let blanks = [' ', '\t', '\u{a0}'];
    read.alphabet.symbols().find(|&symbol| read.name(symbol).starts_with(blanks))?;
    let mut lines = file.filled_lines();
    let indented = lines.clone().find(|line| line.text.starts_with(blanks))?;
    let has_others = lines.any(|line| line.text.trim_start().contains(blanks));
    (!has_others).then(|| msg!("warn-indented", place = indented.place()))
}

/// A file that fits the detected format, but looks more like another.
fn doubt(file: Line<'_>, detected: Format, read: &Problem) -> Option<Message> {
    let warn =
        |id| Some(msg!(id, place = file.filled_lines().next()?.place(), format = detected.name));
    let may_have_title = [joker::FORMAT, kmp::FORMAT].contains(&detected) && !joker::is_used(file);
    match likelier(file, Some(detected), Some(read)) {
        Some(hint) => Some(warn("warn-format")?.with("hint", hint)),
        None => warn("warn-title").filter(|_| may_have_title && has_title(file)),
    }
}

/// What another format has that the file has too, and the flags that ask for it.
fn likelier(file: Line<'_>, detected: Option<Format>, read: Option<&Problem>) -> Option<Message> {
    let mut others = STATEMENTS.iter().filter(|it| Some(it.format) != detected);
    let (Statement { format, letters, .. }, doubt) =
        others.find_map(|it| Some((it, (it.doubt)(file, read)?)))?;
    let mut flags = format!("--format {}", format.name);
    let kind = read.map_or(AlphabetKind::Chars, |problem| problem.alphabet.kind);
    if letters.is_some() && kind != AlphabetKind::Chars {
        flags += &format!(" --alphabet {}", kind.name());
    }
    Some(doubt.with("flags", flags))
}

#[cfg(test)]
mod tests;
