//! Occurrences are found at their ends, and wanted by their starts.

use anyhow::Result;

use crate::problem::Occurrence;

const SMALLEST_BATCH: usize = 4096;

/// Holds only the occurrences that a later one could still precede.
#[derive(Default)]
pub struct Sorter {
    pending: Vec<Occurrence>,
    held_back: usize,
}

impl Sorter {
    pub fn push(&mut self, found: Occurrence) {
        self.pending.push(found);
    }

    /// Waiting until the list has doubled keeps the sorting at n log n in all.
    pub fn is_due(&self) -> bool {
        self.pending.len() >= SMALLEST_BATCH.max(2 * self.held_back)
    }

    /// Passes on all that start before `bound`, a start at a time.
    pub fn release(
        &mut self,
        bound: usize,
        sink: impl FnMut(&[Occurrence]) -> Result<()>,
    ) -> Result<()> {
        self.pending.sort_unstable();
        let ready = self.pending.partition_point(|found| found.start < bound);
        self.held_back = self.pending.len() - ready;
        self.pending[..ready].chunk_by(|a, b| a.start == b.start).try_for_each(sink)?;
        self.pending.drain(..ready);
        Ok(())
    }
}
