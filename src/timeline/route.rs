//! The steps of the present stride, up to the present one.

use std::collections::VecDeque;

use crate::algorithms::Event;

/// A stride can have millions of steps. So many are kept from each end.
pub const KEPT: usize = 24;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Route {
    first: Vec<Event>,
    last: VecDeque<Event>,
    /// How many steps there were in all.
    pub len: usize,
}

impl Route {
    pub fn push(&mut self, event: Event) {
        if self.first.len() < KEPT {
            self.first.push(event);
        } else {
            if self.last.len() == KEPT {
                self.last.pop_front();
            }
            self.last.push_back(event);
        }
        self.len += 1;
    }

    /// The steps that are kept, each with its index in the stride.
    pub fn steps(&self) -> impl DoubleEndedIterator<Item = (usize, Event)> + Clone {
        let first = (0..self.first.len()).zip(self.first.iter().copied());
        first.chain((self.len - self.last.len()..self.len).zip(self.last.iter().copied()))
    }

    pub fn events(&self) -> impl DoubleEndedIterator<Item = Event> + Clone {
        self.first.iter().chain(&self.last).copied()
    }
}
