//! From the findings of each block, in the text's order, to the matches.
//!
//! A match may cross from one block into the next. The end of each block is therefore kept, and is
//! searched here together with the beginning of the next: the *seam*.

use std::collections::VecDeque;
use std::mem::take;

use anyhow::Result;

use super::scanner::{BlockMatches, Scanner};
use super::tally::{RUN, Tally, are_alike, can_count_marks};
use crate::problem::PatternId;
use crate::scan::code::Code;
use crate::scan::counts::{Counts, Wanted};
use crate::scan::equal_patterns::MatchesAt;
use crate::scan::select::Selector;
use crate::support::watch::ProgressThrottle;

/// Takes what a [`Merger`] finds. It is passed as `dyn`, so that the search is compiled only once.
pub trait Sink {
    fn found(&mut self, matches: MatchesAt<'_>) -> Result<()>;

    /// Every match that starts before `position` has been reported.
    fn passed(&mut self, position: usize) -> Result<()>;
}

/// Joins the findings of the blocks, and applies `-w` and the mode to them.
pub struct Merger<'a, C> {
    scanner: &'a Scanner<C>,
    selector: Selector<'a>,
    wanted: Wanted,
    /// Unless every match is wanted.
    tally: Option<Tally<'a, C>>,
    /// The codes at which nothing has been looked for yet.
    seam: Vec<C>,
    seam_findings: BlockMatches,
    /// Whether a word reaches up to the seam, where only whole words match.
    is_after_word: bool,
    /// How many symbols are before the seam.
    position: usize,
    record_start: usize,
    /// Where the records begin that the search has not entered yet.
    borders: VecDeque<usize>,
    longest_pattern: usize,
    found: Vec<PatternId>,
    pace: ProgressThrottle,
}

impl<'a, C: Code> Merger<'a, C> {
    pub fn new(scanner: &'a Scanner<C>, wanted: Wanted) -> Self {
        Merger {
            scanner,
            selector: Selector::new(&scanner.problem),
            wanted,
            tally: (wanted != Wanted::Matches).then(|| Tally::new(scanner, wanted)),
            seam: Vec::new(),
            seam_findings: BlockMatches::default(),
            is_after_word: false,
            position: 0,
            record_start: 0,
            borders: VecDeque::new(),
            longest_pattern: scanner.problem.longest_pattern(),
            found: Vec::new(),
            pace: ProgressThrottle::default(),
        }
    }

    /// No match spans the border before `position`. It is told before the block that holds it.
    pub fn begin_record(&mut self, position: usize) {
        if self.borders.back() != Some(&position) {
            self.borders.push_back(position);
        }
    }

    /// Takes the next block, with what [`Scanner::search_block`] found in it.
    pub fn push(
        &mut self,
        codes: &[C],
        findings: &BlockMatches,
        sink: &mut dyn Sink,
    ) -> Result<()> {
        let overlap = self.scanner.overlap;
        if findings.starts == 0 {
            self.seam.extend_from_slice(codes);
            // Short blocks gather, or each would be searched with a whole overlap.
            let starts = self.seam.len().saturating_sub(overlap);
            return if starts > overlap { self.search_seam(starts, sink) } else { Ok(()) };
        }
        let starts = self.seam.len();
        self.seam.extend_from_slice(&codes[..overlap]);
        self.search_seam(starts, sink)?;
        self.seam.clear();
        self.seam.extend_from_slice(&codes[findings.starts..]);
        self.report(codes, findings, sink)
    }

    /// A line end comes next. Reports all that the text after it cannot change.
    pub fn end_line(&mut self, sink: &mut dyn Sink) -> Result<()> {
        self.search_seam(self.seam.len() - self.scanner.crossing.unfinished(&self.seam), sink)
    }

    /// The text has ended.
    pub fn finish(mut self, sink: &mut dyn Sink) -> Result<Counts> {
        self.search_seam(self.seam.len(), sink)?;
        Ok(self.tally.map(Tally::finish).unwrap_or_default())
    }

    fn search_seam(&mut self, starts: usize, sink: &mut dyn Sink) -> Result<()> {
        let (mut seam, mut findings) = (take(&mut self.seam), take(&mut self.seam_findings));
        let whole = 0..starts;
        self.scanner.search_window(&seam, starts, &[whole], &mut findings);
        self.report(&seam, &findings, sink)?;
        seam.drain(..starts);
        (self.seam, self.seam_findings) = (seam, findings);
        Ok(())
    }

    fn report(&mut self, codes: &[C], findings: &BlockMatches, sink: &mut dyn Sink) -> Result<()> {
        match self.tally.take_if(|_| can_count_marks(self.scanner)) {
            Some(mut tally) => {
                self.count_marks(&mut tally, findings, sink)?;
                self.tally = Some(tally);
            }
            None => self.visit_matches(codes, findings, sink)?,
        }
        self.position += findings.symbols;
        self.record_end(self.position);
        let deliver = deliver(self.scanner, &mut self.tally, self.wanted, sink);
        self.selector.settle(self.position, deliver)?;
        sink.passed(self.selector.undecided().unwrap_or(self.position))
    }

