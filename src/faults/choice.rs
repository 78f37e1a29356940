//! What a broken search takes for a match, and the choice among those where none may overlap.

use std::ops::Range;

use crate::problem::{Mode, Occurrence, PatternId, Problem, Symbol};

/// Like an [`Occurrence`], but it may be false, and may hang off either end of the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Report {
    pub start: isize,
    pub pattern: PatternId,
}

impl Report {
    pub fn end(self, problem: &Problem) -> isize {
        self.start + problem.pattern(self.pattern).len() as isize
    }

    /// The part of the text that it covers.
    pub fn span(self, problem: &Problem) -> Range<usize> {
        self.start.max(0) as usize..(self.end(problem) as usize).min(problem.text.len())
    }

    /// [`Problem::objection`], for the part that lies on the text.
    pub(super) fn is_allowed(self, problem: &Problem) -> bool {
        let span = self.span(problem);
        let on_text = &problem.pattern(self.pattern)[self.start.min(0).unsigned_abs()..];
        let is_free_of = |excepted| {
            let mut pairs = on_text.iter().zip(&problem.text.symbols[span.clone()]);
            !pairs.any(|pair| pair == (&Symbol::JOKER, &excepted))
        };
        let excepted = problem.except.as_ref().and_then(|except| except.symbol);
        problem.text.is_in_one_record(&span) && excepted.is_none_or(is_free_of)
    }
}

/// Takes reports in any order, and keeps only the best of each start.
pub struct Choice<'a> {
    problem: &'a Problem,
    /// No report starts further than this before the text.
    margin: isize,
    best: Vec<Option<PatternId>>,
}

impl<'a> Choice<'a> {
    /// `None` where the mode leaves nothing to choose.
    pub fn new(problem: &'a Problem) -> Option<Self> {
        (problem.mode != Mode::Overlapping).then(|| {
            let margin = problem.longest_pattern();
            let best = vec![None; margin + problem.text.len()];
            Choice { problem, margin: margin as isize, best }
        })
    }

    pub fn offer(&mut self, report: Report) {
        let slot = (report.start + self.margin) as usize;
        if self.best[slot].is_none_or(|pattern| self.prefers(report, Report { pattern, ..report }))
        {
            self.best[slot] = Some(report.pattern);
        }
    }

    pub fn finish(self) -> Vec<Report> {
        let mut kept: Vec<Report> = Vec::new();
        for (start, pattern) in (-self.margin..).zip(&self.best) {
            let Some(next) = pattern.map(|pattern| Report { start, pattern }) else { continue };
            match kept.last_mut() {
                Some(last) if start >= last.end(self.problem) => kept.push(next),
                Some(last) if self.prefers(next, *last) => *last = next,
                Some(_) => {}
                None => kept.push(next),
            }
        }
        kept
    }

    fn prefers(&self, one: Report, other: Report) -> bool {
        let shifted = |Report { start, pattern }| Occurrence {
            start: (start + self.margin) as usize,
            pattern,
        };
        self.problem.prefers(shifted(one), shifted(other)).is_some()
    }
}
