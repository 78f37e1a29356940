//! Running the automaton at many places of the text at once.
//!
//! A step cannot begin until the one before has its state from memory, so a single run mostly
//! waits. Sixteen runs over neighbouring stretches, the *lanes*, wait at the same time.

use super::Mark;
use super::automaton::{Automaton, State};
use crate::scan::Code;

const LANES: usize = 16;
/// No power of two, or all lanes would compete for one set of the cache. Tests want many borders.
const LANE: usize = if cfg!(test) { 5 } else { 1040 };
pub const TILE: usize = LANES * LANE;

/// Appends a mark for the longest key at each of the first `starts` positions that has one.
pub fn search<C: Code>(automaton: &Automaton, text: &[C], starts: usize, marks: &mut Vec<Mark>) {
    let first_mark = marks.len();
    let (tiles, rest) = text.as_chunks::<TILE>();
    let mut state = State::ROOT;
    for (at, &code) in rest.iter().enumerate().rev() {
        state = automaton.step(state, code);
        if state.reports() {
            marks.push(Mark::new(tiles.len() * TILE + at, automaton.longest(state)));
        }
    }
    let mut trail = vec![State::ROOT; tiles.len().min(1) * TILE];
    if let Some(trail) = trail.first_chunk_mut() {
        for (index, tile) in tiles.iter().enumerate().rev() {
            run_lanes(automaton, tile, state, trail);
            mend_borders(automaton, tile, trail);
            collect(automaton, trail, index * TILE, marks);
            state = trail[0];
        }
    }
    marks[first_mark..].reverse();
    let wanted = marks[first_mark..].partition_point(|mark| (mark.start as usize) < starts);
    marks.truncate(first_mark + wanted);
}

/// Writes the state at each position into `trail`. Only the last lane knows the state that it
/// enters with; the others start from the root.
#[inline(never)]
fn run_lanes<C: Code>(
    automaton: &Automaton,
    tile: &[C; TILE],
    entry: State,
    trail: &mut [State; TILE],
) {
    let mut states = [State::ROOT; LANES];
    states[LANES - 1] = entry;
    for step in (0..LANE).rev() {
        for (lane, state) in states.iter_mut().enumerate() {
            *state = automaton.step(*state, tile[lane * LANE + step]);
            trail[lane * LANE + step] = *state;
        }
    }
}

/// Carries the true state over each border until it meets the lane's own, which as a rule takes a
/// few steps. At worst it takes the whole lane, however long the keys are.
fn mend_borders<C: Code>(automaton: &Automaton, tile: &[C; TILE], trail: &mut [State; TILE]) {
    for border in (1..LANES).rev().map(|lane| lane * LANE) {
        let mut state = trail[border];
        for at in (border - LANE..border).rev() {
            state = automaton.step(state, tile[at]);
            if std::mem::replace(&mut trail[at], state) == state {
                break;
            }
        }
    }
}

/// Appends the marks of a tile, last first. It takes the positions 64 at a time, as the bits of a
/// word, because a branch on each would often be mispredicted.
#[inline(never)]
fn collect(automaton: &Automaton, trail: &[State; TILE], offset: usize, marks: &mut Vec<Mark>) {
    for (index, states) in trail.chunks(64).enumerate().rev() {
        if !states.iter().fold(false, |any, state| any | state.reports()) {
            continue;
        }
        let mut bits =
            states.iter().fold(0u64, |bits, state| bits << 1 | u64::from(state.reports()));
        marks.extend((0..bits.count_ones()).map(|_| {
            let at = states.len() - 1 - bits.trailing_zeros() as usize;
            bits &= bits - 1;
            Mark::new(offset + index * 64 + at, automaton.longest(states[at]))
        }));
    }
}
