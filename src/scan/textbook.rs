//! Running the textbook machines for their matches alone.

use std::rc::Rc;

use anyhow::Result;

use super::select::Selector;
use super::sorter::Sorter;
use crate::algorithms::Method;
use crate::problem::{Mode, Occurrence, PatternId, Problem};
use crate::support::watch::{ProgressThrottle, ProgressWatcher};

/// The matches, a start at a time.
pub fn search(
    problem: &Problem,
    method: Method,
    watch: &mut dyn ProgressWatcher,
    mut sink: &mut dyn FnMut(usize, &[PatternId]) -> Result<()>,
) -> Result<()> {
    let (mut selector, mut found) = (Selector::new(problem), Vec::new());
    let overlapping = Problem { mode: Mode::Overlapping, ..problem.clone() };
    occurrences(&Rc::new(overlapping), method, watch, |here| {
        let admitted = here.iter().filter(|&&occurrence| problem.drop_reason(occurrence).is_none());
        found.clear();
        found.extend(admitted.map(|occurrence| occurrence.pattern));
        selector.offer(here[0].start, &found, &mut sink)
    })?;
    selector.settle(problem.text.len(), sink)
}

/// Every occurrence, in order. Single-pattern machines go through the text side by side, so that
/// none of them has to keep its findings until the others are done.
fn occurrences(
    problem: &Rc<Problem>,
    method: Method,
    watch: &mut dyn ProgressWatcher,
    mut sink: impl FnMut(&[Occurrence]) -> Result<()>,
) -> Result<()> {
    let matcher = method.matcher(problem, watch)?;
    let passes = problem.pattern_ids().take(method.declaration().passes(problem));
    let search = |pattern| method.declaration().search(&*matcher, pattern);
    let mut machines: Vec<_> =
        passes.map(search).map(|machine| (machine.next_position(0), machine)).collect();
    let (length, longest) = (problem.text.len(), problem.longest_pattern());
    let (mut sorter, mut pace, mut found) =
        (Sorter::default(), ProgressThrottle::default(), Vec::new());
    for read in 1..=length {
        let mut steps = 1;
        for (next, machine) in machines.iter_mut().filter(|(next, _)| *next == Some(read)) {
            steps += machine.run_round(read, &mut found);
            *next = machine.next_position(read);
        }
        found.drain(..).for_each(|found| sorter.push(found));
        if sorter.is_due() {
            sorter.release(read.saturating_sub(longest), &mut sink)?;
        }
        if pace.due(steps) {
            watch.progress(read, length)?;
        }
    }
    sorter.release(length, sink)
}
