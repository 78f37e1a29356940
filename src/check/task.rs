//! What the program is asked to do, and what its course's statement allows an input to be.

use crate::algorithms::{Algorithm, Method};
use crate::input::{Format, Options};
use crate::message::names::name_of;
use crate::message::{Message, msg};
use crate::problem::{AlphabetKind, Mode, Problem};

const BASES: &str = "A C G T N";
const LATIN: &str = "a b c d e f g h i j k l m n o p q r s t u v w x y z";
/// Some are prefixes of others, and some are equal if cut to 8, 16 or 31 bits.
const NUMBERS: &str = "1 2 3 0 4294967295 11 12 257 65537 2147483649 45 90";
const WORDS: &str = "cat dog bird a cats do fish at abcdefghijklmnop abcdefghijklmnoq fox owl";
const JOKERS: [char; 5] = ['?', '$', '*', '#', 'X'];

/// What the flags ask for.
#[derive(Clone, Debug)]
pub struct Variant {
    pub format: Format,
    pub mode: Option<Mode>,
    pub except: Option<String>,
    pub alphabet: Option<AlphabetKind>,
    pub no_jokers: bool,
    pub accept_any: bool,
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

/// The most that a statement allows. The token formats state nothing; theirs are ours.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub text: usize,
    pub patterns: usize,
    pub pattern: usize,
}

impl Task {
    pub fn new(variant: Variant) -> Result<Task, Message> {
        let Variant { format, mode, except, alphabet, no_jokers, accept_any } = variant;
        let misfit = |flag: &str| msg!("check-flag-misfit", flag = flag, format = name_of(&format));
        let conflict =
            |flag: &str, other: &str| msg!("usage-conflict", argument = flag, other = other);
        let is_of_tokens = matches!(format, Format::Tokens | Format::TokenSet);
        let has_jokers = match format {
            Format::Joker if no_jokers => return Err(misfit("--no-jokers")),
            Format::Joker | Format::Tokens => !no_jokers,
            Format::TokenSet => except.is_some() && !no_jokers,
            Format::Set | Format::Kmp | Format::Shift => false,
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
        let mut letters: Vec<_> = letters(format, kind).split(' ').map(str::to_owned).collect();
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
        let accepts_any = accept_any && format != Format::Shift;
        Ok(Task { format, mode, except, kind, accepts_any, letters, jokers })
    }

    pub fn has_jokers(&self) -> bool {
        !self.jokers.is_empty()
    }

    pub fn is_of_tokens(&self) -> bool {
        self.kind != AlphabetKind::Chars
    }

    pub fn limits(&self) -> Limits {
        let (text, patterns, pattern) = match self.format {
            Format::Set => (100_000, 3000, 75),
            Format::Joker => (100_000, 1, 40),
            Format::Kmp => (5_000_000, 1, 15_000),
            Format::Shift => (5_000_000, 1, 5_000_000),
            Format::Tokens => (100_000, 1, 40),
            Format::TokenSet => (100_000, 1000, 40),
        };
        Limits { text, patterns, pattern }
    }

    pub fn options(&self) -> Options {
        let (except, alphabet) = (self.except.clone(), Some(self.kind));
        Options { except, alphabet, mode: Some(self.mode), ..Options::default() }
    }

    /// The algorithm that the course teaches for such a problem.
    pub fn method(&self, problem: &Problem) -> Method {
        let is_kmp = self.limits().patterns == 1 && self.format != Format::Joker;
        let algorithm =
            if is_kmp && !problem.has_jokers() { Algorithm::Kmp } else { Algorithm::AhoCorasick };
        Method { algorithm, ..Method::default() }
    }
}

fn letters(format: Format, kind: AlphabetKind) -> &'static str {
    match (kind, format) {
        (AlphabetKind::Numbers, _) => NUMBERS,
        (AlphabetKind::Words, _) => WORDS,
        (AlphabetKind::Chars, Format::Set | Format::Joker) => BASES,
        (AlphabetKind::Chars, _) => LATIN,
    }
}
