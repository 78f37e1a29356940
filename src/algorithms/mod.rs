//! The algorithms, each a machine that takes one small step at a time. Start reading at `naive`.
//!
//! A machine is the textbook's pair of loops turned inside out. One round of the outer loop is a
//! *stride*; in a search, that is one position of the text. What happens within a stride is told
//! in [`Event`]s, a small step each.

pub mod aho_corasick;
pub mod automaton;
pub mod kmp;
mod machine;
mod method;
pub mod naive;
pub mod rabin_karp;
pub mod z;

pub use machine::{Event, Machine};
pub use method::{Algorithm, LinkBuilding, Matcher, Method, Phase};

pub trait Steps {
    /// How many rounds the outer loop makes.
    fn strides(&self) -> usize;

    /// Enters the next round, which has at least one step.
    fn begin_stride(&mut self);

    /// One small step, or `None` when the stride is over.
    fn step(&mut self) -> Option<Event>;

    /// What the rest of this stride would come to, where that is known without doing it.
    /// The caller may then begin the next stride at once.
    fn shortcut(&self) -> Option<Shortcut> {
        None
    }

    /// Where there is a shortcut: passes over up to `most` steps that each only report an
    /// occurrence, and returns how many.
    fn pass_reports(&mut self, _most: usize) -> usize {
        0
    }

    /// What a clone allocates.
    fn heap_bytes(&self) -> usize {
        0
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Shortcut {
    pub steps: u64,
    pub occurrences: u64,
}

#[cfg(test)]
mod tests;
