//! Steps worth stopping at, and the search for a step of any kind, forward and back.

use super::{Place, Run, Timeline};
use crate::algorithms::Event;
use crate::algorithms::aho_corasick::SearchEvent;
use crate::problem::PatternId;
use crate::support::watch::{Cancelled, Watch};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Breakpoint {
    /// Entering this state. KMP's state is the number of symbols that agree.
    State(usize),
    /// The first step of this position, counted from 1.
    Position(usize),
    Match(PatternId),
    /// Any fail link followed. In KMP that is a fall back to a border.
    FailLink,
    OutputLink,
    /// A vote for this cell of C[], counted from 1.
    Cell(PatternId, usize),
}

impl Breakpoint {
    /// Whether the latest step of `run` is one to stop at.
    pub fn is_hit(self, run: &Run) -> bool {
        match (self, run.event) {
            (Breakpoint::State(state), event) => event.state_entered() == Some(state),
            (Breakpoint::Position(position), _) => {
                run.is_search() && run.place.stride == position && run.place.step == 0
            }
            (Breakpoint::Match(pattern), Event::Found(found)) => found.pattern == pattern,
            (Breakpoint::FailLink, event) => event.falls_back(),
            (Breakpoint::OutputLink, Event::Search(SearchEvent::Output { .. })) => true,
            (
                Breakpoint::Cell(pattern, cell),
                Event::Search(SearchEvent::Vote { piece, start, .. }),
            ) => {
                let pieces = run.plan.automaton().map(|automaton| &automaton.trie.pieces);
                start + 1 == cell
                    && pieces.is_some_and(|pieces| pieces.get(piece).pattern == pattern)
            }
            _ => false,
        }
    }
}

impl Timeline {
    /// The first step after `from` that `is_wanted`. The timeline stays where it is.
    pub fn find_after(
        &mut self,
        from: Place,
        watch: &mut dyn Watch,
        mut is_wanted: impl FnMut(&Run) -> bool,
    ) -> Result<Option<Run>, Cancelled> {
        let end = self.plan().end_of(self.plan().last_stage());
        let start = self.replay_to(from, watch)?.finish();
        let mut replay = self.replay(start, end, watch);
        while replay.advance()? {
            if replay.run.place > from && is_wanted(&replay.run) {
                return Ok(Some(replay.finish()));
            }
        }
        Ok(None)
    }

    /// The last step before the present one that `is_wanted`. Machines cannot go back, so this
    /// replays the stretches between checkpoints, the latest first.
    pub fn find_before(
        &mut self,
        watch: &mut dyn Watch,
        is_wanted: impl Fn(&Run) -> bool,
    ) -> Result<Option<Place>, Cancelled> {
        let (mut limit, whole) = (self.now.place, self.now.progress());
        while limit > Place::default() {
            let from = self.checkpoints.last(|run| run.place < limit).clone();
            let permille = ((1.0 - from.progress() / whole) * 1000.0) as usize;
            let (mut steady, start, mut last) = (Steady(watch, permille), from.place, None);
            steady.progress(0, 0)?;
            let mut replay = self.replay(from, limit, &mut steady);
            while replay.run.place < limit {
                last = is_wanted(&replay.run).then_some(replay.run.place).or(last);
                replay.advance()?;
            }
            if last.is_some() {
                return Ok(last);
            }
            limit = start;
        }
        Ok(None)
    }
}

/// Reports the progress of the whole search in place of that of one stretch.
struct Steady<'a>(&'a mut dyn Watch, usize);

impl Watch for Steady<'_> {
    fn progress(&mut self, _: usize, _: usize) -> Result<(), Cancelled> {
        self.0.progress(self.1, 1000)
    }
}
