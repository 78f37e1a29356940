//! Fail links and output links.

use std::cell::OnceCell;

use super::StateId;
use crate::support::shared_array::SharedArray;

#[derive(Debug)]
pub struct Links {
    fail: SharedArray<StateId>,
    /// No pattern is empty, so the root can stand for "none".
    output: SharedArray<StateId>,
    /// Every state that the construction has queued. Nothing is removed: the head moves on.
    pub queue: SharedArray<StateId>,
    orders: OnceCell<Vec<u32>>,
}

/// What lies along the output links of a state.
#[derive(Clone, Copy, Debug, Default)]
pub struct Chain {
    pub links: u32,
    /// The plain patterns that end at the state or further along.
    pub patterns: u32,
}

impl Links {
    pub fn new(states: usize) -> Links {
        let table = || SharedArray::new(states, StateId::ROOT);
        Links { fail: table(), output: table(), queue: table(), orders: OnceCell::new() }
    }

    /// The longest proper suffix of `state` that is a state.
    #[inline]
    pub fn fail(&self, state: StateId) -> StateId {
        self.fail.get(state.index())
    }

    /// The nearest state on the fail chain of `state` where a pattern or a piece ends.
    #[inline]
    pub fn output(&self, state: StateId) -> Option<StateId> {
        Some(self.output.get(state.index())).filter(|&target| target != StateId::ROOT)
    }

    pub fn set_fail(&self, state: StateId, target: StateId) {
        self.fail.set(state.index(), target);
    }

    pub fn set_output(&self, state: StateId, target: Option<StateId>) {
        self.output.set(state.index(), target.unwrap_or(StateId::ROOT));
    }

    /// How many states get their links before `state`.
    pub fn order_of(&self, state: StateId) -> usize {
        let orders = self.orders.get_or_init(|| {
            let mut orders = vec![0; self.queue.len()];
            (0..)
                .zip(self.breadth_first())
                .for_each(|(order, state)| orders[state.index()] = order);
            orders
        });
        orders[state.index()] as usize
    }

    /// All states, shallow ones first: each comes after the targets of its links.
    pub fn breadth_first(&self) -> impl Iterator<Item = StateId> {
        self.queue.iter()
    }
}
