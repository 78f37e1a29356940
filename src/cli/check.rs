//! `trieline check`: test somebody's solution, and explain its fault.

use std::ffi::OsString;
use std::io::{ErrorKind, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use anyhow::Result;

use super::output;
use super::progress::Progress;
use crate::check::{self, CheckResult, Judge, ReportWriter, Task, Variant};
use crate::message::{Lang, Message, msg};

const FAULT_FOUND: u8 = 1;

#[derive(Debug, clap::Args)]
pub struct Check {
    #[command(flatten)]
    variant: Variant,
    #[arg(long, value_name = "N", default_value_t = 1, allow_negative_numbers = true)]
    seed: u64,
    #[arg(long, value_name = "N", default_value_t = 200, allow_negative_numbers = true)]
    cases: usize,
    #[arg(long, value_name = "SECONDS", allow_negative_numbers = true)]
    timeout: Option<String>,
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
    #[arg(required = true, trailing_var_arg = true)]
    program: Vec<OsString>,
}

impl Check {
    pub fn run(&self, lang: Lang) -> Result<ExitCode> {
        let task = Task::new(self.variant.clone())?;
        self.save.as_deref().map(check::room_at).transpose()?;
        let timeout = self.timeout.as_deref().map(timeout).transpose()?;
        let mut judge = Judge::new(task, self.program.clone(), timeout);
        let watch = |title: Message| Progress::new(title.text(lang));
        let outcome = check::check(&mut judge, self.seed, self.cases, watch)?;

        let mut page = ReportWriter { out: output::stdout(), lang, judge: &judge };
        let (mut written, mut status) = (page.outcome(&outcome), ExitCode::SUCCESS);
        if let CheckResult::Failed(failure) = &outcome {
            self.save.as_ref().map(|path| check::save(failure, &judge.task, path)).transpose()?;
            written = written.and_then(|()| page.farewell(self.save.as_deref()));
            status = ExitCode::from(FAULT_FOUND);
        }
        match written.and_then(|()| page.out.flush()) {
            // The verdict stands, even if nobody reads the report to its end.
            Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
            _ => Ok(status),
        }
    }
}

fn timeout(value: &str) -> Result<Duration, Message> {
    let seconds = value.replace(',', ".").parse().ok();
    let timeout = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    timeout.filter(|it| !it.is_zero()).ok_or_else(|| msg!("check-bad-timeout", value = value))
}
