//! The choice of an algorithm, and the phases that it goes through.

use std::rc::Rc;

use anyhow::Result;
use clap::ValueEnum;

use super::aho_corasick::AhoCorasick;
use super::automaton::DeltaMatcher;
use super::kmp::KmpMatcher;
use super::naive::NaiveMatcher;
use super::rabin_karp::{Hashing, RabinKarpMatcher};
use super::z::ZMatcher;
use super::{Machine, Steps};
use crate::message::names::name_of;
use crate::message::{Message, msg};
use crate::problem::{PatternId, Problem};
use crate::support::watch::Watch;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Algorithm {
    #[default]
    AhoCorasick,
    Naive,
    RabinKarp,
    Z,
    Kmp,
    Automaton,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum LinkBuilding {
    #[default]
    Bfs,
    Lazy,
}

/// An algorithm with its settings.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Method {
    pub algorithm: Algorithm,
    pub links: LinkBuilding,
    pub hashing: Hashing,
}

/// A part of an algorithm that has its own machine and its own pseudocode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Phase {
    Trie,
    Links,
    Search,
    LazySearch,
    NaiveSearch,
    Hash,
    HashSearch,
    ZArray,
    ZSearch,
    Prefix,
    KmpSearch,
    Delta,
    DeltaSearch,
}

/// An algorithm that has been given a problem, and holds the tables that its machines fill.
pub trait Matcher {
    /// In order. The last is the search, and the others prepare it.
    fn phases(&self) -> &'static [Phase];

    /// A machine at the start of `phase`. The earlier phases must have run for `pattern`.
    fn machine(&self, phase: Phase, pattern: PatternId) -> Machine;

    /// How many cells the tables have.
    fn cells(&self) -> usize;

    /// Aho-Corasick takes all patterns at once, and has built its tables beforehand. The others
    /// take the patterns in turn.
    fn aho_corasick(&self) -> Option<&AhoCorasick> {
        None
    }
}

impl dyn Matcher {
    /// How many times the phases are gone through.
    pub fn turns(&self, problem: &Problem) -> usize {
        if self.aho_corasick().is_some() { 1 } else { problem.patterns.len() }
    }

    /// The machine of the last phase, with the earlier ones done.
    pub fn prepared_search(&self, pattern: PatternId) -> Machine {
        let (earlier, search) = self.phases().split_at(self.phases().len() - 1);
        for &phase in earlier.iter().filter(|_| self.aho_corasick().is_none()) {
            let mut machine = self.machine(phase, pattern);
            for _ in 0..machine.strides() {
                machine.begin_stride();
                while machine.step().is_some() {}
            }
        }
        self.machine(search[0], pattern)
    }
}

impl Algorithm {
    pub fn title(self) -> Message {
        msg!(format!("algorithm-{}", name_of(&self)))
    }

    fn takes_jokers(self) -> bool {
        matches!(self, Algorithm::AhoCorasick | Algorithm::Naive)
    }
}

impl Method {
    /// Every algorithm, Aho-Corasick in both variants, with this hashing.
    pub fn all(self) -> impl Iterator<Item = Method> {
        let eager = move |&algorithm| Method { algorithm, links: LinkBuilding::Bfs, ..self };
        let lazy = Method { algorithm: Algorithm::AhoCorasick, links: LinkBuilding::Lazy, ..self };
        let mut all: Vec<_> = Algorithm::value_variants().iter().map(eager).collect();
        all.insert(1, lazy);
        all.into_iter()
    }

    pub fn is_lazy(self) -> bool {
        self.algorithm == Algorithm::AhoCorasick && self.links == LinkBuilding::Lazy
    }

    /// As on the command line.
    pub fn name(self) -> String {
        name_of(&self.algorithm) + if self.is_lazy() { " lazy" } else { "" }
    }

    /// Fails, with the reason, where the algorithm cannot take this problem.
    pub fn matcher(self, problem: &Rc<Problem>, watch: &mut dyn Watch) -> Result<Box<dyn Matcher>> {
        if !self.algorithm.takes_jokers() && problem.has_jokers() {
            return Err(msg!("refuse-jokers", algorithm = self.algorithm.title()).into());
        }
        let problem = problem.clone();
        Ok(match self.algorithm {
            Algorithm::AhoCorasick => Box::new(AhoCorasick::new(problem, self.links, watch)?),
            Algorithm::Naive => Box::new(NaiveMatcher(problem)),
            Algorithm::RabinKarp => Box::new(RabinKarpMatcher::new(problem, self.hashing)),
            Algorithm::Z => Box::new(ZMatcher::new(problem)),
            Algorithm::Kmp => Box::new(KmpMatcher::new(problem)),
            Algorithm::Automaton => Box::new(DeltaMatcher::new(problem)?),
        })
    }
}
