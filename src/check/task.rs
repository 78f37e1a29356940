//! What the program is asked to do, and what its course's statement allows an input to be.

use crate::algorithms::Method;
use crate::faults::{BrokenRule, ReportedMatch};
use crate::input::formats::{AnswerColumn, AnswerLayout, AnswerRow, Jokers, Leeway, Limits};
use crate::input::{Format, Options};
use crate::message::names::Named;
use crate::message::{Message, msg};
use crate::platform::flags::choice;
use crate::problem::{AlphabetKind, Mode, PatternId, Problem};
use crate::scan;
use crate::support::watch::Unwatched;

/// Some are prefixes of others, and some are equal if cut to 8, 16 or 31 bits.
const NUMBERS: &str = "1 2 3 0 4294967295 11 12 257 65537 2147483649 45 90";
const WORDS: &str = "cat dog bird a cats do fish at abcdefghijklmnop abcdefghijklmnoq fox owl";
const MOST_LITERALS: usize = 16;
const JOKERS: [char; 5] = ['?', '$', '*', '#', 'X'];

// What the flags ask for.
#[derive(Clone, Debug, Default, clap::Args)]
pub struct TaskFlags {
    #[arg(id = "task_format", long = "format", value_name = "FORMAT", value_parser = choice::<Format>())]
    pub format: Option<Format>,
    #[arg(long, value_parser = choice::<Mode>())]
    pub mode: Option<Mode>,
    #[arg(long)]
    pub accept_any: bool,
    #[arg(long, value_name = "C", allow_hyphen_values = true)]
    pub except: Option<String>,
    #[arg(id = "token_alphabet", long = "alphabet", value_name = "ALPHABET", value_parser = choice::<AlphabetKind>())]
    pub alphabet: Option<AlphabetKind>,
    #[arg(long)]
    pub no_jokers: bool,
}

impl TaskFlags {
    /// The first of the flags that choose a variant of a course's task, if any is given.
    pub fn first_of_variant(&self) -> Option<&'static str> {
        let flags = [
            ("--mode", self.mode.is_some_and(|mode| mode != Mode::Overlapping)),
            ("--accept-any", self.accept_any),
            ("--except", self.except.is_some()),
            ("--alphabet", self.alphabet.is_some_and(|kind| kind != AlphabetKind::Chars)),
        ];
        flags.into_iter().find(|flag| flag.1).map(|flag| flag.0)
    }
}

/// The problem that the program is meant to solve: a format and its variant.
#[derive(Clone, Debug)]
pub struct Task {
    pub format: Format,
    pub mode: Mode,
    pub except: Option<String>,
    pub kind: AlphabetKind,
    /// Whether any choice of matches will do in which none overlap and none could be added.
    pub accepts_any: bool,
    /// How each symbol is written. The excepted one comes second, so that most inputs have it.
    pub letters: Vec<String>,
    /// The ways to write the joker. None, where patterns have no jokers.
    pub jokers: Vec<char>,
    /// Those of `letters` that the program's source names, by their indices.
    pub literals: Vec<u8>,
}

impl Task {
    pub fn new(format: Format, variant: &TaskFlags) -> Result<Task, Message> {
        let TaskFlags { mode, except, alphabet, no_jokers, accept_any, .. } = variant.clone();
        if format.judge().is_some() {
            return Err(msg!("check-judge-format", format = format.name));
        }
        let misfit = |flag: &str| msg!("check-flag-misfit", flag = flag, format = format.name);
        let conflict =
            |flag: &str, other: &str| msg!("usage-conflict", argument = flag, other = other);
        let is_of_tokens = format.statement().letters.is_none();
        let has_jokers = match format.statement().jokers {
            Jokers::Always if no_jokers => return Err(misfit("--no-jokers")),
            Jokers::Always | Jokers::Usually => !no_jokers,
            Jokers::Seldom => except.is_some() && !no_jokers,
            Jokers::Never => false,
        };
        if except.is_some() && !has_jokers {
            return Err(if no_jokers {
                conflict("--except", "--no-jokers")
            } else {
                misfit("--except")
            });
        }
        if accept_any && mode == Some(Mode::Overlapping) {
            return Err(conflict("--accept-any", "--mode overlapping"));
        }
        let kind = match alphabet {
            Some(kind) if (kind == AlphabetKind::Chars) == is_of_tokens => {
                return Err(misfit(&format!("--alphabet {}", kind.name())));
            }
            Some(kind) => kind,
            None if !is_of_tokens => AlphabetKind::Chars,
            None if except.iter().all(|token| token.parse::<u32>().is_ok()) => {
                AlphabetKind::Numbers
            }
            None => AlphabetKind::Words,
        };
        let mut letters: Vec<_> = match format.statement().letters {
            Some(letters) => letters.chars().map(String::from).collect(),
            None if kind == AlphabetKind::Numbers => NUMBERS.split(' ').map(String::from).collect(),
            None => WORDS.split(' ').map(String::from).collect(),
        };
        let mut jokers = JOKERS[..if is_of_tokens { 1 } else { JOKERS.len() }].to_vec();
        jokers.retain(|joker| has_jokers && except != Some(joker.to_string()));
        if let Some(except) = &except {
            let is_one = is_of_tokens || except.chars().count() == 1;
            if !is_one || jokers.is_empty() || except.split_whitespace().ne([except]) {
                return Err(msg!("check-bad-except", value = except.as_str()));
            }
            letters.retain(|letter| letter != except);
            letters.insert(1, except.clone());
        }
        let mode = mode.unwrap_or(if accept_any { Mode::Earliest } else { Mode::Overlapping });
        // Only the first match is printed in `shift`, so there is nothing to choose.
        let accepts_any = accept_any && format.layout != AnswerLayout::FirstOnly;
        Ok(Task { format, mode, except, kind, accepts_any, letters, jokers, literals: Vec::new() })
    }

