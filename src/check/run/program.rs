//! Running somebody's program once, within limits of time and of output, whatever it does.

use std::ffi::OsString;
use std::io::{self, PipeReader, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};
use std::{fs, thread};

use anyhow::Result;
use tempfile::TempDir;

use super::framing::{Framing, INPUT_FILE, OUTPUT_FILE};
use crate::check::build::literals::Literals;
use crate::message::{io_cause, msg};
use crate::platform::process::{ProcessTree, executable};
use crate::told::ToldLog;

/// Enough for a sanitizer's report.
const ERRORS_KEPT: usize = 1 << 16;
const POLL: Duration = Duration::from_millis(5);
/// A longer pause between two polls means that we were suspended, which is not the program's time.
const LONGEST_POLL: Duration = Duration::from_millis(100);
/// How often the system is asked how long the program has waited for a core.
const LOAD_POLL: Duration = Duration::from_millis(20);
/// How long a pipe may stay open after the program's end. Only a process out of our reach can
/// still hold it.
const GRACE: Duration = Duration::from_secs(2);

/// A command line, with the surroundings that it is started in.
#[derive(Clone, Debug, Default)]
pub struct Program {
    /// The program and its arguments, which no shell gets to see.
    pub words: Vec<OsString>,
    pub variables: Vec<(&'static str, OsString)>,
    /// Where each run gets a working folder of its own. Without it, all run in `folder`, or in ours.
    pub scratch: Option<PathBuf>,
    pub folder: Option<PathBuf>,
    pub literals: Literals,
}

/// Why a run ended.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ending {
    Exit(ExitStatus),
    TimeOut,
    TooMuchOutput,
}

/// What a program did in one run.
pub struct Execution {
    pub ending: Ending,
    /// A line that is not UTF-8 is read as Windows-1251.
    pub output: String,
    pub is_utf8: bool,
    /// The lines of its standard output that tell its automaton. They are not in `output`.
    pub told: String,
    /// The end of its standard error.
    pub errors: String,
    pub has_all_errors: bool,
    /// The bytes written to both.
    pub written: usize,
    /// Whether it took any of its input.
    pub has_read: bool,
    /// Without the time that it waited for a core, where the system tells that.
    pub time: Duration,
}

impl Execution {
    pub fn has_succeeded(&self) -> bool {
        matches!(self.ending, Ending::Exit(status) if status.success())
    }

    /// A status other than 0 that the program has chosen. A signal or an exception is none.
    pub fn error_code(&self) -> Option<i32> {
        let Ending::Exit(status) = self.ending else { return None };
        status.code().filter(|&code| code > 0)
    }
}

pub struct RunLimits<'a> {
    /// Asked again and again, as it may shorten meanwhile.
    pub time: &'a dyn Fn() -> Duration,
    pub output: usize,
}

impl Program {
    pub fn new(words: Vec<OsString>) -> Program {
        Program { words, ..Program::default() }
    }

