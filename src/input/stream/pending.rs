//! The matches in the first record of a FASTA text. They carry its name only if a second record
//! follows, which may be gigabytes later, so they wait: in memory while few, and then on disk.

use std::io::{self, BufReader, BufWriter, Read, Seek, Write};

use anyhow::Result;
use tempfile::SpooledTempFile;

use crate::message::{Message, io_cause, msg};
use crate::problem::{Occurrence, PatternId};

pub struct PendingMatches {
    file: BufWriter<SpooledTempFile>,
    count: u64,
}

impl PendingMatches {
    pub fn new(bytes_in_memory: usize) -> PendingMatches {
        PendingMatches { file: BufWriter::new(SpooledTempFile::new(bytes_in_memory)), count: 0 }
    }

    pub fn push(&mut self, found: Occurrence) -> Result<()> {
        self.count += 1;
        let (start, pattern) = (found.start as u64, found.pattern.index() as u32);
        self.file.write_all(&start.to_le_bytes()).map_err(failure)?;
        Ok(self.file.write_all(&pattern.to_le_bytes()).map_err(failure)?)
    }

    pub fn release(self, mut sink: impl FnMut(Occurrence) -> Result<()>) -> Result<()> {
        let mut file = self.file.into_inner().map_err(|error| failure(error.into_error()))?;
        file.rewind().map_err(failure)?;
        let (mut file, mut start, mut pattern) = (BufReader::new(file), [0; 8], [0; 4]);
        for _ in 0..self.count {
            file.read_exact(&mut start)
                .and_then(|()| file.read_exact(&mut pattern))
                .map_err(failure)?;
            let pattern = PatternId::new(u32::from_le_bytes(pattern) as usize);
            sink(Occurrence { start: u64::from_le_bytes(start) as usize, pattern })?;
        }
        Ok(())
    }
}

/// Names the folder, as it is not the one that the answer goes to.
fn failure(error: io::Error) -> Message {
    let folder = std::env::temp_dir().display().to_string();
    msg!("unwritable", path = folder, cause = io_cause(&error))
}
