//! The lines in which a program tells its automaton. They may stand among any other text.

use std::ops::Range;
use std::rc::Rc;

use super::FactKind;
use crate::algorithms::{Algorithm, Method};
use crate::message::names::Named;
use crate::message::visible::excerpt;
use crate::message::{Message, msg};
use crate::problem::Problem;

/// Enough for every edge, link and cell of the courses' largest trie.
pub const MOST_LOG_BYTES: usize = 64 << 20;
const MOST_QUOTED_LINES: usize = 5;

/// The lines of a log that could be read, and nothing else of it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ToldLog(Rc<str>);

/// One line of a log. States and symbols are still the program's own words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Statement<'a> {
    /// `@edge` or `@go`.
    Move {
        kind: FactKind,
        from: &'a str,
        symbol: &'a str,
        to: &'a str,
    },
    /// `@fail` or `@out`.
    Link {
        kind: FactKind,
        from: &'a str,
        to: &'a str,
    },
    At {
        position: usize,
        state: &'a str,
    },
    /// `@C`, `@prefix` or `@z`.
    Array {
        kind: FactKind,
        values: Vec<i64>,
    },
}

impl ToldLog {
    /// Also returns a warning for each of the first few lines that cannot be read.
    pub fn read(text: &str) -> (ToldLog, Vec<Message>) {
        let (mut kept, mut warnings, mut unread) = (String::new(), Vec::new(), 0);
        for (number, line) in (1usize..).zip(text.lines()) {
            let mut complain = |quoted: &str, forms: String| {
                unread += 1;
                if unread <= MOST_QUOTED_LINES {
                    let quoted = excerpt(quoted.trim());
                    warnings.push(msg!("told-unread", line = number, text = quoted, form = forms));
                }
            };
            let statements = statements_in(line);
            for (kind, span) in &statements {
                let said = &line[span.clone()];
                if Statement::read(*kind, said).is_some() {
                    kept.extend([said.trim_end(), "\n"]);
                } else if line[..span.start].trim().is_empty() {
                    complain(said, kind.form().to_owned());
                }
            }
            if statements.is_empty() && looks_like_statement(line) {
                complain(line, FactKind::all_forms());
            }
        }
        let more = unread.saturating_sub(MOST_QUOTED_LINES);
        warnings.extend((more > 0).then(|| msg!("told-unread-more", count = more)));
        (ToldLog(kept.into()), warnings)
    }

    /// A line for each statement.
    pub fn text(&self) -> &str {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn tells(&self, kind: FactKind) -> bool {
        self.0.lines().any(|line| kind_at(line) == Some(kind))
    }

    /// Whether it has anything but the arrays of an algorithm for one pattern.
    pub fn tells_of_trie(&self) -> bool {
        [FactKind::Edge, FactKind::Output, FactKind::Counters].iter().any(|&kind| self.tells(kind))
    }

    /// The algorithm whose table the log tells, where that is no automaton.
    pub(super) fn algorithm(&self) -> Option<Algorithm> {
        let tables = [(FactKind::Prefix, Algorithm::KMP), (FactKind::Z, Algorithm::Z)];
        let told = tables.into_iter().find(|&(kind, _)| self.tells(kind));
        told.filter(|_| !self.tells_of_trie()).map(|(_, algorithm)| algorithm)
    }

    /// `usual`, changed to an algorithm that has what the log tells of.
    pub fn method(&self, usual: Method, problem: &Problem) -> Method {
        let of_array = self.algorithm().filter(|_| !problem.has_jokers());
        let algorithm = self.tells_of_trie().then(Algorithm::default).or(of_array);
        Method { algorithm: algorithm.unwrap_or(usual.algorithm), ..usual }
    }

    /// Splits a program's output into the rest of it and the statements.
    pub fn separate(output: String) -> (String, String) {
        if !output.contains('@') {
            return (output, String::new());
        }
        let (mut rest, mut told) = (String::new(), String::new());
        for line in output.split_inclusive('\n') {
            let mut statements = statements_in(line).into_iter();
            let first =
                statements.find(|(kind, it)| Statement::read(*kind, &line[it.clone()]).is_some());
            let (before, said) = line.split_at(first.map_or(line.len(), |(_, span)| span.start));
            rest.push_str(before);
            if !said.is_empty() {
                rest.extend((!before.is_empty()).then_some('\n'));
                told.extend([said.trim_end(), "\n"]);
            }
        }
        (rest, told)
    }

    pub(super) fn statements(&self) -> impl Iterator<Item = Statement<'_>> {
        self.0.lines().filter_map(|line| Statement::read(kind_at(line)?, line))
    }
}

/// The kind whose keyword begins `text`.
fn kind_at(text: &str) -> Option<FactKind> {
    let rest = text.strip_prefix('@')?;
    let word = &rest[..rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rest.len())];
    FactKind::all().iter().copied().find(|kind| kind.name().eq_ignore_ascii_case(word))
}

/// Each runs up to the next, for a program may have forgotten its line ends.
fn statements_in(line: &str) -> Vec<(FactKind, Range<usize>)> {
    let starts = line.match_indices('@').filter_map(|(at, _)| Some((kind_at(&line[at..])?, at)));
    let starts: Vec<_> = starts.collect();
    let ends = starts.iter().skip(1).map(|next| next.1).chain([line.len()]);
    starts.iter().zip(ends).map(|(&(kind, start), end)| (kind, start..end)).collect()
}

/// Such as `@link 3 1`, with a keyword that we do not have.
fn looks_like_statement(line: &str) -> bool {
    let mut words = line.split_whitespace();
    let keyword = words.next().and_then(|word| word.strip_prefix('@'));
    keyword.is_some_and(|it| it.starts_with(char::is_lowercase)) && words.next().is_some()
}

impl<'a> Statement<'a> {
    /// `text` begins with the keyword of `kind`.
    fn read(kind: FactKind, text: &'a str) -> Option<Self> {
        let rest = &text[1 + kind.name().len()..];
        // An empty array leaves only its keyword.
        rest.chars().next().is_none_or(char::is_whitespace).then_some(())?;
        if matches!(kind, FactKind::Counters | FactKind::Prefix | FactKind::Z) {
            // As Python and Java print a list, too.
            let words = rest.split(|c: char| c.is_whitespace() || "[](){},".contains(c));
            let values = words.filter(|word| !word.is_empty()).map(|word| word.parse().ok());
            return Some(Statement::Array { kind, values: values.collect::<Option<_>>()? });
        }
        let words: Vec<_> = rest.split_whitespace().take(5).collect();
        Some(match (kind, &words[..]) {
            (FactKind::Edge | FactKind::Go, &[from, symbol, to]) => {
                Statement::Move { kind, from, symbol, to }
            }
            (FactKind::Edge | FactKind::Go, &[from, "'", "'", to]) => {
                Statement::Move { kind, from, symbol: " ", to }
            }
            (FactKind::Edge | FactKind::Go, &[from, to]) if rest.trim().contains("   ") => {
                Statement::Move { kind, from, symbol: " ", to }
            }
            (FactKind::Fail | FactKind::Output, &[from, to]) => Statement::Link { kind, from, to },
            (FactKind::At, &[position, state]) => {
                Statement::At { position: position.parse().ok()?, state }
            }
            _ => return None,
        })
    }
}
