//! `trieline check`: test somebody's solution, and explain its fault.

use std::ffi::OsString;
use std::io::{self, ErrorKind, Write};
use std::num::NonZero;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use anyhow::Result;

use super::output;
use super::progress::Progress;
use crate::check::{
    self, CheckOptions, CompilerOutput, ReportWriter, Solution, TaskFlags, TextPage,
};
use crate::message::{Lang, Message, msg};
use crate::platform::files;

const FAULT_FOUND: u8 = 1;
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
    #[arg(long)]
    distinct: bool,
    #[arg(long)]
    skip_noise: bool,
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    jobs: Option<usize>,
    program: OsString,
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
        let cores = std::thread::available_parallelism().map_or(1, NonZero::get);
        let options = CheckOptions {
            variant: self.variant.clone(),
            seed: self.seed,
            cases: self.cases,
            timeout: self.timeout.as_deref().map(timeout).transpose()?,
            distinct: self.distinct,
            jobs: self.jobs.unwrap_or(cores).clamp(1, MOST_JOBS),
        };
        options.task()?;
        let words: Vec<_> = [&self.program].into_iter().chain(&self.arguments).cloned().collect();
        files::protect(words.iter().map(PathBuf::from));
        files::refuse_inputs(&self.save)?;
        self.save.as_deref().map(check::room_at).transpose()?;
        let solution = Solution::new(words).inspect_err(|error| {
            if let Some(CompilerOutput(errors)) = error.downcast_ref() {
                let _ = TextPage { out: io::stderr(), lang }.quote(errors);
            }
        })?;
        let page = &mut TextPage { out: output::stdout(), lang };
        let mut written =
            solution.command.iter().try_for_each(|it| writeln!(page.out, "{}", it.text(lang)));
        written = written.and_then(|()| page.out.flush());
        let findings =
            check::check(&solution, &options, &|title| Box::new(Progress::titled(title, lang)))?;

        let (is_detected, skips_noise) = (self.variant.format.is_none(), self.skip_noise);
        let mut report = ReportWriter {
            page,
            solution: &solution,
            findings: &findings,
            is_detected,
            skips_noise,
        };
        written = written.and_then(|()| report.write());
        if findings.first_failure().is_some() {
            self.save.as_ref().map(|path| check::save(&findings, path)).transpose()?;
            written = written.and_then(|()| report.farewell(self.save.as_deref()));
        }
        match written.and_then(|()| page.out.flush()) {
            // The verdict stands, even if nobody reads the report to its end.
            Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
            _ if findings.passes(skips_noise) => Ok(ExitCode::SUCCESS),
            _ => Ok(ExitCode::from(FAULT_FOUND)),
        }
    }
}

fn timeout(value: &str) -> Result<Duration, Message> {
    let seconds = value.replace(',', ".").parse().ok();
    let timeout = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    timeout.filter(|it| !it.is_zero()).ok_or_else(|| msg!("check-bad-timeout", value = value))
}
