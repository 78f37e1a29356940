//! One line of time through all phases of an algorithm, to be walked both ways.
//!
//! Machines only go forward. Going back is replay: restore an earlier copy, and step. There is no
//! log of steps and no list of all matches, and nothing here depends on how a place was reached.

mod attempts;
mod breakpoints;
mod checkpoints;
mod describe;
mod moves;
mod plan;
mod recent;
mod replay;
mod round_steps;
mod run;
mod totals;

use std::rc::Rc;

pub use moves::Move;
pub use plan::{PhaseId, Place, Plan};
pub use recent::{FoundMatch, MATCHES_IN_SIGHT, SeenOccurrence};
pub use round_steps::RoundSteps;
pub use run::{Event, Run, Tally};
pub use totals::{Outcome, run_to_end};

use crate::figure::{Alignments, DrawContext, History};
use crate::support::watch::{Cancelled, ProgressWatcher};
use checkpoints::Checkpoints;
use recent::{FINDINGS_KEPT, POSITIONS_IN_SIGHT, RecentCache, RoundLog};
use replay::Replay;

/// A run that can also go back, and remembers its recent past.
pub struct Timeline {
    now: Run,
    route: RoundSteps,
    history: History,
    checkpoints: Checkpoints,
    recent: RecentCache,
}

impl Timeline {
    /// Opens at the start of the first search.
    pub fn new(plan: Rc<Plan>, watch: &mut dyn ProgressWatcher) -> Result<Timeline, Cancelled> {
        let now = Run::new(plan.clone());
        let mut checkpoints = Checkpoints::new(now.clone());
        if plan.automaton().is_some() {
            checkpoints.keep_far(&Run::past_preparation(&plan), now.place);
        }
        let (route, recent) = (RoundSteps::default(), RecentCache::default());
        let mut timeline =
            Timeline { now, route, history: History::default(), checkpoints, recent };
        timeline.go(Move::Start, watch)?;
        Ok(timeline)
    }

    pub fn now(&self) -> &Run {
        &self.now
    }

    pub fn plan(&self) -> &Rc<Plan> {
        &self.now.plan
    }

    pub fn route(&self) -> &RoundSteps {
        &self.route
    }

