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

use crate::platform::terminal::{HAS_BRACKETED_PASTE, guard_against_signals};

pub type Screen = Terminal<CrosstermBackend<BufWriter<Stdout>>>;

/// A frame is written in one piece, so that it neither tears nor mixes with a restoration.
const FRAME_BYTES: usize = 1 << 20;

static IS_TAKEN: AtomicBool = AtomicBool::new(false);

/// Restores the terminal when dropped.
pub struct Guard(());

impl Guard {
    pub fn take_terminal() -> io::Result<(Guard, Screen)> {
        let report = std::panic::take_hook();
        // The terminal comes back first, or the message would vanish with the alternate screen.
        std::panic::set_hook(Box::new(move |panic| {
            leave();
            report(panic);
        }));
        guard_against_signals(leave, enter)?;
        let guard = Guard(());
        enter()?;
        let out = BufWriter::with_capacity(FRAME_BYTES, io::stdout());
        Ok((guard, Terminal::new(CrosstermBackend::new(out))?))
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        leave();
    }
}

fn enter() -> io::Result<()> {
    IS_TAKEN.store(true, Ordering::SeqCst);
    terminal::enable_raw_mode()?;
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
