//! What the check of a judge's problem has found, as a page of text and as a lesson.

use std::io::{self, Write};
use std::time::Duration;

use anyhow::Result;

use super::speed::{Hard, Slowness};
use super::trial::{Difference, Trial, first_difference};
use super::{ContestFindings, Flaw};
use crate::algorithms::Method;
use crate::check::build::solution::Solution;
use crate::check::outcome::Outcome;
use crate::check::report::page::TextPage;
use crate::check::run::program::Ending;
use crate::input::{self, Options};
use crate::lesson::{Lesson, Prose};
use crate::message::visible::excerpt;
use crate::message::{Message, msg};
use crate::platform::process::signal_name;

fn seconds(time: Duration) -> String {
    format!("{:.2}", time.as_secs_f64())
}

impl ContestFindings {
    /// The verdict, in a sentence.
    pub fn headline(&self) -> Message {
        let reason = match &self.flaw {
            None => return msg!("check-passed", inputs = self.passed),
            Some(Flaw::Slow(_)) => return msg!("contest-failed-slow"),
            Some(Flaw::BadAccess { .. }) => msg!("check-bad-access"),
            Some(Flaw::Failure { trial, .. }) => match trial.run.ending {
                Ending::TimeOut if trial.is_small() => msg!("check-hang"),
                Ending::TimeOut => msg!("check-too-slow"),
                Ending::TooMuchOutput => msg!("check-flood"),
                Ending::Exit(status) if status.success() => msg!("check-wrong"),
                Ending::Exit(status) => match signal_name(status) {
                    Some(signal) => msg!("check-killed", signal = signal),
                    None => {
                        msg!("check-crash", status = status.code().unwrap_or_default().to_string())
                    }
                },
            },
        };
        msg!("check-failed", reason = reason)
    }

    pub fn write(
        &self,
        page: &mut TextPage<impl Write>,
        solution: &Solution,
        is_detected: bool,
    ) -> io::Result<()> {
        let flags = format!("--format {}", self.judge.name);
        page.say(msg!(if is_detected { "check-detected" } else { "contest-told" }, flags = flags))?;
        page.paragraph(self.headline())?;
        match &self.flaw {
            None => self.write_passed(page),
            Some(Flaw::Slow(slowness)) => self.write_slowness(page, slowness),
            Some(Flaw::Failure { trial, is_least }) => self.write_failure(page, trial, *is_least),
            Some(Flaw::BadAccess { trial, access }) => {
                page.input(msg!("check-input"), &trial.file)?;
                page.bad_access(access, solution)
            }
        }
    }

    fn write_passed(&self, page: &mut TextPage<impl Write>) -> io::Result<()> {
        let time = self.time.map(|(time, _)| msg!("contest-time", seconds = seconds(time)));
        let cut = self.is_cut_short.then(|| msg!("contest-cut-by-time"));
        let clean = self.was_sanitized.then(|| msg!("check-sanitizers-clean"));
        [time, cut, clean].into_iter().flatten().try_for_each(|it| page.say(it))
    }

    fn write_slowness(
        &self,
        page: &mut TextPage<impl Write>,
        slowness: &Slowness,
    ) -> io::Result<()> {
        let (trial, case) = (&slowness.trial, &slowness.trial.test.0[0]);
        let patterns = match slowness.hard {
            Hard::Nested => msg!("contest-nested"),
            Hard::Deep => msg!("contest-deep"),
            Hard::NearMiss => msg!("contest-near-miss"),
            Hard::Equal => msg!("contest-equal"),
        };
        let longest = case.patterns.iter().map(String::len).max().unwrap_or(0);
        page.say(msg!(
            "contest-slow",
            patterns = patterns.with("count", case.patterns.len()).with("longest", longest),
            length = case.text.len(),
            stopped = usize::from(trial.outcome == Outcome::Slow),
            seconds = seconds(trial.run.time),
            twins = seconds(slowness.twins),
        ))?;
        page.kept_input(&trial.file)?;
        let Some(name) = self.fault() else { return page.say(msg!("contest-compares-anew")) };
        page.heading(msg!("check-fault", name = name))?;
        page.say(msg!("contest-walks"))?;
        let mend = match slowness.hard {
            Hard::NearMiss => msg!("contest-mend-output-links"),
            _ => msg!("contest-mend-sums"),
        };
        page.say(msg!("check-mend", mend = mend))?;
        page.paragraph(msg!("contest-lesson"))?;
        writeln!(page.out, "  trieline --example fail-tree")
    }

    fn write_failure(
        &self,
        page: &mut TextPage<impl Write>,
        trial: &Trial,
        is_least: bool,
    ) -> io::Result<()> {
        page.input(msg!(if is_least { "check-input-least" } else { "check-input" }), &trial.file)?;
        page.block(msg!("check-expected"), &trial.expected)?;
        page.block(msg!("check-actual"), &trial.run.output)?;
        if trial.outcome != Outcome::Wrong && !trial.run.errors.trim().is_empty() {
            page.block(msg!("check-errors"), trial.run.errors.trim_end())?;
        }
        let difference = first_difference(self.judge, &trial.expected, &trial.run.output);
        if let Some(Difference { line, expected, printed }) =
            difference.filter(|_| trial.outcome == Outcome::Wrong)
        {
            let word = |word: Option<&str>| {
                word.map_or(msg!("contest-nothing"), |it| msg!("contest-word", word = excerpt(it)))
            };
            page.heading(msg!("check-difference"))?;
            page.say(msg!(
                "contest-difference",
                line = line,
                expected = word(expected),
                printed = word(printed)
            ))?;
        }
        // What could not be dropped from the input is what the failure needs.
        let cases = &trial.test.0;
        let needs = [
            ("contest-needs-cases", cases.len() > 1),
            ("contest-needs-equal", cases.iter().any(|case| case.has_equal_patterns())),
            ("contest-needs-space", trial.file.contains(' ')),
        ];
        needs.iter().filter(|it| is_least && it.1).try_for_each(|(id, _)| page.say(msg!(*id)))
    }

    /// The test that a lesson can be made of.
    fn failure(&self) -> Option<&Trial> {
        match self.flaw.as_ref()? {
            Flaw::Failure { trial, .. } | Flaw::BadAccess { trial, .. } => Some(trial),
            Flaw::Slow(_) => None,
        }
    }

    pub fn has_lesson(&self) -> bool {
        self.failure().is_some()
    }

    /// Of several cases it takes the last, for that is the one that the earlier ones have spoilt.
    pub fn lesson(&self) -> Result<Option<Lesson>> {
        let Some(trial) = self.failure() else { return Ok(None) };
        let input = input::parse(&trial.file, self.judge.format(), &Options::default())?;
        let case = input.all_cases().last().unwrap_or(&input.problem);
        let mut saved = Lesson { format: input.format, ..Lesson::of(case, Method::default()) };
        saved.script.title = Prose::of(&msg!("check-lesson-title"));
        Ok(Some(saved))
    }
}
