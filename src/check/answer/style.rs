//! The ways to print a match with the wrong numbers.

use crate::check::task::Task;
use crate::faults::ReportedMatch;
use crate::input::formats::AnswerRow;
use crate::problem::Problem;

/// How the numbers that a program prints differ from the right ones.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PrintStyle {
    pub prints_end: bool,
    /// What is added to each number of a row.
    pub offsets: AnswerRow,
    /// A cyclic shift is counted the other way round.
    pub is_reversed: bool,
}

impl PrintStyle {
    /// The right one first, and then the plainest.
    pub fn all(task: &Task) -> Vec<PrintStyle> {
        let masks = 1..1 << task.format.columns.len();
        let signed = [-1, 1].into_iter().flat_map(|by| masks.clone().map(move |mask| (by, mask)));
        let offsets = signed.map(|(by, mask)| std::array::from_fn(|at| by * (mask >> at & 1)));
        let offsets: Vec<AnswerRow> = [AnswerRow::default()].into_iter().chain(offsets).collect();
        let styles = |is_odd: bool| {
            let (prints_end, is_reversed) =
                (is_odd && !task.is_of_shifts(), is_odd && task.is_of_shifts());
            offsets.iter().map(move |&offsets| PrintStyle { prints_end, offsets, is_reversed })
        };
        styles(false).chain(styles(true)).collect()
    }

    /// `None` where the format has no name for such a place.
    pub fn row(self, task: &Task, problem: &Problem, found: ReportedMatch) -> Option<AnswerRow> {
        let length = problem.pattern(found.pattern).len() as isize;
        let start = match self {
            PrintStyle { prints_end: true, .. } => found.start + length - 1,
            PrintStyle { is_reversed: true, .. } => (-found.start).rem_euclid(length),
            _ => found.start,
        };
        let row = task.format.row(problem, start, found.pattern)?;
        Some(std::array::from_fn(|at| row[at] + self.offsets[at]))
    }
}