    /// What a figure of the present step may depend on.
    pub fn context(&self) -> DrawContext<'_> {
        DrawContext { route: &self.route.effects, history: &self.history, ..self.now.context() }
    }

    /// Goes to `place`, or to the last place before it. A cancelled seek stays where it was.
    pub fn seek(&mut self, place: Place, watch: &mut dyn ProgressWatcher) -> Result<(), Cancelled> {
        let plan = self.plan();
        let place = place.min(plan.end_of(place.phase_id.min(plan.last_phase_id())));
        self.recent.trim(place, self.now.tally.matches);
        self.recall_rounds(place, watch)?;

        let mut replay = self.replay_to(place, watch)?;
        if replay.run.place.head() < place.head() {
            // The machine has skipped that position.
            let Place { phase_id, position, .. } = replay.finish().place;
            return self.seek(Place::after(phase_id, position), watch);
        }
        let (mut route, mut alignments) = (RoundSteps::default(), Alignments::default());
        route.push(&replay.run);
        replay.run.machine.align(&mut alignments);
        while replay.run.place.step < place.step && replay.step()? {
            route.push(&replay.run);
            replay.run.machine.align(&mut alignments);
            // Of a long route, only the two ends and the last matches are shown.
            if route.len > round_steps::KEPT {
                route.len += replay
                    .run
                    .pass_matches(place.step, MATCHES_IN_SIGHT as usize + round_steps::KEPT);
            }
        }
        let now = replay.finish();
        self.recall_matches(now.tally.matches, watch)?;
        (self.now, self.route) = (now, route);
        self.history = self.history(&alignments);
        Ok(())
    }

    /// `latest` are the alignments of the present round.
    fn history(&self, latest: &Alignments) -> History {
        let mut history = History::default();
        for (position, round) in self.recent.before(self.now.place) {
            history.alignments.extend(&round.alignments);
            history.states.extend(round.state.map(|state| (position, state)));
        }
        history.alignments.extend(latest);
        if history.alignments.iter().len() > 0 {
            history
                .matches
                .extend(self.findings().filter(|it| !it.is_dropped).map(|it| it.occurrence));
        }
        history
    }

    /// Match `number`, from 1, if it is among the last found or has been recalled.
    pub fn recalled(&self, number: u64) -> Option<FoundMatch> {
        self.recent.matches.get(&number).copied()
    }

    /// Makes [`Timeline::recalled`] know a screenful of matches, up to number `last`.
    pub fn recall_matches(
        &mut self,
        last: u64,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<(), Cancelled> {
        for number in (last.saturating_sub(MATCHES_IN_SIGHT) + 1..=last).rev() {
            self.sight(number, watch)?;
        }
        Ok(())
    }

    /// What has been found or dropped lately, in no order and with repeats.
    pub fn findings(&self) -> impl Iterator<Item = SeenOccurrence> {
        let last = self.now.tally.matches;
        let earlier = self.recent.before(self.now.place).map(|(_, round)| &round.findings);
        let matches = (last.saturating_sub(MATCHES_IN_SIGHT)..last).filter_map(|before| {
            Some(SeenOccurrence {
                occurrence: self.recalled(before + 1)?.occurrence,
                is_dropped: false,
            })
        });
        earlier
            .flatten()
            .copied()
            .chain(self.route.steps().filter_map(|(_, step)| SeenOccurrence::of(step.event)))
            .chain(matches)
    }

    /// Match `number`, wherever it lies.
    pub fn sight(
        &mut self,
        number: u64,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Option<FoundMatch>, Cancelled> {
        if number > 0 && self.recalled(number).is_none() {
            let run = self.checkpoints.last(|run| run.tally.matches < number).clone();
            let end = run.plan.end_of(run.plan.last_phase_id());
            let mut replay = self.replay(run, end, watch);
            while replay.run.tally.matches < number {
                let found = replay.run.tally.matches;
                let is_far = replay.run.shortcut().is_some_and(|rest| {
                    rest.occurrences == 0 || found + rest.occurrences + MATCHES_IN_SIGHT < number
                });
                if !(if is_far { replay.skip_round(end)? } else { replay.advance()? }) {
                    break;
                }
            }
            replay.finish();
        }
        Ok(self.recalled(number))
    }

    fn recall_rounds(
        &mut self,
        place: Place,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<(), Cancelled> {
        let phase_id = place.phase_id;
        let positions = place.position.saturating_sub(POSITIONS_IN_SIGHT).max(1)..place.position;
        let mut missing = positions.filter(|&at| !self.recent.rounds.contains_key(&(phase_id, at)));
        let Some(first) = missing.next() else {
            return Ok(());
        };
        let last = missing.next_back().unwrap_or(first);
        // Whoever is walking back will want the positions before these too.
        let is_walking_back = last + 1 < place.position && place < self.now.place;
        let first =
            if is_walking_back { first.saturating_sub(POSITIONS_IN_SIGHT).max(1) } else { first };
        let mut replay = self.replay_to(Place { phase_id, position: first, step: 0 }, watch)?;
        for position in first..=last {
            let head = Place { phase_id, position, step: 0 };
            replay.skip_to(head)?;
            let mut round = RoundLog::default();
            if replay.run.place == head {
                round.note_step(&replay.run);
                while round.findings.len() < FINDINGS_KEPT && replay.step()? {
                    round.note_step(&replay.run);
                }
                round.state = replay.run.machine.states().map(|states| states.current().index());
            }
            // Equal patterns would all be marked in the same place.
            let problem = &replay.run.plan.problem;
            round
                .findings
                .dedup_by_key(|finding| (problem.span(finding.occurrence), finding.is_dropped));
            replay.recent.rounds.insert((phase_id, position), round);
        }
        replay.finish();
        Ok(())
    }

    /// A replay that has reached the first step of the round of `place` or, if there is no such
    /// round, the end of the one before.
    fn replay_to<'a>(
        &'a mut self,
        place: Place,
        watch: &'a mut dyn ProgressWatcher,
    ) -> Result<Replay<'a>, Cancelled> {
        let run = self.checkpoints.last(|run| run.place <= place).clone();
        let mut replay = self.replay(run, place, watch);
        replay.skip_to(place)?;
        Ok(replay)
    }

    fn replay<'a>(
        &'a mut self,
        from: Run,
        goal: Place,
        watch: &'a mut dyn ProgressWatcher,
    ) -> Replay<'a> {
        Replay::new(from, goal, (&mut self.checkpoints, &mut self.recent), watch)
    }
}

#[cfg(test)]
mod tests;
