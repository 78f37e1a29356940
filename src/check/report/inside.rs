//! A look inside the program: what it has told of its automaton, or how to make it tell.

use std::io::{self, Write};
use std::path::Path;
use std::rc::Rc;

use include_dir::{Dir, include_dir};

use super::ReportWriter;
use crate::algorithms::Algorithm;
use crate::check::build::language::Language;
use crate::check::failure::Failure;
use crate::check::judge::Trial;
use crate::check::task::Task;
use crate::message::{Message, msg};
use crate::support::watch::Unwatched;
use crate::timeline::Plan;
use crate::told::{ToldAutomaton, ToldLog};

/// Lines to paste, by what they print and by language.
static SNIPPETS: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/assets/snippets");

/// What a program has told in one run, held against the right automaton.
pub struct Inside {
    pub log: ToldLog,
    pub plan: Rc<Plan>,
    pub told: ToldAutomaton,
}

impl Inside {
    /// Also returns the warnings about lines that cannot be read.
    pub fn of(task: &Task, trial: &Trial) -> (Option<Inside>, Vec<Message>) {
        let (log, warnings) = ToldLog::read(&[trial.run.told.as_str(), &trial.run.errors].concat());
        let inside = || {
            // With its first edges gone, a log would show faults that the program does not have.
            (!log.is_empty() && trial.run.has_all_errors).then_some(())?;
            let method = log.method(task.method(&trial.problem), &trial.problem);
            let plan = Plan::new(trial.problem.clone(), method, &mut Unwatched).ok()?;
            Some(Inside { told: ToldAutomaton::compare(&log, &plan)?, plan, log })
        };
        (inside(), warnings)
    }
}

impl<W: Write> ReportWriter<'_, W> {
    pub(super) fn inside(&mut self, failure: &Failure) -> io::Result<()> {
        let (trial, task) = (&failure.trial, &self.findings.protocol.task);
        let (inside, warnings) = Inside::of(task, trial);
        let mut sentences = Vec::new();
        if let Some(Inside { told, .. }) = &inside {
            sentences.extend(told.wrong.first().map(|first| told.sentence(first)));
            sentences.extend(told.remarks().into_iter().chain(told.conventions.clone()));
            sentences.push(told.summary());
        }
        sentences.extend(warnings);
        if !sentences.is_empty() {
            self.page.heading(msg!("pane-yours"))?;
            sentences.into_iter().try_for_each(|it| self.page.say(it))?;
        }
        let is_unexplained = failure.diagnosis.is_none() && failure.access.is_none();
        let is_of_search = trial.is_wrong_answer() || trial.is_hang();
        let could_tell = inside.is_none() && trial.run.has_all_errors && trial.input.is_small();
        if !(is_unexplained && is_of_search && could_tell) {
            return Ok(());
        }
        let is_of_prefix = task.method(&trial.problem).algorithm == Algorithm::KMP;
        self.page.heading(msg!("check-look-inside"))?;
        self.page.say(if is_of_prefix {
            msg!("check-tell-prefix")
        } else {
            msg!("check-tell-trie")
        })?;
        let extension = match self.solution.names.first().and_then(|it| Language::of(Path::new(it)))
        {
            Some(Language::Python) => "py",
            Some(Language::Java | Language::Kotlin) => "java",
            _ => "cpp",
        };
        let name = format!("{}.{extension}.txt", if is_of_prefix { "prefix" } else { "trie" });
        let snippet = SNIPPETS.get_file(name).and_then(|file| file.contents_utf8());
        // Code is never wrapped, so that it can be copied.
        snippet
            .unwrap_or_default()
            .lines()
            .try_for_each(|line| writeln!(self.page.out, "    {line}"))
    }
}
