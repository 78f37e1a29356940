//! Running the automaton at many places of the text at once.
//!
//! A step cannot begin until the one before has its state from memory, so a single run mostly
//! waits. Eight runs over neighbouring stretches, the *lanes*, wait at the same time.

use super::automaton::{BackwardAutomaton, State};
use crate::problem::PatternId;
use crate::scan::code::Code;

/// `pattern` occurs at `start` of a window, and so do all plain patterns that are prefixes of it
/// if an automaton holds them. A window thus has few marks, however dense its matches are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WindowMatch {
    pub start: u32,
    pub pattern: PatternId,
}

impl WindowMatch {
    pub fn new(start: usize, pattern: PatternId) -> WindowMatch {
        WindowMatch { start: start as u32, pattern }
    }
}

/// As many as keep their states in registers.
const LANES: usize = 8;
/// No power of two, or all lanes would compete for one set of the cache.
const LANE: usize = 1040;
pub const TILE: usize = LANES * LANE;

/// Fills the empty `marks` with the longest key at each of the first `starts` positions.
pub fn search<C: Code>(
    automaton: &BackwardAutomaton,
    text: &[C],
    starts: usize,
    marks: &mut Vec<WindowMatch>,
) {
    let (mut unread, mut state, mut trail) = (text, State::ROOT, Vec::new());
    // The first tile overlaps the second where the length is no multiple, unless little is left.
    while let Some(tile) = text[..unread.len().max(TILE).min(text.len())].last_chunk::<TILE>()
        && unread.len() > LANE
    {
        trail.resize(TILE, State::ROOT);
        let Some(trail) = trail.first_chunk_mut::<TILE>() else { break };
        let (offset, fresh) = (unread.len().saturating_sub(TILE), unread.len().min(TILE));
        run_lanes(automaton, tile, state, trail);
        mend_borders(automaton, &tile[..fresh], state, trail);
        trail[fresh..].fill(State::ROOT);
        collect(automaton, trail, offset, marks);
        (unread, state) = (&text[..offset], trail[0]);
    }
    for (at, &code) in unread.iter().enumerate().rev() {
        state = automaton.step(state, code);
        if state.reports() {
            marks.push(WindowMatch::new(at, automaton.longest(state)));
        }
    }
    marks.reverse();
    marks.truncate(marks.partition_point(|mark| (mark.start as usize) < starts));
}

/// Writes the state at each position into `trail`, as if each lane were entered in `guess`.
/// Any guess will do. The state in which the tile is entered is right in a text that repeats.
#[inline(never)]
fn run_lanes<C: Code>(
    automaton: &BackwardAutomaton,
    tile: &[C; TILE],
    guess: State,
    trail: &mut [State; TILE],
) {
    match automaton.quick_step() {
        Some(step) => run_lanes_by(step, tile, guess, trail),
        None => run_lanes_by(|state, code| automaton.step(state, code), tile, guess, trail),
    }
}

#[inline(always)]
fn run_lanes_by<C: Code>(
    step: impl Fn(State, C) -> State,
    tile: &[C; TILE],
    guess: State,
    trail: &mut [State; TILE],
) {
    let mut states = [guess; LANES];
    for at in (0..LANE).rev() {
        for (lane, state) in states.iter_mut().enumerate() {
            *state = step(*state, tile[lane * LANE + at]);
            trail[lane * LANE + at] = *state;
        }
    }
}

/// Carries the true state into each lane until it meets the lane's own, which as a rule takes a
/// few steps. At worst it takes the whole lane, however long the keys are.
fn mend_borders<C: Code>(
    automaton: &BackwardAutomaton,
    codes: &[C],
    entry: State,
    trail: &mut [State; TILE],
) {
    let mut state = entry;
    for (lane, trail) in codes.chunks(LANE).zip(trail.chunks_mut(LANE)).rev() {
        for (&code, known) in lane.iter().zip(&mut *trail).rev() {
            state = automaton.step(state, code);
            if std::mem::replace(known, state) == state {
                break;
            }
        }
        state = trail[0];
    }
}

/// Appends the marks of a tile, last first. It takes the positions 64 at a time, as the bits of a
/// word, because a branch on each would often be mispredicted.
#[inline(never)]
fn collect(
    automaton: &BackwardAutomaton,
    trail: &[State; TILE],
    offset: usize,
    marks: &mut Vec<WindowMatch>,
) {
    const { assert!(TILE.is_multiple_of(64)) };
    for (index, states) in trail.as_chunks::<64>().0.iter().enumerate().rev() {
        if !State::any_reports(states) {
            continue;
        }
        // In a run of one letter, the state stays the same.
        if states[0] == states[63] && states.iter().fold(true, |all, &it| all & (it == states[0])) {
            let (first, pattern) = (offset + index * 64, automaton.longest(states[0]));
            marks.extend((first..first + 64).rev().map(|at| WindowMatch::new(at, pattern)));
            continue;
        }
        let mut flags = [0; 64];
        flags.iter_mut().zip(states).for_each(|(flag, state)| *flag = u8::from(state.reports()));
        // The product gathers the low bits of eight bytes in its top byte, the first highest.
        let gather = |eight| u64::from_le_bytes(eight).wrapping_mul(0x8040_2010_0804_0201) >> 56;
        let eights = flags.as_chunks::<8>().0.iter();
        let mut bits = eights.fold(0, |bits, &eight| bits << 8 | gather(eight));
        marks.extend((0..bits.count_ones()).map(|_| {
            let at = 63 - bits.trailing_zeros() as usize % 64;
            bits &= bits - 1;
            WindowMatch::new(offset + index * 64 + at, automaton.longest(states[at]))
        }));
    }
}
