//! Which steps become slides.

use anyhow::Result;

use crate::message::{Message, msg};
use crate::stepper::Stepper;
use crate::support::watch::{Cancelled, ProgressWatcher};
use crate::timeline::{Place, Plan, Timeline};

/// `docs/take-home.md` states the same limit.
const MOST_SLIDES: usize = 2_000;
/// Of the stretch that a refusal names, unless that is too long too.
const SUGGESTED_LENGTH: usize = 64;

/// Positions of the text, both included, in each pattern's search.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stretch {
    /// Without it, the phases before the search are included.
    pub from: Option<usize>,
    pub to: Option<usize>,
    pub has_only_notes: bool,
}

impl Stretch {
    /// A stretch may run past the end of a text of this `length`, but must not start there.
    pub fn within(
        from: Option<usize>,
        to: Option<usize>,
        length: usize,
    ) -> Result<Stretch, Message> {
        match (from, to) {
            (Some(from), _) if from > length => {
                Err(msg!("slides-past-end", from = from, length = length))
            }
            (Some(from), Some(to)) if from > to => {
                Err(msg!("slides-backwards", from = from, to = to))
            }
            _ => Ok(Stretch { from, to: to.filter(|&to| to < length), has_only_notes: false }),
        }
    }

    fn holds(self, plan: &Plan, place: Place) -> bool {
        match plan.is_search(place.phase_id) {
            true => {
                (self.from.unwrap_or(0)..=self.to.unwrap_or(usize::MAX)).contains(&place.position)
            }
            false if place.phase_id > plan.search_of(place.phase_id) => self.to.is_none(),
            false => self.from.is_none(),
        }
    }

    /// The very steps that the lesson's notes speak of.
    pub fn noted_places(
        self,
        stepper: &mut Stepper,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Vec<Place>> {
        let mut places: Vec<_> = stepper.notes().into_iter().map(|(place, _)| place).collect();
        for place in &mut places {
            stepper.seek(*place, watch)?;
            *place = stepper.run().place;
        }
        places.dedup();
        places.retain(|&place| self.holds(stepper.plan(), place));
        Ok(places)
    }

    pub fn places(
        self,
        timeline: &mut Timeline,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Vec<Place>> {
        if let Some(places) = self.walk(timeline, watch)? {
            return Ok(places);
        }
        let (from, plan) = (self.from.unwrap_or(1), timeline.plan());
        let last = self.to.unwrap_or(plan.problem.text.len());
        let mut length = (last + 1).saturating_sub(from).min(SUGGESTED_LENGTH);
        while length > 0 {
            let to = from + length - 1;
            if (Stretch { from: Some(from), to: Some(to), ..self }).walk(timeline, watch)?.is_some()
            {
                return Err(
                    msg!("slides-too-long", limit = MOST_SLIDES, from = from, to = to).into()
                );
            }
            length /= 2;
        }
        Err(msg!("slides-none-fits", limit = MOST_SLIDES, from = from).into())
    }

    /// Gives up once there are too many.
    fn walk(
        self,
        timeline: &mut Timeline,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Option<Vec<Place>>, Cancelled> {
        let (plan, mut places) = (timeline.plan().clone(), Vec::new());
        if plan.passes() > MOST_SLIDES {
            return Ok(None);
        }
        for pattern in plan.problem.pattern_ids().take(plan.passes()) {
            let first = plan.phase_ids(pattern).next().unwrap_or_default();
            let search = plan.search_of(first);
            let start = self.from.map(|position| Place { phase_id: search, position, step: 0 });
            timeline.seek(start.unwrap_or(Place::start_of(first)), watch)?;
            let last = plan.phase_ids(pattern).last().unwrap_or(search);
            let end = self.to.map_or(Place::after(last, usize::MAX), |to| Place::after(search, to));
            let mut run = timeline.now().clone();
            places.push(run.place);
            while places.len() <= MOST_SLIDES && (run.step() || run.next_round(end)) {
                places.push(run.place);
            }
            if places.len() > MOST_SLIDES {
                return Ok(None);
            }
        }
        Ok(Some(places))
    }
}
