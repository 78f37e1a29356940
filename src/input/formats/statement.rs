//! All that a format's file declares, and what those files share. Each imports the whole of it.

pub use super::answer::{AnswerColumn, AnswerLayout::*, Format};
pub use crate::input::builder::Options;
pub use crate::input::draft::{Input, ParsedProblem};
pub use crate::input::origin::Line;
pub(super) use crate::message::{Message, msg};
pub use crate::problem::Problem;

pub const BASES: &str = "ACGTN";
pub const LATIN: &str = "abcdefghijklmnopqrstuvwxyz";

/// A course's statement of a task.
#[derive(Debug)]
pub struct Statement {
    pub format: Format,
    pub read: fn(Line<'_>, Options) -> Result<Input, Message>,
    /// Whether a file that was detected as something else, and has been read as this or refused, was
    /// probably meant in this format. If so, the message that says it, without its `flags`.
    pub doubt: fn(Line<'_>, Option<&Problem>) -> Option<Message>,
    /// What the lines of an input are, in words.
    pub shape: fn() -> Message,
    /// The reverse of `read`, for `check`.
    pub write: fn(&InputLines) -> String,
    /// The alphabet. `None` for numbers or words.
    pub letters: Option<&'static str>,
    pub jokers: Jokers,
    pub limits: Limits,
    pub leeway: Leeway,
}

/// The most that a statement allows.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub text: usize,
    pub patterns: usize,
    pub pattern: usize,
}

/// What the course allows besides the format's own answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Leeway {
    Nothing,
    AnyOrder,
    /// Some students get a variant in which matches may not overlap.
    VariantWithoutOverlaps,
}

/// Whether a task's patterns have jokers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Jokers {
    Never,
    /// Only in the variants with an excepted symbol.
    Seldom,
    Usually,
    Always,
}

/// The parts of an input. Each ends in a line end, or is empty.
pub struct InputLines {
    pub text: String,
    pub patterns: String,
    pub joker: String,
    pub except: String,
}

/// The file's filled lines, of which the format has from `least` to `most`.
pub fn lines_of(
    file: Line<'_>,
    format: Format,
    least: usize,
    most: usize,
) -> Result<Vec<Line<'_>>, Message> {
    let lines: Vec<_> = file.filled_lines().take(most + 1).collect();
    match lines.last() {
        Some(&extra) if lines.len() > most => {
            Err(misshapen(msg!("format-extra-line"), extra, format))
        }
        last if lines.len() < least => {
            let missing = last.map_or(file, |last| file.below(last.number));
            Err(misshapen(msg!("format-missing-line"), missing, format))
        }
        _ => Ok(lines),
    }
}

/// Whether the file is two filled lines, and no more.
pub fn two_lines(file: Line<'_>) -> Option<[&str; 2]> {
    file.filled_lines().take(3).map(|line| line.text).collect::<Vec<_>>().try_into().ok()
}

/// Completes `error` with the place, and with the lines that the format should have.
pub fn misshapen(error: Message, line: Line<'_>, format: Format) -> Message {
    let shape = (format.statement().shape)();
    error.with("place", line.place()).with("shape", shape).with("format", format.name)
}
