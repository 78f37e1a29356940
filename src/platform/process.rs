//! A child process with all that it starts, none of which is left running.

use std::ffi::{OsStr, OsString};
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use process_wrap::std::{ChildWrapper, CommandWrap};

use super::files::has_extension;

#[cfg(windows)]
pub use imp::end_all;
pub use imp::{remove_on_signal, signal_name};

/// Dropping it ends the child and its descendants. So does a signal that ends us.
pub struct ProcessTree(SharedChild);

/// On Windows, the handler of Ctrl-C needs it too.
type SharedChild = Arc<Mutex<Box<dyn ChildWrapper>>>;

fn lock(child: &SharedChild) -> MutexGuard<'_, Box<dyn ChildWrapper>> {
    child.lock().unwrap_or_else(PoisonError::into_inner)
}

impl ProcessTree {
    /// The command is used up, so that our copies of its pipes are closed.
    pub fn start(command: Command) -> io::Result<ProcessTree> {
        imp::start(CommandWrap::from(command)).map(ProcessTree)
    }

    /// `None` while the child itself runs, whatever its descendants do.
    pub fn status(&mut self) -> io::Result<Option<ExitStatus>> {
        lock(&self.0).inner_mut().try_wait()
    }

    /// The longest that one of the child's threads has waited for a core. On a busy machine this
    /// is most of its time. Only Linux tells.
    pub fn time_queued(&self) -> Duration {
        let folder =
            cfg!(target_os = "linux").then(|| format!("/proc/{}/task", lock(&self.0).id()));
        let threads = folder.and_then(|it| std::fs::read_dir(it).ok()).into_iter().flatten();
        let queued = |thread: std::fs::DirEntry| {
            let numbers = std::fs::read_to_string(thread.path().join("schedstat")).ok()?;
            numbers.split(' ').nth(1)?.parse().ok().map(Duration::from_nanos)
        };
        threads.flatten().filter_map(queued).max().unwrap_or_default()
    }
}

impl Drop for ProcessTree {
    fn drop(&mut self) {
        let _ = lock(&self.0).start_kill();
        // The child may have left its group.
        let _ = lock(&self.0).inner_mut().kill();
        let id = lock(&self.0).id();
        imp::forget(id);
    }
}

/// The systems differ in which files they can start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum System {
    Unix,
    Windows,
}

impl System {
    pub const OURS: System = if cfg!(windows) { System::Windows } else { System::Unix };

    /// Whether a script's first line, `#!…`, chooses its interpreter.
    pub fn obeys_shebang(self) -> bool {
        self == System::Unix
    }

    /// The file that the command `name` starts. On Windows, `which` takes any file with an
    /// extension for a program.
    pub fn find_program(self, name: &Path) -> Option<PathBuf> {
        let can_start = |path: &PathBuf| {
            self == System::Unix || has_extension(path, &["exe", "com", "bat", "cmd"])
        };
        which::which_all(name).ok()?.find(can_start)
    }
}

/// What to start for the command `name`. Left to itself, Windows finds no `.bat` or `.cmd`.
pub fn executable(name: &OsStr) -> OsString {
    let found = cfg!(windows).then(|| System::OURS.find_program(name.as_ref())).flatten();
    found.map_or_else(|| name.to_owned(), Into::into)
}

/// Each child leads a process group, which can be ended as one. The terminal's Ctrl-C then no
/// longer reaches it, so we pass that on.
#[cfg(unix)]
mod imp {
    use std::io;
    use std::os::unix::process::ExitStatusExt;
    use std::path::{Path, PathBuf};
    use std::process::{Command, ExitStatus};
    use std::sync::{Mutex, MutexGuard, PoisonError};

    use process_wrap::std::{CommandWrap, ProcessGroup};
    use rustix::process::{self, Pid, Signal, WaitOptions};
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    use signal_hook::iterator::Signals;
    use signal_hook::low_level;

    use super::SharedChild;

    struct Running {
        leaders: Vec<Pid>,
        /// The children that we had before, from a shell that became us. `None` until the first start.
        inherited: Option<Vec<Pid>>,
        folders: Vec<PathBuf>,
    }

    fn running() -> MutexGuard<'static, Running> {
        static RUNNING: Mutex<Running> =
            Mutex::new(Running { leaders: Vec::new(), inherited: None, folders: Vec::new() });
        RUNNING.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn start(mut command: CommandWrap) -> io::Result<SharedChild> {
        let mut running = running();
        if running.inherited.is_none() {
            watch_signals()?;
            #[cfg(target_os = "linux")]
            let _ = process::set_child_subreaper(Some(process::getpid()));
            running.inherited = Some(children());
        }
        let child = command.wrap(ProcessGroup::leader()).spawn()?;
        running.leaders.extend(Pid::from_raw(child.id() as i32));
        Ok(SharedChild::new(child.into()))
    }

    pub fn forget(id: u32) {
        let mut running = running();
        running.leaders.retain(|&leader| Some(leader) != Pid::from_raw(id as i32));
        running.end_orphans();
    }

    /// A temporary folder is otherwise left behind, since a signal runs no destructors.
    pub fn remove_on_signal(folder: &Path) {
        running().folders.push(folder.to_owned());
    }

