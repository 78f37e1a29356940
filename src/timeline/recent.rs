//! What the panes show of the past. It is a bounded cache, and a replay can always refill it.

use rustc_hash::FxHashMap;

use super::plan::{Place, Stage};
use super::run::{Event, Run};
use crate::figure::Alignments;
use crate::problem::Occurrence;

/// More than a screen shows.
pub const MATCHES_IN_SIGHT: u64 = 100;
pub const POSITIONS_IN_SIGHT: usize = 160;
/// Of one round. The longest occurrences come first, and cover the others.
pub const FINDINGS_KEPT: usize = 6;
const MOST_CACHED: usize = 4096;

/// A match, and the step that found it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sighting {
    pub place: Place,
    pub occurrence: Occurrence,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Finding {
    pub occurrence: Occurrence,
    pub is_dropped: bool,
}

impl Finding {
    pub fn of(event: Event) -> Option<Finding> {
        match event {
            Event::Found(occurrence) => Some(Finding { occurrence, is_dropped: false }),
            Event::Dropped(occurrence, _) => Some(Finding { occurrence, is_dropped: true }),
            _ => None,
        }
    }
}

/// What a round leaves to be shown. It is empty at a position that has no round.
#[derive(Default)]
pub struct RoundLog {
    pub findings: Vec<Finding>,
    pub alignments: Alignments,
    /// The state at its end.
    pub state: Option<usize>,
}

impl RoundLog {
    pub fn note_step(&mut self, run: &Run) {
        self.findings.extend(Finding::of(run.event));
        run.machine.align(&mut self.alignments);
    }
}

#[derive(Default)]
pub struct Recent {
    /// By their numbers, from 1, in the order found.
    pub matches: FxHashMap<u64, Sighting>,
    pub rounds: FxHashMap<(Stage, usize), RoundLog>,
}

impl Recent {
    /// The rounds before that of `place`, each with its position, the earliest first.
    pub fn before(&self, place: Place) -> impl Iterator<Item = (usize, &RoundLog)> {
        let positions = place.position.saturating_sub(POSITIONS_IN_SIGHT)..place.position;
        positions.filter_map(move |at| Some((at, self.rounds.get(&(place.stage, at))?)))
    }

    /// Forgets what is far from `place` and from match `number`, once there is too much.
    pub fn trim(&mut self, place: Place, number: u64) {
        if self.matches.len() > MOST_CACHED {
            self.matches.retain(|other, _| other.abs_diff(number) <= 2 * MATCHES_IN_SIGHT);
        }
        if self.rounds.len() > MOST_CACHED {
            self.rounds.retain(|&(stage, position), _| {
                stage == place.stage && position.abs_diff(place.position) <= 2 * POSITIONS_IN_SIGHT
            });
        }
    }
}
