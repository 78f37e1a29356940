//! Cutting a failing input down until no symbol or pattern can be dropped.

use std::collections::HashSet;
use std::hash::BuildHasher;
use std::ops::Range;
use std::rc::Rc;
use std::time::{Duration, Instant};

use anyhow::Result;

use super::inputs::test_input::{TestInput, Token};
use super::judge::{Judge, Trial};
use super::run::runner::Wait;
use crate::support::watch::ProgressWatcher;

const MOST_RUNS: usize = 600;
const MOST_TIME: Duration = Duration::from_secs(30);
/// Each costs its whole wait.
const MOST_TIME_OUTS: usize = 4;
/// Where a fault needs a large input, most cuts lose it. After so many in a row, finer ones are tried.
const MOST_MISSES: usize = 5;
const LARGEST_CUT_THOROUGHLY: usize = 1000;

/// The smallest failing input that was found.
pub struct ShrunkInput {
    pub trial: Rc<Trial>,
    /// False where the runs or the time were spent first.
    pub is_least: bool,
}

pub fn shrink(
    judge: &mut Judge<'_>,
    found: Rc<Trial>,
    watch: &mut dyn ProgressWatcher,
) -> Result<ShrunkInput> {
    if found.is_time_out() && !found.is_hang() {
        // The program is slow. Shrinking would only find the size at which it is just too slow.
        return Ok(ShrunkInput { trial: found, is_least: false });
    }
    let (best, since, (runs, time_outs, has_skipped, tried)) =
        (found.clone(), Instant::now(), Default::default());
    let mut shrinker = Shrinker { judge, watch, best, runs, since, time_outs, has_skipped, tried };
    while shrinker.round()? {}
    let (is_least, trial) = (!shrinker.is_spent() && !shrinker.has_skipped, shrinker.best);
    // A hang need not be waited out each time, if it is once at the end.
    if trial.is_time_out() && trial.input != found.input {
        let trial = judge.try_one(trial.input.clone(), Wait::Full)?;
        let is_hang = trial.is_time_out();
        return Ok(ShrunkInput {
            trial: if is_hang { trial } else { found },
            is_least: is_least && is_hang,
        });
    }
    Ok(ShrunkInput { trial, is_least })
}

struct Shrinker<'a, 'j> {
    judge: &'a mut Judge<'j>,
    watch: &'a mut dyn ProgressWatcher,
    best: Rc<Trial>,
    runs: usize,
    since: Instant,
    time_outs: usize,
    /// Whether this round has left any cuts untried.
    has_skipped: bool,
    /// The hashes of the inputs. In a run of equal symbols, many cuts give the same one.
    tried: HashSet<u64>,
}

impl Shrinker<'_, '_> {
    /// Returns whether anything was gained.
    fn round(&mut self) -> Result<bool> {
        let before = self.best.clone();
        self.has_skipped = false;
        // Where the patterns matter, they could use up the time before the text gets a turn.
        while self.is_large() && self.offer(|case| case.text.truncate(case.text.len() / 2))? {}
        self.cut(|case| case.patterns.len(), |case, range| drop(case.patterns.drain(range)))?;
        if !before.input.is_small() {
            // Where only a length matters, all cuts of one size then give the same input.
            self.offer(|case| respell(case, |token| token.letter().map(|_| Token::Letter(0))))?;
        }
        if self.judge.protocol.task.is_of_shifts() {
            let cut_both = |case: &mut TestInput, range: Range<usize>| {
                case.strings_mut().for_each(|string| drop(string.drain(range.clone())));
            };
            self.cut(|case| case.text.len().min(case.patterns[0].len()), cut_both)?;
        }
        self.cut(|case| case.text.len(), |case, range| drop(case.text.drain(range)))?;
        for index in 0..self.best.input.patterns.len() {
            self.cut(
                |case| case.patterns[index].len(),
                |case, range| drop(case.patterns[index].drain(range)),
            )?;
        }
        if self.best.input == before.input && before.input.is_small() {
            self.cut_together()?;
            self.simplify()?;
        }
        Ok(self.best.input != before.input)
    }

