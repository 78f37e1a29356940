//! `trieline report`: what a lab report needs, as HTML or Markdown.

use std::path::PathBuf;

use anyhow::Result;

use super::args::{InputArgs, Job};
use super::progress::Progress;
use crate::algorithms::Method;
use crate::export::report::LabReport;
use crate::input::Needs;
use crate::message::{Lang, msg};
use crate::platform::files;
use crate::timeline::Plan;

#[derive(Debug, clap::Args)]
pub struct Report {
    #[command(flatten)]
    input: InputArgs,
    #[arg(short = 'o', long = "output", value_name = "FILE")]
    report_output: PathBuf,
}

impl Report {
    pub fn run(&self, lang: Lang) -> Result<()> {
        let path = &self.report_output;
        if !files::has_extension(path, &["html", "htm", "md"]) {
            return Err(msg!("report-extension", path = path.display().to_string()).into());
        }
        files::protect(self.input.files());
        files::refuse_inputs([path])?;
        let Job { input, method } = self.input.job(Needs::PatternsAndText, lang)?;
        let mut progress = Progress::new(lang);
        let plan = Plan::new(input.problem, Method { counts: false, ..method }, &mut progress)?;
        let report = LabReport::new(&plan, input.format, input.remark, lang, &mut progress)?;
        if !files::has_extension(path, &["md"]) {
            return Ok(files::save(path, report.html().as_bytes())?);
        }
        // The pictures first, so that no report ever lacks one.
        let (text, pictures) =
            report.markdown(&path.file_stem().unwrap_or_default().to_string_lossy());
        files::refuse_inputs(pictures.iter().map(|(name, _)| path.with_file_name(name)))?;
        for (name, bytes) in pictures {
            files::save(&path.with_file_name(name), bytes)?;
        }
        Ok(files::save(path, text.as_bytes())?)
    }
}
