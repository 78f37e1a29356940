//! Many short lists in one allocation: a million `Vec`s would cost more than their contents.

use std::ops::Index;

/// A list of lists, in one allocation.
#[derive(Clone, Debug)]
pub struct Groups<T> {
    items: Vec<T>,
    /// Group `i` is `items[bounds[i]..bounds[i + 1]]`.
    bounds: Vec<u32>,
}

impl<T> Default for Groups<T> {
    fn default() -> Self {
        Groups { items: Vec::new(), bounds: vec![0] }
    }
}

impl<T: Copy> Groups<T> {
    /// Deals `(group, item)` pairs into `count` groups, keeping their order within each.
    pub fn deal(count: usize, pairs: impl Iterator<Item = (usize, T)> + Clone) -> Self {
        let mut bounds = vec![0; count + 1];
        let mut items = Vec::new();
        for (group, item) in pairs.clone() {
            bounds[group + 1] += 1;
            items.push(item);
        }
        for group in 0..count {
            bounds[group + 1] += bounds[group];
        }
        let mut free = bounds.clone();
        for (group, item) in pairs {
            items[free[group] as usize] = item;
            free[group] += 1;
        }
        Groups { items, bounds }
    }

    pub fn push(&mut self, group: &[T]) {
        self.items.extend_from_slice(group);
        self.bounds.push(self.items.len() as u32);
    }

    pub fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    /// The items of all groups, one group after another.
    pub fn items(&self) -> &[T] {
        &self.items
    }

    /// How many items the groups before this one hold.
    pub fn offset(&self, group: usize) -> usize {
        self.bounds[group] as usize
    }
}

impl<T> Index<usize> for Groups<T> {
    type Output = [T];

    fn index(&self, group: usize) -> &[T] {
        &self.items[self.bounds[group] as usize..self.bounds[group + 1] as usize]
    }
}
