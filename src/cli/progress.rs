//! A progress bar on standard error, for work that turns out to be long.

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use crate::message::{Lang, Message, msg};
use crate::platform::environment::{Environment, Repertoire};
use crate::support::watch::{Cancelled, ProgressWatcher};

const PATIENCE: Duration = Duration::from_millis(500);

pub struct Progress {
    /// Put into words only if a bar is shown: a quick search would feel that millisecond.
    title: Message,
    lang: Lang,
    /// `None` where no bar is to be shown.
    since: Option<Instant>,
    bar: Option<ProgressBar>,
}

impl Progress {
    pub fn new(lang: Lang) -> Progress {
        Progress::titled(msg!("progress-search"), lang)
    }

    pub fn titled(title: Message, lang: Lang) -> Progress {
        Progress { title, lang, since: io::stderr().is_terminal().then(Instant::now), bar: None }
    }

    /// For work that prints as it goes. On a terminal, its output is its progress.
    pub fn beside_output(lang: Lang) -> Progress {
        let mut progress = Progress::new(lang);
        progress.since.take_if(|_| io::stdout().is_terminal());
        progress
    }

    /// A bar, or a count of bytes where nobody knows the `whole`, as with a pipe.
    pub fn show(&mut self, done: usize, whole: Option<usize>) {
        if self.since.is_some_and(|since| since.elapsed() > PATIENCE) {
            let bar = self.bar.get_or_insert_with(|| {
                let template = whole.map_or("{msg} {bytes}", |_| "{msg} {wide_bar} {percent}%");
                let style = ProgressStyle::with_template(template);
                let mut style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
                if Environment::of_process().repertoire() == Repertoire::Ascii {
                    style = style.progress_chars("#.");
                }
                ProgressBar::no_length().with_style(style).with_message(self.title.text(self.lang))
            });
            bar.set_length(whole.unwrap_or(done) as u64);
            bar.set_position(done as u64);
        }
    }
}

impl ProgressWatcher for Progress {
    fn progress(&mut self, done: usize, whole: usize) -> Result<(), Cancelled> {
        self.show(done, Some(whole));
        Ok(())
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some(bar) = &self.bar {
            bar.finish_and_clear();
        }
    }
}
