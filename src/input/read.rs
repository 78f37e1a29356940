//! Getting the bytes of a file or a pipe, through gzip where needed.

use std::fs::File;
use std::io::{self, Cursor, ErrorKind, Read, Seek};

use flate2::read::MultiGzDecoder;

use super::limits;
use super::origin::Source;
use crate::message::{Message, io_cause, msg};

const GZIP_MAGIC: [u8; 2] = [0x1f, 0x8b];

/// A stream in which one can look ahead.
pub struct Reader {
    pub source: Source,
    /// `None` once it has ended: a terminal would wait for a second end of input.
    stream: Option<Box<dyn Read>>,
    is_gzipped: bool,
    /// A second handle to a regular file, which tells how far it has been read, and its size.
    file: Option<(File, usize)>,
    /// What has been read. The first `consumed` bytes are done with.
    held: Vec<u8>,
    consumed: usize,
    total: usize,
}

impl Reader {
    pub fn open(source: &Source) -> Result<Reader, Message> {
        let (stream, file, held) = Default::default();
        let mut reader = Reader {
            source: source.clone(),
            stream,
            is_gzipped: false,
            file,
            held,
            consumed: 0,
            total: 0,
        };
        reader.stream = Some(match source {
            Source::File(path) if path.is_dir() => {
                return Err(msg!("input-folder", source = source.name()));
            }
            Source::File(path) => {
                let file = File::open(path).map_err(|error| reader.failure(&error))?;
                let size = file.metadata().ok().filter(|about| about.is_file());
                let size = size.map(|about| usize::try_from(about.len()).unwrap_or(usize::MAX));
                reader.file = file.try_clone().ok().zip(size);
                Box::new(file)
            }
            _ => Box::new(io::stdin().lock()),
        });
        if reader.peek(GZIP_MAGIC.len())? == GZIP_MAGIC {
            let rest = reader.stream.take().unwrap_or_else(|| Box::new(io::empty()));
            let packed = Cursor::new(std::mem::take(&mut reader.held)).chain(rest);
            reader.stream = Some(Box::new(MultiGzDecoder::new(packed)));
            reader.is_gzipped = true;
        }
        Ok(reader)
    }

    /// The next `count` bytes, or fewer where the stream ends.
    pub fn peek(&mut self, count: usize) -> Result<&[u8], Message> {
        let missing = (self.consumed + count).saturating_sub(self.held.len());
        if let Some(stream) = self.stream.as_mut().filter(|_| missing > 0) {
            self.held.drain(..std::mem::take(&mut self.consumed));
            let read = stream.take(missing as u64).read_to_end(&mut self.held);
            self.stream.take_if(|_| !read.as_ref().is_ok_and(|&read| read == missing));
            let read = read.map_err(|error| self.failure(&error))?;
            self.total = self.total.saturating_add(read);
        }
        let ahead = &self.held[self.consumed..];
        Ok(&ahead[..ahead.len().min(count)])
    }

    pub fn consume(&mut self, count: usize) {
        self.consumed += count;
    }

    /// Damage to a gzip file first shows as a fault in its text, and only its end tells the truth.
    pub fn true_cause(&mut self, fault: Message) -> Message {
        let Some(stream) = self.stream.take().filter(|_| self.is_gzipped) else { return fault };
        let outcome = io::copy(&mut stream.take(limits::BYTES as u64), &mut io::sink());
        outcome.map_or_else(|error| self.failure(&error), |_| fault)
    }

    /// How many bytes have been read, and of how many where that is known.
    pub fn progress(&self) -> (usize, Option<usize>) {
        let of_file = |(mut file, size): (&File, usize)| {
            Some((file.stream_position().ok()? as usize, Some(size)))
        };
        let file = self.file.as_ref().map(|(file, size)| (file, *size));
        file.and_then(of_file).unwrap_or((self.total, None))
    }

    fn failure(&self, error: &io::Error) -> Message {
        use ErrorKind::{InvalidData, InvalidInput, UnexpectedEof};
        match error.kind() {
            InvalidInput | InvalidData | UnexpectedEof if self.is_gzipped => {
                msg!("input-bad-gzip", source = self.source.name())
            }
            _ => msg!("input-unreadable", source = self.source.name(), cause = io_cause(error)),
        }
    }
}
