//! Many patterns with jokers: an automaton finds the longest piece of each, its *anchor*, and the
//! rest is checked there. The textbook counts the votes of all pieces, the short and common too.

use std::iter::successors;
use std::ops::Range;

use super::automaton::BackwardAutomaton;
use super::lanes::{self, WindowMatch};
use super::tuning::Tuning;
use super::verifier::{Memory, Verifier};
use crate::problem::PatternId;
use crate::scan::code::Code;

/// Finds the starts that are worth verifying, by a piece of each pattern.
pub struct Anchors<C> {
    /// Its keys go by their places in `anchored`.
    automaton: BackwardAutomaton,
    /// Each pattern, with the offset of its anchor.
    anchored: Vec<(Verifier<C>, usize)>,
}

impl<C: Code> Anchors<C> {
    /// No pattern is jokers alone.
    pub fn new(patterns: &[(PatternId, &[C])], excepted: Option<C>, tuning: Tuning) -> Self {
        let (mut keys, mut anchored) = (Vec::new(), Vec::new());
        for &(pattern, written) in patterns {
            let anchor = longest_piece(written);
            anchored.push((
                Verifier::new(pattern, written, excepted, tuning.long_agreement),
                anchor.start,
            ));
            keys.push((PatternId::new(keys.len()), &written[anchor]));
        }
        Anchors { automaton: BackwardAutomaton::new(&keys, tuning.table_cells), anchored }
    }

    /// Appends a mark for each occurrence at the first `starts` positions, in no order.
    pub fn search(&self, text: &[C], starts: usize, marks: &mut Vec<WindowMatch>) {
        let (mut found, mut memory) = (Vec::new(), Memory::default());
        lanes::search(&self.automaton, text, text.len(), &mut found);
        for mark in found {
            for key in successors(Some(mark.pattern), |&key| self.automaton.shorter(key)) {
                let (verifier, offset) = &self.anchored[key.index()];
                if let Some(start) = (mark.start as usize).checked_sub(*offset)
                    && start < starts
                    && verifier.fits(text, start, &mut memory)
                {
                    marks.push(WindowMatch::new(start, verifier.pattern));
                }
            }
        }
    }
}

fn longest_piece<C: Code>(written: &[C]) -> Range<usize> {
    let mut next = 0;
    let pieces = written.split(|&code| code == C::NEVER).map(|piece| {
        let start = next;
        next += piece.len() + 1;
        start..start + piece.len()
    });
    pieces.max_by_key(Range::len).unwrap_or_default()
}
