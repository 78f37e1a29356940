//! Reading a pipe so that its pauses show, as with `tail -f log | trieline find`.

use std::io::{self, ErrorKind, Read};
use std::time::{Duration, Instant};

use crate::input::{OpenedSource, Source};
use crate::platform::sources;
use system::Pipe;

/// How long what has been read may wait for more before it is answered. A full pipe never waits.
const PATIENCE: Duration = Duration::from_millis(100);

/// Anything but a pipe or the like is opened as usual.
pub fn open(source: &Source) -> io::Result<OpenedSource> {
    let Some(pipe) = Pipe::open(source) else { return sources::open(source) };
    let bytes = Box::new(PausingPipe { pipe, deadline: None });
    Ok(OpenedSource { bytes, length: None, reports_pauses: true })
}

struct PausingPipe {
    pipe: Pipe,
    /// When the bytes that were read since the last pause are due to be answered.
    deadline: Option<Instant>,
}

impl Read for PausingPipe {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if let Some(deadline) = self.deadline
            && !self.pipe.is_ready_within(deadline.saturating_duration_since(Instant::now()))
        {
            self.deadline = None;
            return Err(ErrorKind::WouldBlock.into());
        }
        // A pipe that was opened as non-blocking would seem to pause again and again.
        while self.deadline.is_none() && !self.pipe.is_ready_within(Duration::from_secs(3600)) {}
        let count = self.pipe.read(buffer)?;
        self.deadline.get_or_insert_with(|| Instant::now() + PATIENCE);
        Ok(count)
    }
}

#[cfg(unix)]
mod system {
    use std::fs::File;
    use std::io::{self, Read};
    use std::os::fd::AsFd;
    use std::time::Duration;

    use rustix::event::{PollFd, PollFlags, Timespec, poll};

    use crate::input::Source;

    pub struct Pipe(File);

    impl Pipe {
        pub fn open(source: &Source) -> Option<Pipe> {
            let is_pipe = |about: std::fs::Metadata| !about.is_file() && !about.is_dir();
            let file = match source {
                Source::File(path) if path.metadata().is_ok_and(is_pipe) => {
                    File::open(path).ok()?
                }
                Source::Pipe => io::stdin().as_fd().try_clone_to_owned().ok()?.into(),
                _ => return None,
            };
            file.metadata().is_ok_and(is_pipe).then_some(Pipe(file))
        }

        /// An error counts as ready: the read will report it.
        pub fn is_ready_within(&mut self, time: Duration) -> bool {
            let time = Timespec::try_from(time).ok();
            poll(&mut [PollFd::new(&self.0, PollFlags::IN)], time.as_ref()) != Ok(0)
        }

        pub fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.0.read(buffer)
        }
    }
}

/// Elsewhere a pipe cannot be asked whether it has bytes, so a thread waits for them.
#[cfg(not(unix))]
mod system {
    use std::io::{self, BufRead, Cursor, Read};
    use std::sync::mpsc::{Receiver, RecvTimeoutError, sync_channel};
    use std::time::Duration;

    use crate::input::Source;

    const CHUNK: usize = 1 << 16;

    pub struct Pipe {
        chunks: Receiver<io::Result<Vec<u8>>>,
        current: Cursor<Vec<u8>>,
        fault: Option<io::Error>,
    }

    impl Pipe {
        pub fn open(source: &Source) -> Option<Pipe> {
            if *source != Source::Pipe {
                return None;
            }
            let (sender, chunks) = sync_channel(16);
            let pump = move || {
                let mut input = io::BufReader::with_capacity(CHUNK, io::stdin());
                loop {
                    let chunk = input.fill_buf().map(<[u8]>::to_vec);
                    let count = chunk.as_ref().map_or(0, Vec::len);
                    input.consume(count);
                    if sender.send(chunk).is_err() || count == 0 {
                        return;
                    }
                }
            };
            std::thread::Builder::new().spawn(pump).ok()?;
            Some(Pipe { chunks, current: Cursor::default(), fault: None })
        }

        pub fn is_ready_within(&mut self, time: Duration) -> bool {
            if self.current.position() == self.current.get_ref().len() as u64 {
                match self.chunks.recv_timeout(time) {
                    Ok(Ok(chunk)) => self.current = Cursor::new(chunk),
                    Ok(Err(fault)) => self.fault = Some(fault),
                    Err(error) => return error == RecvTimeoutError::Disconnected,
                }
            }
            true
        }

        /// Only after it has said that it is ready.
        pub fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.fault.take().map_or_else(|| self.current.read(buffer), Err)
        }
    }
}