    pub fn with(mut self, variables: &[(&'static str, &str)]) -> Program {
        self.variables.extend(variables.iter().map(|&(name, value)| (name, value.into())));
        self
    }

    pub fn run(&self, input: &str, framing: &Framing, limits: RunLimits<'_>) -> Result<Execution> {
        patiently(|| self.attempt(&framing.ordered(input), framing, &limits)).map_err(|error| {
            let program = self.words[0].to_string_lossy().into_owned();
            let id = match error.kind() {
                io::ErrorKind::NotFound if program.contains(' ') => "check-one-word",
                _ => "check-cannot-start",
            };
            msg!(id, program = program, cause = io_cause(&error)).into()
        })
    }

    fn attempt(
        &self,
        input: &str,
        framing: &Framing,
        limits: &RunLimits<'_>,
    ) -> io::Result<Execution> {
        let ((stdin, mut feed), (output, stdout), (errors, stderr)) =
            (io::pipe()?, io::pipe()?, io::pipe()?);
        let mut command = Command::new(executable(&self.words[0]));
        command
            .args(&self.words[1..])
            .args(&framing.arguments)
            .envs(self.variables.iter().cloned());
        command.stdin(stdin.try_clone()?).stdout(stdout).stderr(stderr);
        let folder = self.scratch.as_ref().map(tempfile::tempdir_in).transpose()?;
        let mut files = Vec::new();
        if let Some(folder) = folder.as_ref().map(TempDir::path).or(self.folder.as_deref()) {
            command.current_dir(folder);
        }
        if let Some(folder) = folder.as_ref().filter(|_| framing.uses_files) {
            let names = self.literals.files.iter().map(String::as_str);
            files.extend(names.chain([INPUT_FILE, OUTPUT_FILE]).map(|it| folder.path().join(it)));
            files.sort();
            files.dedup();
        }
        files.iter().try_for_each(|file| fs::write(file, input))?;
        let mut tree = ProcessTree::start(command)?;

        let bytes = [&framing.before, input, &framing.after].concat().into_bytes();
        let (given, most) = (bytes.len(), limits.output);
        thread::Builder::new().spawn(move || feed.write_all(&bytes))?;
        let output = Drain::new(output, move |kept| kept.truncate(most + 1))?;
        let errors = Drain::new(errors, |kept| {
            kept.drain(..kept.len().saturating_sub(ERRORS_KEPT));
        })?;
        let [mut time, mut passed, mut queued, mut asked] = [Duration::ZERO; 4];
        let mut polled = Instant::now();
        let ending = loop {
            // Most runs are over in a moment, so the pauses start short.
            thread::sleep(POLL.min(time / 8));
            passed += std::mem::replace(&mut polled, Instant::now()).elapsed().min(LONGEST_POLL);
            if passed > asked + LOAD_POLL {
                (asked, queued) = (passed, queued.max(tree.time_queued()));
            }
            // A program that starves its own threads must still run out of time.
            time = passed.saturating_sub(queued).max(passed / 8);
            match tree.status()? {
                Some(status) => break Ending::Exit(status),
                None if output.drained().total > most => break Ending::TooMuchOutput,
                None if time > (limits.time)() => break Ending::TimeOut,
                None => {}
            }
        };
        drop(tree);
        let [unread, mut output, errors] =
            [Drain::new(stdin, Vec::clear)?, output, errors].map(Drain::finish);
        for file in &files {
            output
                .kept
                .extend(head(file, most).ok().filter(|it| it != input.as_bytes()).iter().flatten());
        }
        let (answer, told) = ToldLog::separate(decoded(&output.kept));
        Ok(Execution {
            ending: if output.total > most { Ending::TooMuchOutput } else { ending },
            is_utf8: str::from_utf8(&output.kept).is_ok(),
            output: answer,
            told,
            has_all_errors: errors.total == errors.kept.len(),
            errors: decoded(&errors.kept),
            written: output.total + errors.total,
            has_read: framing.uses_files || unread.total < given,
            time,
        })
    }
}

/// A busy system may refuse one start among thousands, which must not end the whole check.
fn patiently<T>(mut attempt: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    for pause in [20, 100, 500].map(Duration::from_millis) {
        match attempt() {
            Err(error) if error.kind() != io::ErrorKind::NotFound => thread::sleep(pause),
            outcome => return outcome,
        }
    }
    attempt()
}

/// At most so many of a file's first bytes.
pub fn head(file: &Path, most: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    fs::File::open(file)?.take(most as u64).read_to_end(&mut bytes).map(|_| bytes)
}

fn decoded(bytes: &[u8]) -> String {
    let legacy = |line| encoding_rs::WINDOWS_1251.decode_without_bom_handling(line).0;
    let lines = bytes.split_inclusive(|&byte| byte == b'\n');
    lines.map(|line| str::from_utf8(line).map_or_else(|_| legacy(line), Into::into)).collect()
}

/// Empties a pipe on a thread of its own, so that the program never waits for us.
struct Drain(Arc<Mutex<Drained>>);

#[derive(Default)]
struct Drained {
    kept: Vec<u8>,
    total: usize,
}

impl Drain {
    /// `trim` keeps what has been read within bounds.
    fn new(mut pipe: PipeReader, trim: impl Fn(&mut Vec<u8>) + Send + 'static) -> io::Result<Self> {
        let (shared, mut buffer) = (Drain(Arc::default()), vec![0; 1 << 16]);
        let drain = Drain(Arc::clone(&shared.0));
        thread::Builder::new().spawn(move || {
            while let Ok(length @ 1..) = pipe.read(&mut buffer) {
                let mut drained = shared.drained();
                drained.total += length;
                drained.kept.extend(&buffer[..length]);
                trim(&mut drained.kept);
            }
        })?;
        Ok(drain)
    }

    fn drained(&self) -> MutexGuard<'_, Drained> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn finish(self) -> Drained {
        let mut waited = Duration::ZERO;
        while Arc::strong_count(&self.0) > 1 && waited < GRACE {
            let pause = POLL.min(waited / 8 + POLL / 100);
            thread::sleep(pause);
            waited += pause;
        }
        std::mem::take(&mut self.drained())
    }
}

#[cfg(test)]
mod tests {
    use io::ErrorKind::{NotFound, ResourceBusy};

    use super::*;

    #[test]
    fn a_refused_start_is_tried_again_and_a_missing_program_is_not() {
        for (kind, refusals, starts) in
            [(ResourceBusy, 2, true), (ResourceBusy, 9, false), (NotFound, 1, false)]
        {
            let mut errors = std::iter::repeat_n(kind, refusals);
            let outcome = patiently(|| errors.next().map_or(Ok(()), |kind| Err(kind.into())));
            assert_eq!(outcome.is_ok(), starts, "{kind} {refusals} times");
        }
    }
}
