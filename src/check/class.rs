//! Checking many programs at once, each on a core of its own.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use anyhow::Result;

use super::build::solution::Solution;
use super::build::submission::Submission;
use super::build::workshop::ToolOutput;
use super::contest::ContestFindings;
use super::failure::CheckFindings;
use super::findings::Findings;
use super::outcome::Outcome;
use super::report::page::TextPage;
use super::{CheckOptions, check};
use crate::message::names::Named;
use crate::message::{Lang, Message, msg};
use crate::platform::files;
use crate::support::watch::{ProgressWatcher, Unwatched};

/// File systems allow 255 bytes.
const LONGEST_NAME: usize = 200;

/// One row of the class's table.
pub struct Mark {
    pub program: String,
    /// The flags that ask for it.
    pub task: Option<String>,
    pub outcome: Outcome,
    pub faults: Vec<String>,
    /// On the largest input that it has answered, with the length of that text.
    pub time: Option<(Duration, usize)>,
    /// Whether a judge would trip over what it reads or prints.
    pub has_noise: bool,
    pub is_repaired: bool,
    /// Why it does not pass, in a sentence.
    pub reason: Option<Message>,
    /// Why its report or its lesson could not be saved.
    pub unsaved: Option<Message>,
}

pub struct ClassCheck<'a> {
    pub options: &'a CheckOptions,
    /// The folder for the reports and the lessons.
    pub reports: Option<&'a Path>,
    pub lang: Lang,
}

impl ClassCheck<'_> {
    /// The marks are in the order of the submissions.
    pub fn run(
        &self,
        submissions: &[Submission],
        watch: &mut (dyn ProgressWatcher + Send),
    ) -> Vec<Mark> {
        let (count, stems) = (submissions.len(), file_stems(submissions));
        let workers = self.options.jobs.min(count);
        let options = CheckOptions { jobs: self.options.jobs / workers, ..self.options.clone() };
        let (next, done) = (AtomicUsize::new(0), Mutex::new((Vec::new(), watch)));
        let work = || {
            while let index = next.fetch_add(1, Relaxed)
                && let Some(submission) = submissions.get(index)
            {
                let stem = self.reports.map(|folder| folder.join(&stems[index]));
                let mark = self.mark(submission, &options, stem);
                let (marks, watch) = &mut *done.lock().unwrap_or_else(PoisonError::into_inner);
                marks.push((index, mark));
                let _ = watch.progress(marks.len(), count);
            }
        };
        std::thread::scope(|scope| (0..workers).for_each(|_| drop(scope.spawn(work))));
        let (mut marks, _) = done.into_inner().unwrap_or_else(PoisonError::into_inner);
        marks.sort_by_key(|(index, _)| *index);
        marks.into_iter().map(|(_, mark)| mark).collect()
    }

    /// `stem` is the path of its report and its lesson, without their extensions.
    fn mark(&self, submission: &Submission, options: &CheckOptions, stem: Option<PathBuf>) -> Mark {
        let mut mark = Mark {
            program: submission.name.clone(),
            task: None,
            outcome: Outcome::NotBuilt,
            faults: Vec::new(),
            time: None,
            has_noise: false,
            is_repaired: false,
            reason: None,
            unsaved: None,
        };
        let mut page = TextPage { out: Vec::new(), lang: self.lang };
        let named =
            |extension: &str| stem.as_ref().map(|stem| stem.with_added_extension(extension));
        let mut examine = || -> Result<()> {
            let solution = Solution::of(submission.project.as_ref().map_err(Clone::clone)?, &[])?;
            (mark.outcome, mark.is_repaired) = (Outcome::NotRead, !solution.repairs.is_empty());
            page.preface(&solution)?;
            let findings = check(&solution, options, &|_| Box::new(Unwatched))?;
            match &findings {
                Findings::Course(findings) => mark.note(findings),
                Findings::Contest(findings) => mark.note_contest(findings),
            }
            let Some(path) = named("toml") else { return Ok(()) };
            findings.write(&mut page, &solution, options.variant.format.is_none(), true)?;
            match findings.save(&path) {
                Ok(()) if findings.has_lesson() => page.farewell(Some(&path))?,
                saved => mark.unsaved = saved.err().map(|error| said(&error)),
            }
            Ok(())
        };
        if let Err(error) = examine() {
            mark.outcome = error.downcast_ref().copied().unwrap_or(mark.outcome);
            let first_error = compiler_error(&error).filter(|_| mark.outcome == Outcome::NotBuilt);
            mark.reason = Some(first_error.unwrap_or_else(|| said(&error)));
            let _ = page.tool_output(&error).and_then(|()| page.say(said(&error)));
        }
        let saved = named("txt").map(|path| files::save(&path, &page.out));
        Mark { unsaved: saved.and_then(Result::err).or(mark.unsaved), ..mark }
    }
}

impl Mark {
    fn note_contest(&mut self, findings: &ContestFindings) {
        (self.outcome, self.time) = (findings.outcome(), findings.time);
        self.task = Some(format!("--format {}", findings.judge.name));
        self.faults.extend(findings.fault().map(str::to_owned));
        self.reason = (self.outcome != Outcome::Passed).then(|| findings.headline());
    }

    fn note(&mut self, findings: &CheckFindings) {
        self.outcome = Outcome::of(findings);
        self.task = Some(findings.protocol.task.flags());
        self.has_noise = !findings.noise.is_empty();
        self.time = findings.timing.as_ref().map(|timing| (timing.time, timing.length));
        let failures = findings.failures.iter().chain(&findings.with_equal_patterns);
        for named in failures.filter_map(|it| it.diagnosis.as_ref()).flat_map(|it| &it.faults) {
            let name = named.fault.name().to_owned();
            self.faults.extend((!self.faults.contains(&name)).then_some(name));
        }
        self.reason = match (findings.failures.first(), &findings.with_equal_patterns) {
            (_, _) if self.outcome == Outcome::Slow && findings.excess().is_some() => {
                findings.excess().map(|growth| growth.sentence())
            }
            (Some(failure), _) => Some(msg!("check-failed", reason = failure.headline())),
            (None, equal) => equal.as_ref().map(|_| msg!("class-equal-patterns")),
        };
    }
}

fn said(error: &anyhow::Error) -> Message {
    error.downcast_ref().cloned().unwrap_or_else(|| Message::verbatim(error.to_string()))
}

/// The table has no room for all that a compiler says.
fn compiler_error(error: &anyhow::Error) -> Option<Message> {
    let ToolOutput(text) = error.downcast_ref()?;
    let line = text.lines().find(|line| line.contains("rror") || line.contains("undefined"));
    Some(msg!("class-not-built", line = line.or(text.lines().next_back())?.trim()))
}

/// A name for each submission's files, which every system allows and no other submission has.
fn file_stems(submissions: &[Submission]) -> Vec<String> {
    let mut taken = HashSet::new();
    let stem = |submission: &Submission| {
        let is_barred = |c: char| c.is_control() || "/\\:*?\"<>|".contains(c);
        let name = submission.name.replace(is_barred, "_");
        let name = name.trim_start_matches(['.', '_']);
        let name = &name[..name.floor_char_boundary(LONGEST_NAME)];
        let mut names = (1..).map(|copy| match copy {
            1 if !name.is_empty() => name.to_owned(),
            _ => format!("{name}-{copy}"),
        });
        names.find(|name| taken.insert(name.to_lowercase())).unwrap_or_default()
    };
    submissions.iter().map(stem).collect()
}