    /// Takes a constant time for each mark, however many matches it stands for. Only a mark that
    /// reaches into the next record takes a few steps more.
    fn count_marks(
        &mut self,
        tally: &mut Tally<'_, C>,
        findings: &BlockMatches,
        sink: &mut dyn Sink,
    ) -> Result<()> {
        let is_outline = self.wanted == Wanted::Outline;
        let reach = self.position + findings.symbols + self.longest_pattern;
        let is_in_one_record = self.record_end(self.position).is_none_or(|end| end >= reach);
        if is_in_one_record && !is_outline {
            tally.add_marks(&findings.marks);
            return Ok(());
        }
        for (first, marks) in (0..).step_by(RUN).zip(findings.marks.chunks(RUN)) {
            // Where the first and the last match of a run overlap, they outline all those between.
            let last = marks.len() - 1;
            let distance = (marks[last].start - marks[0].start) as usize;
            let is_run = is_in_one_record
                && last > 0
                && distance < self.scanner.problem.pattern(marks[0].pattern).len()
                && are_alike(marks);
            if is_run {
                tally.add_marks(&marks[1..last]);
            }
            for (index, mark) in marks.iter().enumerate().step_by(if is_run { last } else { 1 }) {
                let within = findings.positions.get(first + index).unwrap_or(&mark.start);
                self.count_mark(tally, self.position + *within as usize, mark.pattern, sink)?;
            }
        }
        Ok(())
    }

    #[inline]
    fn count_mark(
        &mut self,
        tally: &mut Tally<'_, C>,
        start: usize,
        pattern: PatternId,
        sink: &mut dyn Sink,
    ) -> Result<()> {
        let longest = match self.record_end(start) {
            Some(end) => tally.within(pattern, end - start),
            None => Some(pattern),
        };
        let Some(longest) = longest else { return Ok(()) };
        tally.add(start, longest);
        if self.wanted != Wanted::Outline {
            return Ok(());
        }
        let second = self.scanner.searcher.shorter(longest);
        let both = [longest, second.unwrap_or(longest)];
        sink.found(self.scanner.equal.at(start, &both[..1 + usize::from(second.is_some())]))
    }

    fn visit_matches(
        &mut self,
        codes: &[C],
        findings: &BlockMatches,
        sink: &mut dyn Sink,
    ) -> Result<()> {
        let Scanner { problem, searcher, neighbours, .. } = self.scanner;
        let mut index = 0;
        for here in findings.marks.chunk_by(|a, b| a.start == b.start) {
            let within = findings.positions.get(index).unwrap_or(&here[0].start);
            let start = self.position + *within as usize;
            index += here.len();
            let (at, record_end) = (here[0].start as usize, self.record_end(start));
            let is_after_word = neighbours
                .as_ref()
                .is_some_and(|it| it.ends_in_word(codes, 0..at, self.is_after_word));
            if is_after_word && start != self.record_start {
                continue;
            }
            searcher.unfold(here, &mut self.found);
            let end = |pattern| start + problem.pattern(pattern).len();
            let near_end = record_end.filter(|end| end - start <= self.longest_pattern);
            if let Some(record_end) = near_end {
                self.found.retain(|&pattern| end(pattern) <= record_end);
            }
            if let Some(neighbours) = neighbours {
                self.found.retain(|&pattern| {
                    near_end.is_some_and(|record_end| end(pattern) == record_end)
                        || !neighbours.has_word_after(codes, at, pattern, is_after_word)
                });
            }
            let deliver = deliver(self.scanner, &mut self.tally, self.wanted, sink);
            self.selector.offer(start, &self.found, deliver)?;
            if self.pace.due(self.found.len() as u64) {
                sink.passed(self.selector.undecided().unwrap_or(start))?;
            }
        }
        if let Some(neighbours) = neighbours {
            self.is_after_word =
                neighbours.ends_in_word(codes, 0..findings.starts, self.is_after_word);
        }
        Ok(())
    }

    /// Enters the record that holds `position`, and returns its end if another is known to follow.
    #[inline]
    fn record_end(&mut self, position: usize) -> Option<usize> {
        while *self.borders.front()? <= position {
            self.record_start = self.borders.pop_front()?;
        }
        self.borders.front().copied()
    }
}

/// Counts the matches at a start, or tells them, or both.
#[inline]
fn deliver<C: Code>(
    scanner: &Scanner<C>,
    tally: &mut Option<Tally<'_, C>>,
    wanted: Wanted,
    sink: &mut dyn Sink,
) -> impl FnMut(usize, &[PatternId]) -> Result<()> {
    move |start, found| {
        if let Some(tally) = tally {
            found.iter().for_each(|&pattern| tally.add(start, pattern));
        }
        if wanted >= Wanted::Outline { sink.found(scanner.equal.at(start, found)) } else { Ok(()) }
    }
}
