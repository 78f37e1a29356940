//! The ways to move along a timeline.

use super::{PhaseId, Place, Timeline};
use crate::support::watch::{Cancelled, ProgressWatcher};

/// A way to move along a timeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Step,
    StepBack,
    Round,
    RoundBack,
    Match,
    MatchBack,
    Phase,
    PhaseBack,
    /// Of the first search.
    Start,
    End,
    /// In the search of the present pass.
    Position(usize),
}

impl Timeline {
    /// Returns false, and stays, where there is no such place or it is the present one.
    pub fn go(&mut self, to: Move, watch: &mut dyn ProgressWatcher) -> Result<bool, Cancelled> {
        let from = self.now.place;
        if let Some(place) = self.destination(to, watch)? {
            self.seek(place, watch)?;
        }
        Ok(self.now.place != from)
    }

    fn destination(
        &mut self,
        to: Move,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Option<Place>, Cancelled> {
        let (plan, here) = (self.now.plan.clone(), self.now.place);
        let next_step = || {
            let mut run = self.now.clone();
            run.advance().then_some(run.place)
        };
        Ok(match to {
            Move::Step => next_step(),
            Move::StepBack => plan.before(here),
            Move::Round => next_step().map(|next| Place::after(next.phase_id, next.position)),
            Move::RoundBack => plan.before_round(here),
            Move::Match => self.sight(self.now.tally.matches + 1, watch)?.map(|seen| seen.place),
            Move::MatchBack => {
                let last = self.now.tally.matches;
                let is_here = self.sight(last, watch)?.is_some_and(|seen| seen.place == here);
                self.sight(last - u64::from(is_here), watch)?.map(|seen| seen.place)
            }
            Move::Phase if here.phase_id == plan.last_phase_id() => {
                Some(plan.end_of(here.phase_id))
            }
            Move::Phase => Some(Place::start_of(PhaseId(here.phase_id.0 + 1))),
            Move::PhaseBack => plan.before(here).map(|before| Place::start_of(before.phase_id)),
            Move::Start => Some(Place::start_of(plan.search_of(PhaseId(0)))),
            Move::End => Some(plan.end_of(plan.last_phase_id())),
            Move::Position(position) => Some(Place::after(plan.search_of(here.phase_id), position)),
        })
    }
}
