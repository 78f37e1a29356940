//! What a check has found.

use std::rc::Rc;
use std::time::Duration;

use super::diagnose::Diagnosis;
use super::judge::{Trial, Verdict};
use crate::message::{Message, msg};
use crate::platform::process::signal_name;

pub enum CheckResult {
    Passed {
        inputs: usize,
        /// The longest run on an input of the largest size.
        time: Duration,
    },
    Failed(Failure),
}

pub struct Failure {
    /// How many inputs were answered rightly before the first that was not.
    pub passed: usize,
    pub trial: Rc<Trial>,
    /// Whether nothing can be dropped from the input.
    pub is_least: bool,
    /// Only of a wrong answer.
    pub diagnosis: Option<Diagnosis>,
}

impl Failure {
    pub fn headline(&self) -> Message {
        match self.trial.verdict {
            Verdict::Right | Verdict::Wrong(_) => msg!("check-wrong"),
            Verdict::Crash(status) => match signal_name(status) {
                Some(signal) => msg!("check-killed", signal = signal),
                None => msg!("check-crash", status = status.code().unwrap_or_default().to_string()),
            },
            Verdict::TimeOut if self.trial.case.is_small() => msg!("check-hang"),
            Verdict::TimeOut => msg!("check-too-slow", passed = self.passed),
            Verdict::TooMuchOutput => msg!("check-flood"),
            Verdict::NotUtf8 => msg!("check-not-utf8"),
            Verdict::Escapes => msg!("check-escapes"),
            Verdict::Unread => msg!("check-unread"),
        }
    }
}
