//! What must be done before a signal ends or stops us: a file is finished, and the stepper gives
//! the terminal back.
//!
//! On Unix no handler is installed. The signals are blocked, one thread waits for them, and it lets each
//! take its default course. So the system decides, as for any program: it drops a stop that no
//! shell could undo, keeps an ignored signal ignored, and ends a stopped process that is killed.

use std::sync::{Mutex, MutexGuard, PoisonError};

pub use imp::SignalWatch;
#[cfg(windows)]
pub use imp::watch_ctrl_c;

/// Whether Ctrl-Z can put the program in the background.
pub const CAN_SUSPEND: bool = cfg!(unix);

/// While this lives, a signal that would end the process waits.
pub struct SignalDelay {
    _lock: MutexGuard<'static, ()>,
    _blocked: imp::Blocked,
}

/// Blocking stops the signals that would come to this thread. The lock stops our threads that wait
/// for signals, because each of them calls this before it ends the process.
pub fn delay() -> SignalDelay {
    static LOCK: Mutex<()> = Mutex::new(());
    let _blocked = imp::Blocked::new();
    SignalDelay { _lock: LOCK.lock().unwrap_or_else(PoisonError::into_inner), _blocked }
}

#[cfg(unix)]
mod imp {
    use std::io;
    use std::sync::mpsc::{self, Receiver};
    use std::time::Duration;

    use nix::sys::signal::{SigSet, SigmaskHow, Signal, kill, killpg, raise};
    use nix::unistd::{getpgrp, getpid};
    use rustix::event::{PollFd, PollFlags, poll};

    /// SIGHUP is not among them: there is no terminal left to restore.
    const WATCHED: [Signal; 4] =
        [Signal::SIGTERM, Signal::SIGINT, Signal::SIGQUIT, Signal::SIGTSTP];

    /// The signals that end a process are blocked in this thread. It holds the mask to restore.
    pub struct Blocked(Option<SigSet>);

    impl Blocked {
        pub fn new() -> Blocked {
            use Signal::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};
            let ending = SigSet::from_iter([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ]);
            Blocked(ending.thread_swap_mask(SigmaskHow::SIG_BLOCK).ok())
        }
    }

    impl Drop for Blocked {
        fn drop(&mut self) {
            let _ = self.0.map(|before| before.thread_set_mask());
        }
    }

    /// The stepper's watch over the signals that end or stop it.
    pub struct SignalWatch {
        taken_up: Receiver<()>,
    }

    impl SignalWatch {
        /// Calls `leave` before a signal ends or stops the process, and `enter` when it goes on.
        /// Only threads that start later inherit the block, so no other may be running.
        pub fn start(leave: fn(), enter: fn() -> io::Result<()>) -> io::Result<SignalWatch> {
            wait_for_foreground();
            let watched = SigSet::from_iter(WATCHED);
            watched.thread_block()?;
            // The two threads inherit this, so SIGHUP goes to the thread that can delay it.
            let _blocked = Blocked::new();
            let (announce, taken_up) = mpsc::channel();
            std::thread::spawn(move || {
                while let Ok(signal) = watched.wait() {
                    // No frame may be drawn on the restored screen.
                    let _screen = io::stdout().lock();
                    let _delay = super::delay();
                    let _ = announce.send(());
                    leave();
                    let _ = let_through(signal, &watched).and_then(|()| enter());
                    // The resize makes the event loop draw everything afresh.
                    let _ = raise(Signal::SIGWINCH);
                }
            });
            std::thread::spawn(end_with_terminal);
            Ok(SignalWatch { taken_up })
        }

        /// In raw mode Ctrl-Z is only a key, so this sends what the terminal would have sent.
        /// It returns when the terminal is ours again: until then, what is typed is the shell's.
        pub fn suspend(&self) {
            /// macOS never delivers a signal that is ignored.
            const PATIENCE: Duration = Duration::from_secs(1);
            self.taken_up.try_iter().for_each(drop);
            let _ = kill(getpid(), Signal::SIGTSTP);
            let _ = self.taken_up.recv_timeout(PATIENCE);
            drop(io::stdout().lock());
        }
    }

    /// Returns only if the process lives on, and is in the foreground.
    fn let_through(signal: Signal, watched: &SigSet) -> io::Result<()> {
        watched.thread_unblock()?;
        // A script or a pipeline stops with us, or its shell would not notice.
        let sent =
            if signal == Signal::SIGTSTP { killpg(getpgrp(), signal) } else { raise(signal) };
        wait_for_foreground();
        Ok(watched.thread_block().and(sent)?)
    }

    /// The system stops a background job that drains its terminal, until `fg`. Without this we
    /// would take the shell's line-editing modes for those to restore.
    fn wait_for_foreground() {
        while rustix::termios::tcdrain(io::stdout()) == Err(rustix::io::Errno::INTR) {}
    }

    /// Where SIGHUP is ignored or never sent, crossterm would spin on the closed terminal for ever.
    fn end_with_terminal() {
        const STATUS_OF_SIGHUP: i32 = 129;
        let screen = io::stdout();
        let mut watched = [PollFd::new(&screen, PollFlags::empty())];
        while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
        if watched[0].revents().contains(PollFlags::HUP) {
            let _delay = super::delay();
            std::process::exit(STATUS_OF_SIGHUP);
        }
    }
}

/// Windows ends a program together with its console, and sends Ctrl-C as a key in raw mode.
#[cfg(not(unix))]
mod imp {
    use std::io;
    use std::sync::Once;

    /// Windows cannot block Ctrl-C, so its handler waits for the lock instead.
    pub struct Blocked;

    impl Blocked {
        pub fn new() -> Blocked {
            watch_ctrl_c();
            Blocked
        }
    }

    /// From now on, Ctrl-C first lets a write finish, and ends the programs that we have started.
    pub fn watch_ctrl_c() {
        const STATUS_CONTROL_C_EXIT: u32 = 0xC000_013A;
        static WATCH: Once = Once::new();
        let end = || {
            let _delay = super::delay();
            let _ended = crate::platform::process::end_all();
            std::process::exit(STATUS_CONTROL_C_EXIT.cast_signed());
        };
        WATCH.call_once(|| _ = ctrlc::set_handler(end));
    }

    pub struct SignalWatch;

    impl SignalWatch {
        pub fn start(_leave: fn(), _enter: fn() -> io::Result<()>) -> io::Result<SignalWatch> {
            Ok(SignalWatch)
        }

        pub fn suspend(&self) {}
    }
}
