//! How long work reports its progress and learns that it should stop.

use std::fmt;

/// The user stopped the work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cancelled;

impl fmt::Display for Cancelled {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("cancelled")
    }
}

impl std::error::Error for Cancelled {}

/// Hears of the progress of long work, and may cancel it.
pub trait ProgressWatcher {
    /// Called about once a millisecond of work, with how much of the whole is done.
    fn progress(&mut self, done: usize, whole: usize) -> Result<(), Cancelled>;
}

/// For work that nobody watches, and that therefore runs to its end.
pub struct Unwatched;

impl ProgressWatcher for Unwatched {
    fn progress(&mut self, _: usize, _: usize) -> Result<(), Cancelled> {
        Ok(())
    }
}

/// Counts work in a hot loop, and says when a report to the [`ProgressWatcher`] is due.
#[derive(Default)]
pub struct ProgressThrottle(u64);

impl ProgressThrottle {
    pub fn due(&mut self, work: u64) -> bool {
        self.0 += work;
        let due = self.0 >= 1 << 16;
        if due {
            self.0 = 0;
        }
        due
    }
}
