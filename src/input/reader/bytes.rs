//! The bytes of a file or a pipe, through gzip where needed, with a way to look ahead.

use std::io::{self, BufReader, Cursor, ErrorKind, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::gzip::{self, Gunzip};
use crate::input::limits;
use crate::input::origin::Source;
use crate::message::{Message, io_cause, msg};

/// How many bytes have been read, and of how many where that is known.
#[derive(Clone, Copy, Debug, Default)]
pub struct BytesRead {
    pub done: usize,
    pub whole: Option<usize>,
}

/// How a front gets the bytes of a file or of standard input. The core opens nothing itself.
pub type Opener = fn(&Source) -> io::Result<OpenedSource>;

pub struct OpenedSource {
    pub bytes: Box<dyn Read + Send>,
    /// Where that is known beforehand.
    pub length: Option<usize>,
    /// When its writer pauses, one read fails with [`ErrorKind::WouldBlock`], and the next one waits.
    pub reports_pauses: bool,
}

enum ByteStream {
    Plain(Box<dyn Read + Send>),
    Gzipped(Box<Gunzip<BufReader<Box<dyn Read + Send>>>>),
}

/// What gzip reads. It waits through every pause, and counts its bytes.
struct Packed(Box<dyn Read + Send>, Arc<AtomicUsize>);

impl Read for Packed {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = match self.0.read(buffer) {
            Err(error) if error.kind() == ErrorKind::WouldBlock => self.0.read(buffer),
            outcome => outcome,
        }?;
        self.1.fetch_add(count, Ordering::Relaxed);
        Ok(count)
    }
}

/// The first stage of reading: unpacked bytes, not yet decoded.
pub struct ByteReader {
    pub source: Source,
    /// `None` once it has ended: a terminal would wait for a second end of input.
    stream: Option<ByteStream>,
    /// How far gzip has read, in a source that is gzipped.
    packed_bytes: Option<Arc<AtomicUsize>>,
    pub lacks_bgzip_end: bool,
    reports_pauses: bool,
    /// The pipe has no more for now. Nothing more is read from it until this is cleared.
    pub is_paused: bool,
    progress: BytesRead,
    /// What has been looked at. The first `consumed` bytes are done with.
    ahead: Vec<u8>,
    consumed: usize,
}

impl ByteReader {
    pub fn open(source: &Source, opener: Option<Opener>) -> Result<ByteReader, Message> {
        let mut reader = ByteReader::of_bytes(Vec::new(), source);
        let opened = opener.map_or_else(|| Err(ErrorKind::NotFound.into()), |open| open(source));
        let opened = opened.map_err(|error| reader.failure(&error))?;
        (reader.reports_pauses, reader.progress.whole) = (opened.reports_pauses, opened.length);
        reader.stream = Some(ByteStream::Plain(opened.bytes));
        if reader.peek(gzip::MAGIC.len())? == gzip::MAGIC {
            let rest = match reader.stream.take() {
                Some(ByteStream::Plain(rest)) => rest,
                _ => Box::new(io::empty()),
            };
            let rest = Packed(rest, reader.packed_bytes.insert(Arc::default()).clone());
            let packed = Cursor::new(std::mem::take(&mut reader.ahead)).chain(rest);
            let packed = BufReader::with_capacity(1 << 15, Box::new(packed) as _);
            reader.stream = Some(ByteStream::Gzipped(Box::new(Gunzip::new(packed))));
        }
        match archive(reader.peek(10)?) {
            Some((kind, command)) => {
                Err(msg!("input-archive", source = source.name(), kind = kind, command = command))
            }
            None => Ok(reader),
        }
    }

    pub fn of_bytes(ahead: Vec<u8>, source: &Source) -> ByteReader {
        let (source, progress) = (source.clone(), BytesRead::default());
        ByteReader {
            source,
            stream: None,
            packed_bytes: None,
            lacks_bgzip_end: false,
            reports_pauses: false,
            is_paused: false,
            progress,
            ahead,
            consumed: 0,
        }
    }

    /// The next `count` bytes, which stay unread. There are fewer where the stream ends, or where a
    /// pipe pauses after a line at least: less is too little to judge by.
    pub fn peek(&mut self, count: usize) -> Result<&[u8], Message> {
        loop {
            let ready = self.peek_ready(count)?;
            // Zeros mean UTF-16, which must not be judged by half a character.
            let has_line =
                || ready.contains(&b'\n') && (ready.len().is_multiple_of(2) || !ready.contains(&0));
            if ready.len() == count || has_line() || !self.is_paused {
                return self.peek_ready(count);
            }
            self.is_paused = false;
        }
    }

