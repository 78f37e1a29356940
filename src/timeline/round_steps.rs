//! The steps of the present round, up to the present one.

use super::describe::PastStep;
use super::run::Run;
use crate::figure::Effect;

/// A round can have millions of steps. So many are kept from each end.
pub const KEPT: usize = 24;

/// The small steps of the present round, up to the present one.
#[derive(Clone, Default)]
pub struct RoundSteps {
    kept: Vec<PastStep>,
    /// Of the steps that are kept.
    pub effects: Vec<Effect>,
    /// How many steps there were in all.
    pub len: usize,
}

impl RoundSteps {
    pub fn push(&mut self, run: &Run) {
        if self.kept.len() == 2 * KEPT {
            self.kept.remove(KEPT);
            self.effects.remove(KEPT);
        }
        self.kept.push(run.keep_step());
        self.effects.push(run.machine.effect());
        self.len += 1;
    }

    /// The steps that are kept, each with its index in the round.
    pub fn steps(&self) -> impl DoubleEndedIterator<Item = (usize, &PastStep)> + Clone {
        let omitted = self.len - self.kept.len();
        let index = move |(nth, step)| (if nth < KEPT { nth } else { nth + omitted }, step);
        self.kept.iter().enumerate().map(index)
    }
}
