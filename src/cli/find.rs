//! `trieline find`: the matches.

mod counts;
mod lines;
mod pending;
mod pipe;
mod prefixed;
mod shown;
mod window;

use std::collections::HashSet;
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;

use super::args::InputArgs;
use super::output::{self, BAD_INPUT};
use super::progress::Progress;
use crate::algorithms::Method;
use crate::input::stream::{Listener, MatchCount, Stream};
use crate::input::{AnswerWriter, Format, Input, Needs, Patterns, RawProblem, Request, Source};
use crate::message::{Lang, Message, msg};
use crate::problem::Problem;
use crate::scan::{self, Tuning, Wanted};
use counts::PatternCounts;
use lines::{Lines, MatchLines};
use prefixed::Prefixed;
use shown::ShownMatches;

#[derive(Debug, clap::Args)]
pub struct Find {
    #[command(flatten)]
    input: InputArgs,
    #[arg(value_name = "MORE")]
    more_files: Vec<PathBuf>,
    #[arg(long, group = "answer")]
    count: bool,
    #[arg(long, group = "answer")]
    by_pattern: bool,
    #[arg(long, group = "answer")]
    show: bool,
    #[arg(long)]
    json: bool,
}

impl Find {
    pub fn run(&self, lang: Lang) -> Result<ExitCode> {
        let (request, method) = (self.input.request()?, self.input.method(Method::default())?);
        let (out, said) = (output::stdout(), HashSet::new());
        let mut printer = Printer { find: self, patterns: None, out, lang, said };
        // `--at` is checked against the text's length, and `--example` against the patterns.
        if !request.has_patterns() || self.input.at.is_some() || self.input.example.is_some() {
            return printer.each_file(request, |printer, request| {
                let (opened, method) =
                    self.input.open_request(request.clone(), Needs::PatternsAndText)?;
                printer.answer(request, Search::Loaded(&opened.input, method))
            });
        }
        let patterns = Patterns::read(&request)?;
        printer.patterns = Some(&patterns);
        // The textbook machines need the whole text.
        if request.text.is_some() || !scan::is_tuned(method) {
            return printer.each_file(request, |printer, request| {
                printer.answer(request, Search::Loaded(&patterns.load(request, true)?, method))
            });
        }
        // Counts are printed at the end, so they have no use for pauses.
        let is_live = !self.count && !self.by_pattern;
        let request = Request { live_opener: is_live.then_some(pipe::open), ..request };
        let mut stream = Stream::new(&patterns, &request, Tuning::default())?;
        printer.warn(&patterns.warnings)?;
        let status = printer.each_file(request, |printer, request| {
            printer.answer(request, Search::Streamed(&mut stream))
        })?;
        printer.warn(&stream.warnings())?;
        Ok(status)
    }
}

enum Search<'a, 'p> {
    Streamed(&'a mut Stream<'p>),
    Loaded(&'a Input, Method),
}

impl Search<'_, '_> {
    fn problem(&self) -> &Problem {
        match self {
            Search::Streamed(stream) => &stream.problem,
            Search::Loaded(input, _) => &input.problem,
        }
    }

