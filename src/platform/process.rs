//! A child process with all that it starts, none of which is left running.

use std::io;
use std::process::{Child, Command, ExitStatus};

pub use imp::signal_name;

/// Dropping it ends the child and its descendants. So does a signal that ends us.
/// There is one at a time.
pub struct ProcessTree(Child);

impl ProcessTree {
    /// The command is used up, so that our copies of its pipes are closed.
    pub fn start(mut command: Command) -> io::Result<ProcessTree> {
        imp::start(&mut command).map(ProcessTree)
    }

    /// `None` while the child itself runs.
    pub fn status(&mut self) -> io::Result<Option<ExitStatus>> {
        self.0.try_wait()
    }
}

impl Drop for ProcessTree {
    fn drop(&mut self) {
        imp::end(&mut self.0);
    }
}

/// The child leads a process group, which can be ended as one. The terminal's Ctrl-C then no
/// longer reaches it, so we pass that on.
#[cfg(unix)]
mod imp {
    use std::io;
    use std::os::unix::process::{CommandExt, ExitStatusExt};
    use std::process::{Child, Command, ExitStatus};
    use std::sync::{Mutex, MutexGuard, PoisonError};

    use rustix::process::{Pid, Signal, WaitOptions, kill_process, kill_process_group, waitpid};
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    use signal_hook::iterator::Signals;
    use signal_hook::low_level;

    struct Running {
        leader: Option<Pid>,
        /// The children that we had before, from a shell that became us. `None` until the first start.
        inherited: Option<Vec<Pid>>,
    }

    fn guard() -> MutexGuard<'static, Running> {
        static GUARD: Mutex<Running> = Mutex::new(Running { leader: None, inherited: None });
        GUARD.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn start(command: &mut Command) -> io::Result<Child> {
        let mut guard = guard();
        if guard.inherited.is_none() {
            watch_signals()?;
            #[cfg(target_os = "linux")]
            let _ = rustix::process::set_child_subreaper(Some(rustix::process::getpid()));
            guard.inherited = Some(children());
        }
        let child = command.process_group(0).spawn()?;
        guard.leader = Some(Pid::from_child(&child));
        Ok(child)
    }

    pub fn end(child: &mut Child) {
        let mut guard = guard();
        guard.end_group();
        // It may have moved to another group.
        let _ = child.kill();
        let _ = child.wait();
        guard.end_orphans();
    }

    impl Running {
        fn end_group(&mut self) {
            if let Some(leader) = self.leader.take() {
                let _ = kill_process_group(leader, Signal::KILL);
            }
        }

        /// On Linux, a descendant that has left the group becomes our child once its parent is gone.
        fn end_orphans(&self) {
            let Some(inherited) = &self.inherited else { return };
            let end = |&pid: &Pid| {
                !inherited.contains(&pid)
                    && kill_process(pid, Signal::KILL).is_ok()
                    && waitpid(Some(pid), WaitOptions::empty()).is_ok()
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

    fn watch_signals() -> io::Result<()> {
        let mut signals = Signals::new([SIGINT, SIGTERM, SIGHUP, SIGQUIT])?;
        let watch = move || {
            if let Some(signal) = signals.forever().next() {
                // Held to the end, so that nothing is started or judged meanwhile.
                let mut guard = guard();
                guard.end_group();
                guard.end_orphans();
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

/// The child shares our console, so Ctrl-C reaches it and its descendants as it reaches us.
#[cfg(windows)]
mod imp {
    use std::io;
    use std::process::{Child, Command, ExitStatus};

    pub fn start(command: &mut Command) -> io::Result<Child> {
        command.spawn()
    }

    pub fn end(child: &mut Child) {
        if matches!(child.try_wait(), Ok(None)) {
            let id = child.id().to_string();
            let _ = Command::new("taskkill").args(["/F", "/T", "/PID", &id]).output();
            let _ = child.kill();
        }
        let _ = child.wait();
    }

    /// An exception, such as 0xC0000005 for a bad address, is known by its code in hexadecimal.
    pub fn signal_name(status: ExitStatus) -> Option<String> {
        status.code().filter(|&code| code < 0).map(|code| format!("0x{code:08X}"))
    }
}
