//! What an algorithm says of itself. Everything outside its folder goes by this.

use std::rc::Rc;

use anyhow::Result;

use super::any_machine::AnyMachine;
use super::machine::Work;
use super::settings::Hashing;
use crate::automaton::Automaton;
use crate::figure::{DrawContext, States, Table};
use crate::problem::{PatternId, Problem, Symbol};
use crate::story::Phase;
use crate::support::watch::{Cancelled, ProgressWatcher};

/// What an algorithm says of itself: its name, its phases and what it can do.
pub struct Declaration {
    /// The value of `--algo`. Its title is the message `algorithm-<name>`.
    pub name: &'static str,
    /// In order. The search is the last, unless sums follow it. Those before it prepare it.
    pub phases: &'static [Phase],
    pub abilities: &'static [Ability],
    pub graph: Option<StateLayout>,
    /// Those that can be broken, beside the rules that every search has.
    pub rules: &'static [Rule],
    pub bound: Bound,
    /// The names of its files in `assets/lessons`, in the order of a course.
    pub lessons: &'static [(Chapter, &'static str)],
    /// What `--links lazy` runs instead.
    pub lazy: Option<&'static Declaration>,
    /// What `--counting` runs instead.
    pub counting: Option<&'static Declaration>,
    /// Fails, with the reason, where the algorithm cannot take the problem.
    pub matcher: fn(Setup<'_>) -> Result<Box<dyn Matcher>>,
}

/// Something that only some algorithms can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ability {
    Jokers,
    /// Without it, the phases are gone through for each pattern in turn.
    AllPatternsAtOnce,
    /// It follows fail links or, which is the same, falls back to borders.
    FailLinks,
    OutputLinks,
    /// It goes by `--base`, `--modulus` and `--values`, and its tables are of the text too.
    Hashing,
    /// It finds an occurrence in the round of its first symbol, and not of its last.
    LooksAhead,
    /// A round is one alignment of the pattern, and some symbols may never be read.
    Skips,
    /// Its search reports no matches. A phase after the search works out how many there are.
    Counts,
}

/// The most comparisons that a search can make: as a formula, and as a function of the text's
/// length n and the pattern's length m. Where all patterns go at once, m is their sum.
pub struct Bound(pub &'static str, pub fn(u64, u64) -> u64);

impl Bound {
    pub const TWICE_THE_TEXT: Bound = Bound("2n", |n, _| 2 * n);
    pub const EVERY_SYMBOL_AT_EVERY_START: Bound =
        Bound("(n−m+1)·m", |n, m| (n + 1).saturating_sub(m) * m);
}

/// The groups of the built-in lessons, in their order.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::VariantArray, strum::IntoStaticStr,
)]
#[strum(serialize_all = "kebab-case")]
pub enum Chapter {
    /// The first screen.
    Start,
    AhoCorasick,
    OnePattern,
    Further,
}

impl Chapter {
    /// Whether its lessons build on each other, and are numbered.
    pub fn is_course(self) -> bool {
        matches!(self, Chapter::AhoCorasick | Chapter::OnePattern)
    }
}

/// How the states are arranged, where the algorithm has states.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StateLayout {
    Trie,
    Row,
}

/// A rule of an algorithm that `faults` knows how to break.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// Fall back for as long as there is no way on.
    FailLoop,
    /// Report all that ends at a state and along its output links, and let every piece vote.
    ReportEveryEnding,
}

/// What an algorithm is given to make its [`Matcher`].
pub struct Setup<'a> {
    pub problem: Rc<Problem>,
    pub hashing: Hashing,
    pub watch: &'a mut dyn ProgressWatcher,
}

/// An algorithm that has been given a problem, and holds the tables that its machines fill.
pub trait Matcher {
    /// A machine at the start of `phase`. The earlier phases must have run for `pattern`.
    fn machine(&self, phase: Phase, pattern: PatternId) -> Box<dyn AnyMachine>;

    /// How many cells the tables have.
    fn cells(&self) -> usize;

    /// The table of all transitions between these states, where the algorithm does without one.
    /// The symbol is the one that the search has just read.
    fn transitions<'a>(
        &'a self,
        _: States<'a>,
        _: Option<Symbol>,
        _: DrawContext<'a>,
    ) -> Option<Table<'a>> {
        None
    }

    /// Where the algorithm has one before its phases have run, so that a search can start at once.
    fn automaton(&self) -> Option<&Automaton> {
        None
    }

    /// What the phases before such a search take.
    fn preparation(&self, _: &mut dyn ProgressWatcher) -> Result<Work, Cancelled> {
        Ok(Work::default())
    }
}

impl Declaration {
    pub fn can(&self, ability: Ability) -> bool {
        self.abilities.contains(&ability)
    }

    /// How many times the phases are gone through.
    pub fn passes(&self, problem: &Problem) -> usize {
        if self.can(Ability::AllPatternsAtOnce) { 1 } else { problem.patterns.len() }
    }

    /// How many phases prepare the search.
    pub fn preparations(&self) -> usize {
        self.phases.len() - 1 - usize::from(self.can(Ability::Counts))
    }

    /// The machine of the search, with the earlier ones done.
    pub fn search(&self, matcher: &dyn Matcher, pattern: PatternId) -> Box<dyn AnyMachine> {
        let (earlier, search) = self.phases.split_at(self.preparations());
        for &phase in earlier.iter().filter(|_| matcher.automaton().is_none()) {
            let (mut machine, mut position) = (matcher.machine(phase, pattern), 0);
            while let Some(next) = machine.next_position(position) {
                machine.run_round(next, &mut Vec::new());
                position = next;
            }
        }
        matcher.machine(search[0], pattern)
    }
}
