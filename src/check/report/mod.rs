//! What `check` has found, as a page of text and as a lesson.

mod inside;
pub mod lesson;
pub mod page;
mod parts;
mod preface;

use std::io::{self, Write};

use super::diagnosis::difference::AnswerDifference;
use super::diagnosis::name::Diagnosis;
use super::failure::{CheckFindings, Failure, SanitizerUse};
use super::growth::{Cutoff, Timing};

use super::build::solution::Solution;
use super::judge::{Trial, Verdict};
use super::noise::Noise;
use crate::message::msg;
use crate::message::names::Named;
use crate::problem::Mode;
use page::TextPage;

const LAST_ERRORS: usize = 16;

pub struct ReportWriter<'a, W> {
    pub page: &'a mut TextPage<W>,
    pub solution: &'a Solution,
    pub findings: &'a CheckFindings,
    /// Whether the user has left the format to be found, and has allowed noise.
    pub is_detected: bool,
    pub skips_noise: bool,
}

impl<W: Write> ReportWriter<'_, W> {
    pub fn write(&mut self) -> io::Result<()> {
        let CheckFindings { protocol, failures, with_equal_patterns, noise, passed, .. } =
            self.findings;
        if self.is_detected {
            self.page.say(msg!("check-detected", flags = protocol.task.flags()))?;
            if protocol.task.accepts_any {
                self.page.say(msg!("check-detected-no-overlaps"))?;
            }
        }
        if self.is_detected || self.solution.command.is_some() {
            writeln!(self.page.out)?;
        }
        self.page.say(match (failures.first(), with_equal_patterns, noise.is_empty()) {
            (Some(failure), ..) => msg!("check-failed", reason = failure.headline()),
            (None, ..) if self.findings.excess().is_some() => msg!("check-failed-slow"),
            (None, Some(_), _) => msg!("check-failed-on-equal", inputs = *passed),
            (None, None, true) => msg!("check-passed", inputs = *passed),
            (None, None, false) if self.skips_noise => msg!("check-passed-noisy", inputs = *passed),
            (None, None, false) => msg!("check-failed-noisy", inputs = *passed),
        })?;
        let diagnosis = failures.first().and_then(|it| it.diagnosis.as_ref());
        if diagnosis.is_some_and(Diagnosis::is_of_printing) && !protocol.task.is_of_shifts() {
            self.page.say(msg!("check-only-printing"))?;
        }
        let is_answer_right = failures.iter().all(|it| it.trial.bad_access().is_some());
        if let Some(timing) = self.findings.timing.as_ref().filter(|_| is_answer_right) {
            if !failures.is_empty() {
                self.page.say(msg!("check-answers-right", inputs = *passed))?;
            }
            self.timing(timing)?;
        }
        self.findings.excess().map_or(Ok(()), |growth| self.page.say(growth.sentence()))?;
        self.sanitizers()?;
        for (index, failure) in failures.iter().enumerate() {
            if index > 0 {
                self.page.part(msg!("check-also"))?;
                self.page.say(msg!("check-also-reason", reason = failure.headline()))?;
            }
            self.failure(failure)?;
        }
        if let Some(failure) = with_equal_patterns {
            self.page.part(msg!("check-equal-title"))?;
            self.page.say(msg!("check-equal", reason = failure.headline()))?;
            self.failure(failure)?;
        }
        self.noise()?;
        self.hints()
    }

    fn sanitizers(&mut self) -> io::Result<()> {
        match &self.findings.sanitizers {
            SanitizerUse::Used if self.findings.failures.is_empty() => {
                self.page.say(msg!("check-sanitizers-clean"))
            }
            SanitizerUse::CouldNotRun { errors } => {
                self.page.paragraph(msg!("check-sanitizers-failed"))?;
                let said = errors.lines().find(|line| line.contains(char::is_alphabetic));
                said.into_iter().try_for_each(|line| self.page.quote(line).map(drop))
            }
            SanitizerUse::Used | SanitizerUse::NotBuilt => Ok(()),
        }
    }

    fn timing(&mut self, timing: &Timing) -> io::Result<()> {
        let seconds = format!("{:.2}", timing.time.as_secs_f64());
        self.page.say(msg!("check-time", seconds = seconds, length = timing.length))?;
        let limit = self.findings.protocol.task.limits().text;
        match timing.cutoff {
            Some(Cutoff::Trace) => self.page.say(msg!("check-cut-by-trace", length = limit)),
            Some(Cutoff::Time) => self.page.say(msg!("check-cut-by-time", length = limit)),
            None => Ok(()),
        }
    }

    fn failure(&mut self, failure: &Failure) -> io::Result<()> {
        let (trial, task) = (&failure.trial, &self.findings.protocol.task);
        if trial.is_time_out() {
            let seconds = (failure.waited.as_secs_f64() * 10.0).round() / 10.0;
            self.page.say(msg!("check-waited", seconds = seconds.to_string()))?;
        }
        let remarks = [
            ("check-unread-yet", trial.is_time_out() && !trial.run.has_read),
            ("check-unsteady", failure.is_unsteady),
        ];
        remarks.iter().filter(|it| it.1).try_for_each(|(id, _)| self.page.say(msg!(*id)))?;
        self.input(if failure.is_least { "check-input-least" } else { "check-input" }, trial)?;
        let is_sanitized = trial.bad_access().is_some();
        if !is_sanitized {
            let expected = if task.accepts_any { "check-expected-one" } else { "check-expected" };
            self.page.block(msg!(expected), &task.format.print(&trial.expected))?;
            self.output(trial)?;
        }
        let errors: Vec<_> = trial.run.errors.trim_end().lines().collect();
        if !errors.is_empty() && !trial.is_wrong_answer() && !is_sanitized {
            let last = &errors[errors.len().saturating_sub(LAST_ERRORS)..];
            self.page.block(msg!("check-errors"), &last.join("\n"))?;
        }
        if trial.is_wrong_answer() {
            self.page.heading(msg!("check-difference"))?;
            AnswerDifference::of(task.format, trial)
                .sentences(failure.diagnosis.as_ref().is_some_and(|it| !it.is_of_printing()))
                .into_iter()
                .try_for_each(|it| self.page.say(it))?;
        }
        if let Some(symbol) = failure.literal(task) {
            self.page.say(msg!("check-literal", symbol = symbol))?;
        }
        failure.clue.iter().try_for_each(|it| self.page.say(it.clone()))?;
        if let Some(access) = &failure.access {
            self.page.bad_access(access, self.solution)?;
        }
        if let Some(diagnosis) = &failure.diagnosis {
            self.diagnosis(trial, diagnosis)?;
        }
        self.inside(failure)?;
        if let Some(nearest) = &failure.nearest {
            self.input("check-nearest", nearest)?;
            self.page.block(msg!("check-nearest-answer"), &task.format.print(&nearest.rows))?;
        }
        Ok(())
    }

    fn input(&mut self, title: &'static str, trial: &Trial) -> io::Result<()> {
        self.page.input(msg!(title), &trial.file)
    }

    /// With the answer that was read in it, where that is not plain to see.
    fn output(&mut self, trial: &Trial) -> io::Result<()> {
        let (output, answer) =
            (trial.run.output.trim_end(), self.findings.protocol.task.format.print(&trial.rows));
        self.page.block(msg!("check-actual"), output)?;
        let has_answer = matches!(trial.verdict, Verdict::Right | Verdict::Wrong(_));
        if has_answer && !output.is_empty() && !output.lines().map(str::trim_end).eq(answer.lines())
        {
            self.page.block(msg!("check-answer-read"), &answer)?;
        }
        Ok(())
    }

    fn diagnosis(&mut self, trial: &Trial, diagnosis: &Diagnosis) -> io::Result<()> {
        let task = &self.findings.protocol.task;
        for named in &diagnosis.faults {
            self.page.heading(msg!("check-fault", name = named.fault.name()))?;
            self.page.say(msg!("check-rule", rule = named.fault.rule()))?;
            self.page.say(named.fault.explanation())?;
            named.remark.iter().try_for_each(|it| self.page.say(it.clone()))?;
            // The stepper's way to print wrongly need not be the program's.
            let plan = named.broken_rule.and_then(|_| lesson::plan(task, trial).ok());
            if let Some(divergence) = plan.and_then(|plan| lesson::divergence(&plan, named)) {
                if task.is_of_shifts() {
                    self.page.say(msg!("remark-shift"))?;
                }
                self.page.say(msg!("check-here", here = divergence.sentence))?;
            } else if !named.shows {
                self.page.say(msg!("check-elsewhere"))?;
            }
            self.page.say(msg!("check-mend", mend = named.fault.mend()))?;
        }
        if let Some(mode) = diagnosis.other_mode {
            self.page.heading(msg!("check-mode-title"))?;
            self.page.say(msg!("check-mode", mode = mode.name(), asked = task.mode.name()))?;
        }
        diagnosis
            .agreements
            .map_or(Ok(()), |it| self.page.paragraph(msg!("check-agreements", inputs = it)))
    }

    fn noise(&mut self) -> io::Result<()> {
        let CheckFindings { protocol, noise, .. } = self.findings;
        if noise.is_empty() {
            return Ok(());
        }
        self.page.part(msg!("check-noise-title"))?;
        noise.iter().try_for_each(|(noise, _)| self.page.say(noise.sentence(protocol)))?;
        let example = noise.iter().find(|it| matches!(it.0, Noise::Text(_) | Noise::Layout));
        if let Some((_, trial)) = example.filter(|_| self.findings.first_failure().is_none()) {
            self.input("check-input-example", trial)?;
            self.output(trial)?;
        }
        match self.findings.passes(true) && !self.skips_noise {
            true => self.page.paragraph(msg!("check-hint-noise")),
            false => Ok(()),
        }
    }

    /// The program may be right for another task, or another variant of it.
    fn hints(&mut self) -> io::Result<()> {
        let CheckFindings { protocol, other_task, failures, noise, .. } = self.findings;
        if let Some(other) = other_task {
            return self.page.paragraph(msg!("check-hint-task", flags = other.flags()));
        }
        let is_unexplained = |it: &&Failure| {
            it.trial.is_wrong_answer()
                && it.diagnosis.as_ref().is_none_or(|it| it.faults.is_empty())
        };
        if failures.first().filter(is_unexplained).is_none() {
            Ok(())
        } else if !protocol.is_understood() && !noise.is_empty() {
            self.page.paragraph(msg!("check-hint-unread-answer"))
        } else if protocol.task.mode != Mode::Overlapping && !protocol.task.accepts_any {
            self.page.paragraph(msg!("check-hint-any"))
        } else {
            Ok(())
        }
    }
}
