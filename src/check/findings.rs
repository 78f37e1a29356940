//! What a check has found, whichever kind of task the program solves.

use std::io::{self, Write};
use std::path::Path;

use anyhow::Result;

use super::build::solution::Solution;
use super::contest::ContestFindings;
use super::failure::CheckFindings;
use super::outcome::Outcome;
use super::report::{ReportWriter, lesson, page::TextPage};
use crate::lesson::{Lesson, Opened};

pub enum Findings {
    Course(Box<CheckFindings>),
    /// Of an online judge's problem.
    Contest(Box<ContestFindings>),
}

impl Findings {
    pub fn passes(&self, skips_noise: bool) -> bool {
        match self {
            Findings::Course(findings) => findings.passes(skips_noise),
            Findings::Contest(findings) => findings.outcome() == Outcome::Passed,
        }
    }

    pub fn write(
        &self,
        page: &mut TextPage<impl Write>,
        solution: &Solution,
        is_detected: bool,
        skips_noise: bool,
    ) -> io::Result<()> {
        match self {
            Findings::Course(findings) => {
                ReportWriter { page, solution, findings, is_detected, skips_noise }.write()
            }
            Findings::Contest(findings) => findings.write(page, solution, is_detected),
        }
    }

    /// Whether there is a failing input to step through.
    pub fn has_lesson(&self) -> bool {
        match self {
            Findings::Course(findings) => findings.first_failure().is_some(),
            Findings::Contest(findings) => findings.has_lesson(),
        }
    }

    fn lesson(&self) -> Result<Option<Lesson>> {
        match self {
            Findings::Course(findings) => lesson::of(findings),
            Findings::Contest(findings) => findings.lesson(),
        }
    }

    /// Saves that input as a lesson, if there is one.
    pub fn save(&self, path: &Path) -> Result<()> {
        self.lesson()?.map_or(Ok(()), |lesson| lesson::write(&lesson, path))
    }

    /// The same lesson, ready for the stepper.
    pub fn opened(&self) -> Result<Option<Opened>> {
        self.lesson()?.as_ref().map(lesson::opened).transpose()
    }
}
