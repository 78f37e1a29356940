//! What the panes show of the past. It is a bounded cache, and a replay can always refill it.

use rustc_hash::FxHashMap;

use super::plan::{PhaseId, Place};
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
pub struct FoundMatch {
    pub place: Place,
    pub occurrence: Occurrence,
}

/// An occurrence that a step has reported or dropped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SeenOccurrence {
    pub occurrence: Occurrence,
    pub is_dropped: bool,
}

impl SeenOccurrence {
    pub fn of(event: Event) -> Option<SeenOccurrence> {
        match event {
            Event::Found(occurrence) => Some(SeenOccurrence { occurrence, is_dropped: false }),
            Event::Dropped(occurrence, _) => Some(SeenOccurrence { occurrence, is_dropped: true }),
            _ => None,
        }
    }
}

/// What a round leaves to be shown. It is empty at a position that has no round.
#[derive(Default)]
pub struct RoundLog {
    pub findings: Vec<SeenOccurrence>,
    pub alignments: Alignments,
    /// The state at its end.
    pub state: Option<usize>,
}

impl RoundLog {
    pub fn note_step(&mut self, run: &Run) {
        self.findings.extend(SeenOccurrence::of(run.event));
        run.machine.align(&mut self.alignments);
    }
}

/// The last matches and the last rounds.
#[derive(Default)]
pub struct RecentCache {
    /// By their numbers, from 1, in the order found.
    pub matches: FxHashMap<u64, FoundMatch>,
    pub rounds: FxHashMap<(PhaseId, usize), RoundLog>,
}

impl RecentCache {
    /// The rounds before that of `place`, each with its position, the earliest first.
    pub fn before(&self, place: Place) -> impl Iterator<Item = (usize, &RoundLog)> {
        let positions = place.position.saturating_sub(POSITIONS_IN_SIGHT)..place.position;
        positions.filter_map(move |at| Some((at, self.rounds.get(&(place.phase_id, at))?)))
    }

    /// Forgets what is far from `place` and from match `number`, once there is too much.
    pub fn trim(&mut self, place: Place, number: u64) {
        if self.matches.len() > MOST_CACHED {
            self.matches.retain(|other, _| other.abs_diff(number) <= 2 * MATCHES_IN_SIGHT);
        }
        if self.rounds.len() > MOST_CACHED {
            self.rounds.retain(|&(phase_id, position), _| {
                phase_id == place.phase_id
                    && position.abs_diff(place.position) <= 2 * POSITIONS_IN_SIGHT
            });
        }
    }
}
