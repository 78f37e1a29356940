//! What the program is asked to do, and what its course's statement allows an input to be.

use crate::algorithms::Method;
use crate::input::formats::{AnswerLayout, Jokers, Limits};
use crate::input::{Format, Options};
use crate::message::names::name_of;
use crate::message::{Message, msg};
use crate::problem::{AlphabetKind, Mode, Problem};

/// Some are prefixes of others, and some are equal if cut to 8, 16 or 31 bits.
const NUMBERS: &str = "1 2 3 0 4294967295 11 12 257 65537 2147483649 45 90";
const WORDS: &str = "cat dog bird a cats do fish at abcdefghijklmnop abcdefghijklmnoq fox owl";
const JOKERS: [char; 5] = ['?', '$', '*', '#', 'X'];

// What the flags ask for.
#[derive(Clone, Debug, clap::Args)]
pub struct Variant {
    #[arg(id = "task_format", long = "format", value_name = "FORMAT")]
    pub format: Format,
    #[arg(long)]
    pub mode: Option<Mode>,
    #[arg(long)]
    pub accept_any: bool,
    #[arg(long, value_name = "C", allow_hyphen_values = true)]
    pub except: Option<String>,
    #[arg(id = "token_alphabet", long = "alphabet", value_name = "ALPHABET")]
    pub alphabet: Option<AlphabetKind>,
    #[arg(long)]
    pub no_jokers: bool,
}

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
}

impl Task {
    pub fn new(variant: Variant) -> Result<Task, Message> {
        let Variant { format, mode, except, alphabet, no_jokers, accept_any } = variant;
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
                return Err(misfit(&format!("--alphabet {}", name_of(&kind))));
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
        Ok(Task { format, mode, except, kind, accepts_any, letters, jokers })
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
}
