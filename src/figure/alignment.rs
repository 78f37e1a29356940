//! The places at which the pattern has lain, and what was learnt at each.

use std::collections::VecDeque;
use std::ops::Range;

/// More than a screen has rows for.
const MOST_KEPT: usize = 48;

/// What is known of a symbol that lies under the text. One with no mark was not compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Equal,
    Differs,
    /// It is the text's own symbol, and has no edge.
    Refused,
    /// It agrees, and that took no comparison.
    Known,
    /// It is what the step is about.
    Lit,
}

/// Marks by offset in the string. A later one wins.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct OffsetMarks(Vec<(Range<usize>, Mark)>);

impl OffsetMarks {
    pub fn set(&mut self, offsets: Range<usize>, mark: Mark) {
        match self.0.last_mut() {
            _ if offsets.is_empty() => {}
            Some((last, same)) if *same == mark && last.end == offsets.start => {
                last.end = offsets.end
            }
            Some((last, same)) if *same == mark && last.start == offsets.end => {
                last.start = offsets.start
            }
            _ => self.0.push((offsets, mark)),
        }
    }

    pub fn compared(&mut self, offset: usize, equal: bool) {
        self.set(offset..offset + 1, if equal { Mark::Equal } else { Mark::Differs });
    }

    pub fn at(&self, offset: usize) -> Option<Mark> {
        self.0.iter().rfind(|(offsets, _)| offsets.contains(&offset)).map(|&(_, mark)| mark)
    }

    /// The offsets that were compared, in the order of their marks, and whether each was equal.
    pub fn comparisons(&self) -> impl Iterator<Item = (usize, bool)> {
        let compared =
            self.0.iter().filter(|(_, mark)| matches!(mark, Mark::Equal | Mark::Differs));
        compared
            .flat_map(|(offsets, mark)| offsets.clone().map(move |at| (at, *mark == Mark::Equal)))
    }

    /// How many symbols agree.
    pub fn agreeing(&self) -> usize {
        self.0
            .iter()
            .filter(|(_, mark)| *mark != Mark::Differs)
            .map(|(offsets, _)| offsets.len())
            .sum()
    }
}

/// By their starts, the earliest first.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Alignments(VecDeque<(usize, OffsetMarks)>);

impl Alignments {
    /// The marks of the pattern at `start`. If it lay elsewhere last, that is a new alignment.
    pub fn at(&mut self, start: usize) -> &mut OffsetMarks {
        if self.0.back().is_none_or(|last| last.0 != start) {
            self.0.drain(..(self.0.len() + 1).saturating_sub(MOST_KEPT));
            self.0.push_back((start, OffsetMarks::default()));
        }
        let last = self.0.len() - 1;
        &mut self.0[last].1
    }

    pub fn extend(&mut self, later: &Alignments) {
        for (start, OffsetMarks(marks)) in &later.0 {
            let own = self.at(*start);
            marks.iter().for_each(|(offsets, mark)| own.set(offsets.clone(), *mark));
        }
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &(usize, OffsetMarks)> {
        self.0.iter()
    }
}
