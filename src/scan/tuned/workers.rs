//! Threads that search windows, while the calling thread reads the text and reports in order.

use std::collections::VecDeque;
use std::num::NonZero;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread::{self, Scope};

use anyhow::Result;

use super::searcher::Searcher;
use super::tuning::Tuning;
use super::windows::{TextWindow, Windows};
use crate::scan::{Code, Feed};

/// One reader cannot keep more threads busy than this.
const MOST_THREADS: usize = 8;
/// A thread has its next windows at hand while the reader is busy.
const WINDOWS_EACH: usize = 3;

/// How many threads to start. With a single core, the calling thread does better alone.
pub fn count<C: Code>(searcher: &Searcher<C>, tuning: Tuning) -> usize {
    let cores = || thread::available_parallelism().map_or(1, NonZero::get).min(MOST_THREADS);
    let useful = || if searcher.is_quick() { 1 } else { cores() };
    Some(tuning.threads.unwrap_or_else(useful)).filter(|&threads| threads > 1).unwrap_or(0)
}

struct Worker<C> {
    unsearched: Sender<TextWindow<C>>,
    searched: Receiver<TextWindow<C>>,
}

impl<C: Code> Worker<C> {
    /// The thread ends when the worker is dropped. `None` where the system refuses a thread.
    fn spawn<'s>(scope: &'s Scope<'s, '_>, searcher: &'s Searcher<C>) -> Option<Worker<C>> {
        let ((unsearched, inbox), (outbox, searched)) = (channel(), channel());
        let work = move || {
            inbox.into_iter().try_for_each(|mut window: TextWindow<C>| {
                window.search(searcher);
                outbox.send(window).ok()
            })
        };
        thread::Builder::new().spawn_scoped(scope, work).ok()?;
        Some(Worker { unsearched, searched })
    }
}

/// Goes through all the remaining windows, or through none if no thread starts.
pub fn work<C: Code, F: Feed>(
    threads: usize,
    searcher: &Searcher<C>,
    windows: &mut Windows<C>,
    feed: &mut F,
    mut report: impl FnMut(&mut F, &TextWindow<C>) -> Result<()>,
) -> Result<()> {
    thread::scope(|scope| {
        let workers: Vec<_> = (0..threads).map_while(|_| Worker::spawn(scope, searcher)).collect();
        // Who has each window that is out, in the order of the text.
        let mut busy: VecDeque<&Worker<C>> = VecDeque::new();
        for worker in workers.iter().cycle() {
            let mut window = TextWindow::default();
            if busy.len() == WINDOWS_EACH * workers.len()
                && let Some(oldest) = busy.pop_front()
            {
                window = oldest.searched.recv()?;
                report(feed, &window)?;
            }
            if !windows.next(feed, &mut window)? {
                break;
            }
            worker.unsearched.send(window)?;
            busy.push_back(worker);
        }
        busy.into_iter().try_for_each(|worker| report(feed, &worker.searched.recv()?))
    })
}