    /// Drops halves of something, then quarters, and at last single items.
    fn cut(
        &mut self,
        length: impl Fn(&TestInput) -> usize,
        remove: impl Fn(&mut TestInput, Range<usize>),
    ) -> Result<()> {
        let mut size = length(&self.best.input);
        while size > 1 && !self.is_spent() {
            size = size.div_ceil(2);
            let (mut end, mut last_gain) = (length(&self.best.input), self.runs);
            while end > 0 && !self.is_spent() {
                let start = end.saturating_sub(size);
                if self.offer(|case| remove(case, start..end))? {
                    last_gain = self.runs;
                } else if self.is_large() && self.runs - last_gain >= MOST_MISSES {
                    self.has_skipped = true;
                    break;
                }
                end = start;
            }
        }
        Ok(())
    }

    /// A match outlives the loss of a symbol only if the text and the patterns both lose it.
    fn cut_together(&mut self) -> Result<()> {
        let case = self.best.input.clone();
        let mut cuts = Vec::new();
        for (at, token) in case.text.iter().enumerate() {
            let fits = |other: &Token| *other == Token::Joker || other.letter() == token.letter();
            let places = case.patterns.iter().enumerate().flat_map(|(index, pattern)| {
                (0..pattern.len()).filter(|&i| fits(&pattern[i])).map(move |i| (index, i))
            });
            let places: Vec<_> = places.collect();
            let is_last = |&&(index, i): &&(usize, usize)| i + 1 == case.patterns[index].len();
            cuts.push((at, places.iter().filter(|place| place.1 == 0).copied().collect()));
            cuts.push((at, places.iter().filter(is_last).copied().collect()));
            cuts.extend(places.into_iter().map(|place| (at, vec![place])));
        }
        for (at, places) in cuts {
            let cut = |case: &mut TestInput| {
                case.text.remove(at);
                places.iter().for_each(|&(index, i)| _ = case.patterns[index].remove(i));
            };
            if self.offer(cut)? {
                break;
            }
        }
        Ok(())
    }

    /// Plain spellings, the usual joker, and the first letters of the alphabet.
    fn simplify(&mut self) -> Result<()> {
        self.offer(|case| case.joker = 0)?;
        self.offer(|case| respell(case, |token| token.letter().map(Token::Letter)))?;
        for later in 1..self.judge.protocol.task.letters.len() as u8 {
            for earlier in 0..later.min(4) {
                let rename = |token| match token {
                    Token::Letter(letter) if letter == later => Some(Token::Letter(earlier)),
                    Token::Respelt(letter) if letter == later => Some(Token::Respelt(earlier)),
                    _ => None,
                };
                self.offer(|case| respell(case, rename))?;
            }
        }
        Ok(())
    }

    /// Keeps the change if the program still fails, and in the same way.
    fn offer(&mut self, change: impl FnOnce(&mut TestInput)) -> Result<bool> {
        let mut case = self.best.input.clone();
        change(&mut case);
        let is_new =
            case != self.best.input && self.tried.insert(self.tried.hasher().hash_one(&case));
        if self.is_spent()
            || !is_new
            || !case.is_allowed()
            || case.has_equal_patterns() != self.best.input.has_equal_patterns()
        {
            return Ok(false);
        }
        self.watch.progress(self.runs, MOST_RUNS)?;
        self.runs += 1;
        let trial = self.judge.try_one(case, Wait::Brief)?;
        self.time_outs += usize::from(trial.is_time_out());
        let fails_alike = trial.is_like(&self.best);
        if fails_alike {
            self.best = trial;
        }
        Ok(fails_alike)
    }

    fn is_large(&self) -> bool {
        self.best.input.size() > LARGEST_CUT_THOROUGHLY
    }

    fn is_spent(&self) -> bool {
        self.runs >= MOST_RUNS
            || self.time_outs >= MOST_TIME_OUTS
            || self.since.elapsed() > MOST_TIME
    }
}

fn respell(case: &mut TestInput, new: impl Fn(Token) -> Option<Token>) {
    case.strings_mut().flatten().for_each(|token| *token = new(*token).unwrap_or(*token));
}
