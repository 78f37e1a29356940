//! Running somebody's program within limits of time and of output, whatever it does.

use std::ffi::OsString;
use std::io::{self, PipeReader, Read, Write};
use std::process::{Command, ExitStatus};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::Result;

use crate::message::{io_cause, msg};
use crate::platform::process::Family;

const ERRORS_KEPT: usize = 4096;
const POLL: Duration = Duration::from_millis(5);
/// How long a pipe may stay open after the program's end. Only a process out of our reach can
/// still hold it.
const GRACE: Duration = Duration::from_secs(2);

#[derive(Clone, Copy, Debug)]
pub enum Ending {
    Exit(ExitStatus),
    TimeOut,
    TooMuchOutput,
}

pub struct Run {
    pub ending: Ending,
    pub output: Vec<u8>,
    /// The end of its standard error.
    pub errors: Vec<u8>,
    /// Whether it took any of its input.
    pub has_read: bool,
    pub time: Duration,
}

enum Piece {
    Output(Vec<u8>),
    Errors(Vec<u8>),
    /// Input that the program has left in its pipe.
    Leftover(Vec<u8>),
}

/// Gathers what comes out of the pipes.
struct Collector {
    pieces: Receiver<Piece>,
    most_output: usize,
    output: Vec<u8>,
    errors: Vec<u8>,
    leftover: usize,
}

impl Collector {
    /// Waits for one piece. Returns false once every pipe is closed.
    fn collect(&mut self, patience: Duration) -> bool {
        match self.pieces.recv_timeout(patience) {
            Ok(Piece::Output(_)) if self.is_flooded() => {}
            Ok(Piece::Output(bytes)) => self.output.extend(bytes),
            Ok(Piece::Errors(bytes)) => {
                self.errors.extend(bytes);
                self.errors.drain(..self.errors.len().saturating_sub(ERRORS_KEPT));
            }
            Ok(Piece::Leftover(bytes)) => self.leftover += bytes.len(),
            Err(error) => return error == RecvTimeoutError::Timeout,
        }
        true
    }

    fn is_flooded(&self) -> bool {
        self.output.len() > self.most_output
    }
}

/// `command` is the program and its arguments, which no shell gets to see.
pub fn run(
    command: &[OsString],
    input: &str,
    timeout: Duration,
    most_output: usize,
) -> Result<Run> {
    attempt(command, input, timeout, most_output).map_err(|error| {
        let program = command[0].to_string_lossy().into_owned();
        let id = match error.kind() {
            io::ErrorKind::NotFound if program.contains(' ') => "check-one-word",
            _ => "check-cannot-start",
        };
        msg!(id, program = program, cause = io_cause(&error)).into()
    })
}

fn attempt(
    words: &[OsString],
    input: &str,
    timeout: Duration,
    most_output: usize,
) -> io::Result<Run> {
    let ((stdin, mut feed), (output, stdout), (errors, stderr)) =
        (io::pipe()?, io::pipe()?, io::pipe()?);
    let mut command = Command::new(&words[0]);
    command.args(&words[1..]).stdin(stdin.try_clone()?).stdout(stdout).stderr(stderr);
    let since = Instant::now();
    let mut family = Family::start(command)?;

    let bytes = input.as_bytes().to_vec();
    thread::Builder::new().spawn(move || feed.write_all(&bytes))?;
    let (sender, pieces) = mpsc::sync_channel(16);
    forward(output, Piece::Output, sender.clone())?;
    forward(errors, Piece::Errors, sender.clone())?;
    let (output, errors) = Default::default();
    let mut collector = Collector { pieces, most_output, output, errors, leftover: 0 };
    let ending = loop {
        // Most runs are over in a moment, so the pauses start short.
        collector.collect(POLL.min(since.elapsed() / 8));
        match family.status()? {
            Some(status) => break Ending::Exit(status),
            None if collector.is_flooded() => break Ending::TooMuchOutput,
            None if since.elapsed() > timeout => break Ending::TimeOut,
            None => {}
        }
    };
    let time = since.elapsed();
    drop(family);

    forward(stdin, Piece::Leftover, sender)?;
    let since = Instant::now();
    while collector.collect(POLL) && since.elapsed() < GRACE {}
    let ending = if collector.is_flooded() { Ending::TooMuchOutput } else { ending };
    let Collector { output, errors, leftover, .. } = collector;
    Ok(Run { ending, output, errors, has_read: leftover < input.len(), time })
}

fn forward(
    mut pipe: PipeReader,
    wrap: fn(Vec<u8>) -> Piece,
    to: SyncSender<Piece>,
) -> io::Result<()> {
    let work = move || {
        let mut buffer = vec![0; 1 << 16];
        loop {
            match pipe.read(&mut buffer) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Ok(length @ 1..) if to.send(wrap(buffer[..length].to_vec())).is_ok() => {}
                _ => return,
            }
        }
    };
    thread::Builder::new().spawn(work).map(drop)
}
