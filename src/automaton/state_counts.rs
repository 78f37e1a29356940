//! A number for each state, in a value that is cheap to copy.

use std::rc::Rc;

use super::StateId;

const PAGE: usize = 1024;

/// The timeline keeps many copies of a machine. They share each page of counts until one changes it.
#[derive(Clone, Debug)]
pub struct StateCounts {
    pages: Vec<Rc<[u32]>>,
}

impl StateCounts {
    pub fn zeros(states: usize) -> StateCounts {
        let page: Rc<[u32]> = vec![0; states.min(PAGE)].into();
        StateCounts { pages: vec![page; states.div_ceil(PAGE)] }
    }

    pub fn get(&self, state: StateId) -> usize {
        self.pages[state.index() / PAGE][state.index() % PAGE] as usize
    }

    /// Returns the new count. No count is more than the text is long.
    pub fn add(&mut self, state: StateId, more: usize) -> usize {
        Rc::make_mut(&mut self.pages[state.index() / PAGE])[state.index() % PAGE] += more as u32;
        self.get(state)
    }

    /// The most that a copy can come to hold.
    pub fn bytes(&self) -> usize {
        self.pages.len() * size_of_val(&*self.pages[0])
    }
}
