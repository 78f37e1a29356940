//! Opening a file or standard input, for the core to read.

use std::fs::File;
use std::io::{self, ErrorKind};

use crate::input::{OpenedSource, Source};

pub fn open(source: &Source) -> io::Result<OpenedSource> {
    let Source::File(path) = source else {
        return Ok(OpenedSource {
            bytes: Box::new(io::stdin()),
            length: None,
            reports_pauses: false,
        });
    };
    // Windows would only say that access is denied.
    if path.is_dir() {
        return Err(ErrorKind::IsADirectory.into());
    }
    let file = File::open(path)?;
    let about = file.metadata().ok().filter(|about| about.is_file());
    let length = about.map(|about| about.len().try_into().unwrap_or(usize::MAX));
    Ok(OpenedSource { bytes: Box::new(file), length, reports_pauses: false })
}
