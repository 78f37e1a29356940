//! Any of the machines, and anything that one can do.

use super::aho_corasick::{
    Call, LazyEvent, LazySearch, LinkBuilder, LinkEvent, Search, SearchEvent, TrieEvent, TrieReplay,
};
use super::automaton::{DeltaBuilder, DeltaEvent, DeltaSearch};
use super::kmp::{Kmp, KmpEvent, PrefixBuilder, PrefixEvent};
use super::naive::{Naive, NaiveEvent};
use super::rabin_karp::{HashEvent, PatternHash, PatternHasher, RabinKarp};
use super::z::{Z, ZEvent};
use super::{Shortcut, Steps};
use crate::problem::{Objection, Occurrence};

/// One thing that happened. It is data: sentences, pseudocode lines and traces derive from it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// A phase is about to start.
    Begin,
    Found(Occurrence),
    /// Machines find every occurrence. Whoever runs one puts this in the place of a `Found` that
    /// is no match.
    Dropped(Occurrence, Objection),
    Trie(TrieEvent),
    Link(LinkEvent),
    Search(SearchEvent),
    Lazy(LazyEvent),
    Naive(NaiveEvent),
    Hash(HashEvent),
    Z(ZEvent),
    Prefix(PrefixEvent),
    Kmp(KmpEvent),
    Delta(DeltaEvent),
}

impl Event {
    /// Whether the step compared two symbols. Looking a symbol up among a state's edges, or in a
    /// row of a table, counts as one comparison.
    #[inline]
    pub fn is_comparison(&self) -> bool {
        match self {
            Event::Begin | Event::Found(_) | Event::Dropped(..) => false,
            Event::Trie(event) => event.is_comparison(),
            Event::Link(event) => event.is_comparison(),
            Event::Search(event) => event.is_comparison(),
            Event::Lazy(event) => event.is_comparison(),
            Event::Naive(event) => event.is_comparison(),
            Event::Hash(event) => event.is_comparison(),
            Event::Z(event) => event.is_comparison(),
            Event::Prefix(event) => event.is_comparison(),
            Event::Kmp(event) => event.is_comparison(),
            Event::Delta(event) => event.is_comparison(),
        }
    }

    /// Whether the step followed a fail link or, which is the same, fell back to a border.
    pub fn falls_back(&self) -> bool {
        matches!(
            self,
            Event::Search(SearchEvent::Fail { .. })
                | Event::Link(LinkEvent::Rejected { .. })
                | Event::Lazy(LazyEvent::Asked { call: Call::Go(..), .. })
                | Event::Prefix(PrefixEvent::Shortened { .. })
                | Event::Kmp(KmpEvent::Slid { .. } | KmpEvent::SlidAfterMatch { .. })
        )
    }

    /// KMP's state is the number of symbols that agree.
    pub fn state_entered(&self) -> Option<usize> {
        match *self {
            Event::Trie(TrieEvent::Walked { to, .. } | TrieEvent::Added { to, .. })
            | Event::Link(LinkEvent::Dequeued { state: to })
            | Event::Search(SearchEvent::Edge { to, .. } | SearchEvent::Fail { to, .. })
            | Event::Lazy(LazyEvent::Moved { to, .. }) => Some(to.index()),
            Event::Search(SearchEvent::Restart { .. }) => Some(0),
            Event::Kmp(KmpEvent::Advanced { agreed, .. }) => Some(agreed + 1),
            Event::Kmp(KmpEvent::Slid { border, .. } | KmpEvent::SlidAfterMatch { border }) => {
                Some(border)
            }
            Event::Delta(DeltaEvent::Moved { to, .. }) => Some(to),
            _ => None,
        }
    }
}

macro_rules! machines {
    ($($name:ident),* $(,)?) => {
        #[derive(Clone, Debug)]
        pub enum Machine {
            $($name($name)),*
        }

        impl Steps for Machine {
            fn strides(&self) -> usize {
                match self { $(Machine::$name(machine) => machine.strides()),* }
            }

            #[inline]
            fn begin_stride(&mut self) {
                match self { $(Machine::$name(machine) => machine.begin_stride()),* }
            }

            #[inline]
            fn step(&mut self) -> Option<Event> {
                match self { $(Machine::$name(machine) => machine.step()),* }
            }

            #[inline]
            fn shortcut(&self) -> Option<Shortcut> {
                match self { $(Machine::$name(machine) => machine.shortcut()),* }
            }

            fn pass_reports(&mut self, most: usize) -> usize {
                match self { $(Machine::$name(machine) => machine.pass_reports(most)),* }
            }

            fn heap_bytes(&self) -> usize {
                match self { $(Machine::$name(machine) => machine.heap_bytes()),* }
            }
        }
    };
}

machines![
    TrieReplay,
    LinkBuilder,
    Search,
    LazySearch,
    Naive,
    PatternHasher,
    RabinKarp,
    Z,
    PrefixBuilder,
    Kmp,
    DeltaBuilder,
    DeltaSearch,
];

impl Machine {
    /// Only Rabin-Karp's machines have one.
    pub fn pattern_hash(&self) -> Option<&PatternHash> {
        match self {
            Machine::PatternHasher(hasher) => Some(&hasher.target),
            Machine::RabinKarp(search) => Some(&search.target),
            _ => None,
        }
    }
}
