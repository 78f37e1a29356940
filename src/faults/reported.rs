//! What a broken search takes for a match, and the choice among those where none may overlap.

use std::ops::Range;

use super::prepared::search_phase_id;
use crate::algorithms::Ability;
use crate::problem::{Mode, Occurrence, PatternId, Problem};
use crate::scan::Selector;
use crate::timeline::{Place, Plan};

/// Like an [`Occurrence`], but it may be false, and may hang off either end of the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ReportedMatch {
    pub start: isize,
    pub pattern: PatternId,
}

impl ReportedMatch {
    pub fn end(self, problem: &Problem) -> isize {
        self.start + problem.pattern(self.pattern).len() as isize
    }

    /// The part of the text that it covers.
    pub fn span(self, problem: &Problem) -> Range<usize> {
        self.start.max(0) as usize..(self.end(problem).max(0) as usize).min(problem.text.len())
    }

    /// In a text of numbers or words.
    pub fn spans_lines(self, problem: &Problem) -> bool {
        let (span, line) = (self.span(problem), |at| problem.text.line_and_word(at).map(|it| it.0));
        !span.is_empty() && line(span.start) != line(span.end - 1)
    }

    /// Whether nothing rules out the part that lies on the text.
    pub fn is_allowed(self, problem: &Problem) -> bool {
        let on_text = &problem.pattern(self.pattern)[self.start.min(0).unsigned_abs()..];
        problem.drop_reason_over(self.span(problem), on_text).is_none()
    }

    /// The end of the round in which the plan's algorithm reports this, or would.
    pub fn place(self, plan: &Plan) -> Place {
        let length = plan.problem.pattern(self.pattern).len();
        let (first, read) = match (plan.automaton(), plan.method.can(Ability::LooksAhead)) {
            (Some(automaton), _) => {
                let pieces = &automaton.trie.pieces;
                let last = pieces.of_pattern(self.pattern).last().map(|piece| pieces.get(piece));
                (PatternId::new(0), last.map_or(length, |piece| piece.offset() + piece.len()))
            }
            (None, true) => (self.pattern, 1),
            (None, false) => (self.pattern, length),
        };
        Place::after(search_phase_id(plan, first), read.saturating_add_signed(self.start))
    }
}

/// Takes matches in any order, and hands the best of each start to the mode's [`Selector`].
pub struct BestByStart<'a> {
    problem: &'a Problem,
    /// Added to every start, so that none lies before the text.
    margin: isize,
    best: Vec<Option<PatternId>>,
}

impl<'a> BestByStart<'a> {
    /// `None` where the mode leaves nothing to choose.
    pub fn new(problem: &'a Problem) -> Option<Self> {
        (problem.mode != Mode::Overlapping).then(|| {
            let margin = problem.longest_pattern();
            let best = vec![None; margin + problem.text.len()];
            BestByStart { problem, margin: margin as isize, best }
        })
    }

    pub fn offer(&mut self, start: isize, pattern: PatternId) {
        let start = (start + self.margin) as usize;
        let at = |pattern| Occurrence { start, pattern };
        if self.best[start].is_none_or(|best| self.problem.prefers(at(pattern), at(best)).is_some())
        {
            self.best[start] = Some(pattern);
        }
    }

    pub fn select(self) -> Vec<ReportedMatch> {
        let (mut selector, mut kept) = (Selector::new(self.problem), Vec::new());
        let mut keep = |start: usize, found: &[PatternId]| {
            kept.push(ReportedMatch { start: start as isize - self.margin, pattern: found[0] });
            Ok(())
        };
        let mut starts = self.best.iter().enumerate();
        let offered =
            starts.try_for_each(|(at, best)| selector.offer(at, best.as_slice(), &mut keep));
        offered.and_then(|()| selector.settle(usize::MAX, keep)).expect("keeping cannot fail");
        kept
    }
}
