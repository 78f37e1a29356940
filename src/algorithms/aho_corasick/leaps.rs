//! Counting the steps of a long stretch of the search, for a seek that does not show them.
//!
//! In a large trie, nearly every step waits for memory. But the state at a position depends only on
//! the last few symbols, as many as the trie is deep. So the stretch is cut into *lanes*, which take
//! their steps in turns, and the processor waits for all of them at once.

use std::ops::Range;

use super::report::SearchEvent;
use super::search::take_edge_or_fail;
use crate::algorithms::machine::{Leap, Shortcut};
use crate::automaton::{Links, StateId, Trie};
use crate::problem::Symbol;

const MOST_LANES: usize = 32;
/// In symbols. The timeline can leave a checkpoint after each lane.
const LANE: usize = 512;

/// The leaps over the beginning of `range`. There are none where they would save no time.
pub fn over(trie: &Trie, links: &Links, text: &[Symbol], range: Range<usize>) -> Vec<Leap> {
    let depth = trie.pieces.longest;
    if depth > (LANE / 2).min(range.start) || range.len() < LANE {
        return Vec::new();
    }
    let starts =
        Vec::from_iter(range.clone().step_by(LANE).take(MOST_LANES.min(range.len() / LANE)));
    let (reports, state) = (Shortcut::default(), StateId::ROOT);
    let mut lanes = vec![Leap { rounds: LANE - 1, comparisons: 0, reports, state }; starts.len()];
    let mut waiting = Vec::with_capacity(lanes.len());
    for offset in 0..depth + LANE - 1 {
        // The first `depth` symbols lie before the lane, and only bring it to its state.
        let is_counted = offset >= depth;
        waiting.extend(starts.iter().map(|start| text[start - depth + offset]).enumerate());
        while !waiting.is_empty() {
            waiting.retain(|&(index, symbol)| {
                let lane = &mut lanes[index];
                lane.comparisons += u64::from(is_counted);
                let step = take_edge_or_fail(trie, links, &mut lane.state, symbol);
                matches!(step, SearchEvent::Fail { .. })
            });
        }
        for lane in lanes.iter_mut().filter(|_| is_counted) {
            let chain = links.chain(lane.state);
            lane.reports.steps += u64::from(chain.patterns) + u64::from(chain.links);
            lane.reports.occurrences += u64::from(chain.patterns);
        }
    }
    lanes
}
