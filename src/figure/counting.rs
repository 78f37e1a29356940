//! What a run that counts has reached.

use super::cell::Cell;
use crate::automaton::{StateCounts, StateId};
use crate::message::role::Role;

/// The counts at one step, and the work that they have taken and saved.
#[derive(Clone, Copy)]
pub struct Counting<'a> {
    pub counts: &'a StateCounts,
    /// The state whose count this step has changed.
    pub written: Option<StateId>,
    /// How many counts have been passed along a fail link.
    pub additions: usize,
    /// How many output links the ordinary search would have followed.
    pub spared_links: u64,
    /// Of the patterns that have read their counts.
    pub matches: u64,
}

impl Counting<'_> {
    /// `=3`. The sign tells a count from the number of a state.
    pub fn cell(self, state: StateId) -> Cell<'static> {
        let count = self.counts.get(state);
        match Cell::text(format!("={count}")) {
            cell if self.written == Some(state) => cell.badge(Role::Written),
            cell if count == 0 => cell.tinted(Role::Muted),
            cell => cell.bold(),
        }
    }
}
