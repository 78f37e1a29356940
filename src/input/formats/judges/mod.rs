//! The problems of online judges. Each is a row of a table: a layout, a kind of answer, and sizes.

mod answer;
mod layout;
#[cfg(test)]
mod tests;

pub use answer::Answer;
pub use layout::{Cases, Layout, Order};

use super::answer::{AnswerLayout, Format, START_AND_PATTERN};
use super::statement::LATIN;
use crate::input::builder::Options;
use crate::input::draft::{Input, ParsedProblem};
use crate::input::origin::Line;
use crate::message::{Message, msg};

/// A problem of an online judge.
#[derive(Debug)]
pub struct Judge {
    /// The value of `--format`.
    pub name: &'static str,
    pub layout: Layout,
    pub answer: Answer,
    /// The alphabet and the sizes are those of the statement. They limit only what `check` sends.
    pub letters: &'static str,
    pub sizes: Sizes,
}

/// The most that one case may hold.
#[derive(Clone, Copy, Debug)]
pub struct Sizes {
    pub text: usize,
    /// The symbols of all patterns together.
    pub symbols: usize,
    pub patterns: usize,
    pub pattern: usize,
}

impl Sizes {
    /// Where only the sum of the patterns' lengths is limited.
    const fn of(text: usize, symbols: usize) -> Sizes {
        Sizes { text, symbols, patterns: symbols, pattern: symbols }
    }
}

const fn row(
    name: &'static str,
    layout: Layout,
    answer: Answer,
    letters: &'static str,
    sizes: Sizes,
) -> Judge {
    Judge { name, layout, answer, letters, sizes }
}

const CAPITALS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const SPACED: &str = "ab cdefghijklmnopqrstuvwxyz";

const TEXT_LIST: Layout = Layout::one(Order::TextThenList);
const TEXT_PATTERN: Layout = Layout::one(Order::TextThenPattern);
const LIST_TEXT: Layout = Layout::one(Order::ListThenText);
const LIST: Layout = Layout::one(Order::ListAlone);
const COUNTED_CASES: Layout = Layout { cases: Cases::Counted, ..LIST_TEXT };
const SPACED_CASES: Layout = Layout { cases: Cases::UntilTheEnd, has_spaces: true, ..LIST_TEXT };

const MILLION: usize = 1_000_000;
const CSES: Sizes = Sizes::of(100_000, 500_000);
const ONE_LONG: Sizes = Sizes { patterns: 1, ..Sizes::of(MILLION, MILLION) };
const HDU: Sizes = Sizes { patterns: 10_000, pattern: 50, ..Sizes::of(MILLION, 500_000) };

#[rustfmt::skip]
pub const JUDGES: &[Judge] = &[
    row("cses-2102",    TEXT_LIST,     Answer::Occurs,           LATIN,    CSES),
    row("cses-2103",    TEXT_LIST,     Answer::Counts,           LATIN,    CSES),
    row("cses-2104",    TEXT_LIST,     Answer::FirstStarts,      LATIN,    CSES),
    row("cses-1753",    TEXT_PATTERN,  Answer::Counts,           LATIN,    ONE_LONG),
    row("luogu-3375",   TEXT_PATTERN,  Answer::StartsAndBorders, CAPITALS, ONE_LONG),
    row("luogu-3808",   LIST_TEXT,     Answer::HowManyOccur,     LATIN,    Sizes::of(MILLION, MILLION)),
    row("luogu-5357",   LIST_TEXT,     Answer::Counts,           LATIN,    Sizes::of(2 * MILLION, 200_000)),
    row("hdu-2222",     COUNTED_CASES, Answer::HowManyOccur,     LATIN,    HDU),
    row("kattis-multi", SPACED_CASES,  Answer::AllStarts,        SPACED,   Sizes::of(200_000, 100_000)),
    row("yosupo-ac",    LIST,          Answer::Automaton,        LATIN,    Sizes::of(0, MILLION)),
];

impl Format {
    /// The judge whose format this is. `None` for a course's format.
    pub fn judge(self) -> Option<&'static Judge> {
        JUDGES.iter().find(|judge| judge.name == self.name)
    }
}

impl Judge {
    /// Its columns are those of a plain list of matches. The judge's own answer is [`Judge::answer`].
    pub fn format(&self) -> Format {
        let layout = AnswerLayout::LineEach;
        Format { name: self.name, columns: START_AND_PATTERN, separator: " ", layout }
    }

    /// The first case is the input's problem.
    pub(super) fn read(&self, file: Line<'_>, options: &Options) -> Result<Input, Message> {
        if options.joker.is_some() && self.answer.describes_patterns() {
            return Err(msg!("judge-no-jokers", format = self.name));
        }
        let explain =
            |error: Message| error.with("format", self.name).with("shape", self.layout.shape());
        let (mut cases, mut warnings) = (Vec::new(), Vec::new());
        for (patterns, text) in self.layout.split(file).map_err(explain)? {
            let case = ParsedProblem { patterns, text, options: options.clone() }.compile()?;
            // One case's warnings are enough.
            if warnings.is_empty() {
                warnings = case.warnings;
            }
            cases.push(case.problem);
        }
        let first = Input::of(cases[0].clone(), warnings);
        let remark = (self.layout.order == Order::ListAlone).then(|| msg!("remark-no-text"));
        let cases = if cases.len() > 1 { cases.into() } else { Default::default() };
        Ok(Input { format: Some(self.format()), remark, cases, ..first })
    }
}

/// What to say of a file that no course's format takes, if it is laid out as some judge's input.
pub(super) fn advice(file: Line<'_>) -> Option<Message> {
    let fitting: Vec<_> = JUDGES.iter().filter(|judge| judge.layout.fits(file)).collect();
    let layout = fitting.first()?.layout;
    let flags: Vec<_> = fitting.iter().map(|judge| format!("--format {}", judge.name)).collect();
    let advice = match layout.order {
        Order::ListAlone => msg!("format-counted-list"),
        _ => msg!("format-of-judge", shape = layout.shape()),
    };
    Some(advice.with("place", file.filled_lines().next()?.place()).with("flags", flags.join(", ")))
}
