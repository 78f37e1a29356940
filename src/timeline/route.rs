//! The steps of the present stride, up to the present one.

use std::collections::VecDeque;

use crate::algorithms::Event;

/// A stride can have millions of steps. So many are kept from each end.
const KEPT: usize = 24;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Route {
    events: VecDeque<Event>,
    /// How many steps there were in all.
    pub len: usize,
}

impl Route {
    pub fn push(&mut self, event: Event) {
        if self.events.len() == 2 * KEPT {
            self.events.remove(KEPT);
        }
        self.events.push_back(event);
        self.len += 1;
    }

    /// The steps that are kept, each with its index in the stride.
    pub fn steps(&self) -> impl DoubleEndedIterator<Item = (usize, Event)> + Clone {
        let omitted = self.len - self.events.len();
        let index = move |kept| if kept < KEPT { kept } else { kept + omitted };
        self.events.iter().enumerate().map(move |(kept, &event)| (index(kept), event))
    }

    pub fn events(&self) -> impl DoubleEndedIterator<Item = Event> + Clone {
        self.events.iter().copied()
    }
}
