//! `trieline check`: test somebody's solution, and explain its fault.

use std::ffi::OsString;
use std::io::{self, Write};

use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use anyhow::Result;

use super::output::{self, verdict};
use super::progress::Progress;
use super::{class, stepper};
use crate::check::{
    self, CheckOptions, ClassCheck, Outcome, Solution, Submission, TaskFlags, TextPage,
};
use crate::message::{Lang, Message, msg};
use crate::platform::{self, files};
use crate::stepper::Stepper;

const MOST_JOBS: usize = 64;

#[derive(Debug, clap::Args)]
pub struct Check {
    #[command(flatten)]
    variant: TaskFlags,
    #[arg(long, value_name = "N", default_value_t = 1, allow_negative_numbers = true)]
    seed: u64,
    #[arg(long, value_name = "N", default_value_t = 200, allow_negative_numbers = true)]
    cases: usize,
    #[arg(long, value_name = "SECONDS", allow_negative_numbers = true)]
    timeout: Option<String>,
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
    #[arg(long, conflicts_with = "each")]
    open: bool,
    #[arg(long)]
    distinct: bool,
    #[arg(long)]
    skip_noise: bool,
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    jobs: Option<usize>,
    #[arg(long, value_name = "FOLDER-OR-FILES", num_args = 0..)]
    each: Option<Vec<PathBuf>>,
    #[arg(id = "class_json", long = "json", conflicts_with = "csv")]
    json: bool,
    #[arg(long)]
    csv: bool,
    #[arg(required_unless_present = "each")]
    program: Option<OsString>,
    #[arg(
        id = "program_arguments",
        value_name = "ARGUMENTS",
        trailing_var_arg = true,
        allow_hyphen_values = true
    )]
    arguments: Vec<OsString>,
}

impl Check {
    pub fn run(&self, lang: Lang) -> Result<ExitCode> {
        let options = CheckOptions {
            variant: self.variant.clone(),
            seed: self.seed,
            cases: self.cases,
            timeout: self.timeout.as_deref().map(timeout).transpose()?,
            distinct: self.distinct,
            jobs: self.jobs.unwrap_or_else(platform::cores).clamp(1, MOST_JOBS),
        };
        options.task()?;
        let words: Vec<_> = self.program.iter().chain(&self.arguments).cloned().collect();
        files::protect(words.iter().map(PathBuf::from));
        match &self.each {
            Some(paths) => {
                let paths = paths.iter().cloned().chain(words.into_iter().map(PathBuf::from));
                self.check_class(&Vec::from_iter(paths), &options, lang)
            }
            None if self.json || self.csv => {
                Err(msg!("check-needs-each", flag = if self.json { "--json" } else { "--csv" })
                    .into())
            }
            None => self.check_one(words, &options, lang).inspect_err(|error| {
                let _ = TextPage { out: io::stderr(), lang }.tool_output(error);
            }),
        }
    }

    fn check_class(
        &self,
        paths: &[PathBuf],
        options: &CheckOptions,
        lang: Lang,
    ) -> Result<ExitCode> {
        let is_flag = |path: &&PathBuf| path.to_string_lossy().starts_with('-') && !path.exists();
        if let Some(flag) = paths.iter().find(is_flag) {
            return Err(msg!("check-unknown-flag", flag = flag.display().to_string()).into());
        } else if paths.is_empty() {
            return Err(msg!("check-each-what").into());
        }
        let reports = self.save.as_deref();
        let submissions = Submission::all(paths, reports)?;
        if let Some(folder) = reports {
            std::fs::create_dir_all(folder).map_err(|error| files::unwritable(folder, &error))?;
        }
        let mut progress =
            Progress::titled(msg!("class-checking", count = submissions.len()), lang);
        let marks = ClassCheck { options, reports, lang }.run(&submissions, &mut progress);
        drop(progress);
        let out = &mut output::stdout();
        let written = match (self.json, self.csv) {
            (true, _) => class::json(out, &marks, lang),
            (_, true) => class::csv(out, &marks, lang),
            _ => class::table(out, &marks, lang),
        };
        let passes = marks.iter().all(|mark| mark.outcome == Outcome::Passed);
        let status = verdict(written.and_then(|()| out.flush()), passes)?;
        let mut unsaved: Vec<_> = marks.into_iter().filter_map(|mark| mark.unsaved).collect();
        let last = unsaved.pop();
        output::warn(&unsaved, lang);
        last.map_or(Ok(status), |error| Err(error.into()))
    }

    fn check_one(
        &self,
        words: Vec<OsString>,
        options: &CheckOptions,
        lang: Lang,
    ) -> Result<ExitCode> {
        files::refuse_inputs(&self.save)?;
        self.save.as_deref().map(check::room_at).transpose()?;
        let glyphs = self.open.then(|| stepper::glyphs(false)).transpose()?;
        let solution = Solution::new(words)?;
        output::warn(&solution.warnings, lang);
        let page = &mut TextPage { out: output::stdout(), lang };
        let mut written = page.preface(&solution);
        let findings =
            check::check(&solution, options, &|title| Box::new(Progress::titled(title, lang)))?;

        let (is_detected, skips_noise) = (self.variant.format.is_none(), self.skip_noise);
        written = written.and_then(|()| findings.write(page, &solution, is_detected, skips_noise));
        if findings.has_lesson() {
            self.save.as_ref().map(|path| findings.save(path)).transpose()?;
            if self.save.is_some() || !self.open {
                written = written.and_then(|()| page.farewell(self.save.as_deref()));
            }
        }
        let status =
            verdict(written.and_then(|()| page.out.flush()), findings.passes(skips_noise))?;
        if let Some(glyphs) = glyphs
            && let Some(opened) = findings.opened()?
        {
            let method = opened.script.method;
            let stepper = Stepper::open(opened, method, None, &mut Progress::new(lang))?;
            stepper::show(stepper, self.save.clone(), glyphs, lang)?;
        }
        Ok(status)
    }
}

fn timeout(value: &str) -> Result<Duration, Message> {
    let seconds = value.replace(',', ".").parse().ok();
    let timeout = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    timeout.filter(|it| !it.is_zero()).ok_or_else(|| msg!("check-bad-timeout", value = value))
}
