//! Aho-Corasick: all patterns at once, reading each symbol of the text once.
//!
//! Start reading at `plain.rs`. The `README.md` beside it gives the order of the other files.

mod counters;
mod counting;
mod effects;
mod figure;
mod lazy;
mod leaps;
mod links;
#[cfg(test)]
mod plain;
#[cfg(test)]
mod plain_counting;
#[cfg(test)]
mod plain_jokers;
#[cfg(test)]
mod plain_lazy;
#[cfg(test)]
mod plain_tests;
mod quiz;
mod report;
mod search;
mod story;
mod tables;
#[cfg(test)]
mod tests;
mod transitions;
mod trie;
mod variables;
mod why;

use std::cell::OnceCell;
use std::rc::Rc;

use anyhow::Result;

use super::any_machine::{AnyMachine, boxed};
use super::declaration::Ability::{AllPatternsAtOnce, Counts, FailLinks, Jokers, OutputLinks};
use super::declaration::{Bound, Chapter, Declaration, Matcher, Rule, Setup, StateLayout};
use super::machine::Work;
use crate::automaton::{Automaton, SortedAlphabet};
use crate::figure::{DrawContext, States, Table};
use crate::problem::{PatternId, Problem, Symbol};
use crate::story::Phase;
use crate::support::watch::{Cancelled, ProgressWatcher};
use counting::{COUNTING_SEARCH, CountingSearch, SUMS, Sums, Visits};
use lazy::{LAZY_SEARCH, LazySearch, Memo};
use links::{LINKS, LinkBuilder};
use report::Reporter;
use search::Search;
use trie::{TRIE, TrieReplay};

pub static DECLARATION: Declaration = Declaration {
    name: "aho-corasick",
    phases: &[TRIE, LINKS, Phase::SEARCH],
    abilities: &[Jokers, AllPatternsAtOnce, FailLinks, OutputLinks],
    graph: Some(StateLayout::Trie),
    rules: &[Rule::FailLoop, Rule::ReportEveryEnding],
    bound: Bound::TWICE_THE_TEXT,
    lessons: &[
        (Chapter::Start, "welcome"),
        (Chapter::AhoCorasick, "one-pass"),
        (Chapter::AhoCorasick, "trie"),
        (Chapter::AhoCorasick, "fail-links"),
        (Chapter::AhoCorasick, "output-link"),
        (Chapter::AhoCorasick, "long-fall"),
        (Chapter::AhoCorasick, "build-links"),
        (Chapter::AhoCorasick, "linear-links"),
        (Chapter::AhoCorasick, "joker"),
        (Chapter::AhoCorasick, "equal-pieces"),
        (Chapter::AhoCorasick, "off-the-edge"),
        (Chapter::AhoCorasick, "whole-algorithm"),
        (Chapter::AhoCorasick, "fail-tree"),
        (Chapter::Further, "classic"),
        (Chapter::Further, "tour"),
        (Chapter::Further, "duplicates"),
        (Chapter::Further, "whole-table"),
        (Chapter::Further, "lazy-links"),
        (Chapter::Further, "non-overlapping"),
        (Chapter::Further, "keywords"),
        (Chapter::Further, "numbers"),
        (Chapter::Further, "dna"),
    ],
    lazy: Some(&LAZY),
    counting: Some(&COUNTING),
    matcher: |setup| AhoCorasick::matcher(setup, None),
};

static LAZY: Declaration = Declaration {
    name: "lazy",
    phases: &[TRIE, LAZY_SEARCH],
    abilities: &[Jokers, AllPatternsAtOnce, FailLinks, OutputLinks],
    graph: Some(StateLayout::Trie),
    rules: &[Rule::ReportEveryEnding],
    // The links that it needs are worked out within the search.
    bound: Bound("2(n+m)", |n, m| 2 * (n + m)),
    lessons: &[],
    lazy: None,
    counting: None,
    matcher: |setup| AhoCorasick::matcher(setup, Some(Memo::default())),
};

