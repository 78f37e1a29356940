//! Copies of the run to replay from. Each stands at the first step of a round.

use std::collections::VecDeque;

use super::plan::Place;
use super::run::Run;

/// How many steps a replay may take before it is worth a checkpoint.
pub const SHORTEST_GAP: u64 = 1024;
const FAR_BYTES: usize = 12 << 20;
const NEAR_BYTES: usize = 8 << 20;
const MOST_NEAR: usize = 32;

/// Copies of a run, from which any place is reached by a short replay.
pub struct Checkpoints {
    /// Spread over all that has been visited, in order. The first is the very start.
    far: Vec<Run>,
    far_bytes: usize,
    /// The steps between two of `far`. It doubles whenever they are thinned.
    pub gap: u64,
    /// Close to where the user has just been, so that a step is quick however wide the gap is.
    near: VecDeque<Run>,
}

impl Checkpoints {
    pub fn new(start: Run) -> Self {
        let (far_bytes, near) = (start.bytes(), VecDeque::new());
        Checkpoints { far: vec![start], far_bytes, gap: SHORTEST_GAP, near }
    }

    /// The last checkpoint that `is_early`, which holds up to some place and never after it.
    pub fn last(&self, is_early: impl Fn(&Run) -> bool) -> &Run {
        let far = self.last_far(&is_early);
        let near = self.near.iter().filter(|run| is_early(run));
        near.fold(far, |best, run| if run.place > best.place { run } else { best })
    }

    pub fn last_far(&self, is_early: impl Fn(&Run) -> bool) -> &Run {
        &self.far[self.far.partition_point(is_early).saturating_sub(1)]
    }

    /// Keeps `run`, unless there already is a checkpoint between `since` and it.
    pub fn keep_far(&mut self, run: &Run, since: Place) {
        let index = self.far.partition_point(|kept| kept.place <= run.place);
        if self.far[index - 1].place > since {
            return;
        }
        self.far.insert(index, run.clone());
        self.far_bytes += run.bytes();
        if self.far_bytes > FAR_BYTES && self.far.len() > 4 {
            let mut index = 0..;
            self.far.retain(|_| index.next().is_some_and(|index| index % 2 == 0));
            self.far_bytes = self.far.iter().map(Run::bytes).sum();
            self.gap *= 2;
        }
    }

    pub fn keep_near(&mut self, run: &Run) {
        let room = (NEAR_BYTES / run.bytes()).clamp(2, MOST_NEAR);
        self.near.truncate(room - 1);
        self.near.push_front(run.clone());
    }
}