    /// Returns the warnings that only the search has brought to light.
    fn run<L: Listener>(
        &mut self,
        request: &Request,
        progress: &mut Progress,
        listener: &mut L,
    ) -> Result<Vec<Message>> {
        match self {
            Search::Streamed(stream) => {
                stream.search(request, &mut |read| progress.show(read.done, read.whole), listener)
            }
            Search::Loaded(Input { problem, .. }, method) if L::WANTS != Wanted::Matches => {
                listener.counted(scan::count(problem, *method, L::WANTS, progress)?);
                listener.finish().map(|()| Vec::new())
            }
            Search::Loaded(Input { problem, .. }, method) => {
                if problem.text.records.len() > 1 {
                    listener.second_record()?;
                }
                scan::places(problem, *method, Tuning::default(), progress, |matches| {
                    listener.found(problem.text.record_at(matches.start), matches)
                })?;
                listener.finish().map(|()| Vec::new())
            }
        }
    }
}

struct Printer<'a, W> {
    find: &'a Find,
    /// Those of `-p` and `-f`.
    patterns: Option<&'a Patterns>,
    out: W,
    lang: Lang,
    /// What is true of the patterns is said once, however many files there are.
    said: HashSet<Message>,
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
            let outcome = match self.source(&request).filter(output::is_stdout) {
                Some(source) if request.is_one_of_several => {
                    self.warn(&[msg!("warn-input-is-output", source = source.name())])
                }
                Some(source) => Err(msg!("input-is-output", source = source.name()).into()),
                None => search(self, &request),
            };
            if let Err(error) = outcome {
                self.say(msg!("error", message = error.downcast::<Message>()?))?;
                status = ExitCode::from(BAD_INPUT);
            }
        }
        self.out.flush()?;
        Ok(status)
    }

    /// The file or the pipe that would be searched, if any.
    fn source(&self, request: &Request) -> Option<Source> {
        let reads_pipe =
            request.piped && request.text.is_none() && self.find.input.example.is_none();
        request.file.as_deref().map(Source::of_path).or(reads_pipe.then_some(Source::Pipe))
    }

    /// Searches one text, and prints the answer that the flags ask for.
    fn answer(&mut self, request: &Request, mut search: Search<'_, '_>) -> Result<()> {
        let (Find { count, show, by_pattern, json, .. }, file) = (self.find, file_name(request));
        let (problem, mut progress) = (&search.problem().clone(), self.progress());
        if let Search::Loaded(input, method) = search {
            self.warn(&input.warnings)?;
            if let Some(judge) = input.format.and_then(Format::judge)
                && !(*count || *show || *by_pattern || *json)
            {
                let out = &mut Prefixed::by_name(file.as_deref(), &mut self.out);
                let print = |case| judge.answer.print(case, method, &mut progress, out);
                return input.all_cases().iter().try_for_each(print);
            }
            self.warn(input.only_first_case().as_slice())?;
        }
        // A count alone is JSON as it stands, but not after a file's name.
        let is_object = *json && (!count || file.is_some());
        let mut lines = Lines::new(file.as_deref(), is_object, &mut self.out);
        let warnings =
            if *count {
                let mut count = MatchCount::default();
                let warnings = search.run(request, &mut progress, &mut count)?;
                let (before, after) = if is_object { ("\"count\":", "}") } else { ("", "") };
                lines.print(format!("{before}{}{after}\n", count.0).as_bytes())?;
                warnings
            } else if *by_pattern {
                let written = self
                    .patterns
                    .map_or_else(|| RawProblem::patterns_of(problem), Patterns::written);
                search.run(request, &mut progress, &mut PatternCounts::new(written, lines))?
            } else if *show {
                let shown = &mut ShownMatches::new(problem, lines, output::has_colour());
                search.run(request, &mut progress, shown)?
            } else if let Search::Loaded(&Input { format: format @ Some(_), .. }, method) = search
                && !json
            {
                let out = Prefixed::by_name(file.as_deref(), &mut self.out);
                let mut answer = AnswerWriter::new(format, out);
                scan::matches(problem, method, &mut progress, |found| {
                    Ok(answer.push(problem, found)?)
                })?;
                answer.finish().map(|()| Vec::new())?
            } else {
                search.run(request, &mut progress, &mut MatchLines::new(problem, lines))?
            };
        drop(progress);
        self.warn(&warnings)
    }

    fn warn(&mut self, warnings: &[Message]) -> Result<()> {
        warnings.iter().try_for_each(|warning| self.say(msg!("warning", message = warning.clone())))
    }

    /// After the lines so far, so that a terminal shows them in their order.
    fn say(&mut self, message: Message) -> Result<()> {
        let flushed = self.out.flush();
        if !self.said.contains(&message) {
            output::report(&message, self.lang);
            self.said.insert(message);
        }
        Ok(flushed?)
    }

    fn progress(&self) -> Progress {
        let prints_last = self.find.count || self.find.by_pattern;
        if prints_last { Progress::new(self.lang) } else { Progress::beside_output(self.lang) }
    }
}

/// Only where there are several files to tell apart.
fn file_name(request: &Request) -> Option<String> {
    let file = request.file.as_ref().filter(|_| request.is_one_of_several)?;
    Some(file.display().to_string())
}
