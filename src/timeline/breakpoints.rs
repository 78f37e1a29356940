//! Steps worth stopping at, and the search for a step of any kind, forward and back.

use super::{Event, Place, Run, Timeline};
use crate::figure::Breakpoint;
use crate::support::watch::{Cancelled, ProgressWatcher};

impl Run {
    /// Whether the latest step is one to stop at.
    pub fn hits(&self, breakpoint: Breakpoint) -> bool {
        let effect = || self.machine.effect();
        match breakpoint {
            Breakpoint::State(state) => effect().enters == Some(state),
            Breakpoint::Position(position) => {
                // A machine that skips can pass the text's last symbols with its last step.
                let first = if self.place.step == 0 { self.came_from } else { self.place.position };
                position > first && position <= self.position()
            }
            Breakpoint::Match(id) => {
                matches!(self.event, Event::Found(found) if found.pattern == id)
            }
            Breakpoint::FailLink => effect().falls_back,
            Breakpoint::OutputLink => effect().follows_output_link(),
            Breakpoint::Cell(pattern, cell) => {
                let voted = effect().vote.and_then(|vote| vote.cell);
                voted.is_some_and(|voted| (voted.pattern, voted.start + 1) == (pattern, cell))
            }
        }
    }
}

impl Timeline {
    /// The nearest step in that direction that hits one of `breakpoints`.
    pub fn next_hit(
        &mut self,
        breakpoints: &[Breakpoint],
        is_forward: bool,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Option<Place>, Cancelled> {
        let is_hit = |run: &Run| breakpoints.iter().any(|&breakpoint| run.hits(breakpoint));
        match is_forward {
            true => Ok(self.find_after(self.now.place, watch, is_hit)?.map(|run| run.place)),
            false => self.find_before(watch, is_hit),
        }
    }

    /// The first step after `from` that `is_wanted`. The timeline stays where it is.
    pub fn find_after(
        &mut self,
        from: Place,
        watch: &mut dyn ProgressWatcher,
        mut is_wanted: impl FnMut(&Run) -> bool,
    ) -> Result<Option<Run>, Cancelled> {
        let end = self.plan().end_of(self.plan().last_phase_id());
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
        watch: &mut dyn ProgressWatcher,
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
struct Steady<'a>(&'a mut dyn ProgressWatcher, usize);

impl ProgressWatcher for Steady<'_> {
    fn progress(&mut self, _: usize, _: usize) -> Result<(), Cancelled> {
        self.0.progress(self.1, 1000)
    }
}
