//! How terminals differ in what they send and in what they can show.

use std::io;

use super::environment::Environment;

/// The Windows console delivers a paste as keystrokes, and has no mode that brackets it.
pub const HAS_BRACKETED_PASTE: bool = cfg!(unix);

/// Whether the terminal obeys escape sequences. The Windows console has to be asked to.
pub fn obeys_escapes() -> bool {
    #[cfg(windows)]
    if !crossterm::ansi_support::supports_ansi() {
        return false;
    }
    Environment::of_process().dumb_terminal().is_none()
}

/// Raw mode, in which a read never waits.
///
/// After a sequence that it does not know, such as keypad 5's, crossterm reads on whatever its
/// time limit. If that read waited, nothing would play or resize until the next key.
pub fn enable_raw_mode() -> io::Result<()> {
    crossterm::terminal::enable_raw_mode()?;
    #[cfg(unix)]
    {
        use std::io::IsTerminal;
        use std::os::fd::AsFd;

        use rustix::termios::{OptionalActions, SpecialCodeIndex, tcgetattr, tcsetattr};

        // The one that crossterm reads, and will restore.
        let keyboard = if io::stdin().is_terminal() {
            io::stdin().as_fd().try_clone_to_owned()?
        } else {
            std::fs::File::open("/dev/tty")?.into()
        };
        let mut modes = tcgetattr(&keyboard)?;
        modes.special_codes[SpecialCodeIndex::VMIN] = 0;
        tcsetattr(&keyboard, OptionalActions::Now, &modes)?;
    }
    Ok(())
}
