//! `trieline find`: the matches.

mod lines;
mod pending;
mod prefixed;

use std::io::{IsTerminal, Write, stderr};
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;

use super::args::InputArgs;
use super::output::{self, BAD_INPUT};
use super::progress::Progress;
use crate::algorithms::Method;
use crate::input::stream::{Listener, MatchCount, Stream};
use crate::input::{AnswerWriter, BytesRead, Input, Needs, Patterns, Request};
use crate::message::{Lang, Message, msg};
use crate::scan::{self, Tuning};
use lines::MatchLines;
use prefixed::Prefixed;

#[derive(Debug, clap::Args)]
pub struct Find {
    #[command(flatten)]
    input: InputArgs,
    #[arg(value_name = "MORE")]
    more_files: Vec<PathBuf>,
    #[arg(long)]
    count: bool,
    #[arg(long)]
    json: bool,
}

impl Find {
    pub fn run(&self, lang: Lang) -> Result<ExitCode> {
        let (request, method) = (self.input.request()?, self.input.method(Method::default())?);
        let mut printer = Printer { find: self, out: output::stdout(), lang, said: Vec::new() };
        // `--at` is checked against the text's length, and `--example` against the patterns.
        if !request.has_patterns() || self.input.at.is_some() || self.input.example.is_some() {
            return printer.each_file(request, |printer, request| {
                let (opened, method) =
                    self.input.open_request(request.clone(), Needs::PatternsAndText)?;
                printer.loaded(request, &opened.input, method)
            });
        }
        let patterns = Patterns::read(&request)?;
        // The textbook machines need the whole text.
        if request.text.is_some() || !scan::is_tuned(method) {
            return printer.each_file(request, |printer, request| {
                printer.loaded(request, &patterns.load(request, true)?, method)
            });
        }
        let mut stream = Stream::new(&patterns, &request, Tuning::default())?;
        printer.warn(&patterns.warnings)?;
        let status = printer
            .each_file(request, |printer, request| printer.streamed(request, &mut stream))?;
        printer.warn(&stream.warnings())?;
        Ok(status)
    }
}

struct Printer<'a, W> {
    find: &'a Find,
    out: W,
    lang: Lang,
    /// What is true of the patterns is said once, however many files there are.
    said: Vec<Message>,
}

impl<W: Write> Printer<'_, W> {
    /// One bad file among several is reported, and the others are still searched.
    fn each_file(
        &mut self,
        mut request: Request,
        mut search: impl FnMut(&mut Self, &Request) -> Result<()>,
    ) -> Result<ExitCode> {
        let (more, mut status) = (&self.find.more_files, ExitCode::SUCCESS);
        request.is_one_of_several = !more.is_empty();
        for file in [request.file.clone()].into_iter().chain(more.iter().cloned().map(Some)) {
            request.file = file;
            if let Err(error) = search(self, &request) {
                self.say(msg!("error", message = error.downcast::<Message>()?))?;
                status = ExitCode::from(BAD_INPUT);
            }
        }
        self.out.flush()?;
        Ok(status)
    }

    fn streamed(&mut self, request: &Request, stream: &mut Stream<'_>) -> Result<()> {
        let (file, mut progress) = (file_name(request), self.progress());
        let meter = &mut |read: BytesRead| progress.show(read.done, read.whole);
        let warnings = if self.find.count {
            let mut count = MatchCount::default();
            let warnings = stream.search(request, meter, &mut count)?;
            writeln!(Prefixed::by_name(file.as_deref(), &mut self.out), "{}", count.0)?;
            warnings
        } else {
            let problem = stream.problem.clone();
            let mut lines =
                MatchLines::new(&problem, file.as_deref(), self.find.json, &mut self.out);
            let warnings = stream.search(request, meter, &mut lines)?;
            lines.finish()?;
            warnings
        };
        drop(progress);
        self.warn(&warnings)
    }

    fn loaded(&mut self, request: &Request, input: &Input, method: Method) -> Result<()> {
        self.warn(&input.warnings)?;
        let (problem, file, progress) = (&input.problem, file_name(request), &mut self.progress());
        if self.find.count {
            let count = scan::count(problem, method, progress)?;
            Ok(writeln!(Prefixed::by_name(file.as_deref(), &mut self.out), "{count}")?)
        } else if input.format.is_some() && !self.find.json {
            let mut answer =
                AnswerWriter::new(input.format, Prefixed::by_name(file.as_deref(), &mut self.out));
            scan::matches(problem, method, progress, |found| Ok(answer.push(problem, found)?))?;
            Ok(answer.finish()?)
        } else {
            let mut lines =
                MatchLines::new(problem, file.as_deref(), self.find.json, &mut self.out);
            if problem.text.records.len() > 1 {
                lines.second_record()?;
            }
            scan::places(problem, method, Tuning::default(), progress, |matches| {
                lines.found(problem.text.record_at(matches.start), matches)
            })
        }
    }

    fn warn(&mut self, warnings: &[Message]) -> Result<()> {
        warnings.iter().try_for_each(|warning| self.say(msg!("warning", message = warning.clone())))
    }

    /// After the lines so far, so that a terminal shows them in their order.
    fn say(&mut self, message: Message) -> Result<()> {
        let flushed = self.out.flush();
        if !self.said.contains(&message) {
            output::report(&message, self.lang);
            self.said.push(message);
        }
        Ok(flushed?)
    }

    fn progress(&self) -> Progress {
        // The first message to be put into words takes a millisecond, which a quick search would feel.
        let label = stderr().is_terminal().then(|| msg!("progress-search").text(self.lang));
        let label = label.unwrap_or_default();
        if self.find.count { Progress::new(label) } else { Progress::beside_output(label) }
    }
}

/// Only where there are several files to tell apart.
fn file_name(request: &Request) -> Option<String> {
    let file = request.file.as_ref().filter(|_| request.is_one_of_several)?;
    Some(file.display().to_string())
}
