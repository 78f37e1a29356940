//! The numbers of the slides. Slide N is line N of `trace --json`.
//!
//! A run can have hundreds of millions of steps. So they are counted a stretch at a time, while the
//! page has nothing else to do, and only a place in every few thousand is remembered.

use std::rc::Rc;

use crate::support::watch::{Cancelled, ProgressWatcher};
use crate::timeline::{Event, Place, Plan, Run, Timeline};

/// The most slides between two that are remembered, unless one round is longer.
const GAP: u64 = 8192;
/// So many are counted at a time. It takes a few milliseconds.
const STRETCH: usize = 200_000;
const FIRST_STRETCH: usize = 20_000;
/// In a longer run, the marks on the slider would merge.
const MOST_TICKED: u64 = 3000;

/// How far a run has been counted.
pub struct Numbering {
    /// It stands at slide `counted`.
    scout: Run,
    counted: u64,
    is_complete: bool,
    milestones: Vec<(u64, Place)>,
    /// The slides at which a phase begins or a match is found, each with the name of that movement.
    ticks: Vec<(u64, &'static str)>,
}

/// The number of the slide that shows `run`.
pub fn slide_of(run: &Run, watch: &mut dyn ProgressWatcher) -> Result<u64, Cancelled> {
    // The beginning of each phase is a slide too.
    let (counts, beginnings) = (run.counts(watch)?, run.place.phase_id.0 as u64 + 1);
    Ok(beginnings + counts.preparation.steps + counts.search.steps)
}

impl Numbering {
    pub fn new(plan: Rc<Plan>) -> Numbering {
        let (milestones, ticks) = (vec![(1, Place::default())], vec![(1, "phase")]);
        let mut numbering =
            Numbering { scout: Run::new(plan), counted: 1, is_complete: false, milestones, ticks };
        numbering.count_steps(FIRST_STRETCH);
        numbering
    }

    pub fn count_on(&mut self) {
        self.count_steps(STRETCH);
    }

    fn count_steps(&mut self, steps: usize) {
        for _ in 0..steps {
            let (scout, is_ticked) = (&mut self.scout, self.counted <= MOST_TICKED);
            let has_moved = match scout.shortcut().filter(|_| !is_ticked) {
                Some(rest) => {
                    self.counted += rest.steps;
                    scout.take(rest);
                    scout.next_round(Place::LAST)
                }
                None => scout.advance(),
            };
            if !has_moved {
                self.is_complete = true;
                return;
            }
            self.counted += 1;
            match scout.event {
                Event::Begin if is_ticked => self.ticks.push((self.counted, "phase")),
                Event::Found(_) if is_ticked => self.ticks.push((self.counted, "match")),
                _ => {}
            }
            if self.milestones.last().is_some_and(|&(slide, _)| slide + GAP <= self.counted) {
                self.milestones.push((self.counted, scout.place));
            }
        }
    }

    /// How many slides there are at least, and whether that is all.
    pub fn count(&self) -> (u64, bool) {
        (self.counted, self.is_complete)
    }

    /// How many matches the whole run has, once that is known.
    pub fn matches(&self) -> Option<u64> {
        self.is_complete.then_some(self.scout.tally.matches)
    }

    /// `None` for a long run.
    pub fn ticks(&self) -> Option<&[(u64, &'static str)]> {
        (self.counted <= MOST_TICKED).then_some(&self.ticks)
    }

    /// `None` where there is no such slide.
    pub fn place_of(
        &mut self,
        slide: u64,
        timeline: &mut Timeline,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Option<Place>, Cancelled> {
        while self.counted < slide && !self.is_complete {
            watch.progress(self.scout.permille(), 1000)?;
            self.count_on();
        }
        if !(1..=self.counted).contains(&slide) {
            return Ok(None);
        }
        let passed = self.milestones.partition_point(|&(own, _)| own <= slide);
        let (mut reached, place) = self.milestones[passed - 1];
        if reached == slide {
            return Ok(Some(place));
        }
        let run = timeline.find_after(place, watch, |_| {
            reached += 1;
            reached == slide
        })?;
        Ok(run.map(|run| run.place))
    }
}
