//! The searches of `find`, for `benches/find`. A sink gets a start and a pattern, both from 0.

use std::path::Path;

use anyhow::{Context, Result};

use crate::algorithms::Method;
use crate::input::stream::{MatchCount, Stream};
use crate::input::{self, AnswerWriter, Needs, Options, Patterns, Request};
use crate::problem::{AlphabetKind, Problem};
use crate::scan::tuned::{self, BlockMatches, Merger, Scanner, Sink};
use crate::scan::{self, Coding, MatchesAt, Tuning, Wanted};
use crate::support::groups::Groups;
use crate::support::watch::Unwatched;

/// Patterns in which `?` is the joker.
fn request(patterns: &[String], alphabet: AlphabetKind) -> Request {
    let joker = patterns.iter().any(|pattern| pattern.contains('?')).then(|| "?".to_owned());
    let options = Options { joker, alphabet: Some(alphabet), ..Options::default() };
    Request { patterns: patterns.to_vec(), options, ..Request::with_files() }
}

/// Builds the tuned searcher and runs it over ASCII bytes in place, on this
/// thread: what a library does.
pub fn search_ascii(
    patterns: &[String],
    text: &[u8],
    mut sink: impl FnMut(usize, usize),
) -> Result<()> {
    let problem = input::load(&request(patterns, AlphabetKind::Chars), Needs::Patterns)?.problem;
    let mut symbols = Groups::default();
    problem.alphabet.symbols().for_each(|symbol| symbols.push(problem.name(symbol).as_bytes()));
    let coding = Coding {
        symbols,
        excepted: None,
        word_classes: Vec::new(),
        is_utf8: false,
        skips_cr: false,
    };
    let scanner = Scanner::new(&problem, &coding, text, true, Tuning::default());
    let (mut merger, mut findings) =
        (Merger::new(&scanner, Wanted::Matches), BlockMatches::default());
    let sink = &mut EachMatch(&mut sink);
    for block in text.chunks(tuned::block_length(&problem, Tuning::default())) {
        scanner.search_block(block, &[], &mut findings);
        merger.push(block, &findings, sink)?;
    }
    merger.finish(sink).map(drop)
}

struct EachMatch<F>(F);

impl<F: FnMut(usize, usize)> Sink for EachMatch<F> {
    #[inline]
    fn found(&mut self, matches: MatchesAt<'_>) -> Result<()> {
        matches.groups().flatten().for_each(|pattern| self.0(matches.start, pattern.index()));
        Ok(())
    }

    fn passed(&mut self, _: usize) -> Result<()> {
        Ok(())
    }
}

/// What `find FILE` prints for a file in a course format.
pub fn answer(file: &Path) -> Result<Vec<u8>> {
    scan::use_cores(crate::platform::cores);
    let request = Request { file: Some(file.to_owned()), ..Request::with_files() };
    let (input, mut out) = (input::load(&request, Needs::PatternsAndText)?, Vec::new());
    let mut answer = AnswerWriter::new(input.format, &mut out);
    scan::matches(&input.problem, Method::default(), &mut Unwatched, |m| {
        Ok(answer.push(&input.problem, m)?)
    })?;
    answer.finish()?;
    Ok(out)
}

/// What `find --count` does with a text file.
pub fn count_in_file(patterns: &[String], file: &Path, threads: Option<usize>) -> Result<u64> {
    let request = Request { file: Some(file.to_owned()), ..request(patterns, AlphabetKind::Chars) };
    let (patterns, mut count) = (Patterns::read(&request)?, MatchCount::default());
    let mut stream = Stream::new(&patterns, &request, Tuning { threads, ..Tuning::default() })?;
    stream.search(&request, &mut |_| {}, &mut count)?;
    Ok(count.0)
}

#[derive(Clone, Copy)]
pub enum Engine {
    /// On one thread.
    Tuned,
    /// The machine of the algorithm that `--algo` calls so.
    Textbook(&'static str),
}

/// A problem that has been read into symbols.
pub struct LoadedProblem(Problem);

impl LoadedProblem {
    pub fn new(patterns: &[String], text: String, of_numbers: bool) -> Result<LoadedProblem> {
        let alphabet = if of_numbers { AlphabetKind::Numbers } else { AlphabetKind::Chars };
        let request = Request { text: Some(text), ..request(patterns, alphabet) };
        Ok(LoadedProblem(input::load(&request, Needs::PatternsAndText)?.problem))
    }

    /// Builds whatever `engine` needs, and gives the matches in order.
    pub fn search(&self, engine: Engine, mut sink: impl FnMut(usize, usize)) -> Result<()> {
        let mut room = Vec::new();
        let sink = |place: MatchesAt<'_>| {
            place.matches(&mut room).for_each(|found| sink(found.start, found.pattern.index()));
            Ok(())
        };
        let (problem, method, watch) = (&self.0, Method::default(), &mut Unwatched);
        let tuning = Tuning { threads: Some(1), ..Tuning::default() };
        match engine {
            Engine::Tuned => scan::places(problem, method, tuning, watch, sink),
            Engine::Textbook(name) => {
                let method =
                    method.all().find(|method| method.name() == name).context("no such")?;
                scan::places_by_textbook(problem, method, watch, sink)
            }
        }
    }
}
