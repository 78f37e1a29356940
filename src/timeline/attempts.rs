//! Finding the step that settled what became of a pattern at one start.

use super::{Place, Run, SeenOccurrence, Timeline};
use crate::figure::Alignments;
use crate::problem::Occurrence;
use crate::support::watch::{Cancelled, ProgressWatcher};

impl Timeline {
    /// The step that reports `found` or drops it. If none does, the end of the round that passes it.
    pub fn report_of(
        &mut self,
        found: Occurrence,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Place, Cancelled> {
        let reports =
            |run: &Run| SeenOccurrence::of(run.event).is_some_and(|it| it.occurrence == found);
        let (step, passed) = self.first_over(found, watch, reports)?;
        Ok(step.unwrap_or(passed))
    }

    /// The end of the round in which the pattern, laid at its start, failed at position `at`.
    pub fn failure_of(
        &mut self,
        laid: Occurrence,
        at: usize,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Place, Cancelled> {
        // An automaton fails as it reads that symbol. The others do so where they try that start.
        let phase_id = self.plan().search_for(laid.pattern);
        if self.plan().method.declaration().graph.is_some() {
            return Ok(Place::after(phase_id, at + 1));
        }
        let tries = |run: &Run| {
            let mut alignments = Alignments::default();
            run.machine.align(&mut alignments);
            alignments.iter().any(|&(start, _)| start == laid.start)
        };
        let (step, passed) = self.first_over(laid, watch, tries)?;
        Ok(step.map_or(passed, |step| Place::after(phase_id, step.position)))
    }

    /// The first step that `is_wanted` while the search is over `laid`, and the end of that stretch.
    fn first_over(
        &mut self,
        laid: Occurrence,
        watch: &mut dyn ProgressWatcher,
        is_wanted: impl Fn(&Run) -> bool,
    ) -> Result<(Option<Place>, Place), Cancelled> {
        let phase_id = self.plan().search_for(laid.pattern);
        let passed = Place::after(phase_id, self.plan().problem.span(laid).end);
        let stops = |run: &Run| run.place > passed || is_wanted(run);
        let step = self.find_after(Place::after(phase_id, laid.start), watch, stops)?;
        Ok((step.map(|run| run.place).filter(|&place| place <= passed), passed))
    }
}
