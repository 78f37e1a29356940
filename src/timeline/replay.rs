//! A run on its way somewhere. It leaves checkpoints, notes matches and reports its progress.

use std::collections::VecDeque;

use super::checkpoints::{Checkpoints, SHORTEST_GAP};
use super::plan::Place;
use super::recent::{FoundMatch, MATCHES_IN_SIGHT, RecentCache};
use super::run::{Event, Run};
use crate::support::watch::{Cancelled, ProgressThrottle, ProgressWatcher};

/// A run on its way from a checkpoint to some place.
pub struct Replay<'a> {
    pub run: Run,
    checkpoints: &'a mut Checkpoints,
    pub recent: &'a mut RecentCache,
    watch: &'a mut dyn ProgressWatcher,
    /// The place that it will reach at most.
    goal: Place,
    origin: f64,
    pace: ProgressThrottle,
    last_far: Place,
    steps_since_far: u64,
    steps_since_near: u64,
    /// The last matches passed, by their numbers.
    passed: VecDeque<(u64, FoundMatch)>,
}

impl<'a> Replay<'a> {
    pub fn new(
        run: Run,
        goal: Place,
        (checkpoints, recent): (&'a mut Checkpoints, &'a mut RecentCache),
        watch: &'a mut dyn ProgressWatcher,
    ) -> Self {
        Replay {
            origin: run.progress(),
            last_far: run.place,
            run,
            checkpoints,
            recent,
            watch,
            goal,
            pace: ProgressThrottle::default(),
            steps_since_far: 0,
            steps_since_near: 0,
            passed: VecDeque::new(),
        }
    }

    /// As [`Run::step`].
    #[inline]
    pub fn step(&mut self) -> Result<bool, Cancelled> {
        Ok(self.run.step() && self.note_step()?)
    }

    /// As [`Run::next_round`].
    #[inline]
    pub fn next_round(&mut self, limit: Place) -> Result<bool, Cancelled> {
        if !self.run.next_round(limit) {
            return Ok(false);
        }
        if self.steps_since_near >= SHORTEST_GAP {
            self.leave_checkpoint();
        }
        self.note_step()
    }

    #[inline]
    pub fn advance(&mut self) -> Result<bool, Cancelled> {
        Ok(self.step()? || self.next_round(Place::LAST)?)
    }

    /// On to the next round, by a shortcut where there is one.
    #[inline]
    pub fn skip_round(&mut self, limit: Place) -> Result<bool, Cancelled> {
        self.end_round()?;
        self.next_round(limit)
    }

    /// On to the round of `place`, by leaps while that is far.
    pub fn skip_to(&mut self, place: Place) -> Result<(), Cancelled> {
        let mut leaps = Vec::new().into_iter();
        while self.run.place.head() < place.head() {
            if self.end_round()? && leaps.len() == 0 {
                leaps = self.run.machine.leaps(self.room_to_leap(place)).into_iter();
            }
            if let Some(leap) = leaps.next() {
                self.run.land(leap);
                self.note_work(leap.comparisons)?;
            }
            if !self.next_round(place)? {
                break;
            }
        }
        Ok(())
    }

    pub fn finish(self) -> Run {
        self.recent.matches.extend(self.passed);
        self.run
    }

    /// Returns whether it has taken a shortcut.
    #[inline]
    fn end_round(&mut self) -> Result<bool, Cancelled> {
        loop {
            if let Some(shortcut) = self.run.shortcut() {
                self.run.take(shortcut);
                return Ok(true);
            } else if !self.step()? {
                return Ok(false);
            }
        }
    }

    /// The last rounds before `goal` are walked, so that they leave checkpoints near it.
    fn room_to_leap(&self, goal: Place) -> usize {
        let Run { place, length, .. } = self.run;
        let end = if goal.phase_id == place.phase_id { goal.position.min(length) } else { length };
        end.saturating_sub(place.position + SHORTEST_GAP as usize)
    }

    #[inline]
    fn note_step(&mut self) -> Result<bool, Cancelled> {
        if let Event::Found(occurrence) = self.run.event {
            if self.passed.len() == MATCHES_IN_SIGHT as usize {
                self.passed.pop_front();
            }
            let found_match = FoundMatch { place: self.run.place, occurrence };
            self.passed.push_back((self.run.tally.matches, found_match));
        }
        self.note_work(1).map(|()| true)
    }

    #[inline]
    fn note_work(&mut self, steps: u64) -> Result<(), Cancelled> {
        self.steps_since_far += steps;
        self.steps_since_near += steps;
        if self.pace.due(steps) { self.report_progress() } else { Ok(()) }
    }

    #[cold]
    fn report_progress(&mut self) -> Result<(), Cancelled> {
        let part = match self.goal.phase_id == self.run.place.phase_id {
            true => self.goal.position as f64 / self.run.length.max(1) as f64,
            false => 1.0,
        };
        let whole = self.goal.phase_id.0 as f64 + part - self.origin;
        self.watch.progress(((self.run.progress() - self.origin) / whole * 1000.0) as usize, 1000)
    }

    fn leave_checkpoint(&mut self) {
        let place = self.run.place;
        if self.steps_since_far >= self.checkpoints.gap {
            self.checkpoints.keep_far(&self.run, self.last_far);
            (self.last_far, self.steps_since_far, self.steps_since_near) = (place, 0, 0);
        } else if place.phase_id == self.goal.phase_id {
            // Ever closer together towards the goal, so that walking back from it stays cheap.
            let distance = self.goal.position.saturating_sub(place.position);
            if distance == 0 || distance.is_power_of_two() {
                self.checkpoints.keep_near(&self.run);
                self.steps_since_near = 0;
            }
        }
    }
}