    /// The same, but any pause ends it.
    pub fn peek_ready(&mut self, count: usize) -> Result<&[u8], Message> {
        if self.stream.is_some() && !self.is_paused && self.consumed + count > self.ahead.len() {
            let mut ahead = std::mem::take(&mut self.ahead);
            ahead.drain(..std::mem::take(&mut self.consumed));
            let old = ahead.len();
            ahead.resize(count, 0);
            let new = self.read_stream(&mut ahead[old..])?;
            ahead.truncate(old + new);
            self.ahead = ahead;
        }
        let ahead = &self.ahead[self.consumed..];
        Ok(&ahead[..ahead.len().min(count)])
    }

    /// Skips bytes that have been peeked at.
    pub fn consume(&mut self, count: usize) {
        self.consumed += count;
    }

    /// Fills `buffer`, unless the stream ends or pauses. Returns how many bytes it got.
    pub fn read(&mut self, buffer: &mut [u8]) -> Result<usize, Message> {
        let count = buffer.len().min(self.ahead.len() - self.consumed);
        buffer[..count].copy_from_slice(&self.ahead[self.consumed..][..count]);
        self.consumed += count;
        Ok(count + self.read_stream(&mut buffer[count..])?)
    }

    /// Makes `bytes`, which were read last, the next to be read.
    pub fn unread(&mut self, bytes: &[u8]) {
        self.ahead.splice(..std::mem::take(&mut self.consumed), bytes.iter().copied());
    }

    /// Damage to a gzip file first shows as a fault in its text, and only its end tells the truth.
    pub fn true_cause(&mut self, fault: Message) -> Message {
        let Some(ByteStream::Gzipped(stream)) = self.stream.take() else { return fault };
        let outcome = io::copy(&mut stream.take(limits::BYTES as u64), &mut io::sink());
        outcome.map_or_else(|error| self.failure(&error), |_| fault)
    }

    pub fn progress(&self) -> BytesRead {
        let packed = self.packed_bytes.as_ref().map(|count| count.load(Ordering::Relaxed));
        BytesRead { done: packed.unwrap_or(self.progress.done), ..self.progress }
    }

    pub fn failure(&self, error: &io::Error) -> Message {
        use ErrorKind::{InvalidData, InvalidInput, UnexpectedEof};
        match error.kind() {
            InvalidInput | InvalidData | UnexpectedEof if self.packed_bytes.is_some() => {
                msg!("input-bad-gzip", source = self.source.name())
            }
            ErrorKind::IsADirectory => msg!("input-folder", source = self.source.name()),
            _ => msg!("input-unreadable", source = self.source.name(), cause = io_cause(error)),
        }
    }

    fn read_stream(&mut self, buffer: &mut [u8]) -> Result<usize, Message> {
        let mut filled = 0;
        while filled < buffer.len() && !self.is_paused {
            let outcome = match &mut self.stream {
                None => break,
                Some(ByteStream::Plain(stream)) => stream.read(&mut buffer[filled..]),
                Some(ByteStream::Gzipped(stream)) => {
                    let outcome = stream.read(&mut buffer[filled..]);
                    self.lacks_bgzip_end = stream.lacks_bgzip_end;
                    outcome
                }
            };
            match outcome {
                Err(error) if error.kind() == ErrorKind::WouldBlock && self.reports_pauses => {
                    self.is_paused = true;
                }
                Ok(0) => self.stream = None,
                Ok(count) => filled += count,
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => {
                    self.stream = None;
                    return Err(self.failure(&error));
                }
            }
        }
        self.progress.done = self.progress.done.saturating_add(filled);
        Ok(filled)
    }
}

/// A packing that is not read here, with the command that unpacks it to standard output.
fn archive(head: &[u8]) -> Option<(&'static str, &'static str)> {
    match head {
        [0xfd, b'7', b'z', b'X', b'Z', 0, ..] => Some(("xz", "xz -dc")),
        // The second is a skippable frame, with which pzstd begins.
        [0x28, 0xb5, 0x2f, 0xfd, ..] | [0x50..=0x5f, 0x2a, 0x4d, 0x18, ..] => {
            Some(("zstd", "zstd -dc"))
        }
        [b'B', b'Z', b'h', b'1'..=b'9', rest @ ..]
            if rest == b"1AY&SY" || rest == b"\x17rE8P\x90" =>
        {
            Some(("bzip2", "bzip2 -dc"))
        }
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] | [b'P', b'K', 7, 8, ..] => {
            Some(("zip", "unzip -p"))
        }
        _ => None,
    }
}
