//! Cutting the text into windows, each of which holds all of every match that starts in it.

use anyhow::Result;

use super::lanes::{TILE, WindowMatch};
use super::searcher::Searcher;
use super::tuning::Tuning;
use crate::problem::{Problem, Symbol};
use crate::scan::{Code, Feed};

/// Every pattern with a joker can leave a mark at every start, so many of them shorten a window.
const MOST_MARKS: usize = 1 << 21;

#[derive(Default)]
pub struct TextWindow<C> {
    /// The position of the first code in the text.
    pub offset: usize,
    pub codes: Vec<C>,
    /// How many starts are this window's. The codes after them also begin the next window.
    pub starts: usize,
    pub marks: Vec<WindowMatch>,
}

impl<C: Code> TextWindow<C> {
    pub fn search(&mut self, searcher: &Searcher<C>) {
        searcher.search(&self.codes, self.starts, &mut self.marks);
    }
}

/// How long the windows for `problem` are, and how many codes each shares with the next.
pub fn length_and_overlap(problem: &Problem, tuning: Tuning) -> (usize, usize) {
    let has_joker = |&id: &_| problem.pattern(id).contains(&Symbol::JOKER);
    let with_jokers = problem.joker.as_ref().map(|_| problem.pattern_ids().filter(has_joker));
    let block = tuning.block.min(MOST_MARKS / with_jokers.map_or(1, Iterator::count).max(1));
    let overlap = problem.longest_pattern().saturating_sub(1);
    // The overlap is searched twice, so it must stay a small part of the window.
    let length = block.max(4 * overlap).max(1) + overlap;
    (if length > TILE { length.next_multiple_of(TILE) } else { length }, overlap)
}

pub struct Windows<C> {
    length: usize,
    overlap: usize,
    /// What has been read. The next window begins at `at`, which is position `offset` of the text.
    read: Vec<C>,
    at: usize,
    offset: usize,
    can_read: bool,
    is_done: bool,
}

impl<C: Code> Windows<C> {
    pub fn new(problem: &Problem, tuning: Tuning) -> Self {
        let (length, overlap) = length_and_overlap(problem, tuning);
        let read = Vec::new();
        Windows { length, overlap, read, at: 0, offset: 0, can_read: true, is_done: false }
    }

    pub fn is_done(&self) -> bool {
        self.is_done
    }

    /// Makes `window` the next one, if there is one.
    pub fn next(&mut self, feed: &mut impl Feed, window: &mut TextWindow<C>) -> Result<bool> {
        if self.is_done {
            return Ok(false);
        }
        while self.can_read && self.read.len() - self.at < self.length {
            self.read.drain(..std::mem::take(&mut self.at));
            let wanted = self.length - self.read.len();
            self.can_read = feed.read(&mut self.read, wanted)?;
        }
        let ahead = &self.read[self.at..];
        self.is_done = !self.can_read && ahead.len() <= self.length;
        window.codes.clear();
        window.codes.extend_from_slice(&ahead[..ahead.len().min(self.length)]);
        window.offset = self.offset;
        window.starts = window.codes.len() - if self.is_done { 0 } else { self.overlap };
        self.at += window.starts;
        self.offset += window.starts;
        Ok(true)
    }
}
