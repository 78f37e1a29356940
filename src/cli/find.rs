//! `trieline find`: the matches.

use std::io::{self, Write};

use anyhow::Result;

use super::args::{InputArgs, Job};
use super::output;
use super::progress::Progress;
use crate::algorithms::Method;
use crate::input::stream::Stream;
use crate::input::{AnswerWriter, Needs};
use crate::message::{Lang, msg};
use crate::problem::{Occurrence, Problem, Record};
use crate::scan::{self, Tuning};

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
        let mut out = output::stdout();
        match self.stream()? {
            Some(stream) => self.search_stream(stream, &mut out, lang)?,
            None => self.search_loaded(&mut out, lang)?,
        }
        Ok(out.flush()?)
    }

    /// The textbook machines need the whole text, and `--at` is checked against its length.
    fn stream(&self) -> Result<Option<Stream>> {
        let needs_loading = self.input.at.is_some() || self.input.example.is_some();
        if needs_loading || !scan::is_tuned(self.input.method(Method::default())?) {
            return Ok(None);
        }
        Ok(Stream::open(&self.input.request()?, Tuning::default())?)
    }

    fn search_stream(&self, mut stream: Stream, out: &mut impl Write, lang: Lang) -> Result<()> {
        let mut progress = self.progress(lang);
        let (problem, meter) = (&stream.problem.clone(), &mut |done, of| progress.show(done, of));
        if self.count {
            writeln!(out, "{}", stream.count(meter)?)?;
        } else if self.json {
            stream.matches(meter, |record, found| Ok(json_line(out, problem, record, found)?))?;
        } else {
            let mut answer = AnswerWriter::new(None, out);
            stream.matches(meter, |record, found| Ok(answer.push_in(record, found)?))?;
        }
        drop(progress);
        output::warn(&stream.warnings(), lang);
        Ok(())
    }

    fn search_loaded(&self, out: &mut impl Write, lang: Lang) -> Result<()> {
        let Job { input, method } = self.input.job(Needs::PatternsAndText, lang)?;
        let (problem, progress) = (&input.problem, &mut self.progress(lang));
        if self.count {
            Ok(writeln!(out, "{}", scan::count(problem, method, progress)?)?)
        } else if self.json {
            scan::matches(problem, method, progress, |found| {
                Ok(json_line(out, problem, problem.text.record_at(found.start), found)?)
            })
        } else {
            let mut answer = AnswerWriter::new(input.format, out);
            scan::matches(problem, method, progress, |found| Ok(answer.push(problem, found)?))?;
            Ok(answer.finish()?)
        }
    }

    fn progress(&self, lang: Lang) -> Progress {
        let label = msg!("progress-search").text(lang);
        if self.count { Progress::new(label) } else { Progress::beside_output(label) }
    }
}

/// Where there are several records, positions count within each.
fn json_line(
    out: &mut impl Write,
    problem: &Problem,
    record: Option<&Record>,
    found: Occurrence,
) -> io::Result<()> {
    out.write_all(b"{")?;
    if let Some(record) = record {
        out.write_all(b"\"record\":")?;
        output::json(out, &record.name.as_str().into())?;
        out.write_all(b",")?;
    }
    let (span, first) = (problem.span(found), record.map_or(0, |record| record.start));
    for (key, value) in [
        ("\"start\":", span.start - first + 1),
        (",\"end\":", span.end - first),
        (",\"pattern\":", found.pattern.number()),
    ] {
        out.write_all(key.as_bytes())?;
        out.write_all(itoa::Buffer::new().format(value).as_bytes())?;
    }
    out.write_all(b"}\n")
}
