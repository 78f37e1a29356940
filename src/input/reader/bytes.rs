//! The bytes of a file or a pipe, through gzip where needed, with a way to look ahead.

use std::fs::File;
use std::io::{self, BufReader, Cursor, ErrorKind, Read, Seek};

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

/// Opens a source that is a pipe, and gives `None` for any other. When the writer pauses, one read
/// fails with [`ErrorKind::WouldBlock`], and the next one waits.
pub type PipeOpener = fn(&Source) -> Option<Box<dyn Read + Send>>;

enum ByteStream {
    Plain(Box<dyn Read + Send>),
    Gzipped(Box<Gunzip<BufReader<Box<dyn Read + Send>>>>),
}

/// Waits through every pause.
struct Blocking(Box<dyn Read + Send>);

impl Read for Blocking {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self.0.read(buffer) {
            Err(error) if error.kind() == ErrorKind::WouldBlock => self.0.read(buffer),
            outcome => outcome,
        }
    }
}

/// The first stage of reading: unpacked bytes, not yet decoded.
pub struct ByteReader {
    pub source: Source,
    /// `None` once it has ended: a terminal would wait for a second end of input.
    stream: Option<ByteStream>,
    is_gzipped: bool,
    pub lacks_bgzip_end: bool,
    reports_pauses: bool,
    /// The pipe has no more for now. Nothing more is read from it until this is cleared.
    pub is_paused: bool,
    /// A second handle to a regular file, which tells how far gzip has read it.
    file: Option<File>,
    progress: BytesRead,
    /// What has been looked at. The first `consumed` bytes are done with.
    ahead: Vec<u8>,
    consumed: usize,
}

impl ByteReader {
    pub fn open(source: &Source, open_pipe: Option<PipeOpener>) -> Result<ByteReader, Message> {
        let mut reader = ByteReader::of_bytes(Vec::new(), source);
        let pipe = open_pipe.and_then(|open| open(source));
        reader.reports_pauses = pipe.is_some();
        reader.stream = Some(ByteStream::Plain(match (pipe, source) {
            (Some(pipe), _) => pipe,
            (_, Source::File(path)) if path.is_dir() => {
                return Err(msg!("input-folder", source = source.name()));
            }
            (_, Source::File(path)) => {
                let file = File::open(path).map_err(|error| reader.failure(&error))?;
                if let Some(about) = file.metadata().ok().filter(|about| about.is_file()) {
                    reader.progress.whole = Some(about.len().try_into().unwrap_or(usize::MAX));
                    reader.file = file.try_clone().ok();
                }
                Box::new(file)
            }
            _ => Box::new(io::stdin()),
        }));
        if reader.peek(gzip::MAGIC.len())? == gzip::MAGIC {
            let rest = match reader.stream.take() {
                Some(ByteStream::Plain(rest)) => rest,
                _ => Box::new(io::empty()),
            };
            let packed = Cursor::new(std::mem::take(&mut reader.ahead)).chain(Blocking(rest));
            let packed = BufReader::with_capacity(1 << 15, Box::new(packed) as _);
            reader.stream = Some(ByteStream::Gzipped(Box::new(Gunzip::new(packed))));
            reader.is_gzipped = true;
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
            is_gzipped: false,
            lacks_bgzip_end: false,
            reports_pauses: false,
            is_paused: false,
            file: None,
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
        let packed = self.file.as_ref().filter(|_| self.is_gzipped);
        let done = packed.and_then(|mut file| file.stream_position().ok());
        BytesRead { done: done.map_or(self.progress.done, |done| done as usize), ..self.progress }
    }

    pub fn failure(&self, error: &io::Error) -> Message {
        use ErrorKind::{InvalidData, InvalidInput, UnexpectedEof};
        match error.kind() {
            InvalidInput | InvalidData | UnexpectedEof if self.is_gzipped => {
                msg!("input-bad-gzip", source = self.source.name())
            }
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
