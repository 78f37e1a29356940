//! The ways to move along a timeline.

use super::{Place, Stage, Timeline};
use crate::support::watch::{Cancelled, Watch};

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
    pub fn go(&mut self, to: Move, watch: &mut dyn Watch) -> Result<bool, Cancelled> {
        let from = self.now.place;
        if let Some(place) = self.destination(to, watch)? {
            self.seek(place, watch)?;
        }
        Ok(self.now.place != from)
    }

    fn destination(&mut self, to: Move, watch: &mut dyn Watch) -> Result<Option<Place>, Cancelled> {
        let (plan, here) = (self.now.plan.clone(), self.now.place);
        let next_step = || {
            let mut run = self.now.clone();
            run.advance().then_some(run.place)
        };
        Ok(match to {
            Move::Step => next_step(),
            Move::StepBack => plan.before(here),
            Move::Round => next_step().map(|next| Place::after(next.stage, next.position)),
            Move::RoundBack => plan.before_round(here),
            Move::Match => self.sight(self.now.tally.matches + 1, watch)?.map(|seen| seen.place),
            Move::MatchBack => {
                let last = self.now.tally.matches;
                let is_here = self.sight(last, watch)?.is_some_and(|seen| seen.place == here);
                self.sight(last - u64::from(is_here), watch)?.map(|seen| seen.place)
            }
            Move::Phase if here.stage == plan.last_stage() => Some(plan.end_of(here.stage)),
            Move::Phase => Some(Place::start_of(Stage(here.stage.0 + 1))),
            Move::PhaseBack => plan.before(here).map(|before| Place::start_of(before.stage)),
            Move::Start => Some(Place::start_of(plan.search_of(Stage(0)))),
            Move::End => Some(plan.end_of(plan.last_stage())),
            Move::Position(position) => Some(Place::after(plan.search_of(here.stage), position)),
        })
    }
}
