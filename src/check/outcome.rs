//! The verdict on a whole program, in one word.

use super::failure::CheckFindings;
use super::judge::Verdict;
use crate::message::{Message, msg};

/// It also goes with an error that ends a check, and then says what that error means for the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Passed,
    Wrong,
    Slow,
    Crashed,
    NotBuilt,
    /// No answer was found in its output.
    NotRead,
}

impl Outcome {
    /// Noise does not count: this is the verdict on the search.
    pub fn of(findings: &CheckFindings) -> Outcome {
        let failure = match findings.failures.first() {
            None if findings.excess().is_some() => return Outcome::Slow,
            failure => failure.or(findings.with_equal_patterns.as_ref()),
        };
        failure.map_or(Outcome::Passed, |it| Outcome::of_failure(&it.trial.verdict))
    }

    pub fn of_failure(verdict: &Verdict) -> Outcome {
        match verdict {
            Verdict::Right | Verdict::Unfinished | Verdict::Wrong(_) => Outcome::Wrong,
            Verdict::TooMuchOutput => Outcome::Wrong,
            Verdict::TimeOut => Outcome::Slow,
            Verdict::Crash(_) | Verdict::BadAccess(_) => Outcome::Crashed,
            Verdict::Unread | Verdict::NoAnswer => Outcome::NotRead,
        }
    }

    /// For scripts. It is the same in every language.
    pub fn name(self) -> &'static str {
        match self {
            Outcome::Passed => "passed",
            Outcome::Wrong => "wrong",
            Outcome::Slow => "slow",
            Outcome::Crashed => "crashed",
            Outcome::NotBuilt => "not-built",
            Outcome::NotRead => "not-read",
        }
    }

    pub fn word(self) -> Message {
        msg!("class-verdict", verdict = self.name())
    }
}

impl std::fmt::Display for Outcome {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.name())
    }
}
