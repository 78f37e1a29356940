//! `trieline find`: the matches.

use std::io::Write;

use anyhow::Result;
use serde_json::json;

use super::args::{InputArgs, Job};
use super::output;
use super::progress::Progress;
use crate::input::{Answer, Needs};
use crate::message::{Lang, msg};
use crate::problem::{Occurrence, Problem};
use crate::scan;

#[derive(Debug, clap::Args)]
pub struct Find {
    #[command(flatten)]
    input: InputArgs,
    #[arg(long)]
    count: bool,
    #[arg(long)]
    json: bool,
}

impl Find {
    pub fn run(&self, lang: Lang) -> Result<()> {
        let Job { input, method } = self.input.job(Needs::PatternsAndText, lang)?;
        let (problem, label) = (&input.problem, msg!("progress-search").text(lang));
        let mut out = output::stdout();
        if self.count {
            let count = scan::count(problem, method, &mut Progress::new(label))?;
            writeln!(out, "{count}")?;
        } else if self.json {
            scan::matches(problem, method, &mut Progress::beside_output(label), |found| {
                Ok(output::json_line(&mut out, &record(problem, found))?)
            })?;
        } else {
            let mut answer = Answer::new(problem, input.format, &mut out);
            let mut progress = Progress::beside_output(label);
            scan::matches(problem, method, &mut progress, |found| Ok(answer.push(found)?))?;
            answer.finish()?;
        }
        Ok(out.flush()?)
    }
}

/// Where there are several records, positions count within each.
fn record(problem: &Problem, found: Occurrence) -> serde_json::Value {
    let (span, pattern) = (problem.span(found), found.pattern.number());
    match problem.text.record_at(span.start) {
        Some(record) => {
            let (start, end) = (span.start - record.start + 1, span.end - record.start);
            json!({ "record": record.name, "start": start, "end": end, "pattern": pattern })
        }
        None => json!({ "start": span.start + 1, "end": span.end, "pattern": pattern }),
    }
}
