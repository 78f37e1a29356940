//! `trieline report`: the worked example and the tests of a lab report, as HTML or Markdown.

use std::io;
use std::path::PathBuf;

use anyhow::Result;

use super::args::InputArgs;
use super::output::warn;
use super::progress::Progress;
use crate::algorithms::Method;
use crate::check::{self, Outcome, Sample, Sampler, Solution, TextPage};
use crate::export::report::{LabReport, TestCase, TestRun};
use crate::input::{self, Input, Needs, Request};
use crate::message::{Lang, msg};
use crate::platform::files;
use crate::timeline::Plan;

#[derive(Debug, clap::Args)]
pub struct Report {
    #[command(flatten)]
    input: InputArgs,
    #[arg(value_name = "MORE")]
    more_inputs: Vec<PathBuf>,
    #[arg(short = 'o', long = "output", value_name = "FILE")]
    report_output: PathBuf,
    #[arg(id = "report_program", long = "program", value_name = "SOURCE")]
    program: Option<PathBuf>,
}

impl Report {
    pub fn run(&self, lang: Lang) -> Result<()> {
        let path = &self.report_output;
        if !files::has_extension(path, &["html", "htm", "md"]) {
            return Err(msg!("report-extension", path = path.display().to_string()).into());
        }
        files::protect(
            self.input.files().chain(self.more_inputs.clone()).chain(self.program.clone()),
        );
        files::refuse_inputs([path])?;
        let report = self.report(lang).inspect_err(|error| {
            let _ = TextPage { out: io::stderr(), lang }.tool_output(error);
        })?;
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

    fn report(&self, lang: Lang) -> Result<LabReport> {
        let solution =
            self.program.as_ref().map(|it| Solution::new(vec![it.into()])).transpose()?;
        let sampler = solution.as_ref().map(|solution| {
            warn(&solution.repairs, lang);
            let watch = Box::new(Progress::titled(msg!("check-learning"), lang));
            let Request { format, options, .. } = self.input.request()?;
            Sampler::new(solution, format, &options, watch)
        });
        let (sampler, mut tests) = (sampler.transpose()?, Vec::new());
        let has_table = sampler.is_some() || !self.more_inputs.is_empty();
        let mut open = |file: Option<&PathBuf>| -> Result<(Input, Method)> {
            let (input, method, text) = self.open(file, sampler.as_ref(), has_table)?;
            warn(&input.warnings, lang);
            match &sampler {
                Some(sampler) => {
                    let Sample { input, expected, output, outcome, time } =
                        sampler.run(&input.problem, text)?;
                    if outcome != Outcome::Passed {
                        warn(&[msg!("report-test-fails", number = tests.len() + 1)], lang);
                    }
                    let run = Some(TestRun { output, verdict: outcome.word(), time });
                    tests.push(TestCase { input, expected, run });
                }
                None if has_table => tests.push(TestCase::of(&input, text)?),
                None => {}
            }
            Ok((input, method))
        };
        let (input, method) = open(None)?;
        self.more_inputs.iter().try_for_each(|file| open(Some(file)).map(drop))?;
        let mut progress = Progress::new(lang);
        let plan = Plan::new(input.problem, Method { counts: false, ..method }, &mut progress)?;
        let mut report = LabReport::new(&plan, input.format, input.remark, lang, &mut progress)?;
        if has_table {
            let name = self
                .program
                .as_ref()
                .map(|it| it.file_name().unwrap_or(it.as_os_str()).to_string_lossy());
            report.tests(&tests, name.as_deref());
        }
        Ok(report)
    }

    /// The first input, or `file` with the same flags. A file of a course's format also gives its
    /// text, and is read as the program reads it: its shape alone does not tell `kmp` from `shift`.
    fn open(
        &self,
        file: Option<&PathBuf>,
        sampler: Option<&Sampler>,
        needs_text: bool,
    ) -> Result<(Input, Method, Option<String>)> {
        let mut request = self.input.request()?;
        request.file = file.cloned().or(request.file);
        let is_lesson = request.file.as_deref().is_some_and(input::is_lesson_name);
        let is_task = !request.has_patterns() && !is_lesson && self.input.example.is_none();
        if let Some(sampler) = sampler.filter(|_| !is_lesson && self.input.example.is_none()) {
            request.format = request.format.or(is_task.then(|| sampler.format()));
            request.options = sampler.completed(request.options);
        }
        let path = request.file.clone().filter(|it| needs_text && is_task && it.is_file());
        let (opened, method) = self.input.open_request(request, Needs::PatternsAndText)?;
        let bytes =
            path.filter(|_| opened.input.format.is_some()).and_then(|it| std::fs::read(it).ok());
        let text =
            bytes.map(|it| check::decoded(&it).0.lines().flat_map(|line| [line, "\n"]).collect());
        Ok((opened.input, method, text))
    }
}
