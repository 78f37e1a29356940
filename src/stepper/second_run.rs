//! A second run beside the first. It is the one way in which two runs are compared on a screen.

use std::ops::Range;

use super::figure::Remark;
use crate::automaton::StateId;
use crate::figure::{Band, Cell, SpanKind};
use crate::message::{Message, msg};
use crate::problem::{Occurrence, PatternId, Problem};
use crate::support::watch::{Cancelled, ProgressWatcher};
use crate::timeline::{Place, Timeline};

/// Each method answers for the step at which the `first` run stands. The figure lays the answers
/// over its own, so no pane and no picture needs to know what kind of run this is.
pub trait SecondRun {
    /// The first run has moved.
    fn follow(&mut self, _first: &Timeline, _: &mut dyn ProgressWatcher) -> Result<(), Cancelled> {
        Ok(())
    }

    /// The step at which the stepper should open.
    fn opening(&self) -> Option<Place> {
        None
    }

    /// A word for the header, where the viewer must not forget that there are two runs.
    fn badge(&self) -> Option<Message> {
        None
    }

    /// Whether the two runs differ anywhere on this input.
    fn differs(&self) -> bool {
        true
    }

    /// How many matches it has so far.
    fn matches(&self, _first: &Timeline) -> Option<u64> {
        None
    }

    /// Its state, with a label, to stand under the first run's.
    fn state(&self, _first: &Timeline) -> Option<(Message, Cell<'static>)> {
        None
    }

    /// A short sign for a state of the first run's trie, or for one of its links, where the two differ.
    fn mark(&self, _: StateId, _: StatePart) -> Option<Cell<'static>> {
        None
    }

    /// How many characters the longest mark has.
    fn widest_mark(&self) -> usize {
        0
    }

    /// Its own name for a state of the first run's trie.
    fn name_of(&self, _: StateId) -> Option<Cell<'static>> {
        None
    }

    /// What it has in a cell of the first run's table, where the two differ.
    fn cell_mark(&self, _first: &Timeline, _cell: usize) -> Option<&str> {
        None
    }

    /// Its own alignments, to be laid under the text.
    fn band(&self) -> Option<Band<'_>> {
        None
    }

    /// The matches so far that touch `columns`, and that only one of the two runs has.
    fn differences(&self, _first: &Timeline, _columns: Range<usize>) -> Vec<Difference> {
        Vec::new()
    }

    /// What there is to say about the two runs at this step.
    fn account(&self, _first: &Timeline) -> Option<Remark> {
        None
    }

    /// About how many words the account has at its longest, for those who keep room for it.
    fn account_words(&self) -> usize {
        0
    }
}

/// What a mark on a state can be about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum StatePart {
    Itself,
    FailLink,
    OutputLink,
}

/// A match that only one of the two runs has.
#[derive(Clone, Debug)]
pub struct Difference {
    pub kind: DifferenceKind,
    /// The part of the text that it covers. A false match may hang off the text.
    pub columns: Range<usize>,
    /// Of equal patterns that share its fate, the first.
    pub pattern: PatternId,
}

/// Which of the two runs has the match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DifferenceKind {
    /// The second run misses it.
    Lost,
    /// The second run invents it.
    False,
    /// An edit has brought it.
    New,
    /// An edit has taken it away.
    Gone,
}

impl DifferenceKind {
    pub fn label(self) -> Message {
        match self {
            DifferenceKind::Lost => msg!("broken-lost"),
            DifferenceKind::False => msg!("broken-false"),
            DifferenceKind::New => msg!("edit-new"),
            DifferenceKind::Gone => msg!("edit-gone"),
        }
    }

    pub fn span_kind(self) -> SpanKind {
        if self == DifferenceKind::New { SpanKind::New } else { SpanKind::Wrong }
    }
}

impl Difference {
    /// Whether this is about `found`, a match of the first run.
    pub fn is_about(&self, found: Occurrence, problem: &Problem) -> bool {
        let is_copy = found.pattern >= self.pattern
            && problem.pattern(found.pattern) == problem.pattern(self.pattern);
        let is_of_first = matches!(self.kind, DifferenceKind::Lost | DifferenceKind::New);
        is_of_first && self.columns.start == found.start && is_copy
    }
}