static COUNTING: Declaration = Declaration {
    name: "counting",
    phases: &[TRIE, LINKS, COUNTING_SEARCH, SUMS],
    abilities: &[AllPatternsAtOnce, FailLinks, Counts],
    graph: Some(StateLayout::Trie),
    rules: &[],
    bound: Bound::TWICE_THE_TEXT,
    lessons: &[],
    lazy: None,
    counting: None,
    matcher: |setup| match counting::obstacle(&setup.problem) {
        Some(obstacle) => Err(obstacle.into()),
        None => AhoCorasick::matcher(setup, None),
    },
};

struct AhoCorasick {
    problem: Rc<Problem>,
    /// It has its links, also where the search is lazy and does not read them.
    automaton: Automaton,
    /// What building the trie took, and what building the links does, once that has been asked.
    inserting: Work,
    linking: OnceCell<Work>,
    /// Only a lazy search has one.
    memo: Option<Memo>,
    /// Only counting has them.
    visits: OnceCell<Rc<Visits>>,
    /// Of the whole table, once that is shown.
    columns: OnceCell<SortedAlphabet>,
}

impl AhoCorasick {
    fn matcher(
        Setup { problem, watch, .. }: Setup<'_>,
        memo: Option<Memo>,
    ) -> Result<Box<dyn Matcher>> {
        let (trie, inserting) = trie::build(&problem, watch)?;
        let (automaton, linking) = (Automaton::new(trie), OnceCell::new());
        Ok(Box::new(AhoCorasick {
            problem,
            automaton,
            inserting,
            linking,
            memo,
            visits: OnceCell::new(),
            columns: OnceCell::new(),
        }))
    }
}

/// The finished automaton, for whoever has no use for its steps.
pub fn build(problem: &Problem, watch: &mut dyn ProgressWatcher) -> Result<Automaton, Cancelled> {
    let automaton = Automaton::new(trie::build(problem, watch)?.0);
    links::build(&automaton, watch)?;
    Ok(automaton)
}

impl Matcher for AhoCorasick {
    fn machine(&self, phase: Phase, _: PatternId) -> Box<dyn AnyMachine> {
        let Automaton { trie, links } = self.automaton.clone();
        let reporter = || Reporter::new(self.problem.clone(), trie.clone());
        let counting = || CountingSearch::new(self.problem.clone(), self.automaton.clone());
        match (phase, &self.memo) {
            (TRIE, _) => boxed(TrieReplay::new(trie)),
            (LINKS, _) => boxed(LinkBuilder::new(self.automaton.clone())),
            (COUNTING_SEARCH, _) => boxed(counting()),
            (SUMS, _) => {
                boxed(Sums::new(self.visits.get_or_init(|| Visits::of(counting())).clone()))
            }
            (_, None) => boxed(Search::new(reporter(), links)),
            (_, Some(memo)) => boxed(LazySearch::new(reporter(), memo.clone())),
        }
    }

    /// An edge for each state but the root; two links a state, or what was remembered; and C[].
    fn cells(&self) -> usize {
        let trie = &self.automaton.trie;
        let links = self.memo.as_ref().map_or(2 * trie.len(), |memo| memo.borrow().len());
        let counters = trie.pieces.joker_patterns.iter().map(|&id| self.problem.pattern(id).len());
        trie.len() - 1 + links + counters.sum::<usize>()
    }

    fn transitions<'a>(
        &'a self,
        states: States<'a>,
        read: Option<Symbol>,
        context: DrawContext<'a>,
    ) -> Option<Table<'a>> {
        let States::Trie(view) = states else { return None };
        let columns = self.columns.get_or_init(|| SortedAlphabet::of(&self.problem.alphabet));
        Some(transitions::table(view, columns, read, context))
    }

    fn automaton(&self) -> Option<&Automaton> {
        Some(&self.automaton)
    }

    fn preparation(&self, watch: &mut dyn ProgressWatcher) -> Result<Work, Cancelled> {
        let linking = match self.linking.get() {
            _ if self.memo.is_some() => Work::default(),
            Some(&linking) => linking,
            None => links::build(&self.automaton, watch)?,
        };
        let Work { steps, comparisons, .. } = self.linking.get_or_init(|| linking);
        Ok(Work {
            steps: steps + self.inserting.steps,
            comparisons: comparisons + self.inserting.comparisons,
            output_links: 0,
        })
    }
}
