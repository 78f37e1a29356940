//! Which engine looks for which pattern, and the search of one window with all of them.

use std::sync::LazyLock;

use super::anchors::Anchors;
use super::cost::Cost;
use super::lanes::WindowMatch;
use super::plain::Plain;
use super::probes::{Frequencies, Probes};
use super::shortcut::Shortcut;
use super::tuning::Tuning;
use super::verifier::Verifier;
use crate::problem::PatternId;
use crate::scan::code::Code;
use crate::support::groups::Groups;

/// So few plain patterns are found sooner by a pass of probes each than by the automaton.
const FEW: usize = 4;
/// Past this length, only the automaton is sure to take linear time on any text.
const LONGEST_PROBED: usize = 64;

/// The search for the windows where a shortcut gives up. Most texts never need its table.
type Reserve<C> = LazyLock<Plain<C>, Box<dyn FnOnce() -> Plain<C> + Send>>;

/// All the engines that one set of patterns needs.
pub struct Searcher<C> {
    /// Beside a shortcut it has no table, and only tells which pattern is a prefix of which.
    plain: Option<Plain<C>>,
    shortcut: Option<(Shortcut, Reserve<C>)>,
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
        let can_probe = plain.len() <= FEW.min(tuning.probed)
            && plain.iter().all(|key| key.1.len() <= LONGEST_PROBED);
        let rival = if can_probe { Cost::of_probes } else { Cost::of_lanes }(plain.len());
        // Trying the shortcuts takes some time for each pattern.
        let is_long = sample.len() >= tuning.shortcut_from
            && (!is_whole || sample.len() * tuning.shortcut_bias >= 64 * plain.len());
        let shortcut =
            is_long.then(|| shortcut(&plain, sample, rival * tuning.shortcut_bias)).flatten();
        if shortcut.is_none() && can_probe {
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
        let shortcut = shortcut.map(|shortcut| (shortcut, reserve(&plain, patterns, tuning)));
        let table_cells = if shortcut.is_some() { 0 } else { tuning.table_cells };
        Searcher {
            plain: (!plain.is_empty()).then(|| Plain::new(plain, Tuning { table_cells, ..tuning })),
            shortcut,
            probed: probed.into_iter().map(probes).collect(),
            anchors: (!anchored.is_empty()).then(|| Anchors::new(&anchored, excepted, tuning)),
        }
    }

    /// Makes `marks` those of the first `starts` positions of `text`, by start.
    pub fn search(&self, text: &[C], starts: usize, marks: &mut Vec<WindowMatch>) {
        marks.clear();
        match (&self.shortcut, C::as_bytes(text)) {
            (Some((shortcut, reserve)), Some(bytes)) => {
                if !shortcut.search(bytes, starts, marks) {
                    reserve.search(text, starts, marks);
                }
            }
            _ => self.plain.iter().for_each(|plain| plain.search(text, starts, marks)),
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

/// Only for codes of one byte.
fn shortcut<C: Code>(plain: &[(PatternId, &[C])], sample: &[C], rival: Cost) -> Option<Shortcut> {
    let patterns = plain.iter().map(|&(id, codes)| Some((id, C::as_bytes(codes)?)));
    Shortcut::best(&patterns.collect::<Option<Vec<_>>>()?, C::as_bytes(sample)?, rival)
}

fn reserve<C: Code>(plain: &[(PatternId, &[C])], all: &Groups<C>, tuning: Tuning) -> Reserve<C> {
    let (ids, all): (Vec<_>, _) = (plain.iter().map(|pattern| pattern.0).collect(), all.clone());
    LazyLock::new(Box::new(move || {
        Plain::new(ids.into_iter().map(|id| (id, &all[id.index()])).collect(), tuning)
    }))
}
