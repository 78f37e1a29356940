//! Blocks of a text on several threads: read in turn, worked on side by side, reported in order.
//!
//! Each thread works on the block that it has read itself, which is then in its core's cache. The
//! calling thread is one of them, and reports in between.

use std::collections::BTreeMap;
use std::panic::{self, AssertUnwindSafe};
use std::sync::OnceLock;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Mutex, MutexGuard};
use std::thread;

use anyhow::Result;

use super::tuning::Tuning;

static CORES: OnceLock<fn() -> usize> = OnceLock::new();

/// A search keeps to one thread, until a front says how to learn the number of cores.
pub fn use_cores(cores: fn() -> usize) {
    CORES.get_or_init(|| cores);
}

/// Reading in turn cannot keep more threads busy than this.
const MOST_THREADS: usize = 8;
/// How many of a thread's blocks may wait for their report.
const BLOCKS_EACH: usize = 4;
/// A read takes less time than waking a thread, so one that waits for its turn first spins.
const SPINS: usize = 2000;
const CALLER: usize = 0;

/// Fills a block, and says whether another follows.
type Read<'a, B> = &'a mut (dyn FnMut(&mut B) -> bool + Send);
type Work<'a, B> = &'a (dyn Fn(&mut B) + Sync);
type Report<'a, B> = &'a mut dyn FnMut(&mut B) -> Result<()>;

/// Blocks are used again.
pub fn in_order<B: Default + Send>(
    tuning: Tuning,
    read: Read<'_, B>,
    work: Work<'_, B>,
    report: Report<'_, B>,
) -> Result<()> {
    let shared = &Shared { turns: Mutex::new(Turns { read, next: Some(0) }), work };
    let mut block = B::default();
    for _ in 0..tuning.solo_blocks {
        match shared.work_on_next(&mut block) {
            Some(_) => report(&mut block)?,
            None => return Ok(()),
        }
    }
    let cores = || CORES.get().map_or(1, |cores| cores()).min(MOST_THREADS);
    thread::scope(|scope| {
        // The other threads stop when the channels are dropped, however this one ends.
        let (finished, inbox) = channel();
        let (giver, own) = Pool::new();
        let mut givers = vec![giver];
        for owner in 1..tuning.threads.unwrap_or_else(cores) {
            let ((giver, pool), finished) = (Pool::new(), finished.clone());
            givers.push(giver);
            // Where the system refuses a thread, the others do its share.
            let _ = thread::Builder::new()
                .spawn_scoped(scope, move || shared.help(owner, pool, &finished));
        }
        drop(finished);
        shared.lead(own, &givers, &inbox, report, tuning.solo_blocks)
    })
}

struct Shared<'a, B> {
    turns: Mutex<Turns<'a, B>>,
    work: Work<'a, B>,
}

struct Turns<'a, B> {
    read: Read<'a, B>,
    /// The number of the next block, until the text ends.
    next: Option<usize>,
}

struct Finished<B> {
    number: usize,
    owner: usize,
    block: B,
}

/// A panic is passed on too, or the caller would wait for that block for ever.
type Outcome<B> = thread::Result<Finished<B>>;

impl<'a, B: Default> Shared<'a, B> {
    fn wait_for_turn(&self) -> Option<MutexGuard<'_, Turns<'a, B>>> {
        let attempt = |_| self.turns.try_lock().inspect_err(|_| std::hint::spin_loop()).ok();
        (0..SPINS).find_map(attempt).or_else(|| self.turns.lock().ok())
    }

    /// Returns the block's number, or `None` after the last.
    fn work_on_next(&self, block: &mut B) -> Option<usize> {
        let mut turns = self.wait_for_turn()?;
        let number = turns.next?;
        turns.next = (turns.read)(block).then_some(number + 1);
        drop(turns);
        (self.work)(block);
        Some(number)
    }

    fn help(&self, owner: usize, mut pool: Pool<B>, finished: &Sender<Outcome<B>>) {
        while let Some(mut block) = pool.take().or_else(|| pool.given_back.recv().ok()) {
            let number = panic::catch_unwind(AssertUnwindSafe(|| self.work_on_next(&mut block)));
            let Some(number) = number.transpose() else { return };
            if finished.send(number.map(|number| Finished { number, owner, block })).is_err() {
                return;
            }
        }
    }

    fn lead(
        &self,
        mut pool: Pool<B>,
        givers: &[Sender<B>],
        inbox: &Receiver<Outcome<B>>,
        report: Report<'_, B>,
        mut due: usize,
    ) -> Result<()> {
        let mut waiting = BTreeMap::new();
        loop {
            let own = || {
                let mut block = pool.take()?;
                let number = self.work_on_next(&mut block)?;
                Some(Ok(Finished { number, owner: CALLER, block }))
            };
            let next = inbox.try_recv().ok().or_else(own).or_else(|| inbox.recv().ok());
            let Some(next) = next else { return Ok(()) };
            let next = next.unwrap_or_else(|cause| panic::resume_unwind(cause));
            waiting.insert(next.number, next);
            while let Some(Finished { owner, mut block, .. }) = waiting.remove(&due) {
                report(&mut block)?;
                // Its owner may have met the end of the text, and gone.
                let _ = givers[owner].send(block);
                due += 1;
            }
        }
    }
}

/// One thread's blocks. The one that came back last goes out first, as it is still in the cache.
struct Pool<B> {
    free: Vec<B>,
    given_back: Receiver<B>,
}

impl<B: Default> Pool<B> {
    fn new() -> (Sender<B>, Pool<B>) {
        let (giver, given_back) = channel();
        (giver, Pool { free: (0..BLOCKS_EACH).map(|_| B::default()).collect(), given_back })
    }

    fn take(&mut self) -> Option<B> {
        self.free.extend(self.given_back.try_iter());
        self.free.pop()
    }
}
