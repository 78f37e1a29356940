//! Which engine looks for which pattern, and the search of one window with all of them.

use super::anchors::Anchors;
use super::lanes::WindowMatch;
use super::packed::Packed;
use super::plain::Plain;
use super::probes::{Frequencies, Probes};
use super::tuning::Tuning;
use super::verifier::Verifier;
use crate::problem::PatternId;
use crate::scan::code::Code;
use crate::support::groups::Groups;

/// So few plain patterns are found sooner by a pass of probes each than by the automaton.
const FEW: usize = 4;
/// Past this length, only the automaton is sure to take linear time on any text.
const LONGEST_PROBED: usize = 64;

/// All the engines that one set of patterns needs.
pub struct Searcher<C> {
    plain: Option<Plain<C>>,
    /// A quicker way to the marks of `plain`.
    packed: Option<Packed>,
    probed: Vec<Probes<C>>,
    anchors: Option<Anchors<C>>,
}

impl<C: Code> Searcher<C> {
    /// `sample` is the beginning of the text, or all of it if `is_whole`.
    pub fn new(
        patterns: &Groups<C>,
        excepted: Option<C>,
        sample: &[C],
        is_whole: bool,
        mut tuning: Tuning,
    ) -> Self {
        let (mut plain, mut anchored, mut probed) = (Vec::new(), Vec::new(), Vec::new());
        for index in 0..patterns.len() {
            let (id, written) = (PatternId::new(index), &patterns[index]);
            match written.iter().filter(|&&code| code == C::NEVER).count() {
                0 => plain.push((id, written)),
                jokers if jokers < written.len() => anchored.push((id, written)),
                _ => probed.push((id, written)),
            }
        }

        let frequencies = Frequencies::of(sample);
        let may_pack = plain.len() > 1 && sample.len() >= tuning.packed_from;
        let packed = may_pack.then(|| Packed::new(&plain, sample, tuning.least_gap)).flatten();
        let are_few = plain.len() <= FEW.min(tuning.probed);
        if packed.is_none() && are_few && plain.iter().all(|key| key.1.len() <= LONGEST_PROBED) {
            probed.append(&mut plain);
        }
        if anchored.len() <= tuning.probed {
            probed.append(&mut anchored);
        }
        // A short text cannot repay the filling of a large table.
        if is_whole {
            tuning.table_cells = tuning.table_cells.min(2 * sample.len());
        }
        let probes = |(id, written)| {
            Probes::new(Verifier::new(id, written, excepted, tuning.long_agreement), &frequencies)
        };
        Searcher {
            plain: (!plain.is_empty()).then(|| Plain::new(plain, tuning)),
            packed,
            probed: probed.into_iter().map(probes).collect(),
            anchors: (!anchored.is_empty()).then(|| Anchors::new(&anchored, excepted, tuning)),
        }
    }

    /// Makes `marks` those of the first `starts` positions of `text`, by start.
    pub fn search(&self, text: &[C], starts: usize, marks: &mut Vec<WindowMatch>) {
        marks.clear();
        let packed = self.packed.as_ref().zip(C::as_bytes(text));
        if !packed.is_some_and(|(packed, bytes)| packed.search(bytes, starts, marks))
            && let Some(plain) = &self.plain
        {
            plain.search(text, starts, marks);
        }
        let sorted = marks.len();
        self.probed.iter().for_each(|probes| probes.search(text, starts, marks));
        self.anchors.iter().for_each(|anchors| anchors.search(text, starts, marks));
        if marks.len() > sorted {
            // The stable sort merges runs that are already in order.
            marks.sort_by_key(|mark| mark.start);
        }
    }

    /// Makes `found` all the patterns that the marks of one start stand for.
    #[inline]
    pub fn unfold(&self, marks: &[WindowMatch], found: &mut Vec<PatternId>) {
        found.clear();
        for mark in marks {
            let mut next = Some(mark.pattern);
            while let Some(pattern) = next {
                found.push(pattern);
                next = self.shorter(pattern);
            }
        }
    }

    /// The longest other pattern that a mark of `pattern` stands for.
    #[inline]
    pub fn shorter(&self, pattern: PatternId) -> Option<PatternId> {
        self.plain.as_ref()?.automaton.shorter(pattern)
    }

    /// The patterns that have a [`Searcher::shorter`] one, each after that one.
    pub fn nested(&self) -> &[PatternId] {
        self.plain.as_ref().map_or(&[], |plain| &plain.automaton.nested)
    }
}