    /// Adds those of a source's strings and numbers that the statement allows as symbols.
    pub fn add_literals(&mut self, literals: &[String]) {
        let is_legal = |it: &String| match self.kind {
            AlphabetKind::Chars => self.letters.contains(it),
            AlphabetKind::Numbers => {
                it.parse::<u32>().is_ok_and(|number| number.to_string() == *it)
            }
            _ => it.bytes().all(|byte| byte.is_ascii_alphabetic()),
        };
        let is_folded = self.kind == AlphabetKind::Words;
        let folded =
            literals.iter().map(|it| if is_folded { it.to_lowercase() } else { it.clone() });
        // The largest number is what -1 becomes.
        let mut legal: Vec<_> = folded.chain([u32::MAX.to_string()]).filter(is_legal).collect();
        // Small numbers have other uses, and most inputs have some anyway.
        legal.sort_by_key(|it| it.parse::<u32>().is_ok_and(|number| number < 100));
        for symbol in legal.into_iter().take(MOST_LITERALS) {
            let at = self.letters.iter().position(|letter| *letter == symbol);
            let at = at.unwrap_or_else(|| {
                self.letters.push(symbol);
                self.letters.len() - 1
            });
            self.literals.extend(Some(at as u8).filter(|at| !self.literals.contains(at)));
        }
    }

    pub fn has_jokers(&self) -> bool {
        !self.jokers.is_empty()
    }

    pub fn is_of_tokens(&self) -> bool {
        self.kind != AlphabetKind::Chars
    }

    pub fn limits(&self) -> Limits {
        self.format.statement().limits
    }

    pub fn options(&self) -> Options {
        let (except, alphabet) = (self.except.clone(), Some(self.kind));
        Options { except, alphabet, mode: Some(self.mode), ..Options::default() }
    }

    /// Whether the pattern is to be a cyclic shift of the text.
    pub fn is_of_shifts(&self) -> bool {
        self.format.layout == AnswerLayout::FirstOnly
    }

    pub fn method(&self, problem: &Problem) -> Method {
        Method { algorithm: self.format.algorithm(problem), ..Method::default() }
    }

    /// An input of another task may look like one of `shift`, but only by chance.
    pub fn breakable_rules(&self) -> impl Iterator<Item = BrokenRule> {
        let applies = |rule: &BrokenRule| {
            self.is_of_shifts() || !matches!(rule, BrokenRule::LongestOverlap(_))
        };
        BrokenRule::all().into_iter().filter(applies)
    }

    pub fn allows_any_order(&self) -> bool {
        self.format.statement().leeway == Leeway::AnyOrder
    }

    /// The flags that ask for this task.
    pub fn flags(&self) -> String {
        let has_no_jokers = self.format.statement().jokers == Jokers::Usually && !self.has_jokers();
        let flags = [
            Some(format!("--format {}", self.format.name)),
            (self.kind == AlphabetKind::Words).then(|| "--alphabet words".to_owned()),
            has_no_jokers.then(|| "--no-jokers".to_owned()),
            self.except.as_ref().map(|except| format!("--except {except}")),
            (self.mode != Mode::Overlapping).then(|| format!("--mode {}", self.mode.name())),
            self.accepts_any.then(|| "--accept-any".to_owned()),
        ];
        flags.into_iter().flatten().collect::<Vec<_>>().join(" ")
    }

    pub fn answer(&self, problem: &Problem) -> anyhow::Result<Vec<AnswerRow>> {
        let mut rows = Vec::new();
        // For one pattern of millions of symbols, an automaton would take long to build.
        scan::matches(problem, self.method(problem), &mut Unwatched, |found| {
            let is_printed = rows.is_empty() || !self.is_of_shifts();
            let row = self.format.row(problem, found.start as isize, found.pattern);
            rows.extend(row.filter(|_| is_printed));
            Ok(())
        })?;
        Ok(rows)
    }

    /// The match that `row` claims, if there is such a pattern, and such a word in such a line.
    pub fn locate(&self, problem: &Problem, row: AnswerRow) -> Option<ReportedMatch> {
        let (mut start, mut index) = (0i64, 0);
        let index_of = |number: i64| usize::try_from(number).ok()?.checked_sub(1);
        for (column, number) in self.format.columns.iter().zip(row) {
            match column {
                AnswerColumn::Start(first) => start = number.checked_sub(*first)?,
                AnswerColumn::Line => {
                    start = (*problem.text.line_starts.get(index_of(number)?)?).into()
                }
                AnswerColumn::Word => start = start.checked_add(number.checked_sub(1)?)?,
                AnswerColumn::Pattern => index = index_of(number)?,
            }
        }
        let pattern = (index < problem.patterns.len()).then(|| PatternId::new(index))?;
        let found = ReportedMatch { start: i32::try_from(start).ok()? as isize, pattern };
        (self.format.row(problem, found.start, pattern) == Some(row)).then_some(found)
    }
}
