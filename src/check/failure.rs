//! What a check has found.

use std::rc::Rc;
use std::time::Duration;

use super::diagnosis::name::Diagnosis;
use super::growth::{Growth, Timing};
use super::judge::{Trial, Verdict};
use super::noise::Noise;
use super::protocol::Protocol;
use super::run::sanitizer::BadAccess;
use super::task::Task;
use crate::message::{Message, msg};
use crate::platform::process::signal_name;

pub struct CheckFindings {
    pub protocol: Protocol,
    /// A task that the program does solve, where it fails the one that was asked for.
    pub other_task: Option<Task>,
    /// How many inputs of distinct patterns were answered rightly, before any that was not.
    pub passed: usize,
    /// At most one of each kind. None has equal patterns.
    pub failures: Vec<Failure>,
    pub with_equal_patterns: Option<Failure>,
    pub noise: Vec<(Noise, Rc<Trial>)>,
    pub timing: Option<Timing>,
    pub sanitizers: SanitizerUse,
}

/// What became of the program's second build, the one with sanitizers.
pub enum SanitizerUse {
    NotBuilt,
    Used,
    /// With what that build wrote to its standard error.
    CouldNotRun {
        errors: String,
    },
}

/// An input on which the program fails, with all that was learnt about it.
pub struct Failure {
    pub trial: Rc<Trial>,
    /// Whether nothing can be dropped from the input.
    pub is_least: bool,
    /// The program does something else when it gets the same input again.
    pub is_unsteady: bool,
    pub waited: Duration,
    pub access: Option<BadAccess>,
    /// Where a model gives the program's answers.
    pub diagnosis: Option<Diagnosis>,
    /// Where none does: a sentence about the input, and a like input on which the program is right.
    pub clue: Option<Message>,
    pub nearest: Option<Rc<Trial>>,
}

impl CheckFindings {
    pub fn first_failure(&self) -> Option<&Failure> {
        self.failures.first().or(self.with_equal_patterns.as_ref())
    }

    /// A variant differs in its answers or its input, so a hang or a flood hints at none.
    pub fn may_be_of_other_task(&self) -> bool {
        let is_hint = |it: &Failure| {
            matches!(it.trial.verdict, Verdict::Wrong(_) | Verdict::Crash(_) | Verdict::NoAnswer)
        };
        self.failures.first().is_some_and(is_hint)
    }

    /// Where the program's time grows too fast.
    pub fn excess(&self) -> Option<Growth> {
        self.timing.as_ref()?.excess
    }

    pub fn passes(&self, skips_noise: bool) -> bool {
        self.first_failure().is_none()
            && self.excess().is_none()
            && (skips_noise || self.noise.is_empty())
    }
}

impl Failure {
    pub fn of(trial: Rc<Trial>) -> Failure {
        let (is_least, is_unsteady, waited, access, diagnosis, clue, nearest) = Default::default();
        Failure { trial, is_least, is_unsteady, waited, access, diagnosis, clue, nearest }
    }

    /// A symbol that the source names and that an unexplained wrong answer needs.
    pub fn literal<'a>(&self, task: &'a Task) -> Option<&'a str> {
        let mut letters = self.trial.input.strings().flatten().filter_map(|token| token.letter());
        // Shrinking turns every symbol that it can into one of the first few.
        let letter = letters.find(|letter| *letter > 4 && task.literals.contains(letter))?;
        let is_unexplained = self.trial.is_wrong_answer() && self.diagnosis.is_none();
        (self.is_least && is_unexplained).then(|| task.letters[usize::from(letter)].as_str())
    }

    pub fn headline(&self) -> Message {
        match self.trial.verdict {
            Verdict::Right | Verdict::Unfinished | Verdict::Wrong(_) => msg!("check-wrong"),
            Verdict::Crash(status) => match signal_name(status) {
                Some(signal) => msg!("check-killed", signal = signal),
                None => msg!("check-crash", status = status.code().unwrap_or_default().to_string()),
            },
            Verdict::TimeOut if self.trial.is_hang() => msg!("check-hang"),
            Verdict::TimeOut => msg!("check-too-slow"),
            Verdict::TooMuchOutput => msg!("check-flood"),
            Verdict::Unread => msg!("check-unread"),
            Verdict::NoAnswer => msg!("check-no-answer"),
            Verdict::BadAccess(_) => msg!("check-bad-access"),
        }
    }
}
