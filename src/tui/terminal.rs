//! Taking the terminal over, and giving it back whatever happens.

use std::io::{self, BufWriter, Stdout};
use std::sync::atomic::{AtomicBool, Ordering};

use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute, terminal};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;

use crate::platform::signals::SignalWatch;
use crate::platform::terminal::{HAS_BRACKETED_PASTE, enable_raw_mode};

pub type Screen = Terminal<CrosstermBackend<BufWriter<Stdout>>>;

/// A frame is written in one piece, so that it neither tears nor mixes with a restoration.
const FRAME_BYTES: usize = 1 << 20;

static IS_TAKEN: AtomicBool = AtomicBool::new(false);

/// Restores the terminal when dropped.
pub struct Guard(SignalWatch);

impl Guard {
    pub fn take_terminal() -> io::Result<(Guard, Screen)> {
        let report = std::panic::take_hook();
        // The terminal comes back first, or the message would vanish with the alternate screen.
        std::panic::set_hook(Box::new(move |panic| {
            leave();
            report(panic);
        }));
        let guard = Guard(SignalWatch::start(leave, enter)?);
        enter()?;
        let out = BufWriter::with_capacity(FRAME_BYTES, io::stdout());
        Ok((guard, Terminal::new(CrosstermBackend::new(out))?))
    }

    pub fn suspend(&self) {
        self.0.suspend();
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        leave();
    }
}

fn enter() -> io::Result<()> {
    IS_TAKEN.store(true, Ordering::SeqCst);
    enable_raw_mode()?;
    execute!(io::stdout(), EnterAlternateScreen, EnableMouseCapture, cursor::Hide)?;
    if HAS_BRACKETED_PASTE {
        execute!(io::stdout(), EnableBracketedPaste)?;
    }
    Ok(())
}

/// Each part is tried although another fails: the terminal may be half gone.
fn leave() {
    if IS_TAKEN.swap(false, Ordering::SeqCst) {
        if HAS_BRACKETED_PASTE {
            let _ = execute!(io::stdout(), DisableBracketedPaste);
        }
        let _ = execute!(io::stdout(), DisableMouseCapture);
        let _ = execute!(io::stdout(), LeaveAlternateScreen, cursor::Show);
        let _ = terminal::disable_raw_mode();
    }
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::Read;

    use nix::libc::PENDIN;
    use portable_pty::{CommandBuilder, PtySize, native_pty_system};

    /// No input makes the stepper panic, so this test runs itself in a pseudo-terminal, and does.
    #[test]
    fn a_panic_restores_the_terminal_before_it_is_told() {
        const IS_CHILD: &str = "TRIELINE_TEST_PANICS";
        if std::env::var_os(IS_CHILD).is_some() {
            // Not even unwinding may be relied on.
            std::mem::forget(super::Guard::take_terminal().unwrap());
            panic!("on purpose");
        }
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        // macOS sets PENDIN by itself whenever raw mode ends.
        let modes = || pair.master.get_termios().map(|it| it.local_flags.bits() & !PENDIN);
        let (cooked, mut command) =
            (modes(), CommandBuilder::new(std::env::current_exe().unwrap()));
        command.args(["--nocapture", "a_panic_restores_the_terminal"]);
        command.env(IS_CHILD, "1");
        command.env("RUST_BACKTRACE", "0");
        let mut child = pair.slave.spawn_command(command).unwrap();
        drop(pair.slave);
        let mut output = String::new();
        let _ = pair.master.try_clone_reader().unwrap().read_to_string(&mut output);
        assert!(!child.wait().unwrap().success());
        let (entered, left) =
            (output.find("\x1b[?1049h").unwrap(), output.find("\x1b[?1049l").unwrap());
        assert!(entered < left && left < output.find("on purpose").unwrap());
        assert!(output.contains("\x1b[?1000l") && modes() == cooked);
    }
}
