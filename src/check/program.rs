//! Running somebody's program within limits of time and of output, whatever it does.

use std::ffi::OsString;
use std::io::{self, PipeReader, Read, Write};
use std::process::{Command, ExitStatus};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::Result;

use crate::message::{io_cause, msg};
use crate::platform::process::ProcessTree;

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

pub struct Execution {
    pub ending: Ending,
    pub output: Vec<u8>,
    /// The end of its standard error.
    pub errors: Vec<u8>,
    /// Whether it took any of its input.
    pub has_read: bool,
    pub time: Duration,
}

/// Empties a pipe on a thread of its own, so that the program never waits for us.
struct Drain(Arc<Mutex<Vec<u8>>>);

impl Drain {
    /// `trim` keeps what has been read within bounds.
    fn new(mut pipe: PipeReader, trim: impl Fn(&mut Vec<u8>) + Send + 'static) -> io::Result<Self> {
        let (kept, mut buffer) = (Arc::default(), vec![0; 1 << 16]);
        let drain = Drain(Arc::clone(&kept));
        thread::Builder::new().spawn(move || {
            while let (Ok(length @ 1..), Ok(mut kept)) = (pipe.read(&mut buffer), kept.lock()) {
                kept.extend(&buffer[..length]);
                trim(&mut kept);
            }
        })?;
        Ok(drain)
    }

    fn bytes(&self) -> MutexGuard<'_, Vec<u8>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn finish(self) -> Vec<u8> {
        let since = Instant::now();
        while Arc::strong_count(&self.0) > 1 && since.elapsed() < GRACE {
            thread::sleep(POLL.min(since.elapsed() / 8));
        }
        std::mem::take(&mut self.bytes())
    }
}

/// `command` is the program and its arguments, which no shell gets to see.
pub fn run(
    command: &[OsString],
    input: &str,
    timeout: Duration,
    most_output: usize,
) -> Result<Execution> {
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
) -> io::Result<Execution> {
    let ((stdin, mut feed), (output, stdout), (errors, stderr)) =
        (io::pipe()?, io::pipe()?, io::pipe()?);
    let mut command = Command::new(&words[0]);
    command.args(&words[1..]).stdin(stdin.try_clone()?).stdout(stdout).stderr(stderr);
    let since = Instant::now();
    let mut tree = ProcessTree::start(command)?;

    let bytes = input.as_bytes().to_vec();
    thread::Builder::new().spawn(move || feed.write_all(&bytes))?;
    let output = Drain::new(output, move |kept| kept.truncate(most_output + 1))?;
    let errors =
        Drain::new(errors, |kept| _ = kept.drain(..kept.len().saturating_sub(ERRORS_KEPT)))?;
    let ending = loop {
        // Most runs are over in a moment, so the pauses start short.
        thread::sleep(POLL.min(since.elapsed() / 8));
        match tree.status()? {
            Some(status) => break Ending::Exit(status),
            None if output.bytes().len() > most_output => break Ending::TooMuchOutput,
            None if since.elapsed() > timeout => break Ending::TimeOut,
            None => {}
        }
    };
    let time = since.elapsed();
    drop(tree);
    let [unread, output, errors] = [Drain::new(stdin, |_| {})?, output, errors].map(Drain::finish);
    let ending = if output.len() > most_output { Ending::TooMuchOutput } else { ending };
    Ok(Execution { ending, output, errors, has_read: unread.len() < input.len(), time })
}
