//! Getting the bytes of a file or a pipe, through gzip where needed, within the limit.

use std::fs::File;
use std::io::{self, Cursor, ErrorKind, Read};

use flate2::read::MultiGzDecoder;

use super::origin::Source;
use super::{decode, limits};
use crate::message::{Message, io_cause, msg};

const GZIP_MAGIC: [u8; 2] = [0x1f, 0x8b];

/// `refuse_binary` judges by the first block, so that an endless binary stream is never read.
pub fn bytes(source: &Source, refuse_binary: bool) -> Result<Vec<u8>, Message> {
    let unreadable = |error: io::Error| {
        msg!("input-unreadable", source = source.name(), cause = io_cause(&error))
    };
    let too_large = || msg!("limit-bytes", source = source.name(), limit = limits::BYTES);

    let mut stream: Box<dyn Read> = match source {
        Source::File(path) if path.is_dir() => {
            return Err(msg!("input-folder", source = source.name()));
        }
        Source::File(path) => {
            let file = File::open(path).map_err(unreadable)?;
            if file.metadata().is_ok_and(|about| about.len() > limits::BYTES as u64) {
                return Err(too_large());
            }
            Box::new(file)
        }
        _ => Box::new(io::stdin().lock()),
    };

    let mut bytes = Vec::new();
    read_up_to(&mut stream, &mut bytes, decode::SAMPLE).map_err(unreadable)?;
    let gzipped = bytes.starts_with(&GZIP_MAGIC);
    let failed = |error: io::Error| match error.kind() {
        ErrorKind::InvalidInput | ErrorKind::InvalidData | ErrorKind::UnexpectedEof if gzipped => {
            msg!("input-bad-gzip", source = source.name())
        }
        _ => unreadable(error),
    };
    if gzipped {
        let packed = Cursor::new(std::mem::take(&mut bytes)).chain(stream);
        stream = Box::new(MultiGzDecoder::new(packed));
        read_up_to(&mut stream, &mut bytes, decode::SAMPLE).map_err(failed)?;
    }
    if refuse_binary && bytes.len() == decode::SAMPLE {
        decode::refuse_binary(&bytes, source)?;
    }
    // A terminal would wait for a second end of input, so an exhausted stream is left alone.
    if bytes.len() == decode::SAMPLE {
        read_up_to(&mut stream, &mut bytes, limits::BYTES + 1).map_err(failed)?;
    }
    if bytes.len() > limits::BYTES { Err(too_large()) } else { Ok(bytes) }
}

fn read_up_to(stream: &mut dyn Read, bytes: &mut Vec<u8>, total: usize) -> io::Result<usize> {
    stream.take((total - bytes.len()) as u64).read_to_end(bytes)
}
