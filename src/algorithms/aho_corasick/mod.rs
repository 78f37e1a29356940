//! Aho-Corasick: all patterns at once, reading each symbol of the text once.
//!
//! In reading order: `trie` puts the patterns in, `links` adds the fail and output links, `search`
//! walks the text, and `report` turns what ends at a state into matches and jokers' votes. `lazy`
//! is the variant that works a link out only when the search asks for it.

mod lazy;
mod links;
mod report;
mod search;
mod trie;

use std::rc::Rc;

pub use lazy::{Call, LazyEvent, LazySearch, Reason};
pub use links::{LinkBuilder, LinkEvent};
pub use report::Reporter;
pub use search::{Search, SearchEvent};
pub use trie::{TrieEvent, TrieReplay};

use super::{LinkBuilding, Machine, Matcher, Phase};
use crate::automaton::{Automaton, Chain};
use crate::problem::{PatternId, Problem};
use crate::support::watch::{Cancelled, Watch};

/// What building a table took.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Work {
    pub steps: u64,
    pub comparisons: u64,
}

impl Work {
    #[inline]
    pub fn count(&mut self, is_comparison: bool) {
        self.steps += 1;
        self.comparisons += u64::from(is_comparison);
    }
}

pub struct AhoCorasick {
    problem: Rc<Problem>,
    /// Its links are complete, also where the search is lazy and does not read them.
    pub automaton: Automaton,
    pub chains: Rc<[Chain]>,
    /// What the phases before the search take, so that a run can start after them.
    pub preparation: Work,
    /// Only a lazy search has one.
    memo: Option<lazy::Memo>,
}

impl AhoCorasick {
    pub fn new(
        problem: Rc<Problem>,
        building: LinkBuilding,
        watch: &mut dyn Watch,
    ) -> Result<Self, Cancelled> {
        let mut preparation = Work::default();
        let trie = Rc::new(trie::build(&problem, &mut preparation));
        let (work, memo) = match building {
            LinkBuilding::Bfs => (&mut preparation, None),
            LinkBuilding::Lazy => (&mut Work::default(), Some(Rc::default())),
        };
        let automaton = links::build(trie, work, watch)?;
        let chains = automaton.output_chains().into();
        Ok(AhoCorasick { problem, automaton, chains, preparation, memo })
    }
}

/// The finished automaton, for whoever has no use for its steps.
pub fn build(problem: &Problem, watch: &mut dyn Watch) -> Result<Automaton, Cancelled> {
    let work = &mut Work::default();
    links::build(Rc::new(trie::build(problem, work)), work, watch)
}

impl Matcher for AhoCorasick {
    fn phases(&self) -> &'static [Phase] {
        match self.memo {
            None => &[Phase::Trie, Phase::Links, Phase::Search],
            Some(_) => &[Phase::Trie, Phase::LazySearch],
        }
    }

    fn machine(&self, phase: Phase, _: PatternId) -> Machine {
        let Automaton { trie, links } = self.automaton.clone();
        let reporter = || Reporter::new(self.problem.clone(), trie.clone());
        match (phase, &self.memo) {
            (Phase::Trie, _) => Machine::TrieReplay(TrieReplay::new(trie)),
            (Phase::Links, _) => Machine::LinkBuilder(LinkBuilder::new(self.automaton.clone())),
            (_, None) => Machine::Search(Search::new(reporter(), links, self.chains.clone())),
            (_, Some(memo)) => Machine::LazySearch(LazySearch::new(reporter(), memo.clone())),
        }
    }

    /// An edge for each state but the root; two links a state, or what was remembered; and C[].
    fn cells(&self) -> usize {
        let trie = &self.automaton.trie;
        let links = self.memo.as_ref().map_or(2 * trie.len(), |memo| memo.borrow().len());
        let counters = trie.pieces.joker_patterns.iter().map(|&id| self.problem.pattern(id).len());
        trie.len() - 1 + links + counters.sum::<usize>()
    }

    fn aho_corasick(&self) -> Option<&AhoCorasick> {
        Some(self)
    }
}
