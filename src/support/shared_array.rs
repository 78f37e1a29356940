//! A table that an algorithm fills once, shared by all copies of its machine.
//!
//! A replay writes the same values again, so going back needs no undo: whoever shows the table
//! asks the machine which cells it has reached.

use std::cell::Cell;
use std::rc::Rc;

/// A table that all copies of a machine share, and write the same values to.
#[derive(Clone, Debug)]
pub struct SharedArray<T: Copy>(Rc<[Cell<T>]>);

impl<T: Copy> SharedArray<T> {
    pub fn new(len: usize, blank: T) -> Self {
        SharedArray(std::iter::repeat_n(Cell::new(blank), len).collect())
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    #[inline]
    pub fn get(&self, index: usize) -> T {
        self.0[index].get()
    }

    #[inline]
    pub fn set(&self, index: usize, value: T) {
        self.0[index].set(value);
    }

    pub fn iter(&self) -> impl Iterator<Item = T> {
        self.0.iter().map(Cell::get)
    }
}
