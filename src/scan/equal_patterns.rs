//! Equal patterns are searched for once.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::problem::{Mode, Occurrence, PatternId, Problem};
use crate::support::groups::Groups;

/// The patterns in groups of equal ones, in the order of each group's first. Where matches may not
/// overlap, only the first can ever match, and a group holds it alone.
pub struct EqualPatterns {
    groups: Groups<PatternId>,
    patterns: usize,
}

impl EqualPatterns {
    pub fn of(problem: &Problem) -> EqualPatterns {
        let mut groups = FxHashMap::default();
        groups.reserve(problem.patterns.len());
        let group_of = |id| {
            let next = groups.len();
            let group = *groups.entry(problem.pattern(id)).or_insert(next);
            (group == next || problem.mode == Mode::Overlapping).then_some((group, id))
        };
        let pairs: Vec<_> = problem.pattern_ids().filter_map(group_of).collect();
        EqualPatterns {
            groups: Groups::deal(groups.len(), pairs.into_iter()),
            patterns: problem.patterns.len(),
        }
    }

    /// The problem with one pattern of each group.
    pub fn distinct(&self, problem: &Problem) -> Problem {
        if self.groups.len() == problem.patterns.len() {
            return problem.clone();
        }
        let mut patterns = Groups::default();
        for group in 0..self.groups.len() {
            patterns.push(problem.pattern(self.groups[group][0]));
        }
        Problem { patterns: Arc::new(patterns), ..problem.clone() }
    }

    /// The patterns that one of [`EqualPatterns::distinct`] stands for.
    pub fn group(&self, distinct: PatternId) -> &[PatternId] {
        &self.groups[distinct.index()]
    }

    /// Gives every pattern the value of its group, or `none` if it is in no group. No values stay none.
    pub fn spread<T: Copy>(&self, values: Vec<T>, none: T) -> Vec<T> {
        if values.is_empty() || values.len() == self.patterns {
            return values;
        }
        let mut spread = vec![none; self.patterns];
        for (group, &value) in values.iter().enumerate() {
            self.groups[group].iter().for_each(|pattern| spread[pattern.index()] = value);
        }
        spread
    }

    /// What the `found` patterns of [`EqualPatterns::distinct`] stand for.
    #[inline]
    pub fn at<'a>(&'a self, start: usize, found: &'a [PatternId]) -> MatchesAt<'a> {
        MatchesAt { start, found, equal: self }
    }
}

/// All the matches that start at one position.
pub struct MatchesAt<'a> {
    pub start: usize,
    /// Patterns of [`EqualPatterns::distinct`], in any order.
    found: &'a [PatternId],
    equal: &'a EqualPatterns,
}

impl MatchesAt<'_> {
    pub fn groups(&self) -> impl Iterator<Item = &[PatternId]> {
        self.found.iter().map(|&pattern| self.equal.group(pattern))
    }

    /// The matches by pattern. `room` is for sorting them, and saves an allocation a place.
    #[inline]
    pub fn matches(&self, room: &mut Vec<PatternId>) -> impl Iterator<Item = Occurrence> {
        room.clear();
        self.groups().flatten().for_each(|&pattern| room.push(pattern));
        room.sort_unstable();
        room.iter().map(|&pattern| Occurrence { start: self.start, pattern })
    }
}
