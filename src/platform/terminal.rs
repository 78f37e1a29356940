//! The ways in which a system takes a terminal away from a program.

use std::io;

/// Whether Ctrl-Z can put the program in the background.
pub const CAN_SUSPEND: bool = cfg!(unix);

/// The Windows console delivers a paste as keystrokes, and has no mode that brackets it.
pub const HAS_BRACKETED_PASTE: bool = cfg!(unix);

/// Whether the terminal obeys escape sequences. The Windows console has to be asked to.
pub fn obeys_escapes() -> bool {
    #[cfg(windows)]
    return crossterm::ansi_support::supports_ansi();
    #[cfg(not(windows))]
    true
}

/// Calls `leave` before a signal ends or stops the process, and `enter` when it goes on.
#[cfg(unix)]
pub fn guard_against_signals(leave: fn(), enter: fn() -> io::Result<()>) -> io::Result<()> {
    use signal_hook::consts::{SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH};
    use signal_hook::low_level::{emulate_default_handler, raise};

    // SIGHUP keeps its default: there is no terminal left to restore.
    let mut signals = signal_hook::iterator::Signals::new([SIGTERM, SIGINT, SIGQUIT, SIGTSTP])?;
    std::thread::spawn(move || {
        for signal in signals.forever() {
            // No frame may be drawn on the restored screen.
            let _screen = io::stdout().lock();
            leave();
            // The resize makes the event loop draw everything afresh.
            let _ = emulate_default_handler(signal)
                .and_then(|()| enter())
                .and_then(|()| raise(SIGWINCH));
        }
    });
    std::thread::spawn(end_with_terminal);
    Ok(())
}

/// Windows ends a program together with its console, and sends Ctrl-C as a key in raw mode.
#[cfg(not(unix))]
pub fn guard_against_signals(_leave: fn(), _enter: fn() -> io::Result<()>) -> io::Result<()> {
    Ok(())
}

/// Where SIGHUP is ignored or never sent, crossterm would spin on the closed terminal for ever.
#[cfg(unix)]
fn end_with_terminal() {
    use rustix::event::{PollFd, PollFlags, poll};

    const STATUS_OF_SIGHUP: i32 = 129;
    let screen = io::stdout();
    let mut watched = [PollFd::new(&screen, PollFlags::empty())];
    while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
    if watched[0].revents().contains(PollFlags::HUP) {
        std::process::exit(STATUS_OF_SIGHUP);
    }
}

/// In raw mode Ctrl-Z is only a key, so this sends what the terminal would have sent.
pub fn suspend() {
    #[cfg(unix)]
    let _ = rustix::process::kill_current_process_group(rustix::process::Signal::TSTP);
}
