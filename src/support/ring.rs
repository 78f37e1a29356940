//! An array as long as the text, of which only a sliding window is kept.

/// An array whose indices wrap around, so it keeps only the latest values.
#[derive(Clone, Debug)]
pub struct Ring<T> {
    window: usize,
    /// Each value with its position, so that a stale one needs no clearing.
    slots: Vec<(u32, T)>,
}

/// A window that is wider than any screen, for values that are kept only to be shown.
pub const SCREENFUL: usize = 256;

impl<T: Copy + Default> Ring<T> {
    pub fn new(window: usize) -> Self {
        Ring { window: window.next_power_of_two(), slots: Vec::new() }
    }

    /// `None` where nothing was written, or the window has moved on.
    #[inline]
    pub fn get(&self, position: usize) -> Option<T> {
        let &(held, value) = self.slots.get(position & (self.window - 1))?;
        (held as usize == position).then_some(value)
    }

    #[inline]
    pub fn set(&mut self, position: usize, value: T) {
        let slot = position & (self.window - 1);
        if slot >= self.slots.len() {
            self.slots.resize(slot + 1, (u32::MAX, T::default()));
        }
        self.slots[slot] = (position as u32, value);
    }

    pub fn bytes(&self) -> usize {
        size_of::<Self>() + size_of_val(&self.slots[..])
    }
}

impl Ring<u32> {
    /// Adds 1 at `position`, and returns the sum.
    #[inline]
    pub fn bump(&mut self, position: usize) -> usize {
        let sum = self.get(position).unwrap_or(0) + 1;
        self.set(position, sum);
        sum as usize
    }
}
