//! The tuned search. It finds what the textbook machines find, and is written for speed instead.
//!
//! The text is cut into windows that overlap by the longest pattern, so that each can be searched
//! alone, on any thread, in memory that does not grow with the text.
//!
//! - `searcher` chooses an engine for each pattern, and searches one window.
//! - `automaton` and `lanes` are Aho-Corasick as a table, run at many places of the text at once.
//! - `plain` gives that automaton only as much of each pattern as it needs.
//! - `packed` and `probes` skip ahead with vector instructions, where the patterns are few.
//! - `verifier` checks one pattern at one start; `anchors` finds such starts for many patterns.
//! - `windows` cuts the text, and `workers` deals the windows out to threads.

mod anchors;
mod automaton;
mod lanes;
mod packed;
mod plain;
mod probes;
mod searcher;
#[cfg(test)]
mod tests;
mod tuning;
mod verifier;
pub mod windows;
mod workers;

use anyhow::Result;

pub use searcher::Searcher;
pub use tuning::Tuning;

use super::select::Selector;
use super::{Code, Feed};
use crate::problem::{PatternId, Problem};
use crate::support::watch::Pace;
use windows::{TextWindow, Windows};

/// The matches, a start at a time. No two patterns of `problem` are equal.
pub fn search<F: Feed>(
    problem: &Problem,
    feed: &mut F,
    tuning: Tuning,
    sink: impl FnMut(&F, usize, &[PatternId]) -> Result<()>,
) -> Result<()> {
    match feed.codes() <= u8::NEVER.index() {
        true => search_as::<u8, F>(problem, feed, tuning, sink),
        false => search_as::<u32, F>(problem, feed, tuning, sink),
    }
}

fn search_as<C: Code, F: Feed>(
    problem: &Problem,
    feed: &mut F,
    tuning: Tuning,
    mut sink: impl FnMut(&F, usize, &[PatternId]) -> Result<()>,
) -> Result<()> {
    let mut windows = Windows::<C>::new(problem, tuning);
    let mut window = TextWindow::default();
    windows.next(feed, &mut window)?;
    let (code, excepted) = (|symbol| feed.code(symbol), feed.excepted());
    let searcher = Searcher::new(problem, code, excepted, &window.codes, windows.is_done(), tuning);

    let (mut selector, mut pace, mut found) = (Selector::new(problem), Pace::default(), Vec::new());
    let longest = problem.longest_pattern();
    let mut report = |feed: &mut F, window: &TextWindow<C>| {
        searcher.unfold(&window.marks, &mut found, |start, found| {
            let start = window.offset + start;
            if let Some(end) = feed.record_end(start).filter(|end| end - start < longest) {
                found.retain(|&pattern| start + problem.pattern(pattern).len() <= end);
            }
            selector.offer(start, found, |start, found| sink(feed, start, found))?;
            match pace.due(found.len() as u64) {
                true => feed.passed(selector.undecided().unwrap_or(start)),
                false => Ok(()),
            }
        })?;
        let end = window.offset + window.starts;
        selector.settle(end, |start, found| sink(feed, start, found))?;
        feed.passed(selector.undecided().unwrap_or(end))
    };

    let mut threads = None;
    loop {
        window.search(&searcher);
        report(feed, &window)?;
        if windows.is_done() {
            return Ok(());
        }
        if window.offset + window.starts >= tuning.solo {
            let threads = *threads.get_or_insert_with(|| workers::count(&searcher, tuning));
            workers::work(threads, &searcher, &mut windows, feed, &mut report)?;
        }
        if !windows.next(feed, &mut window)? {
            return Ok(());
        }
    }
}
