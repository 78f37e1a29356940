//! What every phase of an algorithm is: a [`Machine`] with a [`Story`] and a [`Drawing`].
//!
//! A machine is the textbook's pair of loops turned inside out. One *round* of the outer loop has a
//! position, and what happens within it is told in small steps.

use std::fmt::Debug;

use crate::automaton::StateId;
use crate::figure::{
    Alignments, AvailableSize, Counters, Counting, DrawContext, Effect, FinishedTables, States,
    Subject, Table, Tape, Variables,
};
use crate::message::{Message, msg};
use crate::problem::Occurrence;
use crate::story::{Question, Sentence, Why, Wording};

/// One small step. `E` is the type of the steps that only this machine has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step<E> {
    /// The phase is about to start.
    Begin,
    /// Machines find every occurrence, and know nothing of modes.
    Found(Occurrence),
    Own(E),
}

impl<E> Step<E> {
    #[inline]
    pub fn map<F>(self, change: impl FnOnce(E) -> F) -> Step<F> {
        match self {
            Step::Begin => Step::Begin,
            Step::Found(found) => Step::Found(found),
            Step::Own(event) => Step::Own(change(event)),
        }
    }
}

impl<E> From<E> for Step<E> {
    fn from(event: E) -> Self {
        Step::Own(event)
    }
}

/// A small value: going back in time is restoring a copy of it, and stepping.
pub trait Machine: Clone + 'static {
    type Event: Copy + Debug;

    /// The last position: the length of the text, or how many rounds a preparation makes.
    fn length(&self) -> usize;

    /// The position of the round after the one at `position`, or `None` if there is no other. It
    /// must be exact only once that round is over, so a machine is free to skip ahead.
    #[inline]
    fn next_position(&self, position: usize) -> Option<usize> {
        (position < self.length()).then_some(position + 1)
    }

    /// Enters the next round, which has at least one step.
    fn begin_round(&mut self, position: usize);

    /// One small step, or `None` when the round is over.
    fn step(&mut self) -> Option<Step<Self::Event>>;

    /// Whether the step compared two symbols. Looking a symbol up among a state's edges, or in a
    /// row of a table, counts as one comparison.
    fn is_comparison(event: Self::Event) -> bool;

    /// Whether the step went along an output link, which compares nothing and yet takes time.
    fn is_output_link(_: Self::Event) -> bool {
        false
    }

    /// What the rest of this round would come to, where that is known without doing it.
    /// The caller may then begin the next round at once.
    fn shortcut(&self) -> Option<Shortcut> {
        None
    }

    /// Where there is a shortcut: passes over up to `most` steps that each only report an
    /// occurrence, and returns how many.
    fn pass_reports(&mut self, _most: usize) -> usize {
        0
    }

    /// Once a shortcut has been taken: what the rounds ahead come to, within the next `most`. After
    /// each leap, one round is left to be run as usual.
    fn leaps(&self, _most: usize) -> Vec<Leap> {
        Vec::new()
    }

    /// Goes to the end of the next of its own leaps. The caller then begins the next round.
    fn land(&mut self, _: Leap) {}

    /// What a clone allocates.
    fn heap_bytes(&self) -> usize {
        0
    }
}

/// A machine's steps in words. `self` may be at any step of the phase.
pub trait Story: Machine {
    fn tell(&self, event: Self::Event, words: Wording<'_>) -> Sentence;

    /// Adds whatever the phase's first sentence needs beside the pattern and its length.
    fn introduce(&self, sentence: Sentence) -> Sentence {
        sentence
    }

    /// How the algorithm knows that this is an occurrence.
    fn because(&self, found: Occurrence, words: Wording<'_>) -> Message {
        msg!("because-all-agree", m = words.problem.pattern(found.pattern).len())
    }

    fn effect(&self, _: Self::Event) -> Effect {
        Effect::default()
    }

    /// The question that `event`, the latest step, answers, unless that step is trivial.
    fn question<'a>(&'a self, _: Self::Event, _: Wording<'a>) -> Option<Question<'a>> {
        None
    }

    /// For a state or a cell. Matches and positions are explained alike for all algorithms.
    fn why(&self, _: Subject, _: Wording<'_>) -> Option<Why> {
        None
    }
}

/// What there is to draw just after `step`.
pub trait Drawing: Machine {
    fn tape<'a>(&'a self, step: Step<Self::Event>, context: DrawContext<'a>) -> Tape<'a>;

    /// Notes where the pattern lies after `event`, the latest step, and what has been learnt there.
    fn align(&self, _: Self::Event, _: &mut Alignments) {}

    fn variables<'a>(&'a self, context: DrawContext<'a>, room: AvailableSize) -> Variables<'a>;

    fn tables<'a>(&'a self, _: Step<Self::Event>, _: DrawContext<'a>) -> Vec<Table<'a>> {
        Vec::new()
    }

    fn states(&self) -> Option<States<'_>> {
        None
    }

    fn counters<'a>(&'a self, _: DrawContext<'a>, _: AvailableSize) -> Counters<'a> {
        Counters::default()
    }

    /// Only the phases that count have this.
    fn counting(&self, _: Step<Self::Event>) -> Option<Counting<'_>> {
        None
    }

    /// Asked of a search that is about to begin.
    fn built<'a>(&'a self, _: DrawContext<'a>) -> FinishedTables<'a> {
        FinishedTables::default()
    }
}

/// How many steps and occurrences are left in a round. The steps that are no occurrences go along
/// output links.
#[derive(Clone, Copy, Debug, Default)]
pub struct Shortcut {
    pub steps: u64,
    pub occurrences: u64,
}

/// Many whole rounds, counted without their steps.
#[derive(Clone, Copy, Debug)]
pub struct Leap {
    pub rounds: usize,
    pub comparisons: u64,
    /// All the other steps.
    pub reports: Shortcut,
    /// At the end of the last round.
    pub state: StateId,
}

/// What a phase has taken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Work {
    pub steps: u64,
    pub comparisons: u64,
    pub output_links: u64,
}

impl Work {
    #[inline]
    pub fn count(&mut self, is_comparison: bool) {
        self.steps += 1;
        self.comparisons += u64::from(is_comparison);
    }
}
