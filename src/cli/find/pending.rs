//! The lines about the first record of a text. They begin with its name only if a second record
//! follows, which may be gigabytes later, so they wait: in memory while few, and then on disk.

use std::io::{self, BufWriter, Read, Seek, Write};

use anyhow::Result;
use tempfile::SpooledTempFile;

use crate::message::{Message, io_cause, msg};

const BYTES_IN_MEMORY: usize = 1 << 22;

/// Lines that wait until it is known whether they need a record's name.
pub struct PendingLines {
    pub record_name: String,
    file: BufWriter<SpooledTempFile>,
}

impl PendingLines {
    pub fn new(record_name: String) -> PendingLines {
        PendingLines { record_name, file: BufWriter::new(SpooledTempFile::new(BYTES_IN_MEMORY)) }
    }

    #[inline]
    pub fn push(&mut self, line: &[u8]) -> Result<()> {
        Ok(self.file.write_all(line).map_err(failure)?)
    }

    pub fn release(self, out: &mut impl Write) -> Result<()> {
        let mut file = self.file.into_inner().map_err(|error| failure(error.into_error()))?;
        file.rewind().map_err(failure)?;
        let mut buffer = vec![0; 1 << 16];
        while let count @ 1.. = file.read(&mut buffer).map_err(failure)? {
            out.write_all(&buffer[..count])?;
        }
        Ok(())
    }
}

/// Names the folder, as it is not the one that the answer goes to.
fn failure(error: io::Error) -> Message {
    let folder = std::env::temp_dir().display().to_string();
    msg!("unwritable", path = folder, cause = io_cause(&error))
}