    impl Running {
        /// On Linux, a descendant that has left the group becomes our child once its parent is gone.
        fn end_orphans(&self) {
            let Some(inherited) = &self.inherited else { return };
            let is_at_work = |pid| {
                self.leaders.contains(&pid)
                    || process::getpgid(Some(pid)).is_ok_and(|group| self.leaders.contains(&group))
            };
            let end = |&pid: &Pid| {
                !inherited.contains(&pid)
                    && !is_at_work(pid)
                    && process::kill_process(pid, Signal::KILL).is_ok()
                    && process::waitpid(Some(pid), WaitOptions::empty()).is_ok()
            };
            while children().into_iter().filter(end).count() > 0 {}
        }
    }

    /// Empty where the system does not tell.
    fn children() -> Vec<Pid> {
        let path = format!("/proc/self/task/{}/children", std::process::id());
        let list = std::fs::read_to_string(path).unwrap_or_default();
        list.split_whitespace().filter_map(|pid| Pid::from_raw(pid.parse().ok()?)).collect()
    }

    /// Whether we were started with this signal ignored, as by `nohup`. No safe call tells, but a
    /// child inherits that, and then survives the signal.
    fn is_ignored(name: &str) -> bool {
        let script = format!("kill -s {name} $$");
        Command::new("/bin/sh").args(["-c", &script]).output().is_ok_and(|it| it.status.success())
    }

    fn watch_signals() -> io::Result<()> {
        // A shell has its background jobs ignore the keyboard's two signals together.
        let groups = [("HUP", &[SIGHUP][..]), ("INT", &[SIGINT, SIGQUIT])];
        let heeded = groups.into_iter().filter(|(name, _)| !is_ignored(name)).flat_map(|it| it.1);
        let mut signals = Signals::new(heeded.chain(&[SIGTERM]))?;
        let watch = move || {
            if let Some(signal) = signals.forever().next() {
                // Held to the end, so that nothing is started or judged meanwhile.
                let mut running = running();
                for leader in running.leaders.drain(..) {
                    let _ = process::kill_process_group(leader, Signal::KILL);
                    let _ = process::kill_process(leader, Signal::KILL);
                    let _ = process::waitpid(Some(leader), WaitOptions::empty());
                }
                running.end_orphans();
                running.folders.iter().for_each(|folder| _ = std::fs::remove_dir_all(folder));
                let _delay = crate::platform::signals::delay();
                let _ = low_level::emulate_default_handler(signal);
            }
        };
        std::thread::Builder::new().spawn(watch).map(drop)
    }

    /// What ended the process, if it did not exit by itself.
    pub fn signal_name(status: ExitStatus) -> Option<String> {
        let signal = status.signal()?;
        Some(low_level::signal_name(signal).map_or_else(|| signal.to_string(), str::to_owned))
    }
}

/// Each child is in a job object, which can be ended as one. A child may ignore Ctrl-C, and a job
/// outlives us, so on Ctrl-C we end the jobs.
#[cfg(windows)]
mod imp {
    use std::io;
    use std::path::{Path, PathBuf};
    use std::process::ExitStatus;
    use std::sync::{Mutex, MutexGuard, PoisonError};
    use std::time::Duration;

    use process_wrap::std::{CommandWrap, JobObject};

    use super::{SharedChild, lock};
    use crate::platform::signals::watch_ctrl_c;

    pub struct Running {
        jobs: Vec<SharedChild>,
        folders: Vec<PathBuf>,
    }

    fn running() -> MutexGuard<'static, Running> {
        static RUNNING: Mutex<Running> =
            Mutex::new(Running { jobs: Vec::new(), folders: Vec::new() });
        watch_ctrl_c();
        RUNNING.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn start(mut command: CommandWrap) -> io::Result<SharedChild> {
        let mut running = running();
        let child = SharedChild::new(command.wrap(JobObject).spawn()?.into());
        running.jobs.push(child.clone());
        Ok(child)
    }

    pub fn forget(id: u32) {
        running().jobs.retain(|job| lock(job).id() != id);
    }

    /// A temporary folder is otherwise left behind, since Ctrl-C runs no destructors.
    pub fn remove_on_signal(folder: &Path) {
        running().folders.push(folder.to_owned());
    }

    /// While the result is held, nothing is started or judged.
    pub fn end_all() -> MutexGuard<'static, Running> {
        const ATTEMPTS: usize = 20;
        const PAUSE: Duration = Duration::from_millis(50);
        let running = running();
        running.jobs.iter().for_each(|job| _ = lock(job).start_kill());
        for folder in &running.folders {
            // A program's file cannot be deleted until the program has really ended.
            for _ in 0..ATTEMPTS {
                if std::fs::remove_dir_all(folder).is_ok() || !folder.exists() {
                    break;
                }
                std::thread::sleep(PAUSE);
            }
        }
        running
    }

    /// An exception, such as 0xC0000005 for a bad address, is known by its code in hexadecimal.
    pub fn signal_name(status: ExitStatus) -> Option<String> {
        status.code().filter(|&code| code < 0).map(|code| format!("0x{code:08X}"))
    }
}
