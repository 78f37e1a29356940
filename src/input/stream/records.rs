//! The records of a streamed text, kept for as long as a match may lie in them.

use std::collections::VecDeque;

use crate::problem::Record;

/// The records that the search is in, or has not reached yet.
#[derive(Default)]
pub struct Records {
    /// Those that the search has not passed yet, in order.
    current: VecDeque<Record>,
    pub count: usize,
}

impl Records {
    pub fn begin(&mut self, record: Record) {
        self.count += 1;
        if self.current.back().is_some_and(|empty| empty.start == record.start) {
            self.current.pop_back();
        }
        self.current.push_back(record);
    }

    /// The record that holds `position`. No earlier position is asked for after it.
    #[inline]
    pub fn enter(&mut self, position: usize) -> Option<&Record> {
        while self.current.get(1).is_some_and(|next| next.start <= position) {
            self.current.pop_front();
        }
        self.current.front()
    }
}
