//! The progress of a streamed search: the usual bar for a file, and a count of bytes for a pipe,
//! whose length nobody knows.

use std::io::{self, IsTerminal};
use std::time::Duration;

use indicatif::{HumanBytes, ProgressBar, ProgressFinish};

use crate::cli::progress::Progress;
use crate::message::{Lang, msg};
use crate::support::watch::Watch;

/// A count that flashes by would only distract.
const QUIET: Duration = Duration::from_millis(500);

pub struct Gauge {
    bar: Progress,
    /// Draws nothing until it is given a message, and never outside a terminal.
    counter: Option<ProgressBar>,
    lang: Lang,
}

impl Gauge {
    /// Where matches are printed to a terminal, they are the progress.
    pub fn new(bar: Progress, prints: bool, lang: Lang) -> Gauge {
        let is_wanted = io::stderr().is_terminal() && !(prints && io::stdout().is_terminal());
        let counter = || ProgressBar::new_spinner().with_finish(ProgressFinish::AndClear);
        Gauge { bar, counter: is_wanted.then(counter), lang }
    }

    pub fn show(&mut self, done: usize, whole: Option<usize>) {
        if let Some(whole) = whole {
            // A bar never cancels.
            let _ = self.bar.progress(done, whole);
        } else if let Some(counter) = self.counter.as_ref().filter(|c| c.elapsed() > QUIET) {
            let label = msg!("progress-search").text(self.lang);
            counter.set_message(format!("{label} {}", HumanBytes(done as u64)));
            counter.tick();
        }
    }
}
